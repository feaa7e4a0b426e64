#pragma once

#include <QDialog>

namespace colla::ui {

/// The README and the pages of docs/, which are built into the editor.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);
};

} // namespace colla::ui
