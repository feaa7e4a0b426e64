#pragma once

#include "core/model/time.h"

namespace colla::ui {

/// A key of a live player, at the place where the follower took the player to be.
struct StruckKey {
    Quarters position;
    int pitch = 0;

    bool operator==(const StruckKey&) const = default;
};

} // namespace colla::ui
