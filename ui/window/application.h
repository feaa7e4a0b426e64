#pragma once

class QApplication;

namespace colla::ui {

/// Gives the application its name, style, icon and translations. Call before any window is made.
void setUpApplication(QApplication& application);

} // namespace colla::ui
