#pragma once

#include <QProxyStyle>

namespace colla::ui {

/// Fusion, with the outlines that it lacks on a dark palette, and without its dark button icons.
class WidgetStyle : public QProxyStyle {
public:
    WidgetStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override;
};

} // namespace colla::ui
