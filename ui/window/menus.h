#pragma once

#include "ui/panels/comparison_panel.h"
#include "ui/timeline/overview.h"
#include "ui/tools/navigator.h"
#include "ui/tools/realigner.h"
#include "ui/window/file_controller.h"

class QMainWindow;
class QMenu;

namespace colla::ui {

/// The parts of the window that actions work on.
struct Parts {
    QMainWindow* window;
    Document* document;
    BackgroundJob* job;
    FileController* files;
    Corrector* corrector;
    Navigator* navigator;
    Realigner* realigner;
    TimelineView* timeline;
    Overview* overview;
    ComparisonPanel* comparison;
};

/// Every action, in the menu bar with its key, and some in the tool bar and the context menu.
class Menus : public QObject {
    Q_OBJECT

public:
    /// The window has its docks already.
    explicit Menus(const Parts& parts);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// When an action can be used.
    enum class Needs : std::uint8_t { Nothing, Piece, IdlePiece, Selection, Comparison };

    struct Item {
        const char* name; ///< of the action, and of its icon if it has one
        QString text;
        QList<QKeySequence> keys;
        Needs needs = Needs::IdlePiece;
    };

    QAction* add(QMenu* menu, const Item& item, const std::function<void()>& run);
    QAction* action(const char* name) const;
    void addFileMenu();
    void addRecentMenu(QMenu* file);
    void addEditMenu();
    void addSelectMenu(QMenu* edit);
    void addViewMenu();
    void addViewOption(QMenu* menu, const Item& item, bool ViewOptions::* option);
    void addThemeMenu(QMenu* view);
    void addAlignMenu();
    void addToolBar();
    void updateEnabled();

    Parts parts_;
    std::vector<std::pair<QAction*, Needs>> actions_;
};

} // namespace colla::ui
