#pragma once

#include "ui/evaluation/evaluation_feature.h"
#include "ui/follow/follow_panel.h"
#include "ui/kit/workbench.h"
#include "ui/playback/playback_feature.h"

namespace colla::ui {

/// The followers: over the open performance, or live.
class FollowFeature : public QObject {
    Q_OBJECT

public:
    FollowFeature(Workbench& bench, Document& document, FileController& files, TimelineView& view,
                  PlaybackFeature& playback, EvaluationFeature& evaluation);

    FollowController& controller() { return controller_; }

private:
    void addActions(Actions& actions, const Needs& needs);
    static void addInputChoice(PreferenceForm& form);

    FollowController controller_;
    FollowPanel* panel_;
    QDockWidget* dock_;
};

} // namespace colla::ui
