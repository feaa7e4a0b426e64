#include "ui/window/menus.h"

#include "ui/style/icons.h"
#include "ui/window/route_menu.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QActionGroup>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QFileInfo>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace colla::ui {
namespace {

constexpr double kZoomStep = 1.5;
constexpr auto kThemeKey = "view/theme";

} // namespace

Menus::Menus(const Parts& parts) : QObject(parts.window), parts_(parts)
{
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addAlignMenu();
    QMenu* help = parts_.window->menuBar()->addMenu(tr("&Help"));
    add(help, {"example", tr("Open the &Example"), {}, Needs::Nothing},
        [this] { parts_.files->openExample(); });
    add(help, {"about", tr("&About Colla"), {}, Needs::Nothing},
        [this] { Dialogs::showAbout(parts_.window); });
    addToolBar();

    parts_.timeline->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(parts_.timeline, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        QList<QAction*> offered;
        for (const char* name :
             {"link", "unlink", "swap", "ornament", "candidate", "anchor", "confirm", "realign"})
            offered << action(name);
        QMenu::exec(offered, parts_.timeline->mapToGlobal(point), nullptr, parts_.timeline);
    });
    parts_.comparison->addButtons({action("keepOwn"), action("takeOther")});
    for (QAbstractSpinBox* field : parts_.window->findChildren<QAbstractSpinBox*>())
        field->installEventFilter(this);
    for (const QComboBox* choice : parts_.window->findChildren<QComboBox*>())
        choice->view()->installEventFilter(this);

    connect(parts_.document, &Document::selectionChanged, this, &Menus::updateEnabled);
    connect(parts_.document, &Document::alignmentChanged, this, &Menus::updateEnabled);
    connect(&parts_.document->history(), &QUndoStack::indexChanged, this, &Menus::updateEnabled);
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
    actions_.emplace_back(added, item.needs);
    return added;
}

QAction* Menus::action(const char* name) const
{
    return parts_.window->findChild<QAction*>(QLatin1String(name));
}

