#include "ui/notation/notation_feature.h"

#include "ui/notation/bar_view.h"
#include "ui/notation/notation_lane.h"
#include "ui/notation/page_view.h"
#include "ui/notation/sheet_tool.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QSettings>

namespace colla::ui {
namespace {

constexpr Seconds kBeforeNote{0.05}; ///< so that all of its chord is heard

/// It is on at first, and kept under its name.
QAction* remembered(QAction* toggle)
{
    const QString key = QStringLiteral("notation/") + toggle->objectName();
    toggle->setCheckable(true);
    toggle->setChecked(QSettings().value(key, true).toBool());
    QObject::connect(toggle, &QAction::toggled, toggle,
                     [key](bool isOn) { QSettings().setValue(key, isOn); });
    return toggle;
}

} // namespace

NotationFeature::NotationFeature(Workbench& bench, Document& document, FileController& files,
                                 Corrector& corrector, TimelineView& timeline,
                                 PlaybackFeature& playback, FollowController& follower,
                                 ReviewFeature& review, ExchangeFeature& exchange)
    : bench_(&bench),
      notation_(document, timeline),
      export_(notation_, files),
      lane_(std::make_unique<NotationLane>(notation_))
{

    auto* pages = new PageView(notation_);
    QDockWidget* dock = bench.docks().add("pagesDock", tr("Pages"), pages, Docks::Place::Left);
    dock->setFeatures(dock->features() | QDockWidget::DockWidgetFloatable);
    auto* bar = new BarView(notation_);
    review.addDetail(bar);
    for (SheetView* view : std::initializer_list<SheetView*>{lane_.get(), pages, bar})
        addTool(*view, corrector, playback.transport());

    const auto moveCursor = [this, &document, &playback, &follower] {
        const Playhead& playhead = playback.cursor().playhead();
        const std::optional<Quarters> followed = follower.position();
        notation_.setCursor({followed.value_or(document.timeMap().position(playhead.time)),
                             followed || playhead.isPlaying, followed.has_value()});
    };
    connect(&playback.cursor(), &Cursor::moved, this, moveCursor);
    connect(&follower, &FollowController::moved, this, moveCursor);
    connect(&document, &Document::alignmentChanged, this, moveCursor);
    connect(&notation_.engraver(), &Engraver::warned, &bench, &Workbench::warn);
    connect(&document, &Document::opened, dock,
            [&document, dock] { dock->setHidden(dock->isHidden() || !document.isOpen()); });

    addActions(bench.actions().addMenu(35, tr("&Notation")), dock);
    const Condition idle = Needs(document).idle;
    exchange.exports().add({"exportNotation", tr("The Notation as PDF, SVG or PNG…"), {}, idle},
                           [this, &exchange] { export_.askForPages(exchange.parts()); });
    exchange.exports().add({"exportMei", tr("MEI with the Performance's Times…"), {}, idle},
                           [this, &exchange] { export_.askForMei(exchange.parts()); });
}

NotationFeature::~NotationFeature() = default;

void NotationFeature::addTool(SheetView& view, Corrector& corrector, Transport& transport)
{
    auto* tool = new SheetTool(notation_, corrector, view);
    connect(tool, &SheetTool::pointed, bench_, &Workbench::showPosition);
    connect(tool, &SheetTool::clicked, this, [this, &transport](NoteRef note) {
        if (!playsOnClick_->isChecked())
            return;
        transport.seek(notation_.document().timeOf(note) - kBeforeNote);
        if (!transport.isPlaying())
            transport.play();
    });
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&view, &QWidget::customContextMenuRequested, this,
            [this, &view](QPoint point) { bench_->actions().showContextMenu(view, point); });
}

void NotationFeature::addActions(const Actions::Section& menu, QDockWidget* pages)
{
    const Condition piece = Needs(notation_.document()).piece;
    QAction* lane =
        remembered(menu.add({"showNotation", tr("Notation &Lane"), {Qt::CTRL | Qt::Key_1}, piece}));
    connect(lane, &QAction::toggled, lane_.get(), &NotationLane::setOn);
    lane_->setOn(lane->isChecked());
    QAction* docked =
        menu.add({"showPages", tr("&Pages"), {Qt::CTRL | Qt::Key_2}, piece}, [this, pages] {
            if (!pages->isHidden()) {
                pages->hide();
                return;
            }
            Docks::bringUp(pages);
            bench_->window().resizeDocks({pages}, {bench_->window().width() / 3}, Qt::Horizontal);
        });
    docked->setCheckable(true);
    connect(pages->toggleViewAction(), &QAction::toggled, docked, &QAction::setChecked);
    QAction* apart =
        menu.add({"pagesApart", tr("Pages in a &Window of Their Own"), {}, piece}, [this, pages] {
            pages->setFloating(!pages->isFloating());
            if (const int height = bench_->window().height() * 9 / 10; pages->isFloating())
                pages->resize(height * 4 / 5, height);
            Docks::bringUp(pages);
        });
    apart->setCheckable(true);
    connect(pages, &QDockWidget::topLevelChanged, apart, &QAction::setChecked);
    menu.addSeparator();
    menu.add({"largerNotation", tr("L&arger"), {Qt::CTRL | Qt::Key_4}, piece},
             [this] { notation_.setSize(notation_.size() + 1); });
    menu.add({"smallerNotation", tr("&Smaller"), {Qt::CTRL | Qt::Key_3}, piece},
             [this] { notation_.setSize(notation_.size() - 1); });
    menu.addSeparator();
    addColours(menu);
    menu.addSeparator();
    bench_->actions().addToContextMenu(
        50, menu.add({"otherPass", tr("&Other Pass of This Bar"), {Qt::Key_V}, piece}, [this] {
            if (!notation_.document().isBareRecording() && !notation_.goToOtherPass())
                bench_->say(tr("This bar is played only once."));
        }));
    playsOnClick_ =
        remembered(menu.add({"playsOnClick", tr("A &Click on a Note Plays from There")}));
}

void NotationFeature::addColours(const Actions::Section& menu)
{
    auto* group = new QActionGroup(this);
    const auto add = [&](const char* name, const QString& text, std::optional<Aspect> aspect) {
        QAction* choice =
            menu.add({name, text, {}, Needs(notation_.document()).piece}, [this, aspect] {
                notation_.setColours(aspect);
                if (const engraving::Shading* shading = notation_.marking().shading;
                    shading != nullptr && shading->isEmpty())
                    bench_->say(tr("That is not known of any note of this performance."));
            });
        choice->setCheckable(true);
        choice->setChecked(!aspect);
        group->addAction(choice);
    };
    add("colourByState", tr("Colour by Stat&e"), {});
    add("colourByTiming", tr("Colour by &Timing"), Aspect::Timing);
    add("colourByLoudness", tr("Colour by Lou&dness"), Aspect::Loudness);
    add("colourByArticulation", tr("Colour by A&rticulation"), Aspect::Articulation);
}

} // namespace colla::ui
