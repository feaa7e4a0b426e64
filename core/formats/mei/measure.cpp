#include "core/formats/mei/measure.h"

#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla::mei {
namespace {

constexpr int kMostStaves = 1000;

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names)
{
    return std::ranges::find(names, name) != names.end();
}

int integerOf(pugi::xml_node node, const char* name, int otherwise, int lowest, int highest)
{
    return std::clamp(parseInteger(attributeText(node, name)).value_or(otherwise), lowest, highest);
}

/// Of a tuplet or the like.
double ratioOf(pugi::xml_node node)
{
    const int notes = integerOf(node, "num", 3, 1, 999);
    return 1.0 *
           integerOf(node, "numbase",
                     notes == 2 ? 3 : static_cast<int>(std::bit_floor(std::max(1U, notes - 1U))), 1,
                     999) /
           notes;
}

/// From the note or its accid element. Quarter tones go to the nearest key.
std::optional<int> alterOf(pugi::xml_node note, const char* attribute)
{
    std::string_view sign = attributeText(note, attribute);
    forEachChild(note, [&](pugi::xml_node child) {
        if (sign.empty() && std::string_view(child.name()) == "accid")
            sign = attributeText(child, attribute);
    });
    if (sign.empty())
        return std::nullopt;
    const auto size = [&](char letter) {
        return static_cast<int>(std::ranges::count(sign, letter));
    };
    return std::clamp((size('s') + 2 * size('x') - size('f')) * (sign.starts_with('t') ? 3 : 1), -3,
                      3);
}

Marks marksOf(pugi::xml_node node)
{
    Marks marks;
    std::string articulations(attributeText(node, "artic"));
    for (const pugi::xml_node child : node.children("artic"))
        articulations.append(" ").append(attributeText(child, "artic"));
    const std::string_view ornaments = attributeText(node, "ornam");
    const auto has = [](std::string_view text, std::string_view part) {
        return text.find(part) != std::string_view::npos;
    };
    for (const auto& [mark, applies] :
         {std::pair(Mark::Staccato, has(articulations, "stacc") || has(articulations, "spicc")),
          {Mark::Accent, has(" " + articulations, " acc") || has(articulations, "marc")},
          {Mark::Trill, ornaments.find_first_of("tT") != std::string_view::npos},
          {Mark::Turn, ornaments.find_first_of("sS") != std::string_view::npos},
          {Mark::Mordent, has(ornaments, "m")},
          {Mark::InvertedMordent, has(ornaments, "M")},
          {Mark::Tremolo,
           has(attributeText(node, "stem.mod"), "slash") && !node.attribute("grace")},
          {Mark::Fermata, !node.attribute("fermata").empty()},
          {Mark::Grace, !node.attribute("grace").empty()},
          {Mark::Cue, attributeText(node, "cue") == "true"},
          {Mark::Hidden, attributeText(node, "visible") == "false"}}) {
        if (applies)
            marks.add(mark);
    }
    return marks;
}

} // namespace

void forEachChild(pugi::xml_node parent, const std::function<void(pugi::xml_node)>& visit)
{
    for (const pugi::xml_node child : parent.children()) {
        const std::string_view name = child.name();
        if (isOneOf(name, {"app", "choice", "subst"})) {
            pugi::xml_node taken = child.find_child([](pugi::xml_node own) {
                return isOneOf(own.name(), {"lem", "corr", "reg", "expan", "add"});
            });
            forEachChild(taken.empty() ? child.find_child([](pugi::xml_node own) {
                return own.type() == pugi::node_element;
            })
                                       : taken,
                         visit);
        } else if (isOneOf(name, {"supplied", "add", "corr", "sic", "reg", "orig", "unclear",
                                  "damage", "restore"})) {
            forEachChild(child, visit);
        } else if (child.type() == pugi::node_element && name != "del") {
            visit(child);
        }
    }
}

std::string_view targetOf(std::string_view pointer)
{
    return pointer.substr(pointer.find('#') + 1);
}

