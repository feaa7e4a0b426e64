#pragma once

namespace colla::ui {

/// Gives the application its name, style, icon and translations. Call before any window is made.
void setUpApplication();

} // namespace colla::ui
