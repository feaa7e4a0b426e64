#pragma once

#include "core/follow/follower.h"
#include "core/follow/midi/key_search.h"

namespace colla::follow {

/// Follows the keys of a MIDI performance, and reports each note as it is struck.
class MidiFollower : public Follower {
public:
    MidiFollower(const FollowedScore& score, int first, Listener listener,
                 const MoveNetwork& network = fittedMoveNetwork());

    /// Times do not fall. A pitch outside the MIDI range is ignored.
    void press(Seconds time, int pitch, int velocity);
    void release(Seconds time, int pitch);

    /// A MIDI message of any kind. A metronome on channel 10 is passed over.
    void receive(Seconds time, const std::array<std::uint8_t, 3>& message);

private:
    void tell();

    KeySearch search_;
    std::array<double, KeyWay::kTrail> times_{}; ///< of the last keys, the latest first
    std::vector<double> reported_; ///< the last onset that was reported for each sound
    float fit_ = 1;                ///< the share of recent keys that were notes of the score
    search::PitchSet drumKeys_;    ///< that have come on channel 10
};

} // namespace colla::follow
