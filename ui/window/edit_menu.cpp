#include "ui/preferences/preferences_dialog.h"
#include "ui/window/menus.h"

#include <QMainWindow>
#include <QMenuBar>

namespace colla::ui {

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
    menu->addSeparator();
    add(menu, {"preferences", tr("&Preferences…"), {Qt::CTRL | Qt::Key_Comma}, Needs::Nothing},
        [this] { PreferencesDialog(*parts_.transport, *parts_.shortcuts, parts_.window).exec(); });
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
    addViewOption(edit, {"snap", tr("Snap to Attac&ks"), {Qt::Key_S}, Needs::Piece, Kind::Onsets},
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
        const auto addStep = [&](const std::string& name, const QString& text, Qt::Key key,
                                 const std::function<void()>& run) {
            const QKeySequence keys(
                QKeyCombination(extend ? Qt::ShiftModifier : Qt::NoModifier, key));
            QAction* step = add(menu,
                                {(name + (extend ? "Too" : "")).c_str(),
                                 extend ? tr("Add: %1").arg(text) : text,
                                 {keys},
                                 Needs::Piece},
                                run);
            // Lists and fields have their own use for the arrows.
            step->setShortcutContext(key == Qt::Key_P ? Qt::WindowShortcut : Qt::WidgetShortcut);
            parts_.timeline->addAction(step);
        };
        addStep("nextNote", tr("Next Note"), Qt::Key_Right,
                [=] { navigator->stepInTime(1, extend); });
        addStep("previousNote", tr("Previous Note"), Qt::Key_Left,
                [=] { navigator->stepInTime(-1, extend); });
        addStep("noteAbove", tr("Note Above"), Qt::Key_Up,
                [=] { navigator->stepInPitch(1, extend); });
        addStep("noteBelow", tr("Note Below"), Qt::Key_Down,
                [=] { navigator->stepInPitch(-1, extend); });
        addStep("partner", tr("Partner or Best Candidate"), Qt::Key_P,
                [=] { navigator->crossOver(extend); });
    }
}

} // namespace colla::ui
