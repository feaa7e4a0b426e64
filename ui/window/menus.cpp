#include "ui/window/menus.h"

#include "ui/dataset/dataset_controller.h"
#include "ui/follow/follow_controller.h"
#include "ui/preferences/shortcuts.h"
#include "ui/style/icons.h"
#include "ui/verdict/verdict_banner.h"
#include "ui/window/route_menu.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace colla::ui {

void raiseDockOf(QWidget* panel)
{
    while (!panel->inherits("QDockWidget"))
        panel = panel->parentWidget();
    panel->show();
    panel->raise();
}

namespace {

/// Without the room for their names the buttons show only their icons, so that none is hidden.
void fitToolBar(QToolBar& bar)
{
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    if (bar.sizeHint().width() > bar.width())
        bar.setToolButtonStyle(Qt::ToolButtonIconOnly);
}

} // namespace

Menus::Menus(const Parts& parts) : QObject(parts.window), parts_(parts)
{
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addAlignMenu();
    addFollowMenu();
    addPlaybackMenu();
    addDatasetMenu();
    addHelpMenu();
    addToolBar();

    parts_.timeline->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(parts_.timeline, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        QList<QAction*> offered;
        for (const char* name : {"link", "unlink", "swap", "ornament", "candidate", "anchor",
                                 "toCursor", "notPlayed", "confirm", "realign", "alignTwo"})
            offered << action(name);
        QMenu::exec(offered, parts_.timeline->mapToGlobal(point), nullptr, parts_.timeline);
    });
    parts_.comparison->addButtons({action("keepOwn"), action("takeOther")});
    for (QAbstractSpinBox* field : parts_.window->findChildren<QAbstractSpinBox*>())
        field->installEventFilter(this);
    for (QLineEdit* field : parts_.window->findChildren<QLineEdit*>())
        field->installEventFilter(this);
    for (const QComboBox* choice : parts_.window->findChildren<QComboBox*>())
        choice->view()->installEventFilter(this);

    connect(parts_.document, &Document::selectionChanged, this, &Menus::updateEnabled);
    connect(parts_.document, &Document::alignmentChanged, this, &Menus::updateEnabled);
    connect(&parts_.document->history(), &QUndoStack::indexChanged, this, &Menus::updateEnabled);
    connect(parts_.follower, &FollowController::liveChanged, this, &Menus::updateEnabled);
    connect(parts_.document, &Document::recordingChanged, this, &Menus::updateEnabled);
    connect(parts_.job, &BackgroundJob::started, this, &Menus::updateEnabled);
    connect(parts_.job, &BackgroundJob::stopped, this, &Menus::updateEnabled);
    updateEnabled();
}

/// A text field or an open drop-down keeps Return and Escape too, as it keeps letters by itself.
bool Menus::eventFilter(QObject* watched, QEvent* event)
{
    if (auto* bar = qobject_cast<QToolBar*>(watched)) {
        if (event->type() == QEvent::Resize)
            fitToolBar(*bar);
        return false;
    }
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr && event->type() == QEvent::ShortcutOverride &&
        !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        event->accept();
    return false;
}

QAction* Menus::add(QMenu* menu, const Item& item, const std::function<void()>& run)
{
    QAction* added = menu->addAction(item.text);
    added->setObjectName(QLatin1String(item.name));
    const QAction* top = parts_.window->menuBar()->actions().back();
    QString title = Shortcuts::titleOf(*top);
    if (menu->menuAction() != top)
        title += QStringLiteral(" ▸ ") + Shortcuts::titleOf(*menu->menuAction());
    parts_.shortcuts->add({added, title, item.keys, static_cast<int>(item.kind)});
    connect(added, &QAction::triggered, this, run);
    actions_.push_back({added, item.needs, item.kind});
    return added;
}

QAction* Menus::action(const char* name) const
{
    return std::ranges::find_if(actions_,
                                [&](const Entry& entry) {
                                    return entry.action->objectName() == QLatin1String(name);
                                })
        ->action;
}

void Menus::updateEnabled()
{
    const Document& document = *parts_.document;
    const bool hasOnsets = document.piece().hasOnsetsOnly;
    const bool isBare = hasOnsets && document.piece().score.notes.empty();
    const bool idle =
        document.isOpen() && !parts_.job->isRunning() && !isBare && !parts_.follower->isLive();
    const bool hasDataset = parts_.dataset->workspace() != nullptr;
    for (const auto& [own, needs, kind] : actions_) {
        own->setVisible(kind == Kind::Any || (kind == Kind::Onsets) == hasOnsets);
        switch (needs) {
        case Needs::Nothing: break;
        case Needs::Piece: own->setEnabled(document.isOpen()); break;
        case Needs::IdlePiece: own->setEnabled(idle); break;
        case Needs::Selection: own->setEnabled(idle && !document.selection().empty()); break;
        case Needs::Comparison: own->setEnabled(idle && document.comparison().has_value()); break;
        case Needs::Recording: own->setEnabled(idle && document.piece().recording.exists()); break;
        case Needs::Dataset: own->setEnabled(hasDataset); break;
        case Needs::IdleDataset:
            own->setEnabled(hasDataset && !parts_.dataset->job().isRunning());
            break;
        }
    }
    action("attach")->setEnabled(hasOnsets ? isBare : idle);
    const QUndoStack& history = parts_.document->history();
    action("undo")->setEnabled(idle && history.canUndo());
    action("undo")->setText(history.canUndo() ? tr("&Undo %1").arg(history.undoText())
                                              : tr("&Undo"));
    action("redo")->setEnabled(idle && history.canRedo());
    action("redo")->setText(history.canRedo() ? tr("&Redo %1").arg(history.redoText())
                                              : tr("&Redo"));
}

