#include "core/model/beat_times.h"

#include "core/model/beat_grid.h"
#include "core/model/time_map.h"

namespace colla {
namespace {

bool isLeftOut(const AlignedPiece& piece, const Bar& bar)
{
    const IndexRange notes = piece.score.notesIn(bar.start, bar.end());
    for (int note = notes.begin; note < notes.end; ++note) {
        if (piece.alignment.score(note).isPlayed())
            return false;
    }
    return !notes.empty();
}

const BeatAnchor* timeAt(const std::vector<BeatAnchor>& times, Quarters position)
{
    const int index = firstFrom(times, position - kSamePosition, &BeatAnchor::position);
    const bool found = index < count(times) && times[index].position < position + kSamePosition;
    return found ? &times[index] : nullptr;
}

} // namespace

std::int64_t tenThousandths(Beats position)
{
    // The bias settles a value that ends in 5, such as 1/32, against rounding errors.
    return std::llround(position.value * 10'000 + 1e-4);
}

std::vector<BeatAnchor> beatTimesOf(const AlignedPiece& piece)
{
    const std::vector<BeatAnchor>& anchors = piece.alignment.anchors();
    const TimeMap map = TimeMap::ofLinksAndAnchors(piece);
    std::vector<BeatAnchor> times = anchors;
    if (map.points().empty())
        return times;
    // Interpolated between positions as they are written, so that a saved file implies them too.
    const BeatGrid grid(piece.score);
    const auto written = [&](Quarters position) {
        return Quarters(static_cast<double>(tenThousandths(grid.beats(position))));
    };
    std::vector<TimeMap::Point> points;
    for (const TimeMap::Point& point : map.points()) {
        if (points.empty() || written(point.position) > points.back().position)
            points.push_back({written(point.position), point.time});
    }
    const TimeMap writtenMap(points);
    int bar = kNone;
    bool leftOut = false;
    for (const Quarters beat :
         grid.beatsBetween(map.points().front().position, map.points().back().position)) {
        if (const int own = piece.score.barAt(beat); own != bar) {
            bar = own;
            leftOut = isLeftOut(piece, piece.score.bars[bar]);
        }
        if (!leftOut && timeAt(anchors, beat) == nullptr) {
            const Seconds time = piece.performance.clock.rounded(writtenMap.time(written(beat)));
            times.push_back({beat, time, {}, {}});
        }
    }
    std::ranges::inplace_merge(times, times.begin() + count(anchors), {}, &BeatAnchor::position);
    return times;
}

void adoptBeatTimes(AlignedPiece& piece, const std::vector<BeatAnchor>& times)
{
    // A new anchor moves the beats beside it, so it takes a few rounds to settle.
    constexpr int rounds = 8;
    for (int round = 1; round <= rounds && !times.empty(); ++round) {
        const std::vector<BeatAnchor> implied = beatTimesOf(piece);
        const int before = count(piece.alignment.anchors());
        for (const BeatAnchor& given : times) {
            const BeatAnchor* own = timeAt(implied, given.position);
            if (round == rounds || own == nullptr || own->time != given.time ||
                own->otherTimes != given.otherTimes || own->kinds != given.kinds)
                piece.alignment.setAnchor(given);
        }
        if (count(piece.alignment.anchors()) == before)
            return;
    }
}

} // namespace colla
