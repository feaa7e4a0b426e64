#pragma once

#include "core/formats/output.h"
#include "core/support/diagnostics.h"

#include <QObject>

namespace colla::ui {

class BackgroundJob;
class Document;
class FileController;
class TimelineView;

/// Brings the work of other programs into the document, and writes it in their formats.
class Exchange : public QObject {
    Q_OBJECT

public:
    struct Format {
        OutputFormat format;
        QString name;
    };
    /// In the order in which they are offered.
    static QList<Format> formats();

    Exchange(Document& document, BackgroundJob& job, FileController& files, TimelineView& view);

    void exportAs(OutputFormat format);
    /// What is in view, in the light theme: SVG, PDF or PNG, by the name that is chosen.
    void exportPicture();

    // Each of these is one undo step.
    void importAlignment();
    void importLabels();
    void replaceScore();

signals:
    void warned(const colla::Warnings& warnings);
    void said(const QString& message);

private:
    Document* document_;
    BackgroundJob* job_;
    FileController* files_;
    TimelineView* view_;
};

} // namespace colla::ui
