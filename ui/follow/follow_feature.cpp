#include "ui/follow/follow_feature.h"

#include "ui/document/wording.h"
#include "ui/follow/follower_painter.h"

namespace colla::ui {

FollowFeature::FollowFeature(Workbench& bench, Document& document, FileController& files,
                             TimelineView& view, PlaybackFeature& playback,
                             EvaluationFeature& evaluation)
    : controller_(document, files, playback.transport(), view),
      panel_(new FollowPanel(document, controller_)),
      dock_(bench.docks().add("followDock", tr("Follow"), Docks::scrolled(panel_),
                              Docks::Place::Details, Docks::Stay::Standing))
{
    bench.addPreferences(PreferenceForm::Page::Sound, addInputChoice);
    view.addOverlay(TimelineView::Layer::OverSelection, [this](const Canvas& canvas) {
        paintStruckKeys(canvas, controller_.struckKeys());
        if (const auto position = controller_.position())
            paintFollower(canvas, *position);
    });
    connect(&controller_, &FollowController::said, &bench, &Workbench::say);
    connect(&controller_, &FollowController::failed, &bench, &Workbench::fail);
    connect(&controller_, &FollowController::reported, &evaluation, &EvaluationFeature::show);
    connect(&controller_, &FollowController::moved, this,
            [this, &document, &playback, wasWatched = false]() mutable {
                const std::optional<FollowController::View>& now = controller_.view();
                if (!std::exchange(wasWatched, now.has_value()) && now)
                    Docks::bringUp(dock_);
                if (now && controller_.isLive())
                    playback.showPosition(
                        tr("%1   bar %2")
                            .arg(Wording::time(now->now, 0),
                                 Wording::place(document.piece().score, now->position)));
            });
    addActions(bench.actions(), Needs(document));
    QMetaObject::invokeMethod(&controller_, &FollowController::offerLostTake, Qt::QueuedConnection);
}

void FollowFeature::addActions(Actions& actions, const Needs& needs)
{
    const Actions::Section stored = actions.section(Menu::Follow, 0);
    QAction* run = stored.add({"runFollower", tr("&Run the Follower"), {Qt::Key_F5}, needs.idle});
    QAction* watch = stored.add(
        {"watchFollower", tr("&Watch It in Real Time"), {Qt::SHIFT | Qt::Key_F5}, needs.idle});
    QAction* hears = stored.add({"followsRecording",
                                 tr("Follow the Re&cording, Not the MIDI"),
                                 {},
                                 needs.recording,
                                 needs.playedNotes});
    hears->setCheckable(true);
    for (QAction* action : {run, watch})
        connect(action, &QAction::triggered, this,
                [=, this] { controller_.run(hears->isChecked(), action == watch); });

    const Actions::Section live = actions.section(Menu::Follow, 10);
    live.add({"followLive", tr("Follow &Live…"), {Qt::CTRL | Qt::Key_L}}, [this] {
        Docks::bringUp(dock_);
        panel_->prepare();
    });
    QAction* stop = live.add({"stopFollowing", tr("&Stop Following"), {Qt::CTRL | Qt::Key_Period}},
                             [this] { controller_.stop(); });
    live.add({"lastTake", tr("Open the Last &Take")}, [this] { controller_.openLastTake(); });
    stop->setEnabled(false);
    connect(&controller_, &FollowController::moved, stop,
            [this, stop] { stop->setEnabled(controller_.view().has_value()); });
}

void FollowFeature::addInputChoice(PreferenceForm& form)
{
    QString trouble;
    PreferenceForm::Choices inputs{{tr("The first that is found"), QString()}};
    const QList<LiveInput> all = LiveInput::all(trouble);
    for (const LiveInput& input : all)
        inputs.append({input.title(), input.key()});
    form.addChoice("liveSource", tr("&Input to follow:"), inputs, LiveInput::preferred(all),
                   [](const QVariant& value) { LiveInput::prefer(value.toString()); });
    if (!trouble.isEmpty())
        form.addNote(trouble);
}

} // namespace colla::ui
