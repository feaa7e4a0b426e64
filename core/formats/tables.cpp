#include "core/formats/tables.h"
#include "core/support/csv.h"

#include <fmt/format.h>

namespace colla {
std::string writeReviewTable(const AlignedPiece& piece)
{
    std::string out = "label\tscore_id\tpitch\tonset_s\tconfidence\n";
    for (int played = 0; played < piece.alignment.playedCount(); ++played) {
        const PlayedDecision& decision = piece.alignment.played(played);
        const PlayedNote& note = piece.performance.notes[played];
        const bool isExtra = decision.role == Role::Extra;
        const char* label = decision.role == Role::Linked ? "match" : "ornament";
        out +=
            fmt::format("{}\t{}\t{}\t{:.6f}\t{:.6f}\n", isExtra ? "insertion" : label,
                        isExtra ? "-" : tsvCell(piece.score.notes[decision.score].id), note.pitch,
                        piece.recording.timeOf(note.onset).value, decision.trust.confidence);
    }
    for (int note = 0; note < piece.alignment.scoreCount(); ++note) {
        const ScoreDecision& decision = piece.alignment.score(note);
        if (decision.onset)
            out +=
                fmt::format("match\t{}\t{}\t{:.6f}\t{:.6f}\n", tsvCell(piece.score.notes[note].id),
                            piece.score.notes[note].pitch() + piece.transposition,
                            decision.onset->value, decision.trust.confidence);
        else if (!decision.isLinked())
            out += fmt::format("deletion\t{}\t-\t-\t{:.6f}\n", tsvCell(piece.score.notes[note].id),
                               decision.trust.confidence);
    }
    return out;
}

} // namespace colla
