#pragma once

#include "core/align/outline/cells.h"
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

    /// In cells of that many nominal seconds, and no more of them than `most`.
    Sketch(const ScoreEvents& score, double seconds, int most = std::numeric_limits<int>::max());
    /// In cells of that many frames. The spectra stand in where the detector does not know the
    /// sound.
    Sketch(const audio::Hearing& hearing, int frames);

    /// Adds a frame to a cell of a recording. `tuning` is TuningEstimate::bands().
    static void add(Cell& cell, const audio::Detection& detection, bool withSounding);
    static void add(Cell& cell, const audio::PitchSpectrum& spectrum, int tuning);

    /// Evens a cell out with those beside it, and gives each layer the mean 0. Returns their
    /// lengths.
    static std::array<float, kLayers> centre(Cell& cell, const Cell& before, const Cell& after);

    /// Scales each layer to its weight, less if it is much shorter than usual.
    static void scale(Cell& cell, const std::array<float, kLayers>& lengths,
                      const std::array<float, kLayers>& usual);

    static Cell transposed(const Cell& cell, int shift);

    /// The nominal seconds that the cells of a score cover.
    static double lengthOf(const ScoreEvents& score);

    /// With each `factor` cells as one.
    Sketch merged(int factor) const;

    /// Each layer of each cell has the mean 0 and at most the length of its weight. Silence is 0.
    std::vector<Cell> contrasts() const;

    int size() const { return static_cast<int>(cells_.size()); }

private:
    Sketch() = default;

    std::vector<Cell> cells_;
};

} // namespace colla::align
