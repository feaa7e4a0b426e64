#include "ui/preferences/appearance.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

#include <clocale>

namespace colla::ui {
namespace {

constexpr auto kLanguageKey = "view/language";
constexpr auto kThemeKey = "view/theme";

} // namespace

Appearance Appearance::load()
{
    const QSettings settings;
    const int theme =
        std::clamp(settings.value(kThemeKey).toInt(), 0, static_cast<int>(ThemeChoice::Dark));
    return {settings.value(kLanguageKey).toString(), static_cast<ThemeChoice>(theme)};
}

void Appearance::save() const
{
    QSettings settings;
    settings.setValue(kLanguageKey, language);
    settings.setValue(kThemeKey, static_cast<int>(theme));
}

void Appearance::applyLanguage() const
{
    std::setlocale(LC_NUMERIC, "C"); // Qt has taken the user's, which C libraries would follow
    QLocale::setDefault(language.isEmpty() ? QLocale::system() : QLocale(language));
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    const auto install = [](const QLocale& locale, const char* name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, QLatin1String(name), QStringLiteral("_"), folder))
            QCoreApplication::installTranslator(translator);
    };
    // English comes first, since its plural forms serve every language without a translation.
    install(QLocale::English, "colla", QStringLiteral(":/translations"));
    install({}, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install({}, "colla", QStringLiteral(":/translations"));
}

} // namespace colla::ui
