#pragma once

#include "ui/kit/actions.h"
#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// An action that turns an option of the view on and off, which is kept under the action's name.
QAction* addViewOption(const Actions::Section& section, const Actions::Item& item,
                       TimelineView& view, bool ViewOptions::* option);

} // namespace colla::ui
