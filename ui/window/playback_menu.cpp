#include "ui/document/wording.h"
#include "ui/follow/follow_controller.h"
#include "ui/style/icons.h"
#include "ui/window/menus.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace colla::ui {
namespace {

using playback::Source;

constexpr std::array kSpeeds{0.25, 0.35, 0.5, 0.7, 0.85, 1.0, 1.25, 1.5, 2.0};

void setSpeed(Transport& transport, int index)
{
    transport.change([=](SoundSettings& settings) {
        settings.mix.speed = kSpeeds[std::clamp(index, 0, count(kSpeeds) - 1)];
    });
}

int speedOf(const Transport& transport)
{
    return firstFrom(kSpeeds, transport.settings().mix.speed);
}

} // namespace

void Menus::addPlaybackMenu()
{
    Transport* transport = parts_.transport;
    Listener* listener = parts_.listener;
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&Playback"));
    QAction* play = add(menu, {"play", tr("&Play or Pause"), {Qt::Key_Space}, Needs::Piece},
                        [=] { transport->isPlaying() ? transport->pause() : transport->play(); });
    QAction* loop =
        add(menu, {"loop", tr("&Loop Selection"), {Qt::SHIFT | Qt::Key_Space}, Needs::Piece},
            [=] { listener->toggleLoop(); });
    loop->setCheckable(true);
    add(menu, {"rewind", tr("&Back to the Start"), {Qt::Key_Backspace}, Needs::Piece},
        [=] { listener->rewind(); });
    add(menu, {"tap", tr("&Tap a Beat"), {Qt::Key_B}}, [=] {
        listener->tap();
    })->setAutoRepeat(false);
    connect(transport, &Transport::moved, loop,
            [=] { loop->setChecked(transport->loop().has_value()); });
    connect(transport, &Transport::playingChanged, play, [=](bool isPlaying) {
        play->setIcon(lineIcon(isPlaying ? QStringLiteral("pause") : QStringLiteral("play")));
    });
    menu->addSeparator();
    add(menu, {"slower", tr("&Slower"), {Qt::Key_Comma}, Needs::Piece},
        [=] { setSpeed(*transport, speedOf(*transport) - 1); });
    add(menu, {"faster", tr("&Faster"), {Qt::Key_Period}, Needs::Piece},
        [=] { setSpeed(*transport, speedOf(*transport) + 1); });
    menu->addSeparator();
    const auto addSource = [&](const Item& item, Source source) {
        addSoundOption(menu, item, [source](SoundSettings& settings) -> bool& {
            return settings.mix[source].isOn;
        });
    };
    addSource({"hearRecording", tr("&Recording"), {Qt::Key_1}, Needs::Piece}, Source::Recording);
    addSource({"hearPerformance", tr("P&erformance"), {Qt::Key_2}, Needs::Piece, Kind::PlayedNotes},
              Source::Performance);
    addSource({"hearScore", tr("&Aligned Score"), {Qt::Key_3}, Needs::Piece}, Source::Score);
    addSource({"hearClicks", tr("&Clicks"), {Qt::Key_4}, Needs::Piece}, Source::Clicks);
    addSoundOption(menu,
                   {"hearApart", tr("Recording Left, the Rest Ri&ght"), {Qt::Key_5}, Needs::Piece},
                   [](SoundSettings& settings) -> bool& { return settings.mix.splitsEars; });
    menu->addSeparator();
    addSoundOption(menu, {"hearSelection", tr("&Hear a Note on Selecting It"), {}, Needs::Nothing},
                   [](SoundSettings& settings) -> bool& { return settings.hearsSelection; });
    addViewOption(menu, {"follow", tr("&View Follows the Cursor"), {}, Needs::Nothing},
                  &ViewOptions::follows);
}

void Menus::addSoundOption(QMenu* menu, const Item& item,
                           const std::function<bool&(SoundSettings&)>& option)
{
    Transport* transport = parts_.transport;
    QAction* toggle = add(menu, item, [=] {
        transport->change([&](SoundSettings& settings) { option(settings) = !option(settings); });
    });
    toggle->setCheckable(true);
    const auto show = [=] {
        SoundSettings settings = transport->settings();
        toggle->setChecked(option(settings));
    };
    connect(transport, &Transport::settingsChanged, toggle, show);
    show();
}

void Menus::addTransportControls(QToolBar* bar)
{
    Transport* transport = parts_.transport;
    auto* speed = new QComboBox;
    speed->setObjectName(QStringLiteral("speed"));
    speed->setAccessibleName(tr("Speed"));
    speed->setToolTip(tr("Speed, at the same pitch (comma and full stop)"));
    speed->setFocusPolicy(Qt::TabFocus);
    for (const double factor : kSpeeds)
        speed->addItem(tr("%1 %").arg(qRound(factor * 100)));
    speed->setCurrentIndex(speedOf(*transport));
    connect(speed, &QComboBox::activated, this, [=](int index) { setSpeed(*transport, index); });
    connect(transport, &Transport::settingsChanged, speed,
            [=] { speed->setCurrentIndex(speedOf(*transport)); });
    actions_.push_back({bar->addWidget(speed), Needs::Piece});

    auto* position = new QLabel;
    position->setObjectName(QStringLiteral("cursorPosition"));
    position->setTextFormat(Qt::PlainText);
    position->setIndent(8);
    position->setMinimumWidth(position->indent() + position->fontMetrics().horizontalAdvance(
                                                       QStringLiteral("00:00.000")));
    position->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // The label takes what room is left, and its text never moves the buttons.
    auto* room = new QWidget;
    room->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    (new QHBoxLayout(room))->addWidget(position);
    room->layout()->setContentsMargins({});
    bar->addWidget(room);
    connect(transport, &Transport::moved, position, [=, document = parts_.document] {
        position->setText(document->isOpen()
                              ? Wording::moment(document->piece().score, document->timeMap(),
                                                transport->position())
                              : QString());
    });
    connect(parts_.follower, &FollowController::moved, position, [=, this] {
        if (const auto& view = parts_.follower->view(); view && parts_.follower->isLive())
            position->setText(
                tr("%1   bar %2")
                    .arg(Wording::time(view->now, 0),
                         Wording::place(parts_.document->piece().score, view->position)));
    });
}

} // namespace colla::ui
