#include "ui/document/document.h"

#include "core/align/align_files.h"
#include "core/formats/output.h"
#include "core/review/candidates.h"
#include "ui/document/wording.h"
#include <utility>

namespace colla::ui {
namespace {

/// Exchanges a value with the document's, so that undo and redo are one function.
class SwapCommand : public QUndoCommand {
public:
    using Swap = std::function<void(bool again)>;

    SwapCommand(const QString& name, Swap swap) : QUndoCommand(name), swap_(std::move(swap)) {}

    void redo() override { swap_(std::exchange(done_, true)); }
    void undo() override { swap_(true); }

private:
    Swap swap_;
    bool done_ = false;
};

} // namespace

Document::Document(QObject* parent) : QObject(parent)
{
    piece_.score.complete();
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::titleChanged);
    connect(&history_, &QUndoStack::indexChanged, &job_, &BackgroundJob::cancel);
}

Document::~Document()
{
    history_.disconnect();
}

void Document::open(AlignedPiece piece, const QString& path)
{
    piece_ = std::move(piece);
    if (piece_.placing.tolerance != kDefaultTolerance)
        tolerance_ = piece_.placing.tolerance;
    open_ = true;
    path_ = path;
    notesReplaced();
    history_.clear();
    if (path.isEmpty() && !piece_.score.notes.empty())
        history_.resetClean();
    emit opened();
}

void Document::complete(AlignedPiece piece)
{
    const bool hadTimes = !timeMap().points().empty();
    piece_ = std::move(piece);
    notesReplaced();
    if (!hadTimes && !timeMap().points().empty())
        emit revisited(NoteSet::of(
            {Side::Score,
             piece_.score.notesIn(timeMap().points().front().position, piece_.score.end()).begin}));
}

void Document::close()
{
    piece_ = {};
    piece_.score.complete();
    open_ = false;
    path_.clear();
    notesReplaced();
    history_.clear();
    emit opened();
}

Warnings Document::save(const QString& path)
{
    Warnings warnings;
    OutputFiles files(wouldReplace(toPath(path_), toPath(path)) ? Guard::None : Guard::SetAside,
                      warnings);
    files.add(toPath(path), piece_, documentFormatOf(piece_));
    files.commit();
    path_ = path;
    history_.setClean();
    emit titleChanged();
    return warnings;
}

void Document::change(const QString& name, const Alignment& alignment, const NoteSet& notes)
{
    AlignmentPatch patch(piece_.alignment, alignment);
    if (patch.empty())
        return;
    history_.push(
        new SwapCommand(name, [this, patch = std::move(patch), notes](bool again) mutable {
            patch.swapInto(piece_.alignment);
            marked_ = {};
            reach_ = {{patch.scoreNotes(), patch.playedNotes()}, {}};
            reach_->retimed = timing_.revise(piece_, reach_->notes.score);
            findPlaces();
            reach_.reset();
            if (again && !notes.empty())
                emit revisited(notes);
        }));
}

void Document::amend(const Alignment& alignment, const NoteSet& notes)
{
    const QString name = history_.undoText();
    history_.undo();
    change(name, alignment, notes);
}

void Document::change(const QString& name, AlignedPiece piece)
{
    history_.push(new SwapCommand(name, [this, other = std::move(piece)](bool) mutable {
        std::swap(piece_, other);
        notesReplaced();
    }));
}

void Document::change(const QString& name, Metadata metadata)
{
    if (metadata == piece_.metadata)
        return;
    history_.push(new SwapCommand(name, [this, other = std::move(metadata)](bool) mutable {
        std::swap(piece_.metadata, other);
        emit titleChanged();
    }));
}

void Document::change(const QString& name, Recording recording)
{
    if (recording == piece_.recording)
        return;
    AlignedPiece other{piece_.metadata};
    setRecording(other, std::move(recording));
    history_.push(new SwapCommand(name, [this, other = std::move(other)](bool) mutable {
        std::swap(piece_.metadata, other.metadata);
        std::swap(piece_.recording, other.recording);
        emit recordingChanged();
    }));
}

void Document::select(NoteSet notes, NoteRef current)
{
    selection_ = std::move(notes);
    current_ = current.isValid() && selection_.contains(current) ? current : selection_.first();
    candidates_.clear();
    if (selection_.size() == 1)
        candidates_ = rankedCandidates(piece_, timeMap(), current_);
    emit selectionChanged();
}

void Document::mark(NoteSet notes)
{
    marked_ = std::move(notes);
    emit selectionChanged();
}

const Doubt* Document::currentDoubt() const
{
    const NoteRef partner = partnerOf(piece_.alignment, current_);
    const auto found = std::ranges::find_if(doubts_, [&](const Doubt& doubt) {
        return doubt.notes.contains(current_) || doubt.notes.contains(partner);
    });
    return found == doubts_.end() ? nullptr : &*found;
}

void Document::setFindings(std::vector<Finding> findings)
{
    findings_ = std::move(findings);
    findPlaces();
}

void Document::setThreshold(float threshold)
{
    threshold_ = threshold;
    findPlaces();
}

void Document::setTolerance(Seconds tolerance)
{
    tolerance_ = tolerance;
    findPlaces();
}

bool Document::isDoubtful(NoteRef note) const
{
    const Trust trust = trustOf(piece_.alignment, note);
    return !trust.confirmed && trust.confidence < threshold_;
}

void Document::setLive(bool isLive)
{
    isLive_ = isLive;
    emit titleChanged();
}

Seconds Document::timeOf(NoteRef note) const
{
    return colla::timeOf(piece_, timeMap(), note);
}

void Document::notesReplaced()
{
    selection_ = marked_ = {};
    current_ = {};
    candidates_.clear();
    doubts_.clear();
    verdict_ = {};
    findings_.clear();
    timing_ = PieceTiming(piece_);
    emit notesChanged();
    findPlaces();
    emit selectionChanged();
    emit titleChanged();
}

void Document::findPlaces()
{
    if (piece_.hasOnsetsOnly) {
        piece_.placing.tolerance = tolerance_;
        piece_.alignment.rateOnsets(tolerance_);
    }
    verdict_ = piece_.isScoreAlone() ? PieceVerdict() : verdictOf(piece_);
    doubts_ =
        piece_.isScoreAlone() ? std::vector<Doubt>() : findDoubts(piece_, timing_, threshold_);
    addFindings(piece_, timeMap(), findings_, doubts_);
    emit alignmentChanged();
}

} // namespace colla::ui
