#include "ui/kit/preference_form.h"

#include <QComboBox>
#include <QLabel>

namespace colla::ui {

void PreferenceForm::addChoice(const char* name, const QString& label, const Choices& choices,
                               const QVariant& present,
                               const std::function<void(const QVariant&)>& choose)
{
    auto* box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(QString(label).remove(u'&'));
    for (const auto& [text, value] : choices)
        box->addItem(text, value);
    if (box->findData(present) < 0 && !present.toString().isEmpty())
        box->addItem(tr("%1 (not connected)").arg(present.toString()), present);
    box->setCurrentIndex(std::max(0, box->findData(present)));
    connect(box, &QComboBox::currentIndexChanged, this, [=] { choose(box->currentData()); });
    addRow(label, box);
}

void PreferenceForm::addNote(const QString& text)
{
    auto* note = new QLabel(text);
    note->setForegroundRole(QPalette::PlaceholderText);
    note->setWordWrap(true);
    addRow(QString(), note);
}

} // namespace colla::ui