void Menus::addAlignMenu()
{
    Navigator* navigator = parts_.navigator;
    Realigner* realigner = parts_.realigner;
    // Through whichever list is in front.
    const auto step = [this](int direction) {
        if (parts_.document->comparison() && !parts_.comparison->visibleRegion().isEmpty())
            parts_.comparison->step(direction);
        else
            parts_.navigator->stepThroughDoubts(direction);
    };
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&Align"));
    add(menu, {"next", tr("&Next Doubt"), {Qt::Key_N}, Needs::Piece}, [=] { step(1); });
    add(menu, {"previous", tr("&Previous Doubt"), {Qt::SHIFT | Qt::Key_N}, Needs::Piece},
        [=] { step(-1); });
    add(menu, {"confirm", tr("&Confirm and Go On"), {Qt::Key_Return, Qt::Key_Enter}}, [=] {
        navigator->confirmAndGoOn();
    })->setIconText(tr("Confirm"));
    add(menu, {"assess", tr("Find &Doubts"), {Qt::CTRL | Qt::Key_D}}, [=] { realigner->assess(); });
    menu->addSeparator();
    add(menu, {"realign", tr("&Re-align Here"), {Qt::Key_R}}, [this] {
        parts_.corrector->realign();
    })->setIconText(tr("Re-align"));
    add(menu, {"alignAll", tr("Re-align &All"), {Qt::CTRL | Qt::Key_R}},
        [=] { realigner->alignAll(); });
    auto* route = new RouteMenu(*parts_.document, *realigner, parts_.window);
    actions_.push_back({menu->addMenu(route), Needs::IdlePiece});
    connect(parts_.overview, &Overview::passClicked, route, &RouteMenu::popUpForPass);
    addTakeoverActions(menu);
    menu->addSeparator();
    add(menu,
        {"compare",
         tr("Compare &With…"),
         {Qt::CTRL | Qt::Key_K},
         Needs::IdlePiece,
         Kind::PlayedNotes},
        [this] { parts_.files->askToCompare(); });
    add(menu, {"keepOwn", tr("&Keep This Side"), {Qt::Key_K}, Needs::Comparison, Kind::PlayedNotes},
        [this] { parts_.comparison->keepOwn(); });
    add(menu,
        {"takeOther", tr("&Take Other Side"), {Qt::Key_T}, Needs::Comparison, Kind::PlayedNotes},
        [this] { parts_.comparison->takeOther(); });
    add(menu, {"endComparison", tr("&End Comparison"), {}, Needs::Comparison, Kind::PlayedNotes},
        [this] { parts_.document->compareWith(std::nullopt); });
}

void Menus::addTakeoverActions(QMenu* align)
{
    Takeover* takeover = parts_.takeover;
    add(align, {"transposition", tr("Tran&sposition…"), {}},
        [=] { takeover->askForTransposition(); });
    align->addSeparator();
    add(align, {"alignTwo", tr("A&lign These Two"), {Qt::SHIFT | Qt::Key_L}},
        [=] { takeover->alignTheseTwo(); });
    add(align, {"alignBars", tr("Align &Bars with a Time…"), {}},
        [=] { takeover->askForStretches(); });
    add(align, {"otherCopy", tr("&Move to Other Copy"), {Qt::Key_J}},
        [=] { takeover->moveToOtherCopy(); });
    parts_.banner->addButtons(action("alignTwo"), action("otherCopy"));
}

void Menus::addToolBar()
{
    QToolBar* bar = parts_.window->addToolBar(tr("Tools"));
    bar->setObjectName(QStringLiteral("tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto addButton = [&](const char* name, bool withText) {
        action(name)->setIcon(lineIcon(QLatin1String(name)));
        action(name)->setIconVisibleInMenu(false);
        action(name)->setPriority(withText ? QAction::NormalPriority : QAction::LowPriority);
        bar->addAction(action(name));
    };
    const auto addGroup = [&](std::initializer_list<const char*> names, bool withText) {
        if (!bar->actions().isEmpty())
            bar->addSeparator();
        for (const char* name : names)
            addButton(name, withText);
    };
    if (auto* more = bar->findChild<QToolButton*>(QStringLiteral("qt_toolbar_ext_button")))
        more->setIcon(lineIcon(QStringLiteral("more")));
    addGroup({"new", "open", "save"}, false);
    addGroup({"undo", "redo"}, false);
    addGroup({"link", "unlink", "swap", "ornament"}, true);
    for (const char* name : {"notPlayed", "snap"})
        addButton(name, true);
    addGroup({"next", "confirm", "realign"}, true);
    addGroup({"zoomOut", "zoomIn", "fit", "warp"}, false);
    addGroup({"rewind", "play", "loop"}, false);
    addTransportControls(bar);
    bar->installEventFilter(this);
}

} // namespace colla::ui