std::optional<Quarters> durationOf(std::string_view value, int dots)
{
    double quarters = 0;
    if (const int parts = parseInteger(value).value_or(0); parts > 0)
        quarters = 4.0 / parts;
    else if (isOneOf(value, {"breve", "long", "maxima"}))
        quarters = value == "breve" ? 8 : (value == "long" ? 16 : 32);
    else
        return std::nullopt;
    return Quarters(quarters * (2 - std::exp2(-std::clamp(dots, 0, 8))));
}

std::optional<int> fifthsOf(pugi::xml_node definition)
{
    for (const std::string_view key :
         {attributeText(definition, "key.sig"), attributeText(definition, "keysig"),
          attributeText(definition, "sig"), attributeText(definition.child("keySig"), "sig")}) {
        if (!key.empty())
            return std::clamp(parseInteger(key.substr(0, key.find_first_of("fs"))).value_or(0), 0,
                              12) *
                   (key.ends_with('f') ? -1 : 1);
    }
    return std::nullopt;
}

Quarters MeasureReader::lengthOf(pugi::xml_node event, const Setting& setting)
{
    const auto isInEvent = [&](std::string_view id) {
        return !id.empty() &&
               (attributeText(event, "xml:id") == id ||
                !event.find_child_by_attribute("xml:id", std::string(id).c_str()).empty());
    };
    for (const pugi::xml_node own : {event, event.child("note")}) {
        if (const auto found = spanStarts_.find(attributeText(own, "xml:id"));
            found != spanStarts_.end() && !setting.isInTuplet)
            span_ = found->second;
    }
    double scale = setting.scale;
    if (!span_.empty())
        scale *= ratioOf(span_);
    else if (!event.attribute("numbase").empty() ||
             (!event.attribute("tuplet").empty() && !setting.isInTuplet))
        scale *= ratioOf(event);
    if (isInEvent(targetOf(attributeText(span_, "endid"))))
        span_ = {};

    const pugi::xml_node timed = event.attribute("dur").empty() && !event.child("note").empty()
                                     ? event.child("note")
                                     : event;
    const auto dots = timed.children("dot");
    const auto length = durationOf(
        attributeText(timed, "dur"),
        integerOf(timed, "dots", static_cast<int>(std::distance(dots.begin(), dots.end())), 0, 8));
    if (!length && !timed.attribute("dur").empty())
        file_->warn(timed,
                    Phrase::tr("“%1” is not a duration").arg(excerpt(attributeText(timed, "dur"))));
    return length.value_or(defaultDuration) * scale;
}

Note& MeasureReader::newNote(pugi::xml_node node)
{
    if (count(notes) >= limits::kNotes)
        file_->fail(node, Phrase::tr("the score has more than %1 notes").arg(limits::kNotes));
    return notes.emplace_back();
}

void MeasureReader::addNote(pugi::xml_node node, Quarters length, const Setting& setting)
{
    const std::string step =
        lowerCase(attributeText(node, node.attribute("pname.ges").empty() ? "pname" : "pname.ges"));
    if (step.size() != 1 || step[0] < 'a' || step[0] > 'g')
        return; // unpitched
    const bool hasSoundingOctave = !node.attribute("oct.ges").empty();
    Note& own = newNote(node);
    own.bar = bar_;
    own.chordId = attributeText(setting.chord, "xml:id");
    own.hasSoundingOctave = hasSoundingOctave;
    ScoreNote& note = own.written.note;
    note.id = attributeText(node, "xml:id");
    note.spelling = {static_cast<char>(step[0] - 'a' + 'A'), 0,
                     integerOf(node, hasSoundingOctave ? "oct.ges" : "oct", 4, -1, 9)};
    note.marks = setting.marks;
    note.marks.add(marksOf(node));
    note.onset = now_;
    note.duration = note.isGrace() ? Quarters() : length;
    note.voice = voice_;
    note.staff = integerOf(node, "staff", integerOf(setting.chord, "staff", staff_, 1, kMostStaves),
                           1, kMostStaves);
    const std::string_view tie =
        attributeText(node.attribute("tie").empty() ? setting.chord : node, "tie");
    own.written.tieStart =
        tie.find_first_of("im") != std::string_view::npos || tieEnds_.contains(note.id);
    own.written.tieStop = tie.find_first_of("mt") != std::string_view::npos;
    own.written.line = file_->lineOf(node);
    own.written.continuesChord =
        !setting.chord.empty() && count(notes) > 1 && node != setting.chord.child("note");
    pending_.push_back({count(notes) - 1, alterOf(node, "accid"), alterOf(node, "accid.ges")});
}

