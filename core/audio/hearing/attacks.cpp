#include "core/audio/hearing/attacks.h"

namespace colla::audio {
namespace {

constexpr float kFaintest = 0.2F;
constexpr int kReach = 3; ///< frames on either side that an attack stands above

} // namespace

std::vector<Attack> attacksIn(const Hearing& hearing, Seconds from, Seconds to)
{
    std::vector<Attack> attacks;
    for (int frame = 0; frame < hearing.frames(); ++frame) {
        for (int pitch = kLowestPitch; pitch < kLowestPitch + kKeys; ++pitch) {
            const float own = hearing.probability(Detection::Onset, frame, pitch);
            bool peaks = own >= kFaintest;
            float mass = 0;
            float moment = 0;
            for (int offset = -kReach; peaks && offset <= kReach; ++offset) {
                const float beside = hearing.probability(Detection::Onset, frame + offset, pitch);
                peaks = offset < 0 ? beside < own : beside <= own;
                mass += beside;
                moment += beside * static_cast<float>(offset);
            }
            const Seconds time = hearing.timeOf(frame + (peaks ? double{moment / mass} : 0));
            if (peaks && time >= from && time < to)
                attacks.push_back({time, pitch, own});
        }
    }
    std::ranges::stable_sort(attacks, {}, &Attack::time);
    return attacks;
}

} // namespace colla::audio
