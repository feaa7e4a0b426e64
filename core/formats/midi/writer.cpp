#include "core/formats/midi/events.h"
#include "core/formats/midi/midi.h"
#include "core/formats/provenance_remark.h"

#include <set>

namespace colla {
namespace {

constexpr int kMostTicksPerQuarter = 0x7FFF;
constexpr int kLongestQuarter = 0xFFFFFF; ///< microseconds

/// Divisible by 32, 9, 5 and 7, so that the usual tuplets are exact.
constexpr int kScoreTicksPerQuarter = 10'080;

/// The tempo map of a score in ticks, so that any time of its MIDI form has a tick.
class ScoreClock {
public:
    explicit ScoreClock(std::vector<Tempo> tempos) : tempos_(std::move(tempos))
    {
        std::ranges::stable_sort(tempos_, {}, &Tempo::time);
        Tempo before{{}, {}, tempos_.front().quarter};
        for (Tempo& tempo : tempos_) {
            tempo.start = before.start + Quarters((tempo.time - before.time) / before.quarter);
            before = tempo;
        }
    }

    std::int64_t tick(Seconds time) const
    {
        const Tempo& tempo = tempos_[lastUpTo(tempos_, time, &Tempo::time)];
        const double quarters = tempo.start.value + (time - tempo.time) / tempo.quarter;
        return std::max(0LL, std::llround(quarters * kScoreTicksPerQuarter));
    }

    std::vector<midi::Change<int>> changes() const
    {
        std::vector<midi::Change<int>> changes;
        for (const Tempo& tempo : tempos_) {
            const double microseconds =
                std::clamp(tempo.quarter.value * 1e6, 1.0, 1.0 * kLongestQuarter);
            changes.push_back({changes.empty() ? 0 : tick(tempo.time),
                               static_cast<int>(std::lround(microseconds))});
        }
        return changes;
    }

private:
    std::vector<Tempo> tempos_;
};

} // namespace

std::string writeMidi(const Performance& performance)
{
    MidiClock clock = performance.clock;
    if (clock.ticksPerQuarter > kMostTicksPerQuarter ||
        clock.microsecondsPerQuarter > kLongestQuarter)
        clock = {kScoreTicksPerQuarter, 500'000};
    if (!performance.notes.empty() && performance.notes.front().onset < Seconds())
        throw Error(Phrase::tr("a MIDI file cannot hold a note that starts before time 0"));

    midi::Events events;
    events.ticksPerQuarter = clock.ticksPerQuarter;
    events.tempos = {{0, clock.microsecondsPerQuarter}};
    events.remark = provenanceRemarkOf(performance);
    for (const PlayedNote& note : performance.notes) {
        events.notes.push_back({clock.tick(note.onset), clock.tick(note.offset), note.pitch,
                                note.velocity, note.channel, note.track});
    }
    std::set<int> channels{performance.notes.empty() ? 0 : performance.notes.front().channel};
    for (const PlayedNote& note : performance.notes)
        channels.insert(note.channel);
    for (int pedal = 0; pedal < count(midi::kPedals); ++pedal) {
        for (const int channel : channels) {
            for (const PedalEvent& event : pedalOfChannel(*performance.pedals()[pedal], channel))
                events.pedals.push_back(
                    {clock.tick(std::max(Seconds(), event.time)), pedal, event.value, channel});
        }
    }
    return midi::serialize(events);
}

std::string writeMidi(const Score& score)
{
    const ScoreClock clock(score.tempos);
    midi::Events events;
    events.ticksPerQuarter = kScoreTicksPerQuarter;
    events.tempos = clock.changes();
    // A pickup is a short bar of its own, so that the bar lines stay where they are.
    const Bar& first = score.bars.front();
    const bool hasPickup = score.firstBeat < Beats();
    const Metre pickup{{}, static_cast<int>(std::lround(first.length.value * 8)), 32};
    if (hasPickup && pickup.isValid())
        events.metres.push_back({0, pickup});
    for (const Metre& metre : score.metres) {
        const Quarters start = hasPickup ? std::max(metre.start, first.end()) : metre.start;
        events.metres.push_back({clock.tick(score.midiTime(start)), metre});
    }
    for (const Key& key : score.keys)
        events.keys.push_back({clock.tick(score.midiTime(key.start)), key});

    for (const ScoreNote& note : score.notes) {
        const Seconds onset = score.midiTime(note);
        // Measured just before the end, where an unfolding may leap.
        const Seconds offset = note.duration > kSamePosition
                                   ? score.midiTime(note.end() - kSamePosition * 2)
                                   : onset + kMidiGraceLength;
        const int staff = std::max(0, note.staff - 1);
        const int channel = staff % 15 + (staff % 15 >= midi::kDrumChannel ? 1 : 0);
        events.notes.push_back({clock.tick(onset), clock.tick(std::max(onset, offset)),
                                note.pitch(), 64, channel, staff + 1});
        if (count(score.parts) > 1)
            events.names.try_emplace(staff + 1, score.parts[note.part].name);
    }
    return midi::serialize(events);
}

} // namespace colla
