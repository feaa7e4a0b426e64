#include "ui/verdict/takeover_dialogs.h"

#include "core/support/text.h"
#include "ui/document/wording.h"
#include "ui/kit/form_dialog.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSpinBox>

namespace colla::ui {
namespace {

/// The bar from `first` on that is printed so and nearest to `near`; or kNone.
int barNear(const Score& score, const QLineEdit& field, int first, int near)
{
    const std::string label = field.text().trimmed().toStdString();
    int found = kNone;
    for (int bar = first; bar < count(score.bars); ++bar) {
        if (equalsIgnoringCase(score.bars[bar].label, label) &&
            (found == kNone || std::abs(bar - near) < std::abs(found - near)))
            found = bar;
    }
    return found;
}

} // namespace

std::optional<Stretches> TakeoverDialogs::askStretches(QWidget* parent, const Score& score,
                                                       const Stretches& given)
{
    const bool hasNotes = !given.scoreNotes.empty();
    const int first = hasNotes ? score.barAt(score.notes[given.scoreNotes.begin].onset) : 0;
    const int last =
        hasNotes ? score.barAt(score.notes[given.scoreNotes.end - 1].onset) : count(score.bars) - 1;
    FormDialog dialog(parent, tr("Align Bars with a Time"), tr("Align"), 60);
    const QLineEdit* fromBar =
        dialog.addField(tr("From &bar:"), QString::fromStdString(score.bars[first].label));
    const QLineEdit* toBar =
        dialog.addField(tr("To b&ar:"), QString::fromStdString(score.bars[last].label));
    const QLineEdit* fromTime =
        dialog.addField(tr("From &time:"), Wording::time(given.time.from, 1));
    const QLineEdit* toTime = dialog.addField(tr("To t&ime:"), Wording::time(given.time.to, 1));
    Stretches chosen;
    const auto check = [&] {
        const int begin = barNear(score, *fromBar, 0, first);
        const int end = begin == kNone ? kNone : barNear(score, *toBar, begin, last);
        if (end == kNone)
            return tr("Give two bars in order, from %1 to %2.")
                .arg(QString::fromStdString(score.bars.front().label),
                     QString::fromStdString(score.bars.back().label));
        const std::optional<double> from = parseClock(fromTime->text().toStdString());
        const std::optional<double> to = parseClock(toTime->text().toStdString());
        if (!from || !to || *to <= *from)
            return tr("Give two times in order, such as 1:30 and 2:10.5.");
        chosen = {score.notesIn(score.bars[begin].start, score.bars[end].end()),
                  {Seconds(*from), Seconds(*to)}};
        return chosen.scoreNotes.empty() ? tr("These bars have no notes.") : QString();
    };
    return dialog.ask(tr("These bars are placed in that time, however badly they fit. What you "
                         "have confirmed stays."),
                      check)
               ? std::optional(chosen)
               : std::nullopt;
}

std::optional<TakeoverDialogs::Transposition>
TakeoverDialogs::askTransposition(QWidget* parent, const AlignedPiece& piece)
{
    FormDialog dialog(parent, tr("Transposition"), tr("Align"), 60);
    auto* semitones = new QSpinBox;
    semitones->setRange(-24, 24);
    semitones->setValue(piece.transposition);
    semitones->selectAll();
    auto* finds = new QCheckBox(tr("&Find it from the performance"));
    QObject::connect(finds, &QCheckBox::toggled, semitones, &QWidget::setDisabled);
    dialog.addRow(tr("&Semitones above the score:"), semitones);
    dialog.addRow({}, finds);
    if (!dialog.ask(tr("The whole piece is aligned anew. What you have confirmed stays.")))
        return std::nullopt;
    return Transposition{finds->isChecked() ? std::nullopt : std::optional(semitones->value())};
}

} // namespace colla::ui
