#pragma once

#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// Where playback is.
struct Playhead {
    Seconds time;
    bool isPlaying = false;
    std::optional<std::pair<Seconds, Seconds>> loop;

    bool operator==(const Playhead&) const = default;
};

/// Over all lanes: the loop, the cursor, and the notes that sound at it.
class Cursor : public QObject {
    Q_OBJECT

public:
    explicit Cursor(TimelineView& view);

    const Playhead& playhead() const { return playhead_; }
    void set(const Playhead& playhead);

signals:
    void moved();

private:
    TimelineView* view_;
    Playhead playhead_;
};

} // namespace colla::ui
