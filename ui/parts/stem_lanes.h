#pragma once

#include "ui/timeline/timeline_view.h"

#include <deque>

namespace colla::ui {

/// A waveform for each separate recording of a part. The spectrogram shows that of the current
/// note.
class StemLanes : public QObject {
    Q_OBJECT

public:
    StemLanes(const Document& document, TimelineView& view);

signals:
    void failed(const colla::Problem& problem);

private:
    void open();
    void addLane();
    bool isShown(int stem) const;
    void paint(Canvas canvas, int stem);
    void followSelection();

    const Document* document_;
    TimelineView* view_;
    std::deque<RecordingTiles> tiles_; ///< lanes stay, and are hidden while they have no recording
    std::vector<Lane> lanes_;
};

} // namespace colla::ui
