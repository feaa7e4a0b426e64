#include "core/audio/playback/programme.h"

#include "core/model/beat_grid.h"
#include "core/model/renditions.h"

namespace colla::playback {

Programme Programme::of(const AlignedPiece& piece, const TimeMap& map,
                        std::shared_ptr<const Performance> performance)
{
    constexpr Seconds together{0.025};
    Programme programme{piece.recording, std::move(performance)};
    if (!programme.performance && !piece.performance.notes.empty())
        programme.performance = std::make_shared<const Performance>(piece.performance);
    programme.score = std::make_shared<const Performance>(timedScore(piece, map));
    for (const PlayedNote& note : programme.score->notes) {
        if (programme.onsets.empty() || note.onset - programme.onsets.back() > together)
            programme.onsets.push_back(note.onset);
    }
    if (map.points().empty())
        return programme;
    const BeatGrid grid(piece.score);
    for (const Quarters beat :
         grid.beatsBetween(map.points().front().position, map.points().back().position)) {
        programme.beats.push_back(map.time(beat));
        if (grid.isDownbeat(beat))
            programme.downbeats.push_back(programme.beats.back());
    }
    return programme;
}

} // namespace colla::playback
