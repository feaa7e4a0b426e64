#pragma once

#include "core/support/files.h"

namespace colla::ui {

class TimelineView;

/// A file of the lanes as they are in view, in the light theme and without cursor or selection. The
/// extension decides between SVG, PDF and PNG. Throws Error.
std::string pictureOf(TimelineView& view, const Path& path);

} // namespace colla::ui
