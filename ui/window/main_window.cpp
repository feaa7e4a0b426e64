#include "ui/window/main_window.h"

#include "ui/panels/inspector.h"
#include "ui/panels/messages_panel.h"
#include "ui/panels/review_panel.h"
#include "ui/tools/pointer_tool.h"
#include "ui/window/menus.h"
#include "ui/window/status_bar.h"
#include "ui/window/welcome_page.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace colla::ui {
namespace {

constexpr auto kGeometryKey = "window/geometry";
constexpr QSize kFirstSize(1440, 900);

QStringList localFilesOf(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

QWidget* stacked(QWidget* top, QWidget* bottom)
{
    auto* both = new QWidget;
    auto* layout = new QVBoxLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(top);
    layout->addWidget(bottom, 1);
    return both;
}

} // namespace

MainWindow::MainWindow(QWidget* parent) : QMainWindow(parent), files_(document_, job_, *this)
{
    auto* timeline = new TimelineView(document_);
    auto* overview = new Overview(document_, timeline->axis());
    auto* pages = new QStackedWidget;
    pages->addWidget(new WelcomePage(files_));
    pages->addWidget(stacked(overview, timeline));
    setCentralWidget(pages);

    auto* corrector = new Corrector(document_, this);
    auto* realigner = new Realigner(document_, job_, this);
    auto* navigator = new Navigator(document_, *corrector, *timeline);
    auto* pointer = new PointerTool(document_, *corrector, *timeline);
    auto* review = new ReviewPanel(document_, *navigator);
    connect(review, &ReviewPanel::settingMade, timeline, qOverload<>(&QWidget::setFocus));
    auto* comparison = new ComparisonPanel(document_, *corrector, *timeline);
    QDockWidget* reviewDock =
        addDock(QStringLiteral("reviewDock"), tr("Review"), review, Qt::RightDockWidgetArea);
    QDockWidget* inspectorDock = addDock(QStringLiteral("inspectorDock"), tr("Inspector"),
                                         new Inspector(document_), Qt::RightDockWidgetArea);
    QDockWidget* comparisonDock = addDock(QStringLiteral("comparisonDock"), tr("Comparison"),
                                          comparison, Qt::RightDockWidgetArea);
    setTabPosition(Qt::RightDockWidgetArea, QTabWidget::North);
    tabifyDockWidget(reviewDock, comparisonDock);
    addMessages();

    auto* status = new StatusBar(document_, job_);
    setStatusBar(status);
    connect(corrector, &Corrector::said, status, &StatusBar::say);
    connect(realigner, &Realigner::said, status, &StatusBar::say);
    connect(navigator, &Navigator::said, status, &StatusBar::say);
    connect(&files_, &FileController::said, status, &StatusBar::say);
    connect(pointer, &PointerTool::pointed, status, &StatusBar::showPosition);
    new Menus({this, &document_, &job_, &files_, corrector, navigator, realigner, timeline,
               overview, comparison});

    // A job works on a copy, so an edit made meanwhile would be lost if it ran on.
    connect(&document_.history(), &QUndoStack::indexChanged, &job_, &BackgroundJob::cancel);
    connect(&document_, &Document::titleChanged, this, &MainWindow::updateTitle);
    connect(&document_, &Document::opened, this, [=, this] {
        const bool wasOpen = pages->currentIndex() == 1;
        pages->setCurrentIndex(document_.isOpen() ? 1 : 0);
        comparisonDock->hide();
        if (wasOpen != document_.isOpen()) {
            reviewDock->setVisible(document_.isOpen());
            inspectorDock->setVisible(document_.isOpen());
            resizeDocks({reviewDock, inspectorDock},
                        {height() * 3 / 5, inspectorDock->sizeHint().height()}, Qt::Vertical);
        }
        timeline->setFocus();
    });
    connect(&files_, &FileController::compared, this, [comparisonDock, comparison] {
        comparisonDock->show();
        comparisonDock->raise();
        comparison->step(1);
    });

    setAcceptDrops(true);
    updateTitle();
    if (!restoreGeometry(QSettings().value(kGeometryKey).toByteArray()))
        resize(kFirstSize.boundedTo(screen()->availableSize() * 0.94));
}

/// The children go before the members that they watch.
MainWindow::~MainWindow()
{
    job_.cancel();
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

void MainWindow::addMessages()
{
    auto* messages = new MessagesPanel;
    QDockWidget* dock =
        addDock(QStringLiteral("messagesDock"), tr("Messages"), messages, Qt::BottomDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    connect(&files_, &FileController::loaded, messages, &MessagesPanel::setWarnings);
    connect(&files_, &FileController::failed, messages, &MessagesPanel::addError);
    connect(&job_, &BackgroundJob::failed, messages, &MessagesPanel::addError);
    connect(messages, &MessagesPanel::changed, dock, &QWidget::setVisible);
}

void MainWindow::updateTitle()
{
    QStringList parts;
    if (document_.isOpen())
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

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(files_.mayDiscard());
    QSettings().setValue(kGeometryKey, saveGeometry());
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
        this, [this, paths = localFilesOf(*event->mimeData())] { files_.open(paths); },
        Qt::QueuedConnection);
}

} // namespace colla::ui
