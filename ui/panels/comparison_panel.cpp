#include "ui/panels/comparison_panel.h"

#include "core/model/beat_grid.h"
#include "ui/document/wording.h"

#include <QAction>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace colla::ui {

ComparisonPanel::ComparisonPanel(Document& document, Corrector& corrector, TimelineView& view,
                                 QWidget* parent)
    : QWidget(parent),
      document_(&document),
      corrector_(&corrector),
      view_(&view),
      list_(new PlaceList),
      summary_(new QLabel)
{
    list_->setObjectName(QStringLiteral("differenceList"));
    list_->setAccessibleName(tr("Differences"));
    summary_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->addWidget(summary_);
    layout->addWidget(list_, 1);
    connect(list_, &PlaceList::chosen, this, &ComparisonPanel::showDifference);
    connect(&document, &Document::alignmentChanged, this, &ComparisonPanel::refresh);
    connect(&document, &Document::selectionChanged, this,
            [this] { list_->showRow(currentDifference()); });
}

void ComparisonPanel::addButtons(const QList<QAction*>& actions)
{
    auto* row = new QWidget;
    auto* buttons = new QHBoxLayout(row);
    buttons->setContentsMargins({});
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    layout()->addWidget(row);
}

QString ComparisonPanel::describe(const PlayedDecision& decision) const
{
    if (decision.role != Role::Linked)
        return decision.role == Role::Extra ? tr("extra") : tr("ornament");
    const Score& score = document_->piece().score;
    const ScoreNote& note = score.notes[decision.score];
    const BarPosition place = BeatGrid(score).barPosition(note.onset);
    const double beat = place.beat + place.offset / score.metreAt(note.onset).beatLength();
    return tr("%1 at %2:%3")
        .arg(Wording::name(document_->piece(), {Side::Score, decision.score}),
             QString::fromStdString(score.bars[place.bar].label), QLocale().toString(beat, 'g', 3));
}

bool ComparisonPanel::isDecided(const Difference& difference) const
{
    return std::ranges::all_of(difference.notes.played, [&](int note) {
        return document_->piece().alignment.played(note).trust.confirmed;
    });
}

void ComparisonPanel::refresh()
{
    const AlignedPiece& piece = document_->piece();
    const std::optional<Comparison>& comparison = document_->comparison();
    if (!comparison) {
        list_->setRows({}, tr("Align ▸ Compare With opens another alignment of this performance."));
        summary_->clear();
        return;
    }
    std::vector<PlaceRow> rows;
    for (const Difference& difference : document_->differences()) {
        const NoteRef first = difference.notes.first();
        const int bar = piece.score.barAt(document_->timeMap().position(document_->timeOf(first)));
        rows.push_back(
            {tr("%1 in bar %2")
                 .arg(Wording::name(piece, first), Wording::bar(piece.score.bars[bar])),
             tr("Here %1, there %2")
                 .arg(describe(piece.alignment.played(first.index)),
                      describe(comparison->decisions[first.index].value_or(PlayedDecision()))),
             tr("%n note(s)", nullptr, count(difference.notes.played)), isDecided(difference)});
    }
    const auto open = static_cast<int>(std::ranges::count(rows, false, &PlaceRow::done));
    summary_->setText(tr("%n difference(s) left. The other side is dashed.", nullptr, open));
    list_->setRows(std::move(rows), tr("The two alignments agree."));
    list_->showRow(currentDifference());
}

int ComparisonPanel::currentDifference() const
{
    const std::vector<Difference>& differences = document_->differences();
    const auto found = std::ranges::find_if(differences, [&](const Difference& difference) {
        return difference.notes.contains(document_->current());
    });
    return found == differences.end() ? kNone : static_cast<int>(found - differences.begin());
}

void ComparisonPanel::showDifference(int index)
{
    const NoteSet notes = document_->differences()[index].notes;
    document_->select(notes);
    view_->inspect(notes);
}

void ComparisonPanel::goOn(int from, int direction)
{
    const std::vector<Difference>& differences = document_->differences();
    const int size = count(differences);
    for (int step = 0; step < size; ++step) {
        if (const int index = (from + size + step * direction) % size;
            !isDecided(differences[index])) {
            showDifference(index);
            return;
        }
    }
}

void ComparisonPanel::step(int direction)
{
    const int index = currentDifference();
    goOn(index == kNone ? std::min(direction, 0) : index + direction, direction);
}

void ComparisonPanel::keepOwn()
{
    const int index = currentDifference();
    if (index != kNone)
        corrector_->confirm(NoteSet(document_->differences()[index].notes));
    goOn(std::max(index, 0), 1);
}

void ComparisonPanel::takeOther()
{
    const int index = currentDifference();
    if (index != kNone)
        corrector_->takeOther(document_->differences()[index]);
    goOn(std::max(index, 0), 1);
}

} // namespace colla::ui
