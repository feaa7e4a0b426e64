#pragma once

#include <QTextBrowser>

namespace colla::ui {

class Shortcuts;

/// A text that names keys, and keeps up with the user's choice of them.
class HelpPage : public QTextBrowser {
    Q_OBJECT

public:
    using Writer = QString (*)(const Shortcuts&);

    HelpPage(const Shortcuts& shortcuts, const QString& title, Writer writer);

    /// Five minutes on the example. Its links are the names of actions.
    static QString guide(const Shortcuts& shortcuts);

    /// All keys, menu by menu, and what the mouse does.
    static QString keys(const Shortcuts& shortcuts);

    QSize sizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void write();

    const Shortcuts* shortcuts_;
    Writer writer_;
};

} // namespace colla::ui
