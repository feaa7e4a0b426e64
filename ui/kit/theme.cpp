#include "ui/kit/theme.h"

#include "core/support/colours.h"

#include <QApplication>
#include <QFontInfo>

namespace colla::ui {
namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text,
                   const QColor& accent)
{
    QPalette palette(mixed(window, base, 0.3F), window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.35F));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.03F));
    palette.setColor(QPalette::PlaceholderText, mixed(base, text, 0.6F));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, mixed(accent, text, 0.2F));
    return palette;
}

} // namespace

QPalette lightPalette()
{
    return paletteOf(QColor(0xF2F3F5), Qt::white, QColor(0x1D2127), QColor(0x1668B8));
}

void applyTheme(ThemeChoice choice)
{
    switch (choice) {
    case ThemeChoice::System: QApplication::setPalette(QPalette()); break;
    case ThemeChoice::Light: QApplication::setPalette(lightPalette()); break;
    case ThemeChoice::Dark:
        QApplication::setPalette(
            paletteOf(QColor(0x292D33), QColor(0x1A1D21), QColor(0xE3E6EA), QColor(0x2F7FCC)));
        break;
    }
}

Theme::Theme(const QPalette& palette)
    : dark(palette.base().color().lightness() < 128),
      paper(palette.color(QPalette::Active, QPalette::Base)),
      panel(palette.color(QPalette::Active, QPalette::Window)),
      blackKeyRow(mixed(paper, palette.color(QPalette::Active, QPalette::Text), 0.035F)),
      faintLine(mixed(paper, palette.color(QPalette::Active, QPalette::Text), 0.085F)),
      line(mixed(paper, palette.color(QPalette::Active, QPalette::Text), 0.24F)),
      text(palette.color(QPalette::Active, QPalette::Text)),
      dimText(mixed(paper, text, 0.64F)),
      accent(palette.color(QPalette::Active, QPalette::Highlight)),
      linked(colours::kLinked.on(dark)),
      unlinked(colours::kUnlinked.on(dark)),
      ornament(colours::kOrnament.on(dark)),
      wrong(colours::kWrong.on(dark)),
      doubt(colours::kDoubt.on(dark)),
      cursor(dark ? 0xFF6B81 : 0xD81B4A)
{
}

QColor mixed(const QColor& from, const QColor& to, float share)
{
    const auto mix = [&](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

QFont smallFont(QFont font)
{
    font.setPointSizeF(std::max(7.5, QFontInfo(font).pointSizeF() * 0.85));
    return font;
}

QColor faded(QColor colour, double opacity)
{
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace colla::ui
