#pragma once

#include <QIcon>

namespace colla::ui {

/// A line icon from resources/icons, in the text colour of whatever palette is current.
QIcon lineIcon(const QString& name);

} // namespace colla::ui
