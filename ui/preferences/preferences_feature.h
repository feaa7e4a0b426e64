#pragma once

#include "ui/kit/workbench.h"

namespace colla::ui {

/// The dialog of the preferences, with the theme, the language and the keys.
class PreferencesFeature : public QObject {
    Q_OBJECT

public:
    explicit PreferencesFeature(Workbench& bench);

private:
    static void ask(Workbench& bench);
    static void addAppearance(PreferenceForm& form);
};

} // namespace colla::ui
