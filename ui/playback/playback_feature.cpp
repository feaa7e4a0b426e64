#include "ui/playback/playback_feature.h"

#include "ui/document/wording.h"
#include "ui/kit/icons.h"
#include "ui/playback/sound_panel.h"
#include "ui/playback/sound_preferences.h"
#include "ui/timeline/view_options.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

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

PlaybackFeature::PlaybackFeature(Workbench& bench, Document& document, Corrector& corrector,
                                 Realigner& realigner, TimelineView& view, Overview& overview)
    : actions_(&bench.actions()),
      needs_(document),
      transport_(document),
      listener_(document, transport_, corrector, view),
      position_(new QLabel)
{
    auto* panel = new SoundPanel(document, transport_, realigner);
    bench.docks().add("soundDock", tr("Sound"), panel, Docks::Place::Details,
                      Docks::Stay::Standing);
    bench.addPreferences(PreferenceForm::Page::Sound, [this](PreferenceForm& form) {
        SoundPreferences::addTo(form, transport_);
    });
    connect(panel, &SoundPanel::settingMade, &view, qOverload<>(&QWidget::setFocus));
    connect(&view, &TimelineView::clicked, &transport_, &Transport::seek);
    connect(&transport_, &Transport::failed, &bench, &Workbench::fail);
    connect(&listener_, &Listener::said, &bench, &Workbench::say);
    connect(&transport_, &Transport::moved, this, [this, &document, &overview] {
        overview.setCursorTime(transport_.position());
        showPosition(document.isOpen() ? Wording::moment(document.piece().score, document.timeMap(),
                                                         transport_.position())
                                       : QString());
    });

    const Actions::Section menu = actions_->addMenu(60, tr("&Playback"));
    addTransport(menu);
    addSources(menu);
    addViewOption(menu, {"follow", tr("&View Follows the Cursor")}, view, &ViewOptions::follows);
    actions_->addToContextMenu(
        10, actions_->section(Menu::Edit, 20)
                .add({"toCursor",
                      tr("Move to the &Cursor"),
                      {Qt::Key_M},
                      needs_.selection,
                      needs_.onsets},
                     [this, &corrector] { corrector.moveOnsetsTo(transport_.position()); }));
    addControls();
}

void PlaybackFeature::showPosition(const QString& text)
{
    // Without the room for the bar too, it shows the time alone.
    const bool fits = position_->fontMetrics().horizontalAdvance(text) <=
                      position_->width() - position_->indent();
    position_->setText(fits ? text : text.section(u' ', 0, 0));
}

void PlaybackFeature::addTransport(const Actions::Section& menu)
{
    QAction* play = menu.add({"play", tr("&Play or Pause"), {Qt::Key_Space}, needs_.piece}, [this] {
        transport_.isPlaying() ? transport_.pause() : transport_.play();
    });
    QAction* loop =
        menu.add({"loop", tr("&Loop Selection"), {Qt::SHIFT | Qt::Key_Space}, needs_.piece},
                 [this] { listener_.toggleLoop(); });
    loop->setCheckable(true);
    QAction* rewind =
        menu.add({"rewind", tr("&Back to the Start"), {Qt::Key_Backspace}, needs_.piece},
                 [this] { listener_.rewind(); });
    menu.add({"tap", tr("&Tap a Beat"), {Qt::Key_B}, needs_.idle}, [this] { listener_.tap(); })
        ->setAutoRepeat(false);
    for (QAction* action : {rewind, play, loop})
        actions_->addToToolBar(kToolGroup, action);
    connect(&transport_, &Transport::moved, loop,
            [this, loop] { loop->setChecked(transport_.loop().has_value()); });
    connect(&transport_, &Transport::playingChanged, play, [play](bool isPlaying) {
        play->setIcon(lineIcon(isPlaying ? QStringLiteral("pause") : QStringLiteral("play")));
    });
    menu.addSeparator();
    menu.add({"slower", tr("&Slower"), {Qt::Key_Comma}, needs_.piece},
             [this] { setSpeed(transport_, speedOf(transport_) - 1); });
    menu.add({"faster", tr("&Faster"), {Qt::Key_Period}, needs_.piece},
             [this] { setSpeed(transport_, speedOf(transport_) + 1); });
    menu.addSeparator();
}

void PlaybackFeature::addSources(const Actions::Section& menu)
{
    const auto addOption = [&](const Actions::Item& item,
                               const std::function<bool&(SoundSettings&)>& option) {
        QAction* toggle = menu.add(item, [this, option] {
            transport_.change(
                [&](SoundSettings& settings) { option(settings) = !option(settings); });
        });
        toggle->setCheckable(true);
        const auto show = [this, toggle, option] {
            SoundSettings settings = transport_.settings();
            toggle->setChecked(option(settings));
        };
        connect(&transport_, &Transport::settingsChanged, toggle, show);
        show();
    };
    const auto addSource = [&](const Actions::Item& item, Source source) {
        addOption(item,
                  [source](SoundSettings& settings) -> bool& { return settings.mix[source].isOn; });
    };
    addSource({"hearRecording", tr("&Recording"), {Qt::Key_1}, needs_.piece}, Source::Recording);
    addSource(
        {"hearPerformance", tr("P&erformance"), {Qt::Key_2}, needs_.piece, needs_.playedNotes},
        Source::Performance);
    addSource({"hearScore", tr("&Aligned Score"), {Qt::Key_3}, needs_.piece}, Source::Score);
    addSource({"hearClicks", tr("&Clicks"), {Qt::Key_4}, needs_.piece}, Source::Clicks);
    addOption({"hearApart", tr("Recording Left, the Rest Ri&ght"), {Qt::Key_5}, needs_.piece},
              [](SoundSettings& settings) -> bool& { return settings.mix.splitsEars; });
    menu.addSeparator();
    addOption({"hearSelection", tr("&Hear a Note on Selecting It")},
              [](SoundSettings& settings) -> bool& { return settings.hearsSelection; });
}

void PlaybackFeature::addControls()
{
    auto* speed = new QComboBox;
    speed->setObjectName(QStringLiteral("speed"));
    speed->setAccessibleName(tr("Speed"));
    speed->setToolTip(tr("Speed, at the same pitch (comma and full stop)"));
    speed->setFocusPolicy(Qt::TabFocus);
    for (const double factor : kSpeeds)
        speed->addItem(tr("%1 %").arg(qRound(factor * 100)));
    speed->setCurrentIndex(speedOf(transport_));
    connect(speed, &QComboBox::activated, this, [this](int index) { setSpeed(transport_, index); });
    connect(&transport_, &Transport::settingsChanged, speed,
            [this, speed] { speed->setCurrentIndex(speedOf(transport_)); });
    actions_->addToToolBar(kToolGroup, speed, needs_.piece);

    position_->setObjectName(QStringLiteral("cursorPosition"));
    position_->setTextFormat(Qt::PlainText);
    position_->setIndent(8);
    position_->setMinimumWidth(position_->indent() + position_->fontMetrics().horizontalAdvance(
                                                         QStringLiteral("00:00.000")));
    position_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // The label takes what room is left, and its text never moves the buttons.
    auto* room = new QWidget;
    room->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    (new QHBoxLayout(room))->addWidget(position_);
    room->layout()->setContentsMargins({});
    actions_->addToToolBar(kToolGroup, room);
}

} // namespace colla::ui
