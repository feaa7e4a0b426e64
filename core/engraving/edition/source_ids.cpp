#include "core/engraving/edition/source_ids.h"

#include "core/formats/mei/markup.h"
#include "core/formats/mei/mei.h"
#include "core/formats/musicxml/musicxml.h"

#include "core/engraving/edition/omissions.h"
#include <fmt/format.h>
#include <map>
#include <unordered_set>

namespace colla::engraving {
namespace {

std::vector<pugi::xml_node> elementsNamed(pugi::xml_node root,
                                          std::initializer_list<std::string_view> names)
{
    std::vector<pugi::xml_node> found;
    forEachElement(root, [&](pugi::xml_node node) {
        if (mei::isOneOf(node.name(), names))
            found.push_back(node);
    });
    return found;
}

void makePartwise(pugi::xml_node root)
{
    std::map<std::string, pugi::xml_node> parts;
    while (pugi::xml_node measure = root.child("measure")) {
        while (pugi::xml_node music = measure.child("part")) {
            const std::string id(attributeText(music, "id"));
            if (!parts.contains(id))
                parts[id] = appendElement(root, "part", {{"id", id}});
            music.set_name("measure");
            music.remove_attributes();
            setAttribute(parts[id].append_move(music), "number",
                         measure.attribute("number").value());
        }
        root.remove_child(measure);
    }
    root.set_name("score-partwise");
}

void prepareMusicXml(pugi::xml_node root)
{
    if (std::string_view(root.name()) == "score-timewise")
        makePartwise(root);
    for (int number = 0; const pugi::xml_node note : elementsNamed(root, {"note"}))
        setAttribute(note, "id", fmt::format("note{}", ++number));
}

/// The engraver would draw a rest of several bars as one, and a repeat sign for notes that are
/// there.
void spellOutBars(pugi::xml_node root)
{
    for (pugi::xml_node style : elementsNamed(root, {"measure-style"})) {
        const pugi::xml_node measure = style.parent().parent();
        const bool hasNotes = measure.find_node(
            [](pugi::xml_node own) { return std::string_view(own.name()) == "pitch"; });
        style.remove_child("multiple-rest");
        if (hasNotes && attributeText(style.child("measure-repeat"), "type") == "start")
            style.remove_child("measure-repeat");
    }
}

/// The engraver makes its own, and would take much memory for them.
void removePositions(pugi::xml_node root)
{
    forEachElement(root, [](pugi::xml_node node) {
        for (const char* name :
             {"default-x", "default-y", "relative-x", "relative-y", "dynamics", "width"})
            node.remove_attribute(name);
        for (const char* name : {"print", "instrument"})
            node.remove_child(name);
    });
}

std::map<int, std::vector<int>> keysOf(pugi::xml_node root)
{
    std::vector<std::map<int, int>> staves; // the fifths from each measure on
    std::map<int, std::vector<int>> keys;
    for (const pugi::xml_node part : root.children("part")) {
        const int first = count(staves);
        const int own = std::clamp(
            childInteger(part.child("measure").child("attributes"), "staves").value_or(1), 1,
            mei::kMostStaves);
        staves.resize(first + own, {{0, 0}});
        for (int index = 0; const pugi::xml_node measure : part.children("measure")) {
            int from = index++;
            for (const pugi::xml_node child : measure.children()) {
                from = std::string_view(child.name()) == "note" ? index : from;
                for (const pugi::xml_node key : child.children("key")) {
                    if (key.child("fifths").empty())
                        return {};
                    for (int staff = 1; staff <= own; ++staff) {
                        if (key.attribute("number").as_int(staff) == staff)
                            staves[first + staff - 1][from] =
                                childInteger(key, "fifths").value_or(0);
                    }
                    keys.try_emplace(from);
                }
            }
        }
    }
    for (auto& [measure, fifths] : keys) {
        for (const std::map<int, int>& staff : staves)
            fifths.push_back(std::prev(staff.upper_bound(measure))->second);
    }
    return keys;
}

void prepareMei(const XmlFile& file)
{
    mei::fillCopies(file);
    std::vector<pugi::xml_node> choices =
        elementsNamed(file.root(), {"app", "choice", "subst", "del"});
    std::ranges::reverse(choices); // the inner ones first
    for (pugi::xml_node choice : choices) {
        if (pugi::xml_node reading = mei::readingOf(choice);
            std::string_view(choice.name()) != "del") {
            while (reading.first_child())
                choice.parent().insert_move_before(reading.first_child(), choice);
        }
        choice.parent().remove_child(choice);
    }
    std::unordered_set<std::string> used;
    for (const pugi::xml_node note : elementsNamed(file.root(), {"note"})) {
        std::string id(attributeText(note, "xml:id"));
        while (id.empty() || !used.insert(id).second)
            id = fmt::format("{}note{}", id, used.size());
        setAttribute(note, "xml:id", id);
    }
}

} // namespace

NamedSource nameNotes(const Score& written)
{
    NamedSource named{written.source->text};
    const auto takeIds = [&](const Score& score) {
        std::ranges::transform(score.notes, std::back_inserter(named.ids), &ScoreNote::id);
    };
    if (written.source->format == "kern") { // both name a note after its line and field
        takeIds(written);
        return named;
    }
    Warnings ignored;
    Diagnostics diagnostics({}, ignored);
    const XmlFile file(std::move(named.text), diagnostics);
    const bool isMusicXml = written.source->format == "musicxml";
    if (isMusicXml)
        prepareMusicXml(file.root());
    else
        prepareMei(file);
    // Read again, the notes come in the same order and have their new ids.
    const Score same = (isMusicXml ? readMusicXml : readMei)(textOfXml(file.root()), diagnostics);
    if (!std::ranges::equal(same.notes, written.notes, {}, &ScoreNote::spelling,
                            &ScoreNote::spelling))
        throw Error(Phrase::tr("the engraver finds other notes in it"));
    takeIds(same);
    if (isMusicXml) {
        spellOutBars(file.root());
        supplyStaves(file.root());
        supplyBeams(file.root());
        removePositions(file.root());
        named.keys = keysOf(file.root());
    }
    named.text = textOfXml(file.root());
    return named;
}

} // namespace colla::engraving
