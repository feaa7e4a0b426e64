#include "ui/window/main_window.h"

#include "ui/dataset/dataset_controller.h"
#include "ui/document/wording.h"
#include "ui/follow/follow_controller.h"
#include "ui/help/help_pages.h"
#include "ui/panels/dataset_panel.h"
#include "ui/panels/evaluation_panel.h"
#include "ui/panels/follow_panel.h"
#include "ui/panels/inspector.h"
#include "ui/panels/messages_panel.h"
#include "ui/panels/review_panel.h"
#include "ui/panels/sound_panel.h"
#include "ui/preferences/shortcuts.h"
#include "ui/tools/onset_tool.h"
#include "ui/tools/pointer_tool.h"
#include "ui/verdict/verdict_banner.h"
#include "ui/window/dock_layout.h"
#include "ui/window/exchange.h"
#include "ui/window/menus.h"
#include "ui/window/status_bar.h"
#include "ui/window/welcome_page.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMimeData>

#include <QScrollArea>
#include <QStackedWidget>
#include <QVBoxLayout>
#include <utility>

namespace colla::ui {
namespace {

QStringList localFilesOf(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << toQString(
                QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1())
                    .toStdString());
    }
    return paths;
}

QWidget* stacked(QWidget* top, QWidget* middle, QWidget* bottom)
{
    auto* both = new QWidget;
    auto* layout = new QVBoxLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(top);
    layout->addWidget(middle);
    layout->addWidget(bottom, 1);
    return both;
}

/// So that the window fits a small screen.
QWidget* scrolled(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent),
      files_(document_, job_, *this),
      recovery_(document_, files_, *this),
      transport_(document_)
{
    Parts parts{this, &document_, &job_, &files_, &transport_, &recovery_, new Shortcuts(this)};
    parts.timeline = new TimelineView(document_);
    parts.overview = new Overview(document_, *parts.timeline);
    parts.takeover = new Takeover(document_, job_, *parts.timeline);
    parts.banner = new VerdictBanner(document_, *parts.takeover, job_);
    auto* pages = new QStackedWidget;
    auto* welcome = new WelcomePage(files_);
    pages->addWidget(scrolled(welcome));
    pages->addWidget(stacked(parts.banner, parts.overview, parts.timeline));
    setCentralWidget(pages);
    addTools(parts);
    addPanels(parts);
    addFollowing(parts);
    addDataset(parts);
    addMessages(parts);
    addHelp(parts);
    const auto dock = [this](const char* name) {
        return findChild<QDockWidget*>(QLatin1String(name));
    };
    parts.docks = docks_ = new DockLayout(
        *this, document_,
        {dock("reviewDock"), dock("inspectorDock"), dock("soundDock"), dock("followDock")});
    new Menus(parts);
    parts.follower->offerLostTake();
    connect(welcome, &WelcomePage::guideWanted, this,
            [guide = parts.guide] { raiseDockOf(guide); });

    // A job works on a copy, so an edit made meanwhile would be lost if it ran on.
    connect(&document_.history(), &QUndoStack::indexChanged, &job_, &BackgroundJob::cancel);
    connect(&document_, &Document::titleChanged, this, &MainWindow::updateTitle);
    connect(follower_, &FollowController::liveChanged, this, &MainWindow::updateTitle);
    connect(&document_, &Document::opened, this, [this, pages, timeline = parts.timeline] {
        pages->setCurrentIndex(document_.isOpen() ? 1 : 0);
        timeline->setFocus();
    });
    setAcceptDrops(true);
    updateTitle();
}

