#include "ui/window/exchange.h"

#include "core/align/aligner.h"
#include "core/align/revision.h"
#include "core/review/imports.h"
#include "ui/document/background_job.h"
#include "ui/document/document.h"
#include "ui/document/wording.h"
#include "ui/timeline/picture.h"
#include "ui/timeline/timeline_view.h"
#include "ui/window/dialogs.h"
#include "ui/window/file_controller.h"

#include <QFileInfo>

namespace colla::ui {

QList<Exchange::Format> Exchange::formats()
{
    return {{OutputFormat::Match, tr("Match File")},
            {OutputFormat::Match3, tr("Match 3.0")},
            {OutputFormat::MirexReference, tr("MIREX Reference")},
            {OutputFormat::MirexScore, tr("MIREX Score File")},
            {OutputFormat::AsapTsv, tr("(n)ASAP Note Alignment")},
            {OutputFormat::Parangonada, tr("Parangonada Tables")},
            {OutputFormat::Csv, tr("Note Table for R or pandas")},
            {OutputFormat::Audacity, tr("Beats for Audacity")},
            {OutputFormat::AudacityOnsets, tr("Onsets for Audacity")},
            {OutputFormat::SonicVisualiser, tr("Beats for Sonic Visualiser")},
            {OutputFormat::SonicVisualiserOnsets, tr("Onsets for Sonic Visualiser")},
            {OutputFormat::Midi, tr("Performance as MIDI")},
            {OutputFormat::MidiScore, tr("Score as MIDI, for MIREX Files")}};
}

Exchange::Exchange(Document& document, BackgroundJob& job, FileController& files,
                   TimelineView& view)
    : QObject(&view), document_(&document), job_(&job), files_(&files), view_(&view)
{
}

void Exchange::exportAs(OutputFormat format)
{
    if (format == documentFormatOf(document_->piece())) {
        files_->saveAs();
        return;
    }
    QString ending = QString::fromStdString(std::string(endingOf(format)));
    if (format == OutputFormat::Match3 || format == OutputFormat::MirexReference)
        ending.prepend(format == OutputFormat::Match3 ? QStringLiteral("_v3")
                                                      : QStringLiteral("_reference"));
    const QList<Format> all = formats();
    const QString name = std::ranges::find(all, format, &Format::format)->name;
    const QString filter =
        format == OutputFormat::Parangonada
            ? tr("A new folder (*)")
            : QStringLiteral("%1 (*.%2)")
                  .arg(QString(name).remove(u'(').remove(u')'), QFileInfo(ending).suffix());
    const QString path =
        Dialogs::askFileToWrite(view_, tr("Export"), files_->suggestion(ending), filter);
    files_->write(path,
                  [&](OutputFiles& files) { files.add(toPath(path), document_->piece(), format); });
}

void Exchange::exportPicture()
{
    const QString path = Dialogs::askFileToWrite(view_, tr("Export the View"),
                                                 files_->suggestion(QStringLiteral(".pdf")),
                                                 tr("PDF, SVG or PNG (*.pdf *.svg *.png)"));
    files_->write(path, [&](OutputFiles& files) {
        files.add(toPath(path), pictureOf(*view_, toPath(path)));
    });
}

void Exchange::importAlignment()
{
    const Path path = toPath(Dialogs::askFile(view_, tr("Import an Alignment"),
                                              tr("Alignments (*.match *.tsv *.csv *.txt)")));
    if (path.empty())
        return;
    job_->start(tr("Importing"), [this, path, piece = document_->piece()](const Progress&) {
        Warnings warnings;
        const Alignment imported = colla::importAlignment(piece, InputFile(path), warnings);
        return [this, imported, warnings] {
            NoteSet changed = changedNotes(document_->piece().alignment, imported);
            document_->change(tr("Import Alignment"), imported);
            emit warned(warnings);
            emit said(
                tr("Imported: %n note(s) changed, outlined in green.", nullptr, changed.size()));
            document_->mark(std::move(changed));
        };
    });
}

void Exchange::importLabels()
{
    const Path path = toPath(
        Dialogs::askFile(view_, tr("Import Beats or Onsets"),
                         tr("Audacity labels and Sonic Visualiser layers (*.txt *.csv *.lab)")));
    if (path.empty())
        return;
    job_->start(tr("Importing"), [this, path, piece = document_->piece()](const Progress&) {
        Warnings warnings;
        const Alignment anchored = colla::importLabels(piece, path, warnings);
        return [this, anchored, warnings] {
            document_->change(tr("Import Labels"), anchored);
            emit warned(warnings);
            emit said(tr("There are %n anchor(s) now. Align ▸ Re-align All keeps to them.", nullptr,
                         count(anchored.anchors())));
        };
    });
}

void Exchange::replaceScore()
{
    const Path path =
        toPath(Dialogs::askScoreFile(view_, tr("Replace the Score by a Revised Edition")));
    if (path.empty())
        return;
    job_->start(tr("Aligning"), [this, path, piece = document_->piece()](const Progress& progress) {
        Warnings warnings;
        const auto written = std::make_shared<const Score>(InputFile(path).score(warnings));
        return [this, revision = withRevisedScore(piece, written, path, progress), warnings] {
            document_->change(tr("Replace Score"), revision.piece);
            document_->setFindings(findingsAt(revision.piece, revision.changed,
                                              Phrase::tr("Changed in the revised score.")));
            emit warned(warnings);
            emit said(tr("The edition has %L1 new or changed notes, and lacks %L2 old ones. The "
                         "review list has them.")
                          .arg(revision.changed.score.size())
                          .arg(revision.dropped));
        };
    });
}

} // namespace colla::ui
