#pragma once

#include <QDialog>

class QComboBox;
class QFormLayout;

namespace colla::ui {

class Shortcuts;
class Transport;

/// Language, theme, devices, SoundFont and keys. Each choice is kept as it is made.
class PreferencesDialog : public QDialog {
    Q_OBJECT

public:
    PreferencesDialog(Transport& transport, Shortcuts& shortcuts, QWidget* parent);

private:
    using Choices = QList<std::pair<QString, QVariant>>;

    QWidget* generalPage();
    QWidget* soundPage();
    void addSoundFont(QFormLayout* form);
    void addChoice(QFormLayout* form, const char* name, const QString& label,
                   const Choices& choices, const QVariant& present,
                   const std::function<void(const QVariant&)>& choose);

    Transport* transport_;
};

} // namespace colla::ui
