#pragma once

#include "ui/window/file_controller.h"

#include <QMainWindow>

namespace colla::ui {

/// Wires the document, the timeline, the tools and the panels together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    Document& document() { return document_; }
    BackgroundJob& job() { return job_; }
    FileController& files() { return files_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* content,
                         Qt::DockWidgetArea area);
    void addMessages();
    void updateTitle();

    Document document_;
    BackgroundJob job_;
    FileController files_;
};

} // namespace colla::ui
