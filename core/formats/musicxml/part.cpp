#include "core/formats/musicxml/part.h"

#include "core/formats/musicxml/signs.h"
#include "core/formats/musicxml/staves.h"
#include "core/support/fraction.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <array>
#include <map>

namespace colla::musicxml {
namespace {

struct MarkName {
    std::string_view name;
    Mark mark;
};

constexpr std::array<MarkName, 16> kMarkNames{{
    {"trill-mark", Mark::Trill},
    {"shake", Mark::Trill},
    {"turn", Mark::Turn},
    {"delayed-turn", Mark::Turn},
    {"inverted-turn", Mark::Turn},
    {"delayed-inverted-turn", Mark::Turn},
    {"vertical-turn", Mark::Turn},
    {"haydn", Mark::Turn},
    {"mordent", Mark::Mordent},
    {"inverted-mordent", Mark::InvertedMordent},
    {"arpeggiate", Mark::Arpeggio},
    {"staccato", Mark::Staccato},
    {"staccatissimo", Mark::Staccato},
    {"accent", Mark::Accent},
    {"strong-accent", Mark::Accent},
    {"fermata", Mark::Fermata},
}};

void readTie(pugi::xml_node tie, WrittenNote& written)
{
    const std::string_view type = attributeText(tie, "type");
    written.tieStart = written.tieStart || type == "start" || type == "continue";
    written.tieStop = written.tieStop || type == "stop" || type == "continue";
}

void readNotation(pugi::xml_node node, WrittenNote& written)
{
    const std::string_view name = node.name();
    const std::string_view type = attributeText(node, "type");
    Marks& marks = written.note.marks;
    if (name == "tied") {
        readTie(node, written);
    } else if (name == "wavy-line" && type == "start") {
        marks.add(Mark::Trill);
    } else if (name == "tremolo") {
        marks.add(Mark::Tremolo);
        if (type == "start" || type == "stop")
            marks.add(type == "start" ? Mark::AlternatesWithNext : Mark::AlternatesWithPrevious);
    } else if (const auto* known = std::ranges::find(kMarkNames, name, &MarkName::name);
               known != kMarkNames.end()) {
        marks.add(known->mark);
    }
}

void readNotations(pugi::xml_node notations, WrittenNote& written)
{
    for (const pugi::xml_node child : notations.children()) {
        readNotation(child, written);
        for (const pugi::xml_node grandchild : child.children())
            readNotation(grandchild, written);
    }
}

/// Quarters a minute, from a direction's metronome mark. Its number may be "c. 60" or "60-66".
std::optional<double> metronomeTempo(pugi::xml_node direction)
{
    for (const pugi::xml_node type : direction.children("direction-type")) {
        const pugi::xml_node metronome = type.child("metronome");
        const auto unit = lengthOfType(childText(metronome, "beat-unit"),
                                       !metronome.child("beat-unit-dot").empty());
        for (const std::string_view word : words(childText(metronome, "per-minute"), " -~()[]ca")) {
            if (const auto rate = parseNumber(word); rate && unit && !word.starts_with('.'))
                return *rate * unit->value;
        }
    }
    return std::nullopt;
}

notation::Harmonic harmonicOf(pugi::xml_node note)
{
    for (const pugi::xml_node notations : note.children("notations")) {
        const pugi::xml_node harmonic = notations.child("technical").child("harmonic");
        if (harmonic.child("touching-pitch"))
            return notation::Harmonic::Touched;
        if (harmonic.child("sounding-pitch"))
            return notation::Harmonic::Sounding;
    }
    return childText(note, "notehead") == "diamond" ? notation::Harmonic::Diamond
                                                    : notation::Harmonic::None;
}

bool isUnprinted(const ScoreNote& note)
{
    return note.marks.hasAny(kUnprintedMarks);
}

class PartReader {
public:
    PartReader(const XmlFile& file, std::vector<notation::Sign>& signs)
        : file_(&file), signs_(file, signs)
    {
    }

