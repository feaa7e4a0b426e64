#include "core/follow/midi/keyboard.h"

#include "core/follow/midi/costs.h"

#include <utility>

namespace colla::follow {
namespace {

constexpr float kHeld = 0.05F; ///< seconds
constexpr float kVelocityMemory = 0.9F;

} // namespace

void Keyboard::press(double time, int pitch, int velocity)
{
    if (now.time > kLongAgo) {
        periods[now.pitch] = ageOf(now.pitch);
        keys[now.pitch] = now;
        usualVelocity = std::lerp(now.velocity, usualVelocity, kVelocityMemory);
    } else {
        usualVelocity = static_cast<float>(velocity);
    }
    before = std::exchange(now, {pitch, static_cast<float>(velocity), time});
    down.remove(pitch);
    held = {};
    for (search::PitchSet left = down; !left.empty(); left.remove(left.lowest())) {
        if (ageOf(left.lowest()) > kHeld)
            held.add(left.lowest());
    }
    neighbourAge = 1e9F;
    hasNeighbourDown = false;
    alternations = 0;
    for (const int other : {pitch - 2, pitch - 1, pitch + 1, pitch + 2}) {
        neighbourAge = std::min(neighbourAge, ageOf(other));
        hasNeighbourDown = hasNeighbourDown || down.has(other);
        if (ageOf(pitch) < kKeyCosts.rattleTime && ageOf(other) < ageOf(pitch))
            alternations = std::max(alternations, periods[other] < kKeyCosts.rattleTime ? 2 : 1);
    }
    down.add(pitch);
}

void Keyboard::release(double time, int pitch)
{
    if (time >= (pitch == now.pitch ? now.time : keys[pitch].time))
        down.remove(pitch);
}

} // namespace colla::follow
