#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QLabel;

namespace colla::ui {

/// The facts of the current note and of its partner.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    explicit Inspector(const Document& document, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    const Document* document_;
    QLabel* text_;
};

} // namespace colla::ui