    void readMeasure(pugi::xml_node measure)
    {
        position_ = chordOnset_ = Quarters();
        firstOfBar_ = firstOfChord_ = count(part_.notes);
        voiceEnds_.clear();
        for (const pugi::xml_node child : measure.children()) {
            const std::string_view name = child.name();
            signs_.read(child, bar(), position_);
            if (name == "note") {
                readNote(child);
            } else if (name == "backup") {
                position_ = std::max(Quarters(), position_ - durationOf(child));
            } else if (name == "forward") {
                position_ += durationOf(child);
                voiceEnds_[0] = std::max(voiceEnds_[0], position_);
            } else if (name == "attributes") {
                readAttributes(child);
            } else if (name == "direction") {
                readTempo(child.child("sound"), child);
            } else if (name == "sound") {
                readTempo(child, {});
            }
        }
        rankGraceNotes();
        addBarRepeats(measure);
        signs_.endBar(bar());
        part_.barLengths.push_back(fitUnprintedVoices());
        if (count(part_.notes) > limits::kNotes)
            file_->fail(measure,
                        Phrase::tr("the score has more than %1 notes").arg(limits::kNotes));
    }

    Part take() { return std::move(part_); }

private:
    int bar() const { return count(part_.barLengths); }

    Quarters durationOf(pugi::xml_node node) const
    {
        const double quarters = childNumber(node, "duration").value_or(-1) / divisions_;
        if (quarters >= 0 && quarters <= limits::kQuarters)
            return Quarters(quarters);
        file_->warn(node, Phrase::tr("the duration “%1” is missing or impossible; 0 is used")
                              .arg(excerpt(childText(node, "duration"))));
        return {};
    }

    void readAttributes(pugi::xml_node attributes)
    {
        if (const pugi::xml_node node = attributes.child("divisions")) {
            const double divisions = childNumber(attributes, "divisions").value_or(0);
            if (divisions <= 0)
                file_->fail(node, Phrase::tr("the divisions of a quarter must be above 0"));
            divisions_ = divisions;
        }
        part_.staves =
            std::clamp(childInteger(attributes, "staves").value_or(1), part_.staves, kMostStaves);
        staves_.read(attributes);
        const pugi::xml_node key = attributes.child("key");
        if (const auto fifths = childInteger(key, "fifths"); fifths && std::abs(*fifths) <= 14) {
            int sounding = *fifths + 7 * staves_[1].semitones - 12 * staves_[1].steps;
            while (std::abs(sounding) > 7)
                sounding += sounding > 0 ? -12 : 12;
            part_.keys.push_back({bar(), {position_, sounding, childText(key, "mode") == "minor"}});
        }
        readTime(attributes.child("time"));
    }

    /// A composite signature such as 3+2/8, or 2/4 with 3/8, becomes its sum.
    void readTime(pugi::xml_node time)
    {
        double wholeNotes = 0;
        int finest = 0;
        for (const pugi::xml_node beats : time.children("beats")) {
            const int unit =
                parseInteger(trimmed(beats.next_sibling("beat-type").text().get())).value_or(0);
            wholeNotes +=
                parseFraction(trimmed(beats.text().get())).value_or(0) / std::max(unit, 1);
            finest = std::max(finest, unit);
        }
        const Metre metre{
            {}, static_cast<int>(std::lround(std::clamp(wholeNotes * finest, 0.0, 1e6))), finest};
        if (metre.isValid())
            part_.metres.push_back({bar(), metre});
        else if (!time.child("beats").empty())
            file_->warn(time, Phrase::tr("an impossible time signature is ignored"));
    }

    void readTempo(pugi::xml_node sound, pugi::xml_node direction)
    {
        auto tempo = parseNumber(attributeText(sound, "tempo"));
        if (!tempo)
            tempo = metronomeTempo(direction);
        // Whole microseconds, as in the score's MIDI form.
        if (tempo && *tempo >= 4 && *tempo <= 6000)
            part_.tempos.push_back(
                {bar(), {position_, {}, Seconds(std::round(6e7 / *tempo) / 1e6)}});
    }

