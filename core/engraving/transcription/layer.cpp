#include "core/engraving/transcription/layer.h"

#include <bit>
#include <set>

namespace colla::engraving::transcription {
namespace {

/// By the beat, but plain eighths in common time by the half bar and in 3/4 all together.
void beam(std::vector<Event>& events, const Frame& frame)
{
    const Tick wide = frame.beat != kQuarter
                          ? frame.beat
                          : (frame.full == 3 * kQuarter ? frame.full : 2 * kQuarter);
    std::set<Tick> mixed;
    for (const Event& event : events) {
        if (event.chord == nullptr || event.tuplet > 1 || event.value.length() != kQuarter / 2 ||
            frame.full == 2 * kQuarter)
            mixed.insert((event.start - frame.origin) / wide);
    }
    const auto groupOf = [&](const Event& event) {
        const Tick offset = event.start - frame.origin;
        const Tick length =
            event.tuplet > 1 ? frame.cell : (mixed.contains(offset / wide) ? frame.beat : wide);
        return std::pair(offset - offset % length, event.tuplet);
    };
    const auto hasFlag = [](const Event& event) {
        return event.chord != nullptr && event.value.plain < kQuarter;
    };
    for (int index = 1; index < count(events); ++index) {
        Event& before = events[index - 1];
        if (hasFlag(before) && hasFlag(events[index]) && groupOf(before) == groupOf(events[index]))
            events[index].beam = before.beam = before.beam == kNone ? index : before.beam;
    }
}

} // namespace

std::vector<Event> eventsOf(std::span<const Chord> chords, const Frame& frame, const Grid& grid)
{
    std::map<Tick, const Chord*> pieces{{frame.span.from, nullptr}}; // what goes on from each cut
    for (const Chord& chord : chords) {
        pieces[std::max(chord.span.from, frame.span.from)] = &chord;
        pieces[std::min(chord.span.to, frame.span.to)] = nullptr;
    }
    std::set<Tick> tuplets;
    for (const auto& [cut, chord] : pieces) {
        if (cut % kShortest != 0)
            tuplets.insert(frame.cellAt(cut).from);
    }
    for (const Tick cell : tuplets) {
        for (const Tick edge : {cell, frame.cellAt(cell).to})
            pieces.try_emplace(edge, std::prev(pieces.upper_bound(edge))->second);
    }
    pieces[frame.span.to] = nullptr;

    std::vector<Event> events;
    for (auto piece = pieces.begin(); std::next(piece) != pieces.end(); ++piece) {
        const TickSpan span{piece->first, std::next(piece)->first};
        const Chord* chord = piece->second;
        const Tick cell = frame.cellAt(span.from).from;
        const int tuplet = tuplets.contains(cell) ? grid.tupletOf(cell) : 1;
        const Tick base = std::bit_floor(static_cast<unsigned>(tuplet));
        Tick start = span.from;
        for (const Value value : tuplet > 1 ? valuesOf(span.length() * tuplet / base)
                                            : valuesOf(span, frame, chord == nullptr)) {
            events.push_back(
                {start, value, chord, chord != nullptr && start == chord->span.from, tuplet});
            start += value.length() * base / tuplet;
        }
    }
    beam(events, frame);
    return events;
}

} // namespace colla::engraving::transcription
