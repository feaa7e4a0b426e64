#pragma once

#include "core/align/outline/warping.h"
#include "core/align/score_events.h"
#include "core/audio/hearing/hearing.h"

namespace colla::align {

/// A score or a recording in cells of equal length, each with the weights of the pitch classes in
/// several layers. The product of a cell of each says how alike they sound.
class Sketch {
public:
    static constexpr int kClasses = 12;
    enum Layer : std::uint8_t { Partials, Bass, Sounding, Onsets };
    static constexpr int kLayers = 4;

    /// In cells of that many nominal seconds.
    Sketch(const ScoreEvents& score, double seconds);
    /// In cells of that many frames. The spectra stand in where the detector does not know the
    /// sound.
    Sketch(const audio::Hearing& hearing, int frames);

    /// The nominal seconds that the cells of a score cover.
    static double lengthOf(const ScoreEvents& score);

    /// With each `factor` cells as one, and all pitches moved by `shift`.
    Sketch merged(int factor, int shift = 0) const;

    /// Each layer of each cell has the mean 0 and at most the length of its weight. Silence is 0.
    std::vector<Cell> contrasts() const;

    int size() const { return static_cast<int>(cells_.size()); }

private:
    Sketch() = default;

    std::vector<Cell> cells_;
};

} // namespace colla::align
