#pragma once

#include "core/align/audio/settings.h"
#include "core/support/fast_math.h"

#include <algorithm>
#include <cmath>

namespace colla::align {

/// What one way through the score knows of the tempo: a Kalman filter, with heavy tails, on the
/// logarithm of performed over nominal time.
struct Pace {
    float ratio = 1;
    float variance = kSearch.tempoPrior * kSearch.tempoPrior;

    /// By how much, as a logarithm, a step of that nominal length took longer than expected. A
    /// time is added to both, since short steps are no more exact in seconds than long ones.
    float surprise(float nominal, float seconds) const
    {
        return roughLog((seconds + kSearch.shortTime) / (nominal * ratio + kSearch.shortTime));
    }

    float costOf(float surprise) const
    {
        const float noise = kSearch.timing * kSearch.timing;
        return kSearch.tail *
               roughLog(1 + surprise * surprise / (kSearch.tail * (noise + variance)));
    }

    Pace after(float nominal, float seconds) const
    {
        const float expected = nominal * ratio;
        const float share = expected / (expected + kSearch.shortTime);
        const float error = surprise(nominal, seconds);
        const float doubt = variance + kSearch.tempoDrift * std::min(seconds, 2.0F);
        const float noise = kSearch.timing * kSearch.timing + error * error / 2;
        const float gain = doubt * share / (doubt * share * share + noise);
        return {std::clamp(ratio * std::exp(gain * error), 0.1F, 10.0F),
                doubt * (1 - gain * share)};
    }
};

} // namespace colla::align
