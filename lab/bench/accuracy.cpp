// colla-bench-accuracy CORPUS: the aligner's F-scores for each set, and how far a simulated
// corrector gets who follows the review list.

#include "core/align/align_files.h"
#include "core/align/realign.h"
#include "core/evaluate/link_scores.h"
#include "core/review/diff.h"
#include "core/review/doubts.h"
#include "core/review/edits.h"
#include "lab/material/corpus.h"

#include <fmt/format.h>
#include <iostream>
#include <map>

namespace colla {
namespace {

/// Visits the open places of the review list in time order and looks at their notes. Makes one
/// edit for each that the truth has otherwise, and confirms the place.
class SimulatedCorrector {
public:
    SimulatedCorrector(AlignedPiece piece, const AlignedPiece& truth, bool realigns)
        : piece_(std::move(piece)), truth_(diffOf(piece_, truth)), realigns_(realigns)
    {
        while (true) {
            const std::vector<Doubt> doubts =
                findDoubts(piece_, TimeMap::ofLinksAndAnchors(piece_), kDefaultDoubtThreshold);
            const auto open = std::ranges::find(doubts, false, &Doubt::settled);
            if (open == doubts.end())
                break;
            visit(open->notes);
        }
    }

    const AlignedPiece& piece() const { return piece_; }
    int places() const { return places_; }
    int edits() const { return edits_; }

    /// A link counts once, as its played note.
    int notesSeen() const
    {
        const auto omitted = std::ranges::count_if(
            seen_.score, [&](int note) { return !piece_.alignment.score(note).isLinked(); });
        return count(seen_.played) + static_cast<int>(omitted);
    }

private:
    /// A played note that is wrong and is in the set, or should be linked to a note of the set.
    int firstMistake(const NoteSet& notes) const
    {
        for (const Difference& difference : differencesOf(piece_, truth_)) {
            for (const int played : difference.notes.played) {
                const int truth = truth_.decisions[played].value_or(PlayedDecision()).partner();
                if (piece_.alignment.played(played).trust != kByHand &&
                    (notes.contains({Side::Played, played}) ||
                     notes.contains({Side::Score, truth})))
                    return played;
            }
        }
        return kNone;
    }

    void visit(const NoteSet& notes)
    {
        ++places_;
        seen_.add(notes);
        for (int played = firstMistake(notes); played != kNone; played = firstMistake(notes)) {
            ++edits_;
            seen_.add({Side::Played, played});
            takeOther(piece_, truth_, {{{}, {played}}}).applyTo(piece_);
            if (realigns_)
                realignment::around(piece_, {played, played + 1}).applyTo(piece_);
        }
        edits::confirm(piece_, notes).applyTo(piece_);
    }

    AlignedPiece piece_;
    Diff truth_;
    bool realigns_;
    NoteSet seen_;
    int places_ = 0;
    int edits_ = 0;
};

struct Totals {
    int cases = 0;
    int notes = 0;
    std::array<double, 3> f{}; ///< sums of match, insertion and deletion F

    struct Corrected {
        double f = 0;
        int places = 0;
        int edits = 0;
        int seen = 0;
    };
    std::array<Corrected, 2> corrected; ///< without and with re-alignment
};

void add(Totals& totals, const corpus::Case& one)
{
    Warnings warnings;
    const AlignedPiece truth = InputFile(one.truth).piece(warnings);
    const AlignedPiece piece =
        alignFiles(InputFile(one.score), InputFile(one.performance), warnings);
    const LinkScores scores = evaluateLinks(truth, piece);
    ++totals.cases;
    totals.notes += piece.alignment.playedCount();
    totals.f[0] += scores.matches.f();
    totals.f[1] += scores.insertions.f();
    totals.f[2] += scores.deletions.f();
    for (const bool realigns : {false, true}) {
        const SimulatedCorrector corrector(piece, truth, realigns);
        Totals::Corrected& sums = totals.corrected[realigns ? 1 : 0];
        sums.f += evaluateLinks(truth, corrector.piece()).matches.f();
        sums.places += corrector.places();
        sums.edits += corrector.edits();
        sums.seen += corrector.notesSeen();
    }
}

void run(const Path& folder)
{
    std::map<std::string, Totals> sets;
    for (const corpus::Case& one : corpus::midiCases(folder))
        add(sets[one.set], one);
    fmt::print("{:<8}{:>6}{:>8}{:>9}{:>13}{:>12}\n", "set", "cases", "notes", "match F",
               "insertion F", "deletion F");
    for (const auto& [name, set] : sets)
        fmt::print("{:<8}{:>6}{:>8}{:>9.4f}{:>13.4f}{:>12.4f}\n", name, set.cases, set.notes,
                   set.f[0] / set.cases, set.f[1] / set.cases, set.f[2] / set.cases);
    fmt::print("\n{:<8}{:<10}{:>9}{:>8}{:>7}{:>12}\n", "set", "re-aligns", "match F", "places",
               "edits", "notes seen");
    for (const auto& [name, set] : sets) {
        for (const bool realigns : {false, true}) {
            const Totals::Corrected& sums = set.corrected[realigns ? 1 : 0];
            fmt::print("{:<8}{:<10}{:>9.4f}{:>8}{:>7}{:>11.2f}%\n", name, realigns ? "yes" : "no",
                       sums.f / set.cases, sums.places, sums.edits, 100.0 * sums.seen / set.notes);
        }
    }
}

} // namespace
} // namespace colla

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::cerr << "usage: colla-bench-accuracy CORPUS\n";
        return 2;
    }
    try {
        colla::run(argv[1]);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "colla-bench-accuracy: " << error.what() << '\n';
        return 1;
    }
}
