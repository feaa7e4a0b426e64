#pragma once

#include "core/align/track/tracker.h"
#include "core/audio/hearing/hearing.h"

namespace colla::align {

/// Where a recording is in a score, to a fraction of a second, by a search that sees all of both.
/// It is blunt, but cannot drop the true way early, and needs no note to be detected. Past some
/// eight minutes it grows coarser instead of larger.
class Outline {
public:
    /// The leaps are ordered by `from`. The score has notes.
    Outline(const ScoreEvents& score, const std::vector<Leap>& leaps,
            const audio::Hearing& hearing);

    /// Semitones by which the recording is above the score, from -5 to 6: octaves sound alike.
    int shift() const { return shift_; }
    bool hasKey(int shift) const { return (shift - shift_) % 12 == 0; }

    /// The chord that sounds in a frame; kNone where the sound is not the piece.
    int chordAt(int frame) const;

    /// The seconds by which the chord is at least from the one that sounds in the frame.
    float distance(int frame, int chord) const;

    /// How much worse the whole recording fits if that chord sounds in the frame, in standard
    /// deviations of likeness times seconds. It is 0 for every chord where the sound is not the
    /// piece, and near 0 for a copy of the passage that fits as well.
    float deficit(int frame, int chord) const;

    /// The chance that the frame is in that chord's passage and not in a rival: a half if another
    /// fits as well, and no more if the chord is astray.
    float chanceOfPassage(int frame, int chord) const;

private:
    int rowOf(int frame) const;
    float leastDeficit(int row, IndexRange columns) const;

    int frames_ = 1; ///< in a cell of the recording
    int columns_ = 0;
    int shift_ = 0;
    std::vector<int> columnOfChord_; ///< and the last column after them
    std::vector<int> path_;
    std::vector<std::uint8_t> deficits_;
    std::vector<float> margins_; ///< by row: the least deficit far from the path
};

} // namespace colla::align
