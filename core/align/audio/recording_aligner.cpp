#include "core/align/audio/recording_aligner.h"

#include "core/align/audio/guided_search.h"
#include "core/align/audio/note_placer.h"
#include "core/align/audio/pinned_search.h"
#include "core/align/audio/recognition.h"
#include "core/align/track/route_search.h"
#include "core/model/time_map.h"
#include "core/support/parallel.h"

namespace colla {
namespace {

using namespace align;
using audio::Hearing;

constexpr int kSoundsInJob = 64;
constexpr Trust kNotFound{0.5F, false};

constexpr Seconds kLeadIn{4};       ///< heard before a stretch, for the level and the tuning
constexpr Seconds kUnchanged{0.01}; ///< a re-aligned onset this near to the old one keeps its time
constexpr Seconds kFirstReach{2.5};
constexpr Seconds kRunsOn{0.1}; ///< a change this large at the edge widens the reach

/// For the sounds of a range of chords; none where the chord is not played.
std::vector<std::optional<NotePlacer::Placement>>
placeAll(const Hearing& hearing, const ScoreEvents& score, const std::vector<ChordTime>& times,
         IndexRange sounds, const Progress& progress)
{
    std::vector<const ChordTime*> given;
    for (const ChordTime& time : times) {
        if (time.source == ChordTime::Given)
            given.push_back(&time);
    }
    std::vector<std::optional<NotePlacer::Placement>> placements(score.sounds().size());
    inParallel(
        (sounds.size() + kSoundsInJob - 1) / kSoundsInJob,
        [&](int job, const Progress&) {
            NotePlacer placer(hearing, score, times);
            const int first = sounds.begin + job * kSoundsInJob;
            for (int sound = first; sound < std::min(sounds.end, first + kSoundsInJob); ++sound) {
                const ChordTime* own = &times[score.sounds()[sound].chord];
                const int before = firstFrom(given, own) - 1;
                const int after = firstFrom(given, own + 1);
                if (own->source != ChordTime::Unplayed)
                    placements[sound] = placer.place(
                        sound, before < 0 ? 0 : given[before]->frame + 1,
                        after == count(given) ? hearing.frames() - 1 : given[after]->frame - 1);
            }
        },
        progress);
    return placements;
}

/// Puts the onsets of the notes that are not confirmed into the alignment.
void placeNotes(const Hearing& hearing, const ScoreEvents& score,
                const std::vector<ChordTime>& times, IndexRange notes, Alignment& alignment,
                const Progress& progress)
{
    if (notes.empty())
        return;
    const auto chordOf = [&](int note) { return score.sounds()[score.soundOf(note)].chord; };
    const auto placements =
        placeAll(hearing, score, times,
                 score.soundsOf({chordOf(notes.begin), chordOf(notes.end - 1) + 1}), progress);
    for (int note = notes.begin; note < notes.end; ++note) {
        const ScoreDecision old = alignment.score(note);
        const auto& placement = placements[score.soundOf(note)];
        if (old.trust.confirmed)
            continue;
        if (!placement) {
            alignment.omit(note, kNotFound);
            continue;
        }
        const Seconds onset(std::round(hearing.timeOf(placement->frame).value * 1e4) / 1e4);
        alignment.place(note,
                        old.onset && abs(*old.onset - onset) < kUnchanged ? *old.onset : onset,
                        {std::min(placement->confidence, 0.999F), false});
    }
}

/// A note is no surer than its passage.
void doubtRivalledNotes(const Outline& outline, const ScoreEvents& score, const Hearing& hearing,
                        Alignment& alignment)
{
    for (int note = 0; note < alignment.scoreCount(); ++note) {
        const ScoreDecision& decision = alignment.score(note);
        if (!decision.onset)
            continue;
        const float chance =
            outline.chanceOfPassage(static_cast<int>(hearing.frameOf(*decision.onset)),
                                    score.sounds()[score.soundOf(note)].chord);
        alignment.trustScore(note, {std::min(decision.trust.confidence, chance), false});
    }
}

struct Survey {
    Route route;
    std::vector<Arrival> path; ///< through the longest route
    Outline outline;           ///< the same
    int transposition = 0;
};

/// Detects the notes, and searches behind the detector, which keeps every processor busy.
Survey survey(const RepeatGraph& graph, const Score& longest, Hearing& hearing,
              const Progress& progress)
{
    const ScoreEvents events(longest, 0);
    const std::vector<Leap> leaps = leapsOf(graph, longest, events);
    const ChordTable table(events, leaps);
    ChordSearch search(table, {0, table.size()});
    hearing.detect(
        audio::NoteDetector::fitted(), progress.part(0, 0.9), [&, frame = 0](int detected) mutable {
            for (; frame < detected - (detected < hearing.frames() ? FrameEvidence::kLookAhead : 0);
                 ++frame)
                search.advance(frame, evidenceAt(hearing, frame));
        });
    Survey found{{}, {}, Outline(events, leaps, hearing)};
    found.path = pathWithin(found.outline, search, table, hearing, progress.part(0.9, 1));
    std::vector<Step> steps;
    std::vector<int> shifts{0};
    for (const Arrival& arrival : longestRisingRun(found.path, &Arrival::chord)) {
        steps.push_back({arrival.chord,
                         arrival.how == Arrival::Jumped ? Move::Jumped : Move::Struck,
                         arrival.how == Arrival::Leapt});
        shifts.push_back(arrival.shift);
    }
    found.route = routeOf(steps, graph, longest, events);
    found.transposition = median(shifts);
    return found;
}

/// The path in the chords of a route that leaves out some steps of the longest. Arrivals in those
/// are dropped.
std::vector<Arrival> pathAlong(const Survey& found, const Score& longest, const Score& shorter,
                               const ScoreEvents& events)
{
    const ScoreEvents all(longest, 0);
    const auto timeOf = [](const Score& score, const ScoreEvents& own, int chord) {
        return score.midiTime(
            score.notes[own.sounds()[own.chords()[chord].sounds.end - 1].note].onset);
    };
    const std::vector<int> chords = orderBy(count(events.chords()), std::identity());
    std::vector<Arrival> path;
    for (Arrival arrival : found.path) {
        const Seconds time = timeOf(longest, all, arrival.chord);
        const auto own = [&](int chord) { return timeOf(shorter, events, chord); };
        arrival.chord = firstFrom(chords, time - Seconds(1e-4), own);
        if (arrival.chord < count(chords) && own(arrival.chord) < time + Seconds(1e-4))
            path.push_back(arrival);
    }
    return path;
}

/// The first note from `note` on, in that direction, that has an onset and passes the test; the
/// index past the score's end if there is none.
int nextNote(const Alignment& alignment, int note, int direction,
             const std::function<bool(int, Seconds)>& passes)
{
    for (; note >= 0 && note < alignment.scoreCount(); note += direction) {
        if (const auto onset = alignment.score(note).onset; onset && passes(note, *onset))
            break;
    }
    return note;
}

} // namespace

AlignedPiece alignRecording(std::shared_ptr<const Score> written, const Path& recording,
                            const AlignOptions& options, Warnings& warnings)
{
    const RepeatGraph graph =
        options.route ? RepeatGraph::fixed(*options.route) : RepeatGraph::of(*written);
    const Score longest = unfold(*written, graph.longest);
    if (longest.notes.empty())
        throw Error(Phrase::tr("the score has no notes"));
    Hearing hearing = audio::analyse(recording, {}, {}, options.progress.part(0, 0.3));
    if (hearing.isSilent())
        throw Error({recording.string(), 0, Phrase::tr("the recording is silent")});
    Survey found = survey(graph, longest, hearing, options.progress.part(0.3, 0.8));

    AlignedPiece piece = AlignedPiece::withoutOnsets(std::move(written), found.route);
    piece.recording.path = recording;
    piece.isAlignedByColla = true;
    piece.transposition = found.transposition;
    const ScoreEvents events(piece.score, 0);
    std::vector<Arrival> path = found.path;
    if (found.route != graph.longest) {
        path = pathAlong(found, longest, piece.score, events);
        found.outline = Outline(events, {}, hearing);
    }
    if (path.size() != found.path.size()) {
        const Progress again = options.progress.part(0.8, 0.8);
        const ChordTable table(events, {});
        ChordSearch search(table, {0, table.size()});
        advanceThrough(search, hearing, again);
        path = pathWithin(found.outline, search, table, hearing, again);
    }
    placeNotes(hearing, events, chordTimesOf(path, events, hearing.frames()),
               {0, count(piece.score.notes)}, piece.alignment, options.progress.part(0.8, 1));
    warnOfOtherMusic(piece, hearing, warnings);
    doubtRivalledNotes(found.outline, events, hearing, piece.alignment);
    return piece;
}

Alignment realignOnsets(const AlignedPiece& piece, IndexRange notes, const Progress& progress)
{
    Alignment alignment = piece.alignment;
    if (notes.empty())
        return alignment;
    if (!piece.recording.exists())
        throw Error(Phrase::tr("Onsets cannot be found without the recording."));
    const ScoreEvents events(piece.score, 0);
    const std::vector<Pin> pins = pinsOf(piece, events, notes);
    const auto chordOf = [&](int note) { return events.sounds()[events.soundOf(note)].chord; };
    const bool hasStart = !pins.empty() && pins.front().chord < chordOf(notes.begin);
    const bool hasEnd = !pins.empty() && pins.back().chord > chordOf(notes.end - 1);
    const Hearing hearing =
        audio::hear(piece.recording.path, hasStart ? pins.front().time - kLeadIn : Seconds(),
                    hasEnd ? std::optional(pins.back().time + Seconds(1)) : std::nullopt,
                    progress.part(0, 0.65));
    const IndexRange chords{hasStart ? pins.front().chord : 0,
                            hasEnd ? pins.back().chord + 1 : count(events.chords())};
    placeNotes(
        hearing, events,
        searchBetween(pins, chords, piece.transposition, events, hearing, progress.part(0.65, 0.8)),
        notes, alignment, progress.part(0.8, 1));
    return alignment;
}

Alignment realignOnsetsAround(const AlignedPiece& piece, IndexRange notes, const Progress& progress)
{
    const Alignment& present = piece.alignment;
    const TimeMap map = TimeMap::ofLinksAndAnchors(piece);
    const auto timeOf = [&](int note) {
        return piece.onsetOf(note).value_or(map.time(piece.score.notes[note].onset));
    };
    for (Seconds reach = kFirstReach;; reach = reach * 3) {
        // The notes that stay, on either side.
        const auto bound = [&](int from, int direction) {
            return nextNote(present, from + direction, direction, [&](int note, Seconds onset) {
                const Seconds distance = (onset - timeOf(from)) * direction;
                const bool isApart = abs(piece.score.notes[note].onset -
                                         piece.score.notes[from].onset) > kSamePosition;
                return isApart &&
                       distance > (present.score(note).trust.confirmed ? Seconds() : reach);
            });
        };
        const int before = bound(notes.begin, -1);
        const int after = bound(notes.end - 1, 1);
        Alignment aligned = realignOnsets(piece, {before + 1, after}, progress);
        const auto runsOn = [&](int edge, int inwards) {
            if (edge < 0 || edge == present.scoreCount() || present.score(edge).trust.confirmed)
                return false;
            const int note = nextNote(present, edge + inwards, inwards, [&](int other, Seconds) {
                return abs(piece.score.notes[other].onset - piece.score.notes[edge].onset) >
                       kSamePosition;
            });
            return note > before && note < after &&
                   abs(aligned.score(note).onset.value_or(Seconds(-1)) - timeOf(note)) > kRunsOn;
        };
        if (!runsOn(before, 1) && !runsOn(after, -1))
            return aligned;
    }
}

} // namespace colla
