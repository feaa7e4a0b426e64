#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

namespace colla::ui {

enum class ThemeChoice : std::uint8_t { System, Light, Dark };

/// Sets the application's palette.
void applyTheme(ThemeChoice choice);
QPalette lightPalette();

/// The timeline's colours for a palette.
struct Theme {
    explicit Theme(const QPalette& palette);

    bool dark;
    QColor paper;
    QColor panel; ///< rulers and gutters
    QColor blackKeyRow;
    QColor faintLine;
    QColor line;
    QColor text;
    QColor dimText;
    QColor accent;
    QColor linked;
    QColor unlinked; ///< omitted and extra
    QColor ornament;
    QColor wrong; ///< wrong notes, and the other side of a diff
    QColor doubt;
    QColor cursor; ///< and the notes that sound at it
};

QColor faded(QColor colour, double opacity);
QColor mixed(const QColor& from, const QColor& to, float share);

/// For labels in the timeline.
QFont smallFont(QFont font);

} // namespace colla::ui