    std::optional<Spelling> spellingOf(pugi::xml_node pitch, const Staff& staff) const
    {
        const std::string step = lowerCase(childText(pitch, "step"));
        const double alter = childNumber(pitch, "alter").value_or(0);
        const int octave = childInteger(pitch, "octave").value_or(-9);
        if (step.size() == 1 && step[0] >= 'a' && step[0] <= 'g' && std::abs(alter) <= 3 &&
            octave >= -1 && octave <= 9) {
            const Spelling written{static_cast<char>(step[0] - 'a' + 'A'),
                                   static_cast<int>(std::lround(alter)), octave};
            const Spelling sounding = written.transposed(staff.steps, staff.semitones);
            if (isPitch(sounding.pitch()))
                return std::abs(sounding.alter) > 3 ? Spelling::of(sounding.pitch()) : sounding;
        }
        file_->warn(pitch, Phrase::tr("a note with an impossible pitch is left out"));
        return std::nullopt;
    }

    Metre metre() const { return part_.metres.empty() ? Metre() : part_.metres.back().item; }

    /// One that says so, or a whole rest that is longer than the bar that it starts.
    bool isBarRest(pugi::xml_node note, Quarters duration) const
    {
        const pugi::xml_node rest = note.child("rest");
        const std::string_view type = childText(note, "type");
        return !rest.empty() && chordOnset_ < kSamePosition &&
               (attributeText(rest, "measure") == "yes" ||
                ((type.empty() || type == "whole") && duration == Quarters(4) &&
                 duration > metre().barLength()));
    }

    void addBeatRepeats(pugi::xml_node rest, int staff, Quarters duration)
    {
        constexpr int most = 64;
        const Quarters given = staves_[staff].repeatedBeat.value_or(Quarters());
        const bool isCompound = metre().beats % 3 == 0 && metre().beats > 3;
        const Quarters beat =
            given > Quarters() ? given : metre().beatLength() * (isCompound ? 3 : 1);
        for (int i = 0; i < most && beat * i + kSamePosition < duration; ++i)
            part_.symbols.push_back(
                {bar(), {staff, kNone, 0, chordOnset_ + beat * i, beat, file_->lineOf(rest)}});
    }

    void addBarRepeats(pugi::xml_node measure)
    {
        if (std::ranges::all_of(staves_.all(),
                                [](const auto& own) { return own.second.repeatedBars == 0; }))
            return;
        for (int staff = 1; staff <= part_.staves; ++staff) {
            if (const int back = staves_[staff].repeatedBars; back > 0)
                part_.symbols.push_back(
                    {bar(), {staff, kNone, back, {}, {}, file_->lineOf(measure)}});
        }
        if (count(part_.symbols) > limits::kChanges)
            file_->fail(measure, Phrase::tr("the score has too many parts and bars"));
    }

    void readNote(pugi::xml_node node)
    {
        const pugi::xml_node grace = node.child("grace");
        const Quarters duration = grace.empty() ? durationOf(node) : Quarters();
        if (node.child("chord").empty()) {
            chordOnset_ = position_;
            firstOfChord_ = count(part_.notes);
            position_ += duration;
        }
        const int voice = std::max(1, childInteger(node, "voice").value_or(1));
        const int number = std::clamp(childInteger(node, "staff").value_or(1), 1, kMostStaves);
        const Staff& staff = staves_[number];
        if (isBarRest(node, duration))
            part_.barRests.push_back({bar(), duration});
        else
            voiceEnds_[voice] = std::max(voiceEnds_[voice], position_);
        if (staff.repeatedBeat && node.child("rest"))
            addBeatRepeats(node, number, duration);
        if (staff.hasSlashes || childText(node, "notehead") == "slash")
            signs_.addUnknown(node, bar(), "slash");
        const pugi::xml_node pitch = node.child("pitch");
        const auto spelling = pitch.empty() ? std::nullopt : spellingOf(pitch, staff);
        if (!spelling)
            return;
        if (const double alter = childNumber(pitch, "alter").value_or(0);
            alter != std::round(alter))
            signs_.addUnknown(node, bar(), std::string("alter ").append(childText(pitch, "alter")));

        WrittenNote written;
        written.line = file_->lineOf(node);
        written.continuesChord = !node.child("chord").empty();
        ScoreNote& note = written.note;
        note.id = attributeText(node, node.attribute("id").empty() ? "xml:id" : "id");
        note.spelling = *spelling;
        note.onset = chordOnset_;
        note.duration = duration;
        note.voice = voice;
        note.staff = number;
        note.passes = notation::endingBits(attributeText(node, "time-only"));
        written.role = staff.role();
        written.harmonic = harmonicOf(node);
        written.doubledAt = staff.doubledAt;
        part_.staves = std::max(part_.staves, note.staff);
        if (duration < kSamePosition)
            note.marks.add(Mark::Grace);

        if (attributeText(node, "print-object") == "no")
            note.marks.add(Mark::Hidden);
        if (!node.child("cue").empty())
            note.marks.add(Mark::Cue);
        for (const pugi::xml_node tie : node.children("tie"))
            readTie(tie, written);
        for (const pugi::xml_node notations : node.children("notations"))
            readNotations(notations, written);
        part_.notes.push_back({bar(), std::move(written)});
        shareMarksInChord();
    }

