#pragma once

#include "ui/verdict/takeover.h"

#include <QWidget>

class QToolButton;

namespace colla::ui {

/// The verdict in a line, with all its reasons in a tool tip, and what can be done about them.
class VerdictBanner : public QWidget {
    Q_OBJECT

public:
    VerdictBanner(const Document& document, const Takeover& takeover, QWidget* parent = nullptr);

    void addButtons(QAction* alignTheseTwo, QAction* otherCopy);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    const Document* document_;
    const Takeover* takeover_;
    const BackgroundJob* job_;
    QWidget* words_; ///< the room for them
    QToolButton* alignButton_;
    QToolButton* copyButton_;
    QString grade_;
    QString reasons_;
};

} // namespace colla::ui
