#pragma once

#include "core/support/fast_math.h"

#include <algorithm>
#include <cmath>

namespace colla::follow {

/// How a player keeps time. Spreads are those of natural logarithms.
struct Timing {
    float shortTime = 0; ///< seconds: steps shorter than this are timed no more exactly
    float early = 0;     ///< the spread of a step's length, on its short side
    float late = 0;      ///< and on its long side
    float noise = 0;     ///< the variance of a step's length that says nothing of the tempo
    float drift = 0;     ///< the variance that the tempo gains in a second
    float prior = 0;     ///< its variance at the start: the score's tempo is a rough guide
};

/// What one way through the score knows of the tempo: a Kalman filter, with heavy tails, on the
/// logarithm of performed over nominal time.
struct Pace {
    float logRatio = 0;
    float variance = 0;

    float ratio() const { return std::exp(logRatio); }

    /// By how much, as a logarithm, a step has taken longer than expected.
    static float surprise(const Timing& timing, float expected, float seconds)
    {
        return roughLog((seconds + timing.shortTime) / (expected + timing.shortTime));
    }
    /// The square of the spread that a surprise is measured by.
    float doubtAbout(const Timing& timing, float surprise) const
    {
        const float spread = surprise < 0 ? timing.early : timing.late;
        return spread * spread + variance;
    }
    Pace after(const Timing& timing, float expected, float surprise) const
    {
        constexpr float widest = 2.3F; // ten times as slow or fast
        const float share = expected / (expected + timing.shortTime);
        const float doubt = variance + timing.drift * std::min(expected, 2.0F);
        const float gain =
            doubt * share / (doubt * share * share + timing.noise + surprise * surprise / 2);
        return {std::clamp(logRatio + gain * surprise, -widest, widest),
                doubt * (1 - gain * share)};
    }
};

} // namespace colla::follow