    /// A tremolo or arpeggio that is encoded on one note holds for its whole chord.
    void shareMarksInChord()
    {
        if (count(part_.notes) - firstOfChord_ > limits::kChordNotes)
            throw Error(Phrase::tr("more than %1 notes start at once").arg(limits::kChordNotes));
        Marks& first = part_.notes[firstOfChord_].item.note.marks;
        const Marks last = part_.notes.back().item.note.marks;
        for (const Mark mark : {Mark::Tremolo, Mark::AlternatesWithNext,
                                Mark::AlternatesWithPrevious, Mark::Arpeggio}) {
            if (first.has(mark) == last.has(mark))
                continue;
            for (int i = firstOfChord_; i < count(part_.notes); ++i)
                part_.notes[i].item.note.marks.add(mark);
        }
    }

    void rankGraceNotes()
    {
        std::map<std::pair<int, Quarters>, int> later;
        for (int i = count(part_.notes) - 1; i >= firstOfBar_; --i) {
            WrittenNote& written = part_.notes[i].item;
            if (!written.note.isGrace())
                continue;
            int& rank = later[{written.note.voice, written.note.onset}];
            written.note.graceRank = rank + 1;
            if (!written.continuesChord)
                ++rank;
        }
    }

    /// Returns the bar's length. A voice of only hidden or cue notes, as editors use to spell out
    /// a trill, does not lengthen the bar: it is squeezed into it.
    Quarters fitUnprintedVoices()
    {
        std::map<int, bool> printed;
        for (int i = firstOfBar_; i < count(part_.notes); ++i) {
            const ScoreNote& note = part_.notes[i].item.note;
            printed[note.voice] = printed[note.voice] || !isUnprinted(note);
        }
        const bool anyPrinted = std::ranges::any_of(printed, &std::pair<const int, bool>::second);
        Quarters length;
        for (const auto& [voice, end] : voiceEnds_) {
            const bool counts = !anyPrinted || !printed.contains(voice) || printed[voice];
            length = std::max(length, counts ? end : std::min(end, metre().barLength()));
        }
        for (int i = firstOfBar_; i < count(part_.notes); ++i) {
            ScoreNote& note = part_.notes[i].item.note;
            if (const Quarters end = voiceEnds_[note.voice]; end > length) {
                note.onset = note.onset * (length / end);
                note.duration = note.duration * (length / end);
            }
        }
        return length;
    }

    const XmlFile* file_;
    SignReader signs_;
    Part part_;
    double divisions_ = 1;
    Staves staves_;
    Quarters position_;
    Quarters chordOnset_;
    int firstOfBar_ = 0;
    int firstOfChord_ = 0;
    std::map<int, Quarters> voiceEnds_;
};

} // namespace

Part readPart(const XmlFile& file, const std::vector<pugi::xml_node>& measures,
              std::vector<notation::Sign>& signs)
{
    PartReader reader(file, signs);
    for (const pugi::xml_node measure : measures)
        reader.readMeasure(measure);
    return reader.take();
}

} // namespace colla::musicxml
