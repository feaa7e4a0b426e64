#pragma once

#include "core/audio/hearing/hearing.h"
#include "core/search/cells.h"
#include "core/search/score_events.h"

namespace colla::search {

/// They are set by hand; on the corpus, half or twice as much of most of them changes little.
struct SketchSettings {
    float loudnessPower = 0.7F; ///< of the amplitudes in the spectrum
    float valley = 0.7F;        ///< the share of the level beside a partial that is taken from it
    float twelfth = 0.25F;      ///< how loud a note's third partial is expected to be
    float blur = 0.3F;          ///< what a cell gets of those beside it
    float power = 0.7F;         ///< evens out the pitch classes of a cell
    float faint = 0.2F;         ///< a cell with this share of the usual contrast counts half
    std::array<float, 4> layers{1, 0.6F, 0.8F, 0.8F}; ///< by Sketch::Layer
};

constexpr SketchSettings kSketch;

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

} // namespace colla::search