void MeasureReader::readGroup(pugi::xml_node group, Setting setting)
{
    const std::string_view name = group.name();
    if (name == "tuplet") {
        setting.scale = std::clamp(setting.scale * ratioOf(group), 1e-3, 1e3);
        setting.isInTuplet = true;
    } else if (name == "graceGrp") {
        setting.marks.add(Mark::Grace);
    } else if (name == "bTrem" || name == "fTrem") {
        setting.marks.add(Mark::Tremolo);
        setting.scale /= name == "fTrem" ? 2 : 1; // each of the two is written at the full length
    }
    int index = 0;
    forEachChild(group, [&](pugi::xml_node child) {
        Setting own = setting;
        if (name == "fTrem")
            own.marks.add(index++ == 0 ? Mark::AlternatesWithNext : Mark::AlternatesWithPrevious);
        readEvent(child, own);
    });
}

void MeasureReader::readEvent(pugi::xml_node event, Setting setting)
{
    spend(1);
    const std::string_view name = event.name();
    if (isOneOf(name, {"beam", "tuplet", "graceGrp", "bTrem", "fTrem", "ligature"})) {
        readGroup(event, setting);
    } else if (isOneOf(name, {"note", "chord", "rest", "space"})) {
        const Quarters length = lengthOf(event, setting);
        setting.marks.add(marksOf(event));
        if (name == "note")
            addNote(event, length, setting);
        setting.chord = event;
        forEachChild(name == "chord" ? event : pugi::xml_node(), [&](pugi::xml_node note) {
            if (std::string_view(note.name()) == "note")
                addNote(note,
                        note.attribute("dur").empty() || event.attribute("dur").empty()
                            ? length
                            : lengthOf(note, setting),
                        setting);
        });
        const bool isGrace =
            setting.marks.has(Mark::Grace) || !event.child("note").attribute("grace").empty();
        now_ += isGrace ? Quarters() : length;
    } else if (name == "multiRest") {
        restBars_ = integerOf(event, "num", 1, 1, 9999) - 1;
    } else if (name == "keySig") {
        staves[staff_].fifths = fifthsOf(event).value_or(staves[staff_].fifths);
    } else if (isOneOf(name, {"beatRpt", "halfmRpt", "mRpt2", "multiRpt"})) {
        readRepeatSign(event);
    }
}

void MeasureReader::readRepeatSign(pugi::xml_node sign)
{
    const std::string_view name = sign.name();
    Quarters length;
    if (name == "halfmRpt")
        length = metre_.barLength() / 2;
    else if (name == "beatRpt")
        length = sign.attribute("beatdef").empty()
                     ? metre_.beatLength()
                     : Quarters(std::clamp(parseNumber(attributeText(sign, "beatdef")).value_or(1),
                                           0.125, 64.0) *
                                4 / metre_.unit);
    if (length == Quarters() || now_ + kSamePosition < length)
        file_->warn(sign, Phrase::tr("the notes that <%1> repeats are left out").arg(name));
    const int end = count(pending_);
    for (int index = layerStart_; index < end; ++index) {
        spend(1);
        Pending again = pending_[index];
        if (notes[again.note].written.note.onset + kSamePosition < now_ - length ||
            length == Quarters())
            continue;
        Note copy = notes[again.note];
        copy.written.note.id.clear();
        copy.written.note.onset += length;
        again.note = count(notes);
        newNote(sign) = std::move(copy);
        pending_.push_back(again);
    }
    now_ += length;
}

