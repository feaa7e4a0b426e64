#include "ui/window/application.h"
#include "ui/kit/widget_style.h"
#include "ui/preferences/appearance.h"

#include <QApplication>
#include <QIcon>
#include <QLocale>

namespace colla::ui {

void setUpApplication()
{
    QApplication::setOrganizationName(QStringLiteral("colla"));
    QApplication::setApplicationName(QStringLiteral("colla"));
    QApplication::setApplicationVersion(QStringLiteral(COLLA_VERSION));
    QApplication::setStyle(new WidgetStyle);
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/colla.svg")));
    QGuiApplication::setDesktopFileName(QStringLiteral("app.colla.Editor"));
    const Appearance appearance = Appearance::load();
    appearance.applyLanguage();
    applyTheme(appearance.theme);
}

} // namespace colla::ui
