#pragma once

#include "core/model/score.h"
#include "core/support/diagnostics.h"

/// What the readers of MusicXML, MEI and kern have in common.
namespace colla::notation {

/// Something whose position still counts from the start of its bar.
template <class Item>
struct InBar {
    int bar = 0;
    Item item;
};

struct WrittenNote {
    ScoreNote note;
    bool tieStart = false;
    bool tieStop = false;
    int line = 0;
    bool continuesChord = false;
};

/// What one part holds, before the bars of all parts are laid end to end.
struct Part {
    std::vector<InBar<WrittenNote>> notes; ///< in file order
    std::vector<InBar<Metre>> metres;
    std::vector<InBar<Key>> keys; ///< as they sound
    std::vector<InBar<Tempo>> tempos;
    std::vector<Quarters> barLengths; ///< as far as the music reaches in each
    int staves = 1;
};

/// Completes a score that has all its bars, with their labels and signs: lays them end to end,
/// merges ties and gives each note an id of its own. Fails if there is no note.
void assemble(Score& score, std::vector<Part>& parts, Diagnostics& diagnostics);

/// Makes a route that a file spells out the score's expansion, unless its signs say as much.
void adoptExpansion(Score& score, std::vector<int> route);

/// From "1", "1, 2", "1.2." or "1-3".
std::uint64_t endingBits(std::string_view numbers);
/// Sets the sign that printed words such as "D.C. al Fine" stand for, if any.
void readWords(std::string_view text, RepeatSigns& signs);
/// For the bars with a printed coda sign and no word of what it does.
void placeCodaSymbols(std::vector<Bar>& bars, const std::vector<int>& symbols);

} // namespace colla::notation
