#pragma once

#include "ui/document/document.h"

#include <QTextBrowser>

namespace colla::ui {

/// The facts of the current note and of its partner.
class Inspector : public QTextBrowser {
    Q_OBJECT

public:
    explicit Inspector(const Document& document, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    QString describe() const;

    const Document* document_;
    QString shown_;
};

} // namespace colla::ui
