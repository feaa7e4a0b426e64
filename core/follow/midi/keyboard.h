#pragma once

#include "core/search/pitch_set.h"

#include <array>

namespace colla::follow {

/// What the player's hands have done lately, whatever the score says. Times are in seconds.
struct Keyboard {
    static constexpr double kLongAgo = -1e9;
    struct Strike {
        int pitch = 0;
        float velocity = 0;
        double time = kLongAgo;
    };

    /// Takes in the key before, and makes this one the present.
    void press(double time, int pitch, int velocity);
    void release(double time, int pitch);

    /// Since a key was struck before the present one.
    float ageOf(int pitch) const
    {
        return isPitch(pitch) ? static_cast<float>(now.time - keys[pitch].time) : 1e9F;
    }

    Strike now;
    Strike before;
    std::array<Strike, kPitches> keys;     ///< the last strike of each, before the present one
    std::array<float, kPitches> periods{}; ///< from the strike before that
    search::PitchSet down;
    search::PitchSet held; ///< down since well before the present key
    float usualVelocity = 0;
    float neighbourAge = 0; ///< of the key within a tone that was struck last
    bool hasNeighbourDown = false;
    int alternations = 0; ///< with such a key, up to 2
};

} // namespace colla::follow
