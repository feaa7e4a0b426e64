#include "ui/timeline/view_options.h"

#include <QSettings>

namespace colla::ui {

QAction* addViewOption(const Actions::Section& section, const Actions::Item& item,
                       TimelineView& view, bool ViewOptions::* option)
{
    const QString key = QStringLiteral("view/") + QLatin1String(item.name);
    QAction* toggle = section.add(item);
    toggle->setCheckable(true);
    toggle->setChecked(ViewOptions().*option);
    QObject::connect(toggle, &QAction::toggled, &view, [&view, option, key](bool on) {
        ViewOptions options = view.scene().options();
        options.*option = on;
        view.setOptions(options);
        QSettings().setValue(key, on);
    });
    toggle->setChecked(QSettings().value(key, toggle->isChecked()).toBool());
    return toggle;
}

} // namespace colla::ui
