#pragma once

#include "ui/follow/struck_key.h"
#include "ui/timeline/painters.h"

namespace colla::ui {

/// Over the score: a follower's cursor, and the notes that it takes to sound.
void paintFollower(const Canvas& canvas, Quarters position);

/// Over the score: a dot for each, or a cross if no such note is written near it.
void paintStruckKeys(const Canvas& canvas, std::span<const StruckKey> keys);

} // namespace colla::ui
