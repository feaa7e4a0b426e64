#include "tests/support/players.h"

#include "core/support/csv.h"
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace colla::synthetic {

Seconds Manner::timeAt(Quarters position) const
{
    Seconds time = start;
    for (int quarter = 0; quarter < position.value; ++quarter)
        time += Seconds(60 / tempo(quarter) * std::min(1.0, position.value - quarter));
    return time;
}

AlignedPiece playedIn(const Manner& manner, Score unfolded)
{
    AlignedPiece piece;
    piece.score = std::move(unfolded);
    Performance& performance = piece.performance;
    performance.clock.ticksPerQuarter = 5000;
    for (const ScoreNote& note : piece.score.notes) {
        const bool isMelody = note.staff == 1;
        const Seconds time = manner.timeAt(note.onset);
        const Seconds onset =
            time - (isMelody ? manner.melodyLead : Seconds()) - kMidiGraceLength * note.graceRank;
        const Seconds length =
            std::max(kMidiGraceLength, (manner.timeAt(note.end()) - time) * manner.articulation);
        performance.notes.push_back({{},
                                     note.pitch(),
                                     performance.clock.rounded(onset),
                                     performance.clock.rounded(onset + length),
                                     isMelody ? manner.melodyVelocity : manner.bassVelocity});
    }
    const std::vector<int> index = performance.complete();
    piece.alignment = Alignment(count(index), count(index));
    for (int note = 0; note < count(index); ++note)
        piece.alignment.link(note, index[note]);
    return piece;
}

Manner swinging(int player)
{
    return {.tempo = [player](int quarter) {
        const bool isSlow = (quarter / 4 % 2 == 0) != (player == 2);
        return (isSlow ? 100 : 120) * (player == 1 ? 1.2 : 1);
    }};
}

std::vector<Record> recordsOf(const std::string& table)
{
    const std::vector<Table::Row> rows = Table(table).rows;
    std::vector<Record> records(rows.size() - 1);
    for (int row = 1; row < count(rows); ++row) {
        for (int column = 0; const std::string& heading : rows.front().cells)
            records[row - 1][heading] = rows[row][column++];
    }
    return records;
}

} // namespace colla::synthetic
