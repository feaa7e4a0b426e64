#pragma once

#include "ui/document/background_job.h"
#include "ui/document/document.h"

namespace colla::ui {

/// The changes that run the aligner over the whole piece, in the background. Each is one undo step.
class Realigner : public QObject {
    Q_OBJECT

public:
    Realigner(Document& document, BackgroundJob& job, QObject* parent = nullptr);

    void alignAll();

    /// Rates the present decisions, and changes none.
    void assess();

    /// Finds the route from the performance if none is given. The written score must be known.
    void setRoute(std::optional<Route> route);

signals:
    void said(const QString& message);

private:
    Document* document_;
    BackgroundJob* job_;
};

} // namespace colla::ui
