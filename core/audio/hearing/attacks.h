#pragma once

#include "core/audio/hearing/hearing.h"

namespace colla::audio {

/// A moment at which the detector hears a note begin.
struct Attack {
    Seconds time;
    int pitch = 0;
    float probability = 0;
};

/// Those from `from` up to `to`, in time order.
std::vector<Attack> attacksIn(const Hearing& hearing, Seconds from, Seconds to);

} // namespace colla::audio
