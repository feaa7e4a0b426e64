#include "ui/verdict/verdict_banner.h"

#include "ui/document/wording.h"

#include <QAction>
#include <QHBoxLayout>
#include <QPainter>
#include <QTextDocument>
#include <QToolButton>

namespace colla::ui {

VerdictBanner::VerdictBanner(const Document& document, const Takeover& takeover, QWidget* parent)
    : QWidget(parent),
      document_(&document),
      takeover_(&takeover),
      job_(&document.job()),
      words_(new QWidget),
      alignButton_(new QToolButton),
      copyButton_(new QToolButton)
{
    setObjectName(QStringLiteral("verdictBanner"));
    setAccessibleName(tr("Verdict"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 1, 4, 1);
    layout->addWidget(words_, 1);
    for (QToolButton* button : {alignButton_, copyButton_}) {
        button->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(button);
    }
    // The lanes must not move when a button comes or goes.
    alignButton_->setText(tr("Verdict"));
    setFixedHeight(alignButton_->sizeHint().height() + 2);
    connect(&document, &Document::alignmentChanged, this, &VerdictBanner::refresh);
    connect(job_, &BackgroundJob::started, this, &VerdictBanner::refresh);
    connect(job_, &BackgroundJob::stopped, this, &VerdictBanner::refresh);
}

void VerdictBanner::addButtons(QAction* alignTheseTwo, QAction* otherCopy)
{
    alignButton_->setDefaultAction(alignTheseTwo);
    copyButton_->setDefaultAction(otherCopy);
}

void VerdictBanner::refresh()
{
    const AlignedPiece& piece = document_->piece();
    const PieceVerdict& verdict = document_->verdict();
    const bool isDue = job_->isRunning() && verdict.placedShare == 0;
    QStringList lines;
    for (const Phrase& phrase : isDue ? std::vector<Phrase>() : verdict.phrases())
        lines << Wording::of(phrase);
    const QString grade = isDue ? QString() : Wording::grade(verdict.grade);
    const QString reasons = lines.join(QStringLiteral("; "));
    setVisible(!piece.isScoreAlone() && !piece.score.notes.empty());
    alignButton_->setVisible(!isDue && takeover_->facingPair() != nullptr &&
                             verdict.grade != PieceVerdict::Failed);
    copyButton_->setVisible(!isDue && takeover_->rivalledPassage() != nullptr);
    if (grade == grade_ && reasons == reasons_)
        return;
    grade_ = grade;
    reasons_ = reasons;
    setAccessibleDescription(tr("%1: %2").arg(grade_, reasons_));
    setToolTip(Qt::convertFromPlainText(lines.join(u'\n'), Qt::WhiteSpacePre));
    update();
}

void VerdictBanner::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    const PieceVerdict::Grade grade = document_->verdict().grade;
    QPainter painter(this);
    if (grade_.isEmpty())
        return;
    const QColor colour = std::array{theme.unlinked, theme.doubt, theme.ornament}[grade];
    painter.fillRect(rect(),
                     mixed(theme.panel, colour, grade == PieceVerdict::Good ? 0.06F : 0.22F));
    painter.fillRect(0, 0, 4, height(), colour);
    QFont bold = font();
    bold.setBold(true);
    QRect room(words_->x(), 0, words_->width(), height());
    painter.setPen(theme.text);
    painter.setFont(bold);
    painter.drawText(room, Qt::AlignVCenter, grade_);
    room.setLeft(room.left() + painter.fontMetrics().horizontalAdvance(grade_) + 10);
    painter.setFont(font());
    painter.drawText(room, Qt::AlignVCenter,
                     fontMetrics().elidedText(reasons_.simplified(), Qt::ElideRight, room.width()));
}

} // namespace colla::ui
