#include "ui/kit/widget_style.h"

#include "ui/kit/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace colla::ui {

WidgetStyle::WidgetStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void WidgetStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option,
                                QPainter* painter, const QWidget* widget) const
{
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool isPressed = element == PE_PanelButtonTool && option->state.testFlag(State_On);
    if (!isPressed && element != PE_IndicatorCheckBox && element != PE_FrameMenu)
        return;
    const Theme theme(option->palette);
    if (!theme.dark)
        return;
    painter->save();
    painter->setPen(isPressed ? theme.accent
                              : (element == PE_FrameMenu || !option->state.testFlag(State_Enabled)
                                     ? theme.line
                                     : theme.dimText));
    painter->setBrush(isPressed ? QBrush(faded(theme.accent, 0.3)) : QBrush());
    painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
    painter->restore();
}

int WidgetStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                           QStyleHintReturn* result) const
{
    return hint == SH_DialogButtonBox_ButtonsHaveIcons
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, result);
}

} // namespace colla::ui