void MeasureReader::rankGraces(int first)
{
    int rank = 1;
    for (int index = count(notes) - 1; index >= first; --index) {
        notation::WrittenNote& written = notes[index].written;
        if (!written.note.isGrace() ||
            (index + 1 < count(notes) && notes[index + 1].written.note.onset > written.note.onset))
            rank = 1;
        written.note.graceRank = written.note.isGrace() ? rank : 0;
        rank += written.note.isGrace() && !written.continuesChord ? 1 : 0;
    }
}

/// What sounds is often not encoded: it follows from the key, the bar's accidentals and the ties.
void MeasureReader::resolvePitches()
{
    std::ranges::stable_sort(
        pending_, {}, [&](const Pending& own) { return notes[own.note].written.note.onset; });
    std::map<std::pair<int, int>, int> accidentals; // by staff and place on it
    for (const auto& [index, printed, sounding] : pending_) {
        notation::WrittenNote& written = notes[index].written;
        ScoreNote& note = written.note;
        Staff& staff = staves.try_emplace(note.staff, defaults).first->second;
        const int place = note.spelling.pitch();
        const auto earlier = accidentals.find({note.staff, place});
        int alter = earlier != accidentals.end()
                        ? earlier->second
                        : static_cast<int>(
                              std::floor((staff.fifths + 5 - fifthsAboveC(note.spelling)) / 7.0));
        if (const auto tied = tiedAlters_.find(note.id); tied != tiedAlters_.end()) {
            written.tieStop = true;
            alter = tied->second;
        } else if (written.tieStop && staff.tied.contains(place)) {
            alter = staff.tied[place];
        }
        note.spelling.alter = sounding.value_or(printed.value_or(alter));
        if (printed)
            accidentals[{note.staff, place}] = *printed;
        if (written.tieStart)
            staff.tied[place] = note.spelling.alter;
        if (const auto end = tieEnds_.find(note.id); end != tieEnds_.end())
            tiedAlters_[end->second] = note.spelling.alter;
        note.spelling = note.spelling.transposed(staff.steps, staff.semitones);
    }
    pending_.clear();
}

void MeasureReader::spend(int steps) const
{
    constexpr int most = 30 * limits::kNotes;
    spent_ += steps;
    if (spent_ > most)
        throw Error(Phrase::tr("its repeats and signs refer to more than %1 notes").arg(most));
}

std::pair<Quarters, int> MeasureReader::read(pugi::xml_node measure, int bar, const Metre& metre)
{
    bar_ = bar;
    metre_ = metre;
    restBars_ = 0;
    spanStarts_.clear();
    forEachChild(measure, [&](pugi::xml_node child) {
        const std::string_view name = child.name();
        const std::string_view start = targetOf(attributeText(child, "startid"));
        if (name == "tupletSpan" && !start.empty())
            spanStarts_[start] = child;
        else if (name == "tie" && !start.empty() && !child.attribute("endid").empty())
            tieEnds_[start] = targetOf(attributeText(child, "endid"));
    });
    Quarters length;
    staff_ = 0;
    forEachChild(measure, [&](pugi::xml_node staff) {
        if (std::string_view(staff.name()) != "staff")
            return;
        staff_ = integerOf(staff, "n", staff_ + 1, 1, kMostStaves);
        staves.try_emplace(staff_, defaults);
        voice_ = 0;
        forEachChild(staff, [&](pugi::xml_node layer) {
            if (std::string_view(layer.name()) != "layer")
                return;
            voice_ = integerOf(layer, "n", voice_ + 1, 0, kMostStaves);
            pugi::xml_node& last = staves[staff_].lastLayers[voice_];
            const bool repeats = !layer.child("mRpt").empty();
            last = repeats ? last : layer;
            const int first = count(notes);
            layerStart_ = count(pending_);
            now_ = {};
            span_ = {};
            readGroup(last, {});
            rankGraces(first);
            for (int note = first; repeats && note < count(notes); ++note)
                notes[note].written.note.id.clear();
            length = std::max(length, now_);
        });
    });
    resolvePitches();
    return {length, restBars_};
}

} // namespace colla::mei