void MainWindow::addTools(Parts& parts)
{
    parts.corrector = new Corrector(document_, this);
    parts.realigner = new Realigner(document_, job_, this);
    parts.navigator = new Navigator(document_, *parts.corrector, *parts.timeline);
    parts.listener = new Listener(document_, transport_, *parts.corrector, *parts.timeline);
    parts.exchange = new Exchange(document_, job_, files_, *parts.timeline);
    parts.follower = follower_ =
        new FollowController(document_, job_, files_, transport_, *parts.timeline);
    parts.dataset = dataset_ = new DatasetController(document_, files_, *this);
    auto* pointer = new PointerTool(document_, *parts.corrector, *parts.timeline);
    auto* onsets = new OnsetTool(document_, *parts.corrector, *parts.timeline);
    connect(parts.corrector, &Corrector::onsetsWanted, parts.realigner, &Realigner::realignOnsets);
    connect(&files_, &FileController::recordingChosen, parts.realigner, &Realigner::synchronise);
    connect(pointer, &PointerTool::clicked, &transport_, &Transport::seek);
    connect(&transport_, &Transport::moved, parts.overview,
            [this, overview = parts.overview] { overview->setCursorTime(transport_.position()); });

    auto* status = new StatusBar(document_, job_);
    setStatusBar(status);
    connect(parts.corrector, &Corrector::said, status, &StatusBar::say);
    connect(parts.corrector, &Corrector::movedFar, parts.takeover, &Takeover::pull);
    connect(parts.takeover, &Takeover::said, status, &StatusBar::say);
    connect(parts.realigner, &Realigner::said, status, &StatusBar::say);
    connect(parts.navigator, &Navigator::said, status, &StatusBar::say);
    connect(parts.listener, &Listener::said, status, &StatusBar::say);
    connect(parts.exchange, &Exchange::said, status, &StatusBar::say);
    connect(parts.follower, &FollowController::said, status, &StatusBar::say);
    connect(parts.dataset, &DatasetController::said, status, &StatusBar::say);
    connect(&files_, &FileController::said, status, &StatusBar::say);
    connect(&recovery_, &Recovery::said, status, &StatusBar::say);
    connect(pointer, &PointerTool::pointed, status, &StatusBar::showPosition);
    connect(onsets, &OnsetTool::pointed, status, &StatusBar::showPosition);
}

void MainWindow::addPanels(Parts& parts)
{
    auto* review = new ReviewPanel(document_, *parts.navigator);
    auto* sound = new SoundPanel(document_, transport_, *parts.realigner);
    parts.comparison = new ComparisonPanel(document_, *parts.corrector, *parts.timeline);
    connect(review, &ReviewPanel::settingMade, parts.timeline, qOverload<>(&QWidget::setFocus));
    connect(sound, &SoundPanel::settingMade, parts.timeline, qOverload<>(&QWidget::setFocus));
    const auto addRight = [&](const char* name, const QString& title, QWidget* content) {
        return addDock(QLatin1String(name), title, content, Qt::RightDockWidgetArea);
    };
    QDockWidget* reviewDock = addRight("reviewDock", tr("Review"), review);
    QDockWidget* inspectorDock =
        addRight("inspectorDock", tr("Inspector"), new Inspector(document_));
    QDockWidget* soundDock = addRight("soundDock", tr("Sound"), sound);
    QDockWidget* comparisonDock = addRight("comparisonDock", tr("Comparison"), parts.comparison);
    setTabPosition(Qt::RightDockWidgetArea, QTabWidget::North);
    tabifyDockWidget(reviewDock, comparisonDock);
    tabifyDockWidget(inspectorDock, soundDock);
    for (QDockWidget* dock : {inspectorDock, soundDock})
        dock->setTitleBarWidget(new QWidget); // their tabs name them

    connect(&document_, &Document::opened, comparisonDock, &QWidget::hide);
    connect(&files_, &FileController::compared, this,
            [comparisonDock, comparison = parts.comparison] {
                comparisonDock->show();
                comparisonDock->raise();
                comparison->step(1);
            });
}

void MainWindow::addFollowing(Parts& parts)
{
    parts.followPanel = new FollowPanel(document_, *parts.follower);
    parts.evaluation = new EvaluationPanel(document_, files_, *parts.timeline);
    QDockWidget* follow = addDock(QStringLiteral("followDock"), tr("Follow"),
                                  scrolled(parts.followPanel), Qt::RightDockWidgetArea);
    QDockWidget* evaluation = addDock(QStringLiteral("evaluationDock"), tr("Evaluation"),
                                      scrolled(parts.evaluation), Qt::RightDockWidgetArea);
    follow->setTitleBarWidget(new QWidget);
    tabifyDockWidget(findChild<QDockWidget*>(QStringLiteral("soundDock")), follow);
    tabifyDockWidget(findChild<QDockWidget*>(QStringLiteral("reviewDock")), evaluation);

    connect(parts.follower, &FollowController::reported, parts.evaluation,
            &EvaluationPanel::setResult);
    connect(parts.evaluation, &EvaluationPanel::resultChanged, this,
            [evaluation, panel = parts.evaluation] {
                panel->hasResult() ? raiseDockOf(panel) : evaluation->hide();
            });
    connect(parts.follower, &FollowController::moved, this,
            [this, panel = parts.followPanel, wasWatched = false]() mutable {
                if (!std::exchange(wasWatched, follower_->view().has_value()) && wasWatched)
                    raiseDockOf(panel);
            });
}

