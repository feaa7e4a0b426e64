#include "ui/window/application.h"

#include <QApplication>
#include <QIcon>
#include <QLocale>
#include <QTranslator>

namespace colla::ui {

void setUpApplication(QApplication& application)
{
    QApplication::setOrganizationName(QStringLiteral("colla"));
    QApplication::setApplicationName(QStringLiteral("colla"));
    QApplication::setApplicationVersion(QStringLiteral(COLLA_VERSION));
    QApplication::setStyle(QStringLiteral("Fusion"));
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/colla.svg")));
    // English comes first, since its plural forms serve every language without a translation.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(&application);
        if (translator->load(locale, QStringLiteral("colla"), QStringLiteral("_"),
                             QStringLiteral(":/translations")))
            QApplication::installTranslator(translator);
    }
}

} // namespace colla::ui
