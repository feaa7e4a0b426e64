#pragma once

#include "ui/panels/comparison_panel.h"
#include "ui/timeline/overview.h"
#include "ui/tools/listener.h"
#include "ui/tools/navigator.h"
#include "ui/tools/realigner.h"
#include "ui/window/file_controller.h"

class QMainWindow;
class QMenu;
class QToolBar;

namespace colla::ui {

class DatasetController;
class DatasetPanel;
class DockLayout;
class EvaluationPanel;
class Exchange;
class FollowController;
class FollowPanel;
class Recovery;
class Shortcuts;
class Takeover;
class VerdictBanner;

/// Shows the dock that a panel is in, in front of those that share its place.
void raiseDockOf(QWidget* panel);

/// The parts of the window that actions work on.
struct Parts {
    QMainWindow* window;
    Document* document;
    BackgroundJob* job;
    FileController* files;
    Transport* transport;
    Recovery* recovery;
    Shortcuts* shortcuts;
    TimelineView* timeline = nullptr;
    Overview* overview = nullptr;
    Corrector* corrector = nullptr;
    Navigator* navigator = nullptr;
    Realigner* realigner = nullptr;
    Listener* listener = nullptr;
    ComparisonPanel* comparison = nullptr;
    Exchange* exchange = nullptr;
    FollowController* follower = nullptr;
    FollowPanel* followPanel = nullptr;
    EvaluationPanel* evaluation = nullptr;
    DatasetController* dataset = nullptr;
    DatasetPanel* datasetPanel = nullptr;
    QWidget* guide = nullptr;
    QWidget* keyReference = nullptr;
    DockLayout* docks = nullptr;
    Takeover* takeover = nullptr;
    VerdictBanner* banner = nullptr;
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
    enum class Needs : std::uint8_t {
        Nothing,
        Piece,
        IdlePiece,
        Selection,
        Comparison,
        Recording,
        Dataset,
        IdleDataset
    };

    /// The documents that an action is shown for.
    enum class Kind : std::uint8_t { Any, PlayedNotes, Onsets };

    struct Item {
        const char* name; ///< of the action, and of its icon if it has one
        QString text;
        QList<QKeySequence> keys;
        Needs needs = Needs::IdlePiece;
        Kind kind = Kind::Any;
    };

    struct Entry {
        QAction* action;
        Needs needs;
        Kind kind = Kind::Any;
    };

    QAction* add(QMenu* menu, const Item& item, const std::function<void()>& run);
    /// It has been added.
    QAction* action(const char* name) const;
    void addFileMenu();
    void addRecentMenu(QMenu* file);
    void addEditMenu();
    void addOnsetActions(QMenu* edit);
    void addSelectMenu(QMenu* edit);
    void addViewMenu();
    void addViewOption(QMenu* menu, const Item& item, bool ViewOptions::* option);
    template <class Value>
    void addViewChoice(QMenu* parent, const QString& title, const char* name,
                       Value ViewOptions::* option,
                       const QList<std::pair<QString, Value>>& choices);
    void addSpectrogramMenu(QMenu* view);
    void addPanelMenu(QMenu* view);
    void addAlignMenu();
    void addTakeoverActions(QMenu* align);
    void addExchangeMenus(QMenu* file);
    void addFollowMenu();
    void addDatasetMenu();
    void addPlaybackMenu();
    void addSoundOption(QMenu* menu, const Item& item,
                        const std::function<bool&(SoundSettings&)>& option);
    void addHelpMenu();
    void addToolBar();
    void addTransportControls(QToolBar* bar);
    void updateEnabled();

    Parts parts_;
    std::vector<Entry> actions_;
};

} // namespace colla::ui
