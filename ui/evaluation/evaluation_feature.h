#pragma once

#include "ui/evaluation/evaluation_panel.h"
#include "ui/kit/workbench.h"

namespace colla::ui {

/// A follower's result against the open alignment.
class EvaluationFeature : public QObject {
    Q_OBJECT

public:
    EvaluationFeature(Workbench& bench, Document& document, FileController& files,
                      TimelineView& view);

    /// The rows are in the recording's time.
    void show(const QString& name, const std::vector<mirex::ReferenceRow>& rows,
              const PartList& parts)
    {
        panel_->setResult(name, rows, parts);
    }

private:
    EvaluationPanel* panel_;
};

} // namespace colla::ui
