#include "core/align/audio/pinned_search.h"

#include "core/model/time_map.h"

#include <map>

namespace colla::align {
namespace {

/// The median onset of the notes of a chord that pass the test.
std::optional<Seconds> onsetOfChord(const AlignedPiece& piece, const ScoreEvents& score, int chord,
                                    bool needsConfirmed)
{
    std::vector<Seconds> onsets;
    const IndexRange sounds = score.chords()[chord].sounds;
    for (int sound = sounds.begin; sound < sounds.end; ++sound) {
        const int note = score.sounds()[sound].note;
        std::vector<int> voices = piece.score.twinsOf(note);
        voices.push_back(note);
        for (const int voice : voices) {
            const ScoreDecision& decision = piece.alignment.score(voice);
            if (decision.onset && (decision.trust.confirmed || !needsConfirmed))
                onsets.push_back(*decision.onset);
        }
    }
    return onsets.empty() ? std::nullopt : std::optional(median(onsets));
}

/// The transposition near the usual one at which a chord sounds best from a frame on.
int shiftAt(const Chord& chord, int frame, int usual, const audio::Hearing& hearing)
{
    constexpr int frames = 15;
    return usual + std::ranges::max({0, -1, 1, -2, 2, -12, 12}, {}, [&](int change) {
               float sum = change == 0 ? 3 : 0;
               for (PitchSet rest = chord.pitches; !rest.empty(); rest.remove(rest.lowest())) {
                   for (int i = 0; i < frames; ++i)
                       sum += hearing.probability(audio::Detection::Sounding, frame + i,
                                                  rest.lowest() + usual + change);
               }
               return sum;
           });
}

} // namespace

std::vector<Pin> pinsOf(const AlignedPiece& piece, const ScoreEvents& score, IndexRange notes)
{
    const auto chordOf = [&](int note) { return score.sounds()[score.soundOf(note)].chord; };
    const IndexRange chords{chordOf(notes.begin), chordOf(notes.end - 1) + 1};
    std::map<int, Pin> inside;
    const TimeMap map = TimeMap::ofLinksAndAnchors(piece);
    for (const BeatAnchor& anchor : piece.alignment.anchors()) {
        // An anchor between two chords tells roughly when the next one comes.
        if (const int chord = score.chordFrom(anchor.position); chords.contains(chord)) {
            const ScoreNote& note =
                piece.score.notes[score.sounds()[score.chords()[chord].sounds.begin].note];
            const bool isOnChord = note.onset < anchor.position + kSamePosition;
            if (isOnChord ||
                !piece.score.notesIn(anchor.position - Quarters(1), anchor.position).empty())
                inside[chord] = {chord, isOnChord ? anchor.time : map.time(note.onset), false};
        }
    }
    for (int chord = chords.begin; chord < chords.end; ++chord) {
        if (const auto onset = onsetOfChord(piece, score, chord, true))
            inside[chord] = {chord, *onset};
    }
    std::vector<Pin> pins;
    pins.reserve(inside.size());
    for (const auto& [chord, pin] : inside)
        pins.push_back(pin);
    pins = longestRisingRun(pins, &Pin::time);

    for (int chord = chords.begin - 1; chord >= 0; --chord) {
        const auto onset = onsetOfChord(piece, score, chord, false);
        if (onset && (pins.empty() || *onset < pins.front().time)) {
            pins.insert(pins.begin(), {chord, *onset});
            break;
        }
    }
    for (int chord = chords.end; chord < count(score.chords()); ++chord) {
        const auto onset = onsetOfChord(piece, score, chord, false);
        if (onset && (pins.empty() || *onset > pins.back().time)) {
            pins.push_back({chord, *onset});
            break;
        }
    }
    return pins;
}

std::vector<ChordTime> searchBetween(const std::vector<Pin>& pins, IndexRange chords,
                                     int transposition, const ScoreEvents& score,
                                     const audio::Hearing& hearing, const Progress& progress)
{
    const ChordTable table(score, {});
    std::vector<Arrival> fixed;
    for (const Pin& pin : pins) {
        const auto frame = static_cast<int>(std::lround(hearing.frameOf(pin.time)));
        fixed.push_back(
            {pin.chord, frame, shiftAt(score.chords()[pin.chord], frame, transposition, hearing)});
    }
    std::vector<Arrival> path;
    for (int i = 0; i <= count(fixed); ++i) {
        const Arrival* from = i > 0 ? &fixed[i - 1] : nullptr;
        const Arrival* to = i < count(fixed) ? &fixed[i] : nullptr;
        const IndexRange between{from != nullptr ? from->chord + 1 : chords.begin,
                                 to != nullptr ? to->chord : chords.end};
        if (from != nullptr)
            path.push_back(*from);
        if (between.empty())
            continue;
        ChordSearch search(table, {from != nullptr ? from->chord : between.begin, between.end});
        Pace pace;
        if (from != nullptr && to != nullptr)
            pace.ratio =
                static_cast<float>(std::max(1, to->frame - from->frame) * audio::kFrame.value /
                                   (table[to->chord].start - table[from->chord].start + 1e-3));
        if (from != nullptr)
            search.startWith(*from, pace);
        const int end = std::min(hearing.frames(), to != nullptr ? to->frame : hearing.frames());
        for (int frame = from != nullptr ? std::max(0, from->frame + 1) : 0; frame < end; ++frame) {
            search.advance(frame, evidenceAt(hearing, frame));
            if (frame % 1024 == 0)
                progress.report(1.0 * frame / hearing.frames());
        }
        std::ranges::copy_if(
            search.path(to), std::back_inserter(path),
            [&](const Arrival& arrival) { return between.contains(arrival.chord); });
    }
    std::vector<ChordTime> times = chordTimesOf(path, score, hearing.frames());
    for (const Pin& pin : pins)
        times[pin.chord] = {pin.isExact ? ChordTime::Given : ChordTime::Guessed,
                            hearing.frameOf(pin.time), times[pin.chord].shift};
    return times;
}

} // namespace colla::align
