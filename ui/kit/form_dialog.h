#pragma once

#include "core/support/files.h"

#include <QDialog>

#include <functional>

class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace colla::ui {

/// Labelled fields over a line of advice and two buttons.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    /// Returns what is wrong with the input, or nothing.
    using Check = std::function<QString()>;

    FormDialog(QWidget* parent, const QString& title, const QString& verb, int widthInCharacters);

    void addRow(const QString& label, QWidget* field, QPushButton* button = nullptr);
    QLineEdit* addField(const QString& label, const QString& text, QPushButton* button = nullptr);
    /// With an empty filter it is for a folder.
    QLineEdit* addFileField(const QString& label, const Path& path, const QString& filter);

    bool ask(const QString& advice = {}, const Check& check = {});

private:
    QFormLayout* form_;
    QLabel* advice_;
    QPushButton* accept_;
};

} // namespace colla::ui
