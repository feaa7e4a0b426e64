#include "ui/window/menus.h"

#include "ui/dataset/dataset_controller.h"
#include "ui/follow/follow_controller.h"
#include "ui/style/icons.h"
#include "ui/window/exchange.h"
#include "ui/window/route_menu.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace colla::ui {

void raiseDockOf(QWidget* panel)
{
    panel->parentWidget()->show();
    panel->parentWidget()->raise();
}

Menus::Menus(const Parts& parts) : QObject(parts.window), parts_(parts)
{
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addAlignMenu();
    addFollowMenu();
    addPlaybackMenu();
    addDatasetMenu();
    QMenu* help = parts_.window->menuBar()->addMenu(tr("&Help"));
    add(help, {"example", tr("Open the &Example"), {}, Needs::Nothing},
        [this] { parts_.files->openExample(); });
    add(help, {"recordedExample", tr("Open the Example's &Recording Alone"), {}, Needs::Nothing},
        [this] { parts_.files->openExample(false); });
    add(help, {"about", tr("&About Colla"), {}, Needs::Nothing},
        [this] { Dialogs::showAbout(parts_.window); });
    addToolBar();

    parts_.timeline->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(parts_.timeline, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        QList<QAction*> offered;
        for (const char* name : {"link", "unlink", "swap", "ornament", "candidate", "anchor",
                                 "toCursor", "notPlayed", "confirm", "realign"})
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
bool Menus::eventFilter(QObject* /*watched*/, QEvent* event)
{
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
    added->setShortcuts(item.keys);
    if (!item.keys.isEmpty())
        added->setToolTip(tr("%1 (%2)").arg(added->toolTip(),
                                            item.keys.front().toString(QKeySequence::NativeText)));
    connect(added, &QAction::triggered, this, run);
    actions_.push_back({added, item.needs, item.kind});
    return added;
}

QAction* Menus::action(const char* name) const
{
    return parts_.window->findChild<QAction*>(QLatin1String(name));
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
    action("undo")->setText(tr("&Undo %1").arg(history.undoText()).trimmed());
    action("redo")->setEnabled(idle && history.canRedo());
    action("redo")->setText(tr("&Redo %1").arg(history.redoText()).trimmed());
}

void Menus::addFileMenu()
{
    FileController* files = parts_.files;
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&File"));
    add(menu, {"new", tr("&New Alignment…"), {QKeySequence::New}, Needs::Nothing},
        [=] { files->askForNew(); });
    add(menu, {"open", tr("&Open…"), {QKeySequence::Open}, Needs::Nothing},
        [=] { files->askToOpen(); });
    add(menu,
        {"openDataset", tr("Open Datas&et…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O}, Needs::Nothing},
        [=] { files->askForDataset(); });
    add(menu, {"openManifest", tr("Open Dataset from a Ta&ble…"), {}, Needs::Nothing},
        [=] { files->askForDataset(true); });
    addRecentMenu(menu);
    add(menu, {"attach", tr("A&ttach Score…"), {}}, [=] { files->askToAttach(); });
    add(menu, {"attachRecording", tr("Attach Recordin&g…"), {}}, [=] { files->askForRecording(); });
    add(menu, {"replaceScore", tr("Re&place Score…"), {}},
        [this] { parts_.exchange->replaceScore(); });
    menu->addSeparator();
    add(menu, {"save", tr("&Save"), {QKeySequence::Save}}, [=] { files->save(); });
    add(menu, {"saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
        [=] { files->saveAs(); });
    addExchangeMenus(menu);
    menu->addSeparator();
    add(menu, {"details", tr("Piece &Details…"), {Qt::CTRL | Qt::Key_I}}, [this] {
        if (auto edited = Dialogs::editMetadata(parts_.window, parts_.document->piece().metadata))
            parts_.document->change(tr("Edit Details"), std::move(*edited));
    });
    menu->addSeparator();
    add(menu, {"close", tr("&Close"), {Qt::CTRL | Qt::Key_W}, Needs::Piece},
        [=] { files->close(); });
    add(menu, {"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, Needs::Nothing},
        [this] { parts_.window->close(); });
}

void Menus::addExchangeMenus(QMenu* file)
{
    Exchange* exchange = parts_.exchange;
    QMenu* imports = file->addMenu(tr("&Import"));
    add(imports, {"importAlignment", tr("&Alignment: (n)ASAP, Parangonada, Nakamura, MIREX…"), {}},
        [=] { exchange->importAlignment(); });
    add(imports, {"importLabels", tr("&Beats or Onsets: Audacity, Sonic Visualiser…"), {}},
        [=] { exchange->importLabels(); });
    QMenu* exports = file->addMenu(tr("E&xport"));
    for (const auto& [format, name] : Exchange::formats()) {
        const std::string own = std::string("export-").append(
            std::ranges::find(outputFormats(), format, &OutputFormatName::format)->name);
        add(exports,
            {own.c_str(), name + u'…',
             format == OutputFormat::MirexReference ? QList<QKeySequence>{Qt::CTRL | Qt::Key_E}
                                                    : QList<QKeySequence>(),
             Needs::IdlePiece, format == OutputFormat::Match ? Kind::Onsets : Kind::Any},
            [exchange, chosen = format] { exchange->exportAs(chosen); });
    }
    exports->addSeparator();
    add(exports, {"exportPicture", tr("The View as PDF, SVG or PNG…"), {}, Needs::Piece},
        [=] { exchange->exportPicture(); });
}

void Menus::addRecentMenu(QMenu* file)
{
    QMenu* menu = file->addMenu(tr("Open &Recent"));
    menu->setObjectName(QStringLiteral("recentMenu"));
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& path : FileController::recentFiles()) {
            menu->addAction(QFileInfo(path).fileName().replace(u'&', QStringLiteral("&&")), this,
                            [this, path] { parts_.files->open({path}); })
                ->setStatusTip(path);
        }
        menu->addSeparator();
        menu->addAction(tr("&Clear This List"), parts_.files, &FileController::clearRecentFiles)
            ->setEnabled(!FileController::recentFiles().isEmpty());
    });
}

void Menus::addEditMenu()
{
    Corrector* corrector = parts_.corrector;
    QUndoStack* history = &parts_.document->history();
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&Edit"));
    add(menu, {"undo", tr("&Undo"), {QKeySequence::Undo}}, [=] { history->undo(); });
    add(menu, {"redo", tr("&Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}},
        [=] { history->redo(); });
    menu->addSeparator();
    add(menu, {"link", tr("&Link"), {Qt::Key_L}, Needs::Selection, Kind::PlayedNotes},
        [=] { corrector->link(); });
    add(menu,
        {"unlink", tr("U&nlink"), {Qt::Key_U, Qt::Key_Delete}, Needs::Selection, Kind::PlayedNotes},
        [=] { corrector->unlink(); });
    add(menu, {"swap", tr("S&wap"), {Qt::Key_X}, Needs::Selection, Kind::PlayedNotes},
        [=] { corrector->swapPartners(); });
    add(menu, {"ornament", tr("Make &Ornament"), {Qt::Key_O}, Needs::Selection, Kind::PlayedNotes},
        [=] { corrector->makeOrnament(); })
        ->setIconText(tr("Ornament"));
    add(menu,
        {"candidate",
         tr("Link to Next &Candidate"),
         {Qt::Key_C},
         Needs::Selection,
         Kind::PlayedNotes},
        [=] { corrector->linkToNextCandidate(); });
    addOnsetActions(menu);
    add(menu, {"release", tr("Uncon&firm"), {Qt::SHIFT | Qt::Key_Return}, Needs::Selection},
        [=] { corrector->release(); });
    menu->addSeparator();
    add(menu, {"anchor", tr("Place &Anchor"), {Qt::Key_A}, Needs::Selection, Kind::PlayedNotes},
        [=] { corrector->placeAnchor(); });
    add(menu,
        {"removeAnchor", tr("Re&move Nearest Anchor"), {Qt::SHIFT | Qt::Key_A}, Needs::Selection},
        [=] { corrector->removeNearestAnchor(); });
    menu->addSeparator();
    addSelectMenu(menu);
}

void Menus::addOnsetActions(QMenu* edit)
{
    Corrector* corrector = parts_.corrector;
    const auto addNudge = [&](const char* name, const QString& text, QKeyCombination keys,
                              double milliseconds) {
        add(edit, {name, text, {keys}, Needs::Selection, Kind::Onsets},
            [=] { corrector->moveOnsets(Seconds(milliseconds / 1000)); });
    };
    addNudge("earlier", tr("Move 10 ms &Earlier"), Qt::ALT | Qt::Key_Left, -10);
    addNudge("later", tr("Move 10 ms &Later"), Qt::ALT | Qt::Key_Right, 10);
    addNudge("slightlyEarlier", tr("Move 1 ms Earl&ier"), Qt::ALT | Qt::SHIFT | Qt::Key_Left, -1);
    addNudge("slightlyLater", tr("Move 1 ms La&ter"), Qt::ALT | Qt::SHIFT | Qt::Key_Right, 1);
    add(edit, {"toCursor", tr("Move to the &Cursor"), {Qt::Key_M}, Needs::Selection, Kind::Onsets},
        [=, this] { corrector->moveOnsetsTo(parts_.transport->position()); });
    add(edit,
        {"notPlayed",
         tr("Mark as &Not Played"),
         {Qt::Key_U, Qt::Key_Delete},
         Needs::Selection,
         Kind::Onsets},
        [=] { corrector->unlink(); })
        ->setIconText(tr("Not Played"));
    addViewOption(edit, {"snap", tr("Sna&p to Attacks"), {Qt::Key_S}, Needs::Piece, Kind::Onsets},
                  &ViewOptions::snaps);
    action("snap")->setIconText(tr("Snap"));
}

void Menus::addSelectMenu(QMenu* edit)
{
    Navigator* navigator = parts_.navigator;
    QMenu* menu = edit->addMenu(tr("&Select"));
    add(menu, {"selectAll", tr("&All"), {QKeySequence::SelectAll}, Needs::Piece},
        [=] { navigator->selectAll(); });
    add(menu, {"selectChord", tr("C&hord"), {Qt::Key_H}, Needs::Piece},
        [=] { navigator->selectChord(); });
    add(menu, {"selectNone", tr("&None"), {Qt::Key_Escape}, Needs::Piece},
        [this] { parts_.document->select({}); });
    for (const bool extend : {false, true}) {
        menu->addSeparator();
        const auto addStep = [&](const QString& text, Qt::Key key,
                                 const std::function<void()>& run) {
            const QKeySequence keys(
                QKeyCombination(extend ? Qt::ShiftModifier : Qt::NoModifier, key));
            QAction* step =
                add(menu, {"", extend ? tr("Add %1").arg(text) : text, {keys}, Needs::Piece}, run);
            // Lists and fields have their own use for the arrows.
            step->setShortcutContext(key == Qt::Key_P ? Qt::WindowShortcut : Qt::WidgetShortcut);
            parts_.timeline->addAction(step);
        };
        addStep(tr("Next Note"), Qt::Key_Right, [=] { navigator->stepInTime(1, extend); });
        addStep(tr("Previous Note"), Qt::Key_Left, [=] { navigator->stepInTime(-1, extend); });
        addStep(tr("Note Above"), Qt::Key_Up, [=] { navigator->stepInPitch(1, extend); });
        addStep(tr("Note Below"), Qt::Key_Down, [=] { navigator->stepInPitch(-1, extend); });
        addStep(tr("Partner or Best Candidate"), Qt::Key_P, [=] { navigator->crossOver(extend); });
    }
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
}

} // namespace colla::ui
