#pragma once

#include "ui/timeline/overview.h"

namespace colla::ui {

// The stretches that are not placed or have a rival, over the lanes and in the overview.
void paintLostStretches(const Canvas& canvas);
void paintLostStretches(const Document& document, const Overview& overview, QPainter& painter,
                        const Theme& theme);

} // namespace colla::ui
