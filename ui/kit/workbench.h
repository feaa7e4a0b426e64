#pragma once

#include "core/support/diagnostics.h"
#include "ui/kit/docks.h"
#include "ui/kit/messages_panel.h"
#include "ui/kit/preference_form.h"

#include <QPointer>

class QLabel;
class QStackedWidget;
class QVBoxLayout;

namespace colla::ui {

/// The window as a feature sees it: places for actions, panels and preferences, and ways to tell
/// the user something. It knows nothing of what is open.
class Workbench : public QObject {
    Q_OBJECT

public:
    using PreferenceRows = std::function<void(PreferenceForm&)>;

    explicit Workbench(QMainWindow& window);

    QMainWindow& window() { return *window_; }
    Actions& actions() { return actions_; }
    Docks& docks() { return docks_; }

    /// The middle of the window has one page while no piece is open, and else a column of widgets.
    void setEmptyPage(QWidget* page);
    void addToColumn(int rank, QWidget* widget, int stretch = 0);
    void setHasPiece(bool hasPiece);

    void addPreferences(PreferenceForm::Page page, PreferenceRows rows)
    {
        preferences_.emplace(page, std::move(rows));
    }
    void fillPreferences(PreferenceForm::Page page, PreferenceForm& form) const;

    /// In the status line, for a few seconds.
    void say(const QString& message);
    /// There too, for what is under the pointer.
    void showPosition(const QString& position);

    // These go to the panel of messages, which comes up.
    void warn(const Warnings& warnings);
    void fail(const QString& message);
    void replaceMessages(const Warnings& warnings);

private:
    QMainWindow* window_;
    Actions actions_;
    Docks docks_;
    QStackedWidget* pages_;
    QVBoxLayout* column_;
    std::vector<int> ranks_; ///< of the column's widgets
    QLabel* position_;
    QPointer<MessagesPanel> messages_;
    std::multimap<PreferenceForm::Page, PreferenceRows> preferences_;
};

} // namespace colla::ui
