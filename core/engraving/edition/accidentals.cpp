#include "core/engraving/edition/accidentals.h"

#include "core/engraving/edition/markup.h"
#include "core/formats/mei/markup.h"
#include "core/support/text.h"

namespace colla::engraving {
namespace {

/// None for one that is not a number of sharps or flats.
std::optional<int> fifthsOf(std::string_view key)
{
    constexpr std::string_view name = " sig=\"";
    const std::size_t at = key.find(name);
    if (at == std::string_view::npos)
        return key.find("keyAccid") == std::string_view::npos ? std::optional(0) : std::nullopt;
    key.remove_prefix(at + name.size());
    const std::optional<int> signs = parseInteger(key.substr(0, key.find_first_of("sf\"")));
    return signs && key.substr(0, key.find('"')).ends_with('f') ? -*signs : signs;
}

/// What the written note has to be altered by, to sound as Colla has read it.
std::optional<int> writtenAlterOf(char step, const Spelling& sound, int semitones)
{
    if (step == sound.step)
        return sound.alter;
    const int alter =
        static_cast<int>(std::remainder(sound.pitch() - semitones - Spelling{step}.pitch(), 12));
    return semitones % 12 != 0 && std::abs(alter) <= 2 ? std::optional(alter) : std::nullopt;
}

void supplyIn(const Edition& edition, Markup& markup, const Markup::Measure& measure)
{
    std::vector<int> heads;
    for (int head = measure.heads.begin; head < measure.heads.end; ++head) {
        if (edition.heads[head].note != kNone && !edition.heads[head].isTied &&
            attributeText(markup.heads[head], "visible") != "false")
            heads.push_back(head);
    }
    std::ranges::stable_sort(heads, {}, [&](int head) { return edition.heads[head].note; });
    std::map<std::tuple<int, char, int>, int> alters; // by staff, name and octave
    for (const int head : heads) {
        pugi::xml_node note = markup.heads[head];
        const Markup::Place* place = markup.placeOf(attributeText(note, "xml:id"));
        const int staff = note.attribute("staff").as_int(
            note.parent().attribute("staff").as_int(place == nullptr ? 0 : place->staff));
        const auto setting = measure.before->find(staff);
        const auto step = static_cast<char>(*note.attribute("pname").as_string("?") - 'a' + 'A');
        if (setting == measure.before->end() ||
            setting->second.key != measure.after->at(staff).key || step < 'A' || step > 'G')
            continue;
        const std::optional<int> fifths = fifthsOf(setting->second.key);
        const std::optional<int> alter =
            writtenAlterOf(step, edition.score->notes[edition.heads[head].note].spelling,
                           setting->second.semitones);
        if (!fifths || !alter || std::abs(*alter) > 2)
            continue;
        int& held = alters
                        .try_emplace({staff, step, note.attribute("oct").as_int()},
                                     alterInKey(step, *fifths))
                        .first->second;
        const bool isPrinted = note.attribute("accid") || note.child("accid").attribute("accid");
        if (std::exchange(held, *alter) == *alter || isPrinted)
            continue;
        constexpr std::array signs{"ff", "f", "n", "s", "x"};
        note.remove_child("accid");
        note.remove_attribute("accid.ges");
        appendElement(note, "accid", {{"accid", signs[*alter + 2]}});
    }
}

} // namespace

void supplyAccidentals(const Edition& edition, Markup& markup)
{
    for (const Markup::Measure& measure : markup.measures)
        supplyIn(edition, markup, measure);
}

} // namespace colla::engraving
