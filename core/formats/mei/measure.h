#pragma once

#include "core/formats/notation.h"
#include "core/formats/xml.h"

#include <map>
#include <unordered_map>

namespace colla::mei {

/// Calls `visit` with each child element, looking through editorial markup.
void forEachChild(pugi::xml_node parent, const std::function<void(pugi::xml_node)>& visit);
/// The id that an attribute such as startid points to.
std::string_view targetOf(std::string_view pointer);
/// From `dur` and `dots`, or the like.
std::optional<Quarters> durationOf(std::string_view value, int dots);
/// From "3f", "2s" or "0", on the element or its keySig.
std::optional<int> fifthsOf(pugi::xml_node definition);

/// What holds on a staff until a definition changes it.
struct Staff {
    int fifths = 0; ///< as written
    int steps = 0;  ///< from written to sounding
    int semitones = 0;
    std::map<int, int> tied; ///< the alterations that ties carry on, by line or space
    std::map<int, pugi::xml_node> lastLayers; ///< by number, for a bar that repeats them
};

/// A note as a layer has it, before the signs that point at it are applied.
struct Note {
    int bar = 0;
    notation::WrittenNote written;
    std::string_view chordId;
    bool hasSoundingOctave = false;
};

/// Reads the notes of measures, one after the other.
class MeasureReader {
public:
    explicit MeasureReader(const XmlFile& file) : file_(&file) {}

    /// Returns as far as the music reaches, and how many further bars of rest it stands for.
    std::pair<Quarters, int> read(pugi::xml_node measure, int bar, const Metre& metre);

    /// Counts work that a file can ask for again and again. Throws Error when it is far too much.
    void spend(int steps) const;

    std::map<int, Staff> staves;
    Staff defaults; ///< for a staff that is not among them yet
    Quarters defaultDuration{1};
    std::vector<Note> notes;

private:
    /// What encloses an event in its layer.
    struct Setting {
        double scale = 1;
        bool isInTuplet = false;
        Marks marks;
        pugi::xml_node chord;
    };
    struct Pending {
        int note = 0;
        std::optional<int> accidental; ///< printed
        std::optional<int> sounding;
    };

    void readEvent(pugi::xml_node event, Setting setting);
    void readGroup(pugi::xml_node group, Setting setting);
    Quarters lengthOf(pugi::xml_node event, const Setting& setting);
    void readRepeatSign(pugi::xml_node sign);
    Note& newNote(pugi::xml_node node);
    void addNote(pugi::xml_node node, Quarters length, const Setting& setting);
    void rankGraces(int first);
    void resolvePitches();

    const XmlFile* file_;
    int bar_ = 0;
    int staff_ = 1;
    int voice_ = 1;
    Metre metre_;
    Quarters now_;
    int restBars_ = 0;
    mutable int spent_ = 0;
    std::vector<Pending> pending_;
    int layerStart_ = 0; ///< among those
    std::unordered_map<std::string_view, pugi::xml_node>
        spanStarts_;                                                 ///< tuplets, by their first id
    std::unordered_map<std::string_view, std::string_view> tieEnds_; ///< by the id that starts them
    std::unordered_map<std::string_view, int> tiedAlters_;           ///< by the id that ends them
    pugi::xml_node span_;
};

} // namespace colla::mei
