#include "core/align/audio/chord_times.h"

namespace colla::align {
namespace {

constexpr int kFewChords = 3;  ///< a gap this short is always filled
constexpr int kPaceChords = 8; ///< over which the tempo beside a gap is measured

/// Frames for each nominal second, around an arrival.
double paceAt(const std::vector<Arrival>& take, int index, const std::vector<Chord>& chords)
{
    std::vector<double> paces;
    for (int i = std::max(1, index - kPaceChords); i < std::min(count(take), index + kPaceChords);
         ++i)
        paces.push_back((take[i].frame - take[i - 1].frame) /
                        (chords[take[i].chord].start - chords[take[i - 1].chord].start + 1e-3));
    return paces.empty() ? 1 / audio::kFrame.value : median(paces);
}

} // namespace

std::vector<Arrival> searchAll(const ChordTable& table, const audio::Hearing& hearing,
                               const Progress& progress)
{
    ChordSearch search(table, {0, table.size()});
    for (int frame = 0; frame < hearing.frames(); ++frame) {
        search.advance(frame, evidenceAt(hearing, frame));
        if (frame % 1024 == 0)
            progress.report(1.0 * frame / hearing.frames());
    }
    return search.path();
}

std::vector<ChordTime> chordTimesOf(const std::vector<Arrival>& path, const ScoreEvents& score,
                                    int frames)
{
    const std::vector<Chord>& chords = score.chords();
    const std::vector<Arrival> take = longestRisingRun(path, &Arrival::chord);
    std::vector<ChordTime> times(chords.size());
    const auto guess = [&](IndexRange range, const Arrival& from, double pace) {
        for (int chord = range.begin; chord < range.end; ++chord) {
            const double frame =
                from.frame + pace * (chords[chord].start - chords[from.chord].start);
            if (frame >= 0 && frame < frames)
                times[chord] = {ChordTime::Guessed, frame, from.shift};
        }
    };
    for (int i = 0; i < count(take); ++i) {
        const Arrival& arrival = take[i];
        times[arrival.chord] = {ChordTime::Found, 1.0 * arrival.frame, arrival.shift};
        const IndexRange gap{i == 0 ? 0 : take[i - 1].chord + 1, arrival.chord};
        if (gap.empty())
            continue;
        const double usual = paceAt(take, i, chords);
        const double across =
            i == 0 ? 0
                   : (arrival.frame - take[i - 1].frame) /
                         (chords[gap.end].start - chords[gap.begin - 1].start + 1e-3);
        if (i > 0 && (gap.size() <= kFewChords || across > usual / 2))
            guess(gap, arrival, across);
        else // a jump is noticed some chords after it
            guess({std::max(gap.begin, gap.end - kFewChords), gap.end}, arrival, usual);
        for (int chord = gap.begin; i > 0 && chord < gap.end; ++chord) {
            if (times[chord].frame <= take[i - 1].frame)
                times[chord] = {};
        }
    }
    if (!take.empty() && count(chords) - 1 - take.back().chord <= kFewChords)
        guess({take.back().chord + 1, count(chords)}, take.back(),
              paceAt(take, count(take) - 1, chords));
    return times;
}

} // namespace colla::align
