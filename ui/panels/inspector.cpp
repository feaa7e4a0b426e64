#include "ui/panels/inspector.h"

#include "ui/document/wording.h"
#include "ui/style/theme.h"

#include <QEvent>
#include <utility>

namespace colla::ui {

Inspector::Inspector(const Document& document, QWidget* parent)
    : QTextBrowser(parent), document_(&document)
{
    setObjectName(QStringLiteral("inspectorText"));
    setAccessibleName(tr("Facts of the selected note"));
    setFocusPolicy(Qt::TabFocus); // a click leaves the keys with the timeline
    setFrameShape(NoFrame);
    viewport()->setAutoFillBackground(false);
    this->document()->setDocumentMargin(8);
    connect(&document, &Document::selectionChanged, this, &Inspector::refresh);
    connect(&document, &Document::alignmentChanged, this, &Inspector::refresh);
    refresh();
}

QSize Inspector::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 40, fontMetrics().height() * 14};
}

void Inspector::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        refresh();
    QTextBrowser::changeEvent(event);
}

void Inspector::refresh()
{
    if (const QString text = describe(); std::exchange(shown_, text) != text)
        setHtml(text);
}

QString Inspector::describe() const
{
    const QString dim =
        QStringLiteral("<span style='color:%1'>").arg(Theme(palette()).dimText.name());
    const NoteRef note = document_->current();
    if (!note.isValid()) {
        const QString hint =
            document_->piece().hasOnsetsOnly
                ? tr("Click a note to see it here. Drag it in the spectrogram to move its onset, "
                     "or drag its marker in the waveform to move its chord.")
                : tr("Click a note to see it here. Drag it onto a note in the other roll to link "
                     "the two.");
        return dim + hint.toHtmlEscaped();
    }
    const AlignedPiece& piece = document_->piece();
    const NoteSet& selection = document_->selection();
    Wording::Facts facts;
    if (selection.size() > 1)
        facts.append({tr("Selected"), piece.hasOnsetsOnly
                                          ? tr("%n note(s)", nullptr, selection.size())
                                          : tr("%1 written, %2 played")
                                                .arg(selection.score.size())
                                                .arg(selection.played.size())});
    const NoteSet pair = withPartners(piece.alignment, NoteSet::of(note));
    for (const int written : pair.score)
        facts += Wording::facts(piece, {Side::Score, written});
    for (const int played : pair.played)
        facts += Wording::facts(piece, {Side::Played, played});

    QString text = QStringLiteral("<b>%1</b>&nbsp;&nbsp;%2%3</span><table style='margin-top:6px'>")
                       .arg(Wording::state(piece, note).toHtmlEscaped(), dim,
                            Wording::confidence(trustOf(piece.alignment, note)).toHtmlEscaped());
    for (const auto& [label, value] : facts)
        text +=
            QStringLiteral("<tr><td style='padding-right:14px'>%1%2</span></td><td>%3</td></tr>")
                .arg(dim, label.toHtmlEscaped(), value.toHtmlEscaped());
    return text + QStringLiteral("</table>");
}

} // namespace colla::ui