void MainWindow::addDataset(Parts& parts)
{
    parts.datasetPanel = new DatasetPanel(*parts.dataset);
    QDockWidget* dock = addDock(QStringLiteral("datasetDock"), tr("Dataset"), parts.datasetPanel,
                                Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    connect(parts.dataset, &DatasetController::doubtChosen, parts.navigator, &Navigator::showDoubt);
    connect(parts.dataset, &DatasetController::opened, dock, [this, dock] {
        const dataset::Workspace* workspace = dataset_->workspace();
        dock->setVisible(workspace != nullptr);
        dock->raise();
        if (workspace != nullptr && !document_.isOpen())
            dock->widget()->setFocus();
        dock->setWindowTitle(
            workspace != nullptr
                ? tr("Dataset: %1").arg(shownName(workspace->dataset.root.filename()))
                : tr("Dataset"));
    });
}

/// The children go before the members that they watch.
MainWindow::~MainWindow()
{
    job_.cancel();
    follower_->disconnect();
    transport_.disconnect();
    document_.disconnect();
    document_.history().disconnect();
}

QDockWidget* MainWindow::addDock(const QString& name, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    addDockWidget(area, dock);
    dock->hide();
    return dock;
}

void MainWindow::addMessages(const Parts& parts)
{
    auto* messages = new MessagesPanel;
    QDockWidget* dock =
        addDock(QStringLiteral("messagesDock"), tr("Messages"), messages, Qt::BottomDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    connect(&files_, &FileController::loaded, messages, &MessagesPanel::setWarnings);
    connect(&files_, &FileController::failed, messages, &MessagesPanel::addError);
    connect(&recovery_, &Recovery::failed, messages, &MessagesPanel::addError);
    connect(&files_, &FileController::warned, messages, &MessagesPanel::addWarnings);
    connect(parts.exchange, &Exchange::warned, messages, &MessagesPanel::addWarnings);
    connect(parts.evaluation, &EvaluationPanel::warned, messages, &MessagesPanel::addWarnings);
    connect(parts.evaluation, &EvaluationPanel::failed, messages, &MessagesPanel::addError);
    connect(parts.follower, &FollowController::failed, messages, &MessagesPanel::addError);
    connect(parts.dataset, &DatasetController::failed, messages, &MessagesPanel::addError);
    connect(&job_, &BackgroundJob::failed, messages, &MessagesPanel::addError);
    connect(&transport_, &Transport::failed, messages, &MessagesPanel::addError);
    connect(parts.realigner, &Realigner::warned, messages, &MessagesPanel::addError);
    connect(&parts.timeline->tiles(), &RecordingTiles::failed, messages,
            [messages](const Problem& problem) { messages->addError(Wording::of(problem)); });
    connect(messages, &MessagesPanel::changed, dock, &QWidget::setVisible);
}

void MainWindow::addHelp(Parts& parts)
{
    parts.guide = new HelpPage(*parts.shortcuts, tr("Guide"), HelpPage::guide);
    parts.keyReference = new HelpPage(*parts.shortcuts, tr("Keys and Mouse"), HelpPage::keys);
    setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::North);
    for (const auto& [name, page] :
         {std::pair("guideDock", parts.guide), {"keysDock", parts.keyReference}})
        tabifyDockWidget(
            findChild<QDockWidget*>(QStringLiteral("datasetDock")),
            addDock(QLatin1String(name), page->accessibleName(), page, Qt::LeftDockWidgetArea));
}

void MainWindow::updateTitle()
{
    QStringList parts;
    if (follower_->isLive())
        parts << tr("Following %1").arg(shownName(document_.piece().scorePath.filename())) +
                     QStringLiteral("[*]");
    else if (document_.isOpen())
        parts << files_.name().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]")) +
                     QStringLiteral("[*]");
    for (const char* key : {"piece", "performer"})
        parts << QString::fromStdString(document_.piece().metadata.get(key))
                     .simplified()
                     .remove(QStringLiteral("[*]"));
    parts.removeAll(QString());
    setWindowTitle((parts << QStringLiteral("Colla")).join(QStringLiteral(" – ")));
    setWindowModified(document_.isModified());
}

void MainWindow::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        QMetaObject::invokeMethod(&files_, &FileController::noticeChanges, Qt::QueuedConnection);
    QMainWindow::changeEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(files_.mayDiscard());
    if (event->isAccepted())
        recovery_.forget();
    docks_->save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesOf(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->acceptProposedAction();
    // Later, so that the program that the files come from does not wait for a question here.
    QMetaObject::invokeMethod(
        this, [this, paths = localFilesOf(*event->mimeData())] { files_.drop(paths); },
        Qt::QueuedConnection);
}

} // namespace colla::ui
