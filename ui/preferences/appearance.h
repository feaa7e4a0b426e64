#pragma once

#include "ui/kit/theme.h"

#include <QString>

namespace colla::ui {

/// The language and the theme, which are kept between runs.
struct Appearance {
    QString language; ///< "en", "de" or "fr"; empty for the system's
    ThemeChoice theme = ThemeChoice::System;

    static Appearance load();
    void save() const;

    /// For the windows that are made afterwards. Numbers in files stay as they are.
    void applyLanguage() const;
};

} // namespace colla::ui
