#pragma once

#include "ui/transport/transport.h"
#include "ui/window/file_controller.h"
#include "ui/window/recovery.h"

#include <QMainWindow>

namespace colla::ui {

class DatasetController;
class DockLayout;
class FollowController;
struct Parts;

/// Wires the document, the timeline, the tools and the panels together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    Document& document() { return document_; }
    BackgroundJob& job() { return job_; }
    FileController& files() { return files_; }
    Recovery& recovery() { return recovery_; }
    Transport& transport() { return transport_; }
    FollowController& follower() { return *follower_; }
    DatasetController& dataset() { return *dataset_; }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* content,
                         Qt::DockWidgetArea area);
    void addTools(Parts& parts);
    void addPanels(Parts& parts);
    void addFollowing(Parts& parts);
    void addDataset(Parts& parts);
    void addMessages(const Parts& parts);
    void addHelp(Parts& parts);
    void updateTitle();

    Document document_;
    BackgroundJob job_;
    FileController files_;
    Recovery recovery_;
    Transport transport_;
    FollowController* follower_ = nullptr;
    DatasetController* dataset_ = nullptr;
    DockLayout* docks_ = nullptr;
};

} // namespace colla::ui
