#include "ui/tools/realigner.h"

#include "core/align/aligner.h"
#include "core/model/route_text.h"

namespace colla::ui {
namespace {

int confirmedIn(const Alignment& alignment)
{
    int confirmed = 0;
    for (int note = 0; note < alignment.playedCount(); ++note)
        confirmed += alignment.played(note).trust.confirmed ? 1 : 0;
    for (int note = 0; note < alignment.scoreCount(); ++note)
        confirmed +=
            alignment.score(note).trust.confirmed && !alignment.score(note).isLinked() ? 1 : 0;
    return confirmed;
}

} // namespace

Realigner::Realigner(Document& document, BackgroundJob& job, QObject* parent)
    : QObject(parent), document_(&document), job_(&job)
{
}

void Realigner::alignAll()
{
    job_->start(tr("Aligning"), [this, piece = document_->piece()](const Progress& progress) {
        return [this, aligned = alignAgain(piece, progress)] {
            NoteSet changed = changedNotes(document_->piece().alignment, aligned);
            document_->change(tr("Re-align All"), aligned);
            emit said(tr("Re-aligned: %n note(s) changed.", nullptr, changed.size()));
            document_->mark(std::move(changed));
        };
    });
}

void Realigner::assess()
{
    job_->start(
        tr("Looking for doubts"), [this, piece = document_->piece()](const Progress& progress) {
            return [this, assessed = colla::assess(piece, progress)] {
                document_->change(tr("Find Doubts"), assessed);
                const auto open = std::ranges::count(document_->doubts(), false, &Doubt::settled);
                emit said(tr("%n place(s) to review. No link was changed.", nullptr,
                             static_cast<int>(open)));
            };
        });
}

void Realigner::setRoute(std::optional<Route> route)
{
    job_->start(tr("Aligning"), [this, piece = document_->piece(),
                                 route = std::move(route)](const Progress& progress) {
        Warnings givenBefore;
        const Route taken = route ? *route
                                  : alignPiece(piece.written, piece.performance,
                                               {{}, progress.part(0, 0.5)}, givenBefore)
                                        .route;
        return [this, moved = withRoute(piece, taken, progress.part(0.5, 1))] {
            const int dropped =
                confirmedIn(document_->piece().alignment) - confirmedIn(moved.alignment);
            document_->change(tr("Change Route"), moved);
            if (dropped > 0)
                emit said(
                    tr("%n confirmed note(s) went with the bars left out. Undo brings all back.",
                       nullptr, dropped));
            else
                emit said(tr("Aligned along the route %1.")
                              .arg(QString::fromStdString(routeText(*moved.written, moved.route))));
        };
    });
}

} // namespace colla::ui
