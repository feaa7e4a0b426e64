#pragma once

#include "core/compare/score_labels.h"
#include "ui/timeline/timeline_view.h"
#include <QTimer>
#include <functional>
#include <vector>

namespace colla::ui {

/// The labels of the open piece's score, over the timeline's bars.
class LabelLane : public QObject {
    Q_OBJECT

public:
    /// Gives the labels in the time of the open piece's recording. It may throw Error.
    using Source = std::function<std::vector<compare::TimedLabel>()>;

    LabelLane(const Document& document, TimelineView& view, Source source);

    /// Asks the source again, in a moment.
    void renew() { timer_.start(); }
    const std::vector<compare::TimedLabel>& labels() const { return labels_; }

signals:
    void warned(const colla::Warnings& warnings);

private:
    void fetch();
    void paint(const Canvas& canvas) const;

    const Document* document_;
    TimelineView* view_;
    Source source_;
    Lane lane_;
    std::vector<compare::TimedLabel> labels_;
    bool hasWarned_ = false;
    QTimer timer_;
};

} // namespace colla::ui
