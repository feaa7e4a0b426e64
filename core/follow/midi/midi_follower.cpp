#include "core/follow/midi/midi_follower.h"

namespace colla::follow {
namespace {

constexpr double kReplayed = 1.5; ///< seconds: a note that comes again after this is reported again
constexpr float kSure = 0.4F;     ///< the probability from which a note is reported
constexpr float kFitMemory = 0.85F;

} // namespace

MidiFollower::MidiFollower(const FollowedScore& score, int first, Listener listener,
                           const MoveNetwork& network)
    : Follower(score, first, std::move(listener)),
      search_(score, first, network),
      reported_(score.events().sounds().size(), Keyboard::kLongAgo)
{
}

void MidiFollower::press(Seconds time, int pitch, int velocity)
{
    if (!isPitch(pitch))
        return;
    std::shift_right(times_.begin(), times_.end(), 1);
    times_[0] = time.value;
    search_.press(time, pitch, velocity);
    if (search_.isLost())
        standLost();
    else
        tell();
}

void MidiFollower::release(Seconds time, int pitch)
{
    if (isPitch(pitch))
        search_.release(time, pitch);
}

void MidiFollower::receive(Seconds time, const std::array<std::uint8_t, 3>& message)
{
    constexpr int mostClicks = 3; // with more keys it is a keyboard on that channel
    const int kind = message[0] & 0xF0;
    if ((message[0] == 0x99 || message[0] == 0x89) && isPitch(message[1])) {
        drumKeys_.add(message[1]);
        if (drumKeys_.size() <= mostClicks)
            return;
    }
    if (kind == 0x90 && message[2] > 0)
        press(time, message[1], message[2]);
    else if (kind == 0x80 || kind == 0x90)
        release(time, message[1]);
}

/// Reports the notes that the last keys now seem to have been, unless that has been said.
void MidiFollower::tell()
{
    const std::vector<KeyWay>& ways = search_.ways();
    const KeyWay& best = ways.front();
    std::array<float, KeyWay::kTrail> shares{};
    const auto likeliest =
        std::ranges::find_if(ways, [](const auto& way) { return way.sounds[0] != kNone; });
    std::array<int, KeyWay::kTrail> sounds = best.sounds;
    sounds[0] = likeliest == ways.end() ? kNone : likeliest->sounds[0];
    float total = 0;
    float near = 0;
    for (const KeyWay& way : ways) {
        const float weight = std::exp(static_cast<float>(best.cost - way.cost));
        total += weight;
        near += std::abs(way.chord - best.chord) <= 1 ? weight : 0;
        for (int i = 0; i < KeyWay::kTrail; ++i)
            shares[i] += way.sounds[i] == sounds[i] ? weight : 0;
    }
    for (int i = KeyWay::kTrail - 1; i >= 0; --i) {
        // A way that has jumped knows only its last note, and fills its trail with that.
        if (sounds[i] != kNone && (i == 0 || sounds[i] != sounds[i - 1]) &&
            shares[i] >= kSure * total && times_[i] > reported_[sounds[i]] + kReplayed) {
            reported_[sounds[i]] = times_[i];
            report(sounds[i], Seconds(times_[i]), Seconds(times_[0]));
        }
    }
    fit_ = kFitMemory * fit_ + (best.sounds[0] == kNone ? 0 : 1 - kFitMemory);
    if (best.hasStarted)
        standAt(best.chord, Seconds(best.entered), best.pace.ratio(), fit_ * near / total);
}

} // namespace colla::follow
