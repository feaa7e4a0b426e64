#pragma once

#include "core/follow/pace.h"
#include "core/follow/recall.h"

namespace colla::follow {

constexpr int kWidestShift = 24; ///< semitones between the score and the player

/// The audio follower's constants. They are set by hand, in the middle of the range over which the
/// figures on the corpus hardly change.
struct AudioSettings {
    Timing timing{0.1F, 0.13F, 0.17F, 0.04F, 0.008F, 0.15F};
    RecallCosts recall{1.5F, 0.7F, 1, 13, 7, 1.3F};

    /// A note multiplies the odds of its chord's arrival by (p + floor) / even, for the detector's
    /// probability p of its onset. The prompt verdict is replaced by the later one when that comes.
    float promptFloor = 0.004F;
    float promptEven = 0.03F;
    float laterFloor = 0.004F;
    float laterEven = 0.04F;
    float wrongPitch = 0.02F; ///< the share of the clearest onset at any pitch that the floor gains
    float nextKey = 0.2F;     ///< the share of an onset that counts for the keys beside it
    float spread = 0.5F;      ///< what is left of an onset for each frame from its chord's time
    float busy = 0.07F;       ///< `even` gains this share of the key's onsets in the last 0.3 s
    /// The same for each frame in which a note sounds. The floor is high because notes die away,
    /// and the weight low because successive frames say the same.
    float soundingFloor = 0.3F;
    float soundingEven = 0.3F; ///< the share of the clearest note that is added to the floor
    float soundingWeight = 0.25F;
    float freshFloor = 0.05F; ///< the same for a note just after its onset, which has to sound
    float freshWeight = 0.3F;
    /// A chord's evidence is the sum for its notes over their number to these powers.
    float onsetPower = 0.3F;
    float soundingPower = 0.5F;

    float fermata = 0.01F; ///< the chance that a chord is held for any length of time
    float skip = 5;        ///< nats, for each chord left out
    float drift = 5;       ///< for a line that goes on a semitone higher or lower
    float octave = 14;     ///< for one that changes its octave
    float start = 6;       ///< for starting in any one frame
    float transposed = 5;  ///< for starting in another key; half as much for another octave
    float waiting = 0.5F;  ///< for each frame of a clear note, against not having started
    float silence = 0.15F; ///< and for each of silence in its favour, until a start is believed

    float sure = 0.65F;  ///< the probability from which a chord is reported
    float elsewhere = 4; ///< the odds from which the follower goes to another place
};

} // namespace colla::follow
