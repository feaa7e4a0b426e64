#include "ui/follow/follow_panel.h"

#include "ui/document/document.h"
#include "ui/document/wording.h"
#include "ui/kit/icons.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

#include <QTextDocument>
#include <QToolButton>

namespace colla::ui {
namespace {

template <class Widget>
Widget* named(const char* name, const QString& accessibleName)
{
    auto* widget = new Widget;
    widget->setObjectName(QLatin1String(name));
    widget->setAccessibleName(accessibleName);
    return widget;
}

QLayout* sideBySide(QWidget* left, QWidget* right)
{
    auto* row = new QHBoxLayout;
    row->addWidget(left, 1);
    row->addWidget(right);
    return row;
}

} // namespace

FollowPanel::FollowPanel(const Document& document, FollowController& controller, QWidget* parent)
    : QWidget(parent),
      document_(&document),
      controller_(&controller),
      input_(named<QComboBox>("liveInput", tr("Input"))),
      part_(named<QComboBox>("followedPart", tr("Part"))),
      bar_(named<QLineEdit>("startBar", tr("Start bar"))),
      start_(named<QPushButton>("startLive", {})),
      trouble_(named<QLabel>("liveTrouble", {})),
      level_(named<QProgressBar>("inputLevel", tr("Input level"))),
      position_(named<QLabel>("followerPosition", {})),
      tempo_(named<QLabel>("followerTempo", {})),
      confidence_(named<QProgressBar>("followerConfidence", tr("Confidence")))
{
    auto* refresh = named<QToolButton>("findInputs", tr("Look for inputs again"));
    refresh->setToolTip(refresh->accessibleName());
    refresh->setIcon(lineIcon(QStringLiteral("realign")));
    for (QComboBox* choice : {input_, part_})
        choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    bar_->setPlaceholderText(tr("the first"));
    trouble_->setWordWrap(true);
    trouble_->setAlignment(Qt::AlignTop);
    trouble_->setForegroundRole(QPalette::PlaceholderText);
    level_->setTextVisible(false);
    level_->setFixedHeight(10);
    for (QLabel* label : {trouble_, position_, tempo_})
        label->setTextFormat(Qt::PlainText);
    QFont large = position_->font();
    large.setPointSizeF(QFontInfo(large).pointSizeF() * 1.3);
    position_->setFont(large);
    position_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(8, 6, 8, 6);
    form->addRow(tr("Input"), sideBySide(input_, refresh));
    form->addRow(trouble_);
    form->addRow(tr("Part"), part_);
    form->addRow(tr("Start at bar"), bar_);
    form->addRow(QString(), start_);

    form->addRow(tr("Level"), level_);
    form->addRow(tr("Position"), position_);
    form->addRow(tr("Tempo"), tempo_);
    form->addRow(tr("Confidence"), confidence_);

    form->setSizeConstraint(QLayout::SetMinimumSize);

    connect(refresh, &QToolButton::clicked, this, &FollowPanel::findInputs);
    connect(input_, &QComboBox::currentTextChanged, this,
            [this](const QString& name) { input_->setToolTip(Qt::convertFromPlainText(name)); });
    connect(part_, &QComboBox::currentIndexChanged, this,
            [this](int index) { controller_->limitTo(index < 0 ? PartList() : choices_[index]); });
    connect(&document, &Document::notesChanged, this, [this] {
        if (!document_->reach())
            listParts();
    });
    connect(start_, &QPushButton::clicked, this, &FollowPanel::startOrStop);
    connect(bar_, &QLineEdit::returnPressed, start_, &QPushButton::click);
    connect(&controller, &FollowController::liveChanged, this, &FollowPanel::showControls);
    connect(&controller, &FollowController::moved, this, &FollowPanel::showStanding);
    trouble_->hide();
    listParts();
    showControls();
    showStanding();
}

void FollowPanel::prepare()
{
    if (!controller_->isLive())
        findInputs();
    start_->setFocus();
}

/// No device is looked for until the panel is seen. A tab in the background is shown, but not
/// painted.
void FollowPanel::paintEvent(QPaintEvent* /*event*/)
{
    if (input_->placeholderText().isEmpty())
        QMetaObject::invokeMethod(this, &FollowPanel::findInputs, Qt::QueuedConnection);
}

void FollowPanel::findInputs()
{
    QString trouble;
    inputs_ = LiveInput::all(trouble);
    input_->clear();
    input_->setPlaceholderText(tr("None"));
    for (const LiveInput& input : inputs_)
        input_->addItem(input.title(), input.key());
    input_->setCurrentIndex(std::max(0, input_->findData(LiveInput::preferred(inputs_))));
    if (trouble.isEmpty() && std::ranges::none_of(inputs_, &LiveInput::isMidi))
        trouble = tr("There is no MIDI input port.");
    if (std::ranges::all_of(inputs_, &LiveInput::isMidi) && !trouble.isEmpty())
        trouble += u' ' + tr("No microphone was found.");
    trouble_->setText(trouble);
    trouble_->setVisible(!trouble.isEmpty());
}

/// Those that the piece has been aligned on are chosen.
void FollowPanel::listParts()
{
    const AlignedPiece& piece = document_->piece();
    part_->clear();
    choices_ = {{}};
    for (int part = 0; part < count(piece.score.parts); ++part)
        choices_.push_back({part});
    if (const int asked = count(piece.placing.askedParts);
        asked > 1 && asked < count(piece.score.parts))
        choices_.push_back(piece.placing.askedParts);
    for (int index = 0; const PartList& parts : choices_) {
        part_->addItem(parts.empty() ? tr("All parts")
                                     : QString::fromStdString(namesOfParts(piece.score, parts)));
        if (parts == piece.placing.askedParts)
            part_->setCurrentIndex(index);
        ++index;
    }
    dynamic_cast<QFormLayout&>(*layout()).setRowVisible(part_, count(piece.score.parts) > 1);
}

void FollowPanel::startOrStop()
{
    if (controller_->isLive()) {
        controller_->stop();
        return;
    }
    if (inputs_.isEmpty())
        findInputs();
    if (inputs_.isEmpty())
        return;
    LiveInput::prefer(input_->currentData().toString());
    controller_->startLive(inputs_[input_->currentIndex()], bar_->text().trimmed());
}

void FollowPanel::showControls()
{
    const bool isLive = controller_->isLive();
    start_->setText(isLive ? tr("Stop") : tr("Start"));
    trouble_->setVisible(!isLive && !trouble_->text().isEmpty());
    for (QWidget* control : std::initializer_list<QWidget*>{
             input_, part_, bar_, findChild<QToolButton*>(QStringLiteral("findInputs"))})
        control->setEnabled(!isLive);
}

void FollowPanel::showStanding()
{
    const FollowController::View view = controller_->view().value_or(FollowController::View());
    const bool hasStarted = view.standing.hasStarted;
    const QString none = QStringLiteral("–");
    position_->setText(
        hasStarted ? tr("Bar %1").arg(Wording::place(document_->piece().score, view.position))
                   : (controller_->view() ? tr("Waiting…") : none));
    if (view.standing.isLost)
        position_->setText(hasStarted
                               ? tr("Lost since bar %1")
                                     .arg(Wording::place(document_->piece().score, view.position))
                               : tr("Lost"));
    tempo_->setText(hasStarted ? tr("♩ = %1").arg(qRound(60 / view.standing.quarter.value)) : none);
    confidence_->setValue(qRound(100 * view.standing.confidence));
    confidence_->setEnabled(hasStarted);
    level_->setValue(qRound(100 * view.level));
}

} // namespace colla::ui
