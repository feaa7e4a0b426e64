#include "ui/window/dock_layout.h"
#include "ui/window/menus.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QSettings>

namespace colla::ui {
namespace {

constexpr double kZoomStep = 1.5;

} // namespace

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
    add(menu, {"nextPage", tr("Ne&xt Page"), {Qt::Key_PageDown}, Needs::Piece},
        [=] { axis->scrollBy(timeline->width() * 0.8); });
    add(menu, {"previousPage", tr("P&revious Page"), {Qt::Key_PageUp}, Needs::Piece},
        [=] { axis->scrollBy(-timeline->width() * 0.8); });
    menu->addSeparator();
    addViewOption(menu, {"warp", tr("&Warp Score to Performance"), {Qt::Key_W}, Needs::Piece},
                  &ViewOptions::warped);
    addViewOption(menu, {"fitPitches", tr("Fit Pit&ches to View"), {}, Needs::Piece},
                  &ViewOptions::fitPitches);
    addViewOption(menu, {"pedalLane", tr("&Pedal Lane"), {}, Needs::Piece}, &ViewOptions::pedal);
    addViewOption(menu, {"waveformLane", tr("W&aveform Lane"), {}, Needs::Piece},
                  &ViewOptions::waveform);
    addViewOption(menu, {"spectrogramLane", tr("Spectrogram &Lane"), {}, Needs::Piece},
                  &ViewOptions::spectrogram);
    addViewOption(menu, {"tempoLane", tr("&Tempo Lane"), {}, Needs::Piece}, &ViewOptions::tempo);
    addSpectrogramMenu(menu);
    menu->addSeparator();
    addPanelMenu(menu);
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

void Menus::addPanelMenu(QMenu* view)
{
    DockLayout* docks = parts_.docks;
    QMenu* menu = view->addMenu(tr("Pa&nels"));
    for (const QDockWidget* dock : parts_.window->findChildren<QDockWidget*>())
        menu->addAction(dock->toggleViewAction());
    menu->addSeparator();
    add(menu, {"nextPanel", tr("Go to the &Next Panel"), {Qt::Key_F6}, Needs::Nothing},
        [=] { docks->focusNext(1); });
    add(menu,
        {"previousPanel",
         tr("Go to the &Previous Panel"),
         {Qt::SHIFT | Qt::Key_F6},
         Needs::Nothing},
        [=] { docks->focusNext(-1); });
    add(menu, {"resetLayout", tr("&Reset the Layout"), {}, Needs::Nothing},
        [=] { docks->reset(); });
}

template <class Value>
void Menus::addViewChoice(QMenu* parent, const QString& title, const char* name,
                          Value ViewOptions::* option,
                          const QList<std::pair<QString, Value>>& choices)
{
    const QString key = QStringLiteral("view/") + QLatin1String(name);
    const int stored = QSettings().value(key, static_cast<int>(ViewOptions().*option)).toInt();
    QMenu* menu = parent->addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const auto& [text, value] : choices) {
        QAction* choice = menu->addAction(text, this, [=, this, value = value] {
            ViewOptions options = parts_.timeline->scene().options();
            options.*option = value;
            parts_.timeline->setOptions(options);
            QSettings().setValue(key, static_cast<int>(value));
        });
        choice->setObjectName(QLatin1String(name) + QString::number(static_cast<int>(value)));
        choice->setCheckable(true);
        group->addAction(choice);
        if (static_cast<int>(value) == stored)
            choice->trigger();
    }
}

void Menus::addSpectrogramMenu(QMenu* view)
{
    QMenu* menu = view->addMenu(tr("Spectro&gram"));
    addViewChoice<int>(menu, tr("&Window"), "window", &ViewOptions::windowMilliseconds,
                       {{tr("23 ms (sharp in time)"), 23},
                        {tr("46 ms"), 46},
                        {tr("93 ms"), 93},
                        {tr("186 ms"), 186},
                        {tr("372 ms (sharp in pitch)"), 372}});
    addViewChoice<int>(menu, tr("&Level Range"), "range", &ViewOptions::rangeDecibels,
                       {{tr("30 dB"), 30},
                        {tr("45 dB"), 45},
                        {tr("60 dB"), 60},
                        {tr("80 dB"), 80},
                        {tr("100 dB"), 100}});
    addViewChoice<int>(menu, tr("&Pitch Range"), "partials", &ViewOptions::semitonesAbove,
                       {{tr("The Notes"), 0},
                        {tr("An Octave More"), 12},
                        {tr("Two Octaves More"), 24},
                        {tr("All Partials"), kPitches}});
    addViewChoice<ColourMap>(menu, tr("&Colours"), "colours", &ViewOptions::colours,
                             {{tr("&Ink"), ColourMap::Ink},
                              {tr("&Heat"), ColourMap::Heat},
                              {tr("&Sea"), ColourMap::Sea}});
}

} // namespace colla::ui