void Menus::updateEnabled()
{
    const Document& document = *parts_.document;
    const bool idle = document.isOpen() && !parts_.job->isRunning();
    for (const auto& [own, needs] : actions_) {
        switch (needs) {
        case Needs::Nothing: break;
        case Needs::Piece: own->setEnabled(document.isOpen()); break;
        case Needs::IdlePiece: own->setEnabled(idle); break;
        case Needs::Selection: own->setEnabled(idle && !document.selection().empty()); break;
        case Needs::Comparison: own->setEnabled(idle && document.comparison().has_value()); break;
        }
    }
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
    addRecentMenu(menu);
    add(menu, {"attach", tr("A&ttach Score…"), {}}, [=] { files->askToAttach(); });
    menu->addSeparator();
    add(menu, {"save", tr("&Save"), {QKeySequence::Save}}, [=] { files->save(); });
    add(menu, {"saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
        [=] { files->saveAs(); });
    QMenu* exports = menu->addMenu(tr("&Export"));
    add(exports, {"exportMirex", tr("MIREX &Reference…"), {Qt::CTRL | Qt::Key_E}},
        [=] { files->exportAs(OutputFormat::MirexReference); });
    add(exports, {"exportMatch3", tr("Match &3.0…"), {}},
        [=] { files->exportAs(OutputFormat::Match3); });
    add(exports, {"exportMidi", tr("Performance as &MIDI…"), {}},
        [=] { files->exportAs(OutputFormat::Midi); });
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
    add(menu, {"link", tr("&Link"), {Qt::Key_L}, Needs::Selection}, [=] { corrector->link(); });
    add(menu, {"unlink", tr("U&nlink"), {Qt::Key_U, Qt::Key_Delete}, Needs::Selection},
        [=] { corrector->unlink(); });
    add(menu, {"swap", tr("S&wap"), {Qt::Key_X}, Needs::Selection},
        [=] { corrector->swapPartners(); });
    add(menu, {"ornament", tr("Make &Ornament"), {Qt::Key_O}, Needs::Selection}, [=] {
        corrector->makeOrnament();
    })->setIconText(tr("Ornament"));
    add(menu, {"candidate", tr("Link to Next &Candidate"), {Qt::Key_C}, Needs::Selection},
        [=] { corrector->linkToNextCandidate(); });
    add(menu, {"release", tr("Uncon&firm"), {Qt::SHIFT | Qt::Key_Return}, Needs::Selection},
        [=] { corrector->release(); });
    menu->addSeparator();
    add(menu, {"anchor", tr("Place &Anchor"), {Qt::Key_A}, Needs::Selection},
        [=] { corrector->placeAnchor(); });
    add(menu,
        {"removeAnchor", tr("Re&move Nearest Anchor"), {Qt::SHIFT | Qt::Key_A}, Needs::Selection},
        [=] { corrector->removeNearestAnchor(); });
    menu->addSeparator();
    addSelectMenu(menu);
}

void Menus::addSelectMenu(QMenu* edit)
{
    Navigator* navigator = parts_.navigator;
    QMenu* menu = edit->addMenu(tr("&Select"));
    add(menu, {"selectAll", tr("&All"), {QKeySequence::SelectAll}, Needs::Piece},
        [=] { navigator->selectAll(); });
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

void Menus::addViewMenu()
{
    TimelineView* timeline = parts_.timeline;
    TimeAxis* axis = &timeline->axis();
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&View"));
    add(menu,
        {"zoomIn",
         tr("Zoom &In"),
         {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus},
         Needs::Piece},
        [=] { timeline->zoom(kZoomStep); });
    add(menu, {"zoomOut", tr("Zoom &Out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus}, Needs::Piece},
        [=] { timeline->zoom(1 / kZoomStep); });
    add(menu, {"fit", tr("&Fit Piece or Selection"), {Qt::Key_F}, Needs::Piece},
        [=] { timeline->fit(); });
    menu->addSeparator();
    add(menu, {"goToBar", tr("Go to &Bar…"), {Qt::CTRL | Qt::Key_G}, Needs::Piece}, [this, axis] {
        const Score& score = parts_.document->piece().score;
        const NoteRef current = parts_.document->current();
        const Seconds time = current.isValid() ? parts_.document->timeOf(current) : axis->start();
        const int here = score.barAt(
            parts_.document->timeMap().position(std::clamp(time, axis->start(), axis->end())));
        if (const auto bar = Dialogs::askBar(parts_.window, score, here))
            parts_.navigator->goToBar(*bar);
    });
    add(menu, {"start", tr("Go to &Start"), {Qt::Key_Home}, Needs::Piece},
        [=] { axis->centreOn(axis->first()); });
    add(menu, {"end", tr("Go to &End"), {Qt::Key_End}, Needs::Piece},
        [=] { axis->centreOn(axis->last()); });
    add(menu, {"nextPage", tr("&Next Page"), {Qt::Key_PageDown}, Needs::Piece},
        [=] { axis->scrollBy(timeline->width() * 0.8); });
    add(menu, {"previousPage", tr("P&revious Page"), {Qt::Key_PageUp}, Needs::Piece},
        [=] { axis->scrollBy(-timeline->width() * 0.8); });
    menu->addSeparator();
    addViewOption(menu, {"warp", tr("&Warp Score to Performance"), {Qt::Key_W}, Needs::Piece},
                  &ViewOptions::warped);
    addViewOption(menu, {"fitPitches", tr("Fit Pit&ches to View"), {}, Needs::Piece},
                  &ViewOptions::fitPitches);
    addViewOption(menu, {"pedalLane", tr("&Pedal Lane"), {}, Needs::Piece}, &ViewOptions::pedal);
    addViewOption(menu, {"tempoLane", tr("&Tempo Lane"), {}, Needs::Piece}, &ViewOptions::tempo);
    menu->addSeparator();
    for (const QDockWidget* dock : parts_.window->findChildren<QDockWidget*>())
        menu->addAction(dock->toggleViewAction());
    menu->addSeparator();
    addThemeMenu(menu);
}

void Menus::addViewOption(QMenu* menu, const Item& item, bool ViewOptions::* option)
{
    const QString key = QStringLiteral("view/") + QLatin1String(item.name);
    const auto set = [this, option, key](bool on) {
        ViewOptions options = parts_.timeline->scene().options();
        options.*option = on;
        parts_.timeline->setOptions(options);
        QSettings().setValue(key, on);
    };
    QAction* toggle = add(menu, item, [] {});
    toggle->setCheckable(true);
    toggle->setChecked(ViewOptions().*option);
    connect(toggle, &QAction::toggled, this, set);
    toggle->setChecked(QSettings().value(key, toggle->isChecked()).toBool());
}

void Menus::addThemeMenu(QMenu* view)
{
    QMenu* menu = view->addMenu(tr("T&heme"));
    auto* group = new QActionGroup(menu);
    const QList<Item> items{{"systemTheme", tr("As the &System"), {}, Needs::Nothing},
                            {"lightTheme", tr("&Light"), {}, Needs::Nothing},
                            {"darkTheme", tr("&Dark"), {}, Needs::Nothing}};
    for (int choice = 0; choice < items.size(); ++choice) {
        QAction* own = add(menu, items[choice], [choice] {
            applyTheme(static_cast<ThemeChoice>(choice));
            QSettings().setValue(kThemeKey, choice);
        });
        own->setCheckable(true);
        group->addAction(own);
    }
    group->actions()
        .value(QSettings().value(kThemeKey).toInt(), group->actions().front())
        ->trigger();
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
    actions_.emplace_back(menu->addMenu(route), Needs::IdlePiece);
    connect(parts_.overview, &Overview::passClicked, route, &RouteMenu::popUpForPass);
    menu->addSeparator();
    add(menu, {"compare", tr("Compare &With…"), {Qt::CTRL | Qt::Key_K}},
        [this] { parts_.files->askToCompare(); });
    add(menu, {"keepOwn", tr("&Keep This Side"), {Qt::Key_K}, Needs::Comparison},
        [this] { parts_.comparison->keepOwn(); });
    add(menu, {"takeOther", tr("&Take Other Side"), {Qt::Key_T}, Needs::Comparison},
        [this] { parts_.comparison->takeOther(); });
    add(menu, {"endComparison", tr("&End Comparison"), {}, Needs::Comparison},
        [this] { parts_.document->compareWith(std::nullopt); });
}

void Menus::addToolBar()
{
    QToolBar* bar = parts_.window->addToolBar(tr("Tools"));
    bar->setObjectName(QStringLiteral("tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto addGroup = [&](std::initializer_list<const char*> names, bool withText) {
        if (!bar->actions().isEmpty())
            bar->addSeparator();
        for (const char* name : names) {
            action(name)->setIcon(lineIcon(QLatin1String(name)));
            action(name)->setIconVisibleInMenu(false);
            action(name)->setPriority(withText ? QAction::NormalPriority : QAction::LowPriority);
            bar->addAction(action(name));
        }
    };
    if (auto* more = bar->findChild<QToolButton*>(QStringLiteral("qt_toolbar_ext_button")))
        more->setIcon(lineIcon(QStringLiteral("more")));
    addGroup({"new", "open", "save"}, false);
    addGroup({"undo", "redo"}, false);
    addGroup({"link", "unlink", "swap", "ornament"}, true);
    addGroup({"next", "confirm", "realign"}, true);
    addGroup({"zoomOut", "zoomIn", "fit", "warp"}, false);
}

} // namespace colla::ui
