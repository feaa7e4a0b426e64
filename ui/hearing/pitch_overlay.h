#pragma once

#include "ui/timeline/timeline_view.h"

class QPainterPath;

namespace colla::ui {

/// The pitch curve of the selected note over the spectrogram. A piano's notes have none.
class PitchOverlay : public QObject {
    Q_OBJECT

public:
    PitchOverlay(const Document& document, TimelineView& view);

private:
    void measure();
    QPainterPath pathOf(const Scene& scene, double middle, double semitone) const;
    void paint(const Canvas& canvas) const;

    const Document* document_;
    TimelineView* view_;
    std::vector<std::pair<Seconds, double>> points_; ///< in the recording's time
    int key_ = 0;
    BackgroundJob job_;
};

} // namespace colla::ui
