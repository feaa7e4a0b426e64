#pragma once

#include "core/formats/journal.h"
#include "core/support/file_lock.h"
#include "ui/document/background_job.h"

#include <QElapsedTimer>
#include <QTimer>

namespace colla::ui {

class Document;
class FileController;

/// Keeps unsaved work in a journal as it is done, and offers back the journals of windows that
/// have died.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Document& document, FileController& files, QWidget& window);

    /// Asks about each lost journal, the newest first, until one is taken. True if one is opening.
    bool offer();

    /// Removes the journal: the work is saved, or the user has given it up.
    void forget();

signals:
    void failed(const QString& message);
    void said(const QString& message);

private:
    bool hasWork() const;
    journal::Work work() const;
    Path claimJournal();
    void writeBehind();
    bool writeNow();
    void complain(const QString& cause);
    void recover(const Path& journal, const std::shared_ptr<FileLock>& lock);

    Document* document_;
    FileController* files_;
    QWidget* window_;
    std::unique_ptr<FileLock> lock_; ///< null while there is no journal
    bool isRecovered_ = false;
    bool hasComplained_ = false;
    QTimer delay_;
    QElapsedTimer waiting_; ///< since the first edit that is not written
    BackgroundJob writer_;
};

} // namespace colla::ui
