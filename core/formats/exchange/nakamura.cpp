#include "core/formats/exchange/nakamura.h"

#include "core/formats/exchange/link_check.h"
#include "core/formats/exchange/loose_piece.h"
#include "core/formats/mirex/columns.h"
#include "core/support/csv.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla::nakamura {
namespace {

using Cells = std::vector<std::string_view>;

constexpr Seconds kAssumedLength{0.2};
constexpr int kExtra = 2; ///< and above, in the column of errors

/// From "C#5", "Bb3" or "F##2".
std::optional<int> pitchOf(std::string_view name)
{
    const std::size_t digits = name.find_first_of("-0123456789");
    const int octave =
        digits == std::string_view::npos ? 99 : parseInteger(name.substr(digits)).value_or(99);
    if (digits == 0 || digits > 3 || name[0] < 'A' || name[0] > 'G' || std::abs(octave) > 9)
        return std::nullopt;
    const std::string_view signs = name.substr(1, digits - 1);
    const int pitch =
        Spelling{name[0],
                 static_cast<int>(std::ranges::count(signs, '#') - std::ranges::count(signs, 'b')),
                 octave}
            .pitch();
    return isPitch(pitch) ? std::optional(pitch) : std::nullopt;
}

std::optional<double> timeIn(std::string_view cell)
{
    const auto number = numberInCell(cell);
    return number && *number >= 0 && *number < 1e9 ? number : std::nullopt;
}

int velocityIn(std::string_view cell)
{
    return std::clamp(parseInteger(cell).value_or(64), 1, 127);
}

/// Id, onset, name, pitch and velocity of the played note, then the same of the score's.
bool addCorresp(const Cells& cells, LoosePiece& piece)
{
    if (count(cells) != 10)
        return false;
    const auto onset = timeIn(cells[1]);
    const auto pitch = pitchOf(cells[2]);
    const auto position = timeIn(cells[6]);
    const auto written = pitchOf(cells[7]);
    const bool isPlayed = onset && pitch;
    const bool isWritten = position && written;
    if ((!isPlayed && cells[0] != "*") || (!isWritten && cells[5] != "*"))
        return false;
    if (isPlayed && isWritten)
        piece.links.emplace_back(count(piece.score), count(piece.played));
    if (onset && pitch)
        piece.played.push_back({.id = std::string("n").append(cells[0]),
                                .pitch = *pitch,
                                .onset = Seconds(*onset),
                                .offset = Seconds(*onset) + kAssumedLength,
                                .velocity = velocityIn(cells[4]),
                                .provenance = {.end = Origin::Unknown}});
    if (position && written)
        piece.score.push_back(
            {std::string("r").append(cells[5]), Spelling::of(*written), Quarters(*position)});
    return true;
}

/// Id, onset, offset, name, two velocities, channel, status, score time, score id, error, skip.
bool addMatch(const Cells& cells, LoosePiece& piece)
{
    if (count(cells) < 11)
        return false;
    const auto onset = timeIn(cells[1]);
    const auto offset = timeIn(cells[2]);
    const auto pitch = pitchOf(cells[3]);
    if (!onset || !offset || !pitch)
        return false;
    if (const auto position = timeIn(cells[8]);
        position && cells[9] != "*" && parseInteger(cells[10]).value_or(kExtra) < kExtra) {
        piece.links.emplace_back(count(piece.score), count(piece.played));
        piece.score.push_back({std::string(cells[9]), Spelling::of(*pitch), Quarters(*position)});
    }
    piece.played.push_back({std::string("n").append(cells[0]), *pitch, Seconds(*onset),
                            Seconds(*offset), velocityIn(cells[4]),
                            parseInteger(cells[6]).value_or(0) & 15});
    return true;
}

/// The unit of score time is not stated. A quarter is taken to be half a second of the performance.
void measureScore(LoosePiece& piece)
{
    std::vector<Quarters> onsets(piece.score.size());
    std::ranges::transform(piece.score, onsets.begin(), &ScoreNote::onset);
    std::ranges::sort(onsets);
    const auto [first, last] = std::ranges::minmax(piece.played, {}, &PlayedNote::onset);
    const double span = (onsets.back() - onsets.front()).value;
    const double scale =
        span > 1e-6 ? 2 * std::max(0.5, (last.onset - first.onset).value) / span : 1;
    for (ScoreNote& note : piece.score) {
        const auto next = std::ranges::upper_bound(onsets, note.onset);
        note.duration = next == onsets.end() ? Quarters(1) : (*next - note.onset) * scale;
        note.onset = (note.onset - onsets.front()) * scale;
    }
}

} // namespace

bool isAlignment(std::string_view text)
{
    return std::ranges::any_of(mirex::firstLinesOf(text, 2), [](std::string_view line) {
        LoosePiece piece;
        return addCorresp(mirex::cellsOf(line), piece) || addMatch(mirex::cellsOf(line), piece);
    });
}

AlignedPiece read(std::string_view text, Diagnostics& diagnostics)
{
    LoosePiece piece;
    std::vector<LinkedPitches> pitches;
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        const Cells cells = mirex::cellsOf(line);
        if (!mirex::isComment(line) && !addCorresp(cells, piece) && !addMatch(cells, piece))
            diagnostics.warn(number, Phrase::tr("a note is expected, not “%1”").arg(excerpt(line)));
        if (pitches.size() < piece.links.size())
            pitches.push_back({number, piece.score.back().pitch(), piece.played.back().pitch});
        if (count(piece.played) > limits::kNotes || count(piece.score) > limits::kNotes)
            diagnostics.fail(0, Phrase::tr("the table has more than %1 notes").arg(limits::kNotes));
    }
    if (piece.links.empty())
        diagnostics.fail(0, Phrase::tr("it links no notes"));
    checkPitches(pitches, diagnostics);
    measureScore(piece);
    return std::move(piece).assemble();
}

} // namespace colla::nakamura
