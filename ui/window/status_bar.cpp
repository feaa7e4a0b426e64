#include "ui/window/status_bar.h"

#include "ui/style/note_glyph.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QToolButton>

namespace colla::ui {
namespace {

constexpr int kMessageMilliseconds = 8000;

class GlyphLabel : public QLabel {
public:
    explicit GlyphLabel(Glyph glyph) : glyph_(glyph) { setContentsMargins(30, 0, 2, 0); }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QLabel::paintEvent(event);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        drawGlyph(painter, glyph_, QRectF(9, height() / 2.0 - 3.5, 16, 7),
                  colourOf(glyph_, Theme(palette())));
    }

private:
    Glyph glyph_;
};

} // namespace

StatusBar::StatusBar(const Document& document, BackgroundJob& job, QWidget* parent)
    : QStatusBar(parent), position_(new QLabel)
{
    setSizeGripEnabled(false);
    position_->setTextFormat(Qt::PlainText);
    position_->setContentsMargins(6, 0, 0, 0);
    addWidget(position_);
    addJobControls(job);
    addCounts(document);
}

void StatusBar::say(const QString& message)
{
    showMessage(message, kMessageMilliseconds);
}

void StatusBar::showPosition(const QString& position)
{
    position_->setText(position);
}

void StatusBar::addJobControls(BackgroundJob& job)
{
    auto* controls = new QWidget;
    auto* name = new QLabel;
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Progress"));
    progress->setFixedSize(160, fontMetrics().height());
    auto* cancel = new QToolButton;
    cancel->setObjectName(QStringLiteral("cancelJob"));
    cancel->setText(tr("Cancel"));
    cancel->setAutoRaise(true);
    auto* layout = new QHBoxLayout(controls);
    layout->setContentsMargins({});
    layout->addWidget(name);
    layout->addWidget(progress);
    layout->addWidget(cancel);
    addPermanentWidget(controls);
    setMinimumHeight(cancel->sizeHint().height() + 6);
    controls->hide();

    connect(&job, &BackgroundJob::started, controls, [=](const QString& text) {
        name->setText(text);
        progress->setValue(0);
        controls->show();
    });
    connect(&job, &BackgroundJob::advanced, progress, &QProgressBar::setValue);
    connect(&job, &BackgroundJob::stopped, controls, &QWidget::hide);
    connect(cancel, &QToolButton::clicked, &job, &BackgroundJob::cancel);
}

void StatusBar::addCounts(const Document& document)
{
    auto* counts = new QWidget;
    counts->setObjectName(QStringLiteral("counts"));
    auto* layout = new QHBoxLayout(counts);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->setSpacing(0);
    const std::array<QLabel*, 5> labels{
        new QLabel, new GlyphLabel(Glyph::Linked), new GlyphLabel(Glyph::Omitted),
        new GlyphLabel(Glyph::Ornament), new GlyphLabel(Glyph::Extra)};
    for (QLabel* label : labels)
        layout->addWidget(label);
    addPermanentWidget(counts);
    counts->hide();
    connect(&document, &Document::alignmentChanged, counts, [=, this, &document] {
        const AlignmentCounts now = document.piece().alignment.counts();
        labels[0]->setText(
            tr("%Ln score note(s)", nullptr, document.piece().alignment.scoreCount()));
        const bool hasOnsets = document.piece().hasOnsetsOnly;
        labels[1]->setText((hasOnsets ? tr("%L1 placed") : tr("%L1 linked")).arg(now.linked));
        labels[2]->setText((hasOnsets ? tr("%L1 not played") : tr("%L1 omitted")).arg(now.omitted));
        labels[3]->setHidden(hasOnsets);
        labels[4]->setHidden(hasOnsets);
        labels[3]->setText(tr("%L1 ornament").arg(now.ornament));
        labels[4]->setText(tr("%L1 extra").arg(now.extra));
        counts->setVisible(document.isOpen() && !document.piece().isScoreAlone());
        clearMessage();
    });
}

} // namespace colla::ui
