#include "core/formats/exchange/labels.h"

#include "core/model/beat_grid.h"
#include "core/model/beat_times.h"
#include "core/model/time_map.h"
#include "core/support/csv.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>
#include <unordered_map>

namespace colla::labels {
namespace {

using Points = std::vector<TimeMap::Point>;
using Grid = std::vector<Quarters>;

std::string nameOf(const Score& score, const BeatGrid& grid, Quarters beat)
{
    const BarPosition place = grid.barPosition(beat);
    const Bar& bar = score.bars[place.bar];
    return fmt::format("{}:{}{}", bar.label, place.beat,
                       bar.pass > 1 ? fmt::format(" ({})", bar.pass) : "");
}

/// The bars, the dotted beats of compound metres, the beats and the chords.
std::array<Grid, 4> gridsOf(const Score& score)
{
    const BeatGrid grid(score);
    std::array<Grid, 4> grids;
    for (const Quarters beat :
         grid.beatsBetween(score.notes.front().onset, score.notes.back().onset)) {
        const Metre& metre = score.metreAt(beat);
        const int number = grid.barPosition(beat).beat;
        if (grid.isDownbeat(beat))
            grids[0].push_back(beat);
        if (metre.beats % 3 != 0 || (metre.beats == 3 && metre.unit < 8) || number % 3 == 1)
            grids[1].push_back(beat);
        grids[2].push_back(beat);
    }
    for (const ScoreNote& note : score.notes) {
        if (grids[3].empty() || note.onset > grids[3].back() + kSamePosition)
            grids[3].push_back(note.onset);
    }
    return grids;
}

/// For labels that name nothing.
Points guessPlaces(const AlignedPiece& piece, const std::vector<Seconds>& times)
{
    const TimeMap map = TimeMap::ofLinksAndAnchors(piece);
    Points best;
    double least = std::numeric_limits<double>::max();
    for (const Grid& grid : gridsOf(piece.score)) {
        const auto timeOf = [&](Quarters position) { return map.time(position); };
        Points points(grid.empty() ? 0 : times.size());
        std::vector<double> errors;
        for (int i = 0; i < count(points); ++i) {
            const int after = std::min(firstFrom(grid, times[i], timeOf), count(grid) - 1);
            const Quarters nearest =
                std::ranges::min(grid[std::max(0, after - 1)], grid[after], {},
                                 [&](Quarters own) { return abs(timeOf(own) - times[i]); });
            points[i] = {grid.size() == times.size() ? grid[i] : nearest, times[i]};
            errors.push_back(abs(timeOf(nearest) - times[i]).value);
        }
        if (grid.size() == times.size())
            return points;
        // A finer grid is always nearer, so it has to be much nearer.
        if (const double error =
                errors.empty() ? least
                               : std::reduce(errors.begin(), errors.end()) / count(errors) + 0.02;
            error < least / 2) {
            least = error;
            best = std::move(points);
        }
    }
    return best;
}

void addAnchors(const AlignedPiece& piece, Points points, Alignment& alignment,
                Diagnostics& diagnostics)
{
    std::ranges::stable_sort(points, {}, &TimeMap::Point::position);
    const auto [first, last] = std::ranges::unique(points, {}, &TimeMap::Point::position);
    points.erase(first, last);
    for (TimeMap::Point& point : points)
        point.time = piece.performance.clock.rounded(std::max(Seconds(), point.time));
    const Points rising = longestRisingRun(points, &TimeMap::Point::time);
    if (rising.size() < points.size())
        diagnostics.warn(0, Phrase::tr("%1 labels are out of the score's order and are left out")
                                .arg(points.size() - rising.size()));
    for (int index = count(alignment.anchors()) - 1; index >= 0; --index) {
        const BeatAnchor& old = alignment.anchors()[index];
        if (firstFrom(rising, old.position, &TimeMap::Point::position) !=
            firstFrom(rising, old.time, &TimeMap::Point::time))
            alignment.removeAnchor(index);
    }
    for (const TimeMap::Point& point : rising)
        alignment.setAnchor({point.position, point.time, {}, {}});
}

} // namespace

std::vector<Label> beatsOf(const AlignedPiece& piece)
{
    const BeatGrid grid(piece.score);
    std::vector<Label> labels;
    for (const BeatAnchor& beat : beatTimesOf(piece)) {
        if (grid.barPosition(beat.position).offset < kSamePosition)
            labels.push_back(
                {piece.recording.timeOf(beat.time), nameOf(piece.score, grid, beat.position)});
    }
    return labels;
}

std::vector<Label> onsetsOf(const AlignedPiece& piece)
{
    std::vector<Label> labels;
    for (int index = 0; index < count(piece.score.notes); ++index) {
        const ScoreNote& note = piece.score.notes[index];
        if (const auto onset = piece.onsetOf(index))
            labels.push_back({piece.recording.timeOf(*onset),
                              fmt::format("{} {}", note.spelling.name(), note.id)});
    }
    std::ranges::stable_sort(labels, {}, &Label::time);
    return labels;
}

std::string writeAudacity(const std::vector<Label>& labels)
{
    std::string out;
    for (const Label& label : labels)
        out += fmt::format("{0:.6f}\t{0:.6f}\t{1}\n", label.time.value, tsvCell(label.text));
    return out;
}

std::string writeSonicVisualiser(const std::vector<Label>& labels)
{
    std::string out;
    for (const Label& label : labels)
        out += csvLine(
            std::array{fmt::format("{:.6f}", label.time.value), inertText(tsvCell(label.text))});
    return out;
}

std::vector<Label> read(std::string_view text, Diagnostics& diagnostics)
{
    std::vector<Label> labels;
    for (const Table::Row& row : Table(text).rows) {
        const auto time = numberInCell(row[0]);
        if (time && *time >= 0 && *time < limits::kSeconds)
            labels.push_back({Seconds(*time),
                              count(row.cells) > 1 ? row.cells.back() : std::string(), row.line});
        else if ((!labels.empty() || numberInCell(row[1])) &&
                 row[0] != "\\") // Audacity's line of frequencies
            diagnostics.warn(
                row.line,
                Phrase::tr("a time in seconds is expected, not “%1”").arg(excerpt(row[0])));
    }
    if (labels.empty() || count(labels) > limits::kNotes)
        diagnostics.fail(
            0, labels.empty() ? Phrase::tr("it has no labels with a time in seconds")
                              : Phrase::tr("the table has more than %1 notes").arg(limits::kNotes));
    std::ranges::stable_sort(labels, {}, &Label::time);
    return labels;
}

Alignment withAnchors(const AlignedPiece& piece, const std::vector<Label>& labels,
                      Diagnostics& diagnostics)
{
    const Score& score = piece.score;
    if (score.notes.empty())
        diagnostics.fail(0, Phrase::tr("labels need a score to be placed in"));
    std::unordered_map<std::string_view, int> noteOfId;
    for (int note = 0; note < count(score.notes); ++note)
        noteOfId.emplace(score.notes[note].id, note);
    const BeatGrid grid(score);
    std::multimap<std::string, Quarters> beatsOfName; // printed bar numbers may recur
    for (const Quarters beat : grid.beatsBetween({}, score.end() - kSamePosition * 10))
        beatsOfName.emplace(nameOf(score, grid, beat), beat);

    Alignment alignment = piece.alignment;
    Points points;
    std::vector<Seconds> times;
    int named = 0;
    for (const Label& label : labels) {
        const Seconds time = times.emplace_back(piece.recording.performedAt(label.time));
        const auto note =
            noteOfId.find(std::string_view(label.text).substr(label.text.find(' ') + 1));
        const auto [first, last] = beatsOfName.equal_range(label.text);
        const auto beat = std::find_if(first, last, [&](const auto& own) {
            return std::next(first) == last || points.empty() ||
                   own.second > points.back().position;
        });
        const bool namesNote = note != noteOfId.end() && !parseNumber(label.text);
        if (namesNote && piece.hasOnsetsOnly)
            alignment.place(note->second, time, kByHand);
        else if (namesNote && !score.notes[note->second].isGrace())
            points.push_back({score.notes[note->second].onset, time});
        else if (beat != last)
            points.push_back({beat->second, time});
        named += namesNote || beat != last ? 1 : 0;
    }
    if (2 * named < count(labels))
        points = guessPlaces(piece, times);
    else if (named < count(labels))
        diagnostics.warn(0, Phrase::tr("%1 labels name no beat or note and are left out")
                                .arg(count(labels) - named));
    addAnchors(piece, std::move(points), alignment, diagnostics);
    return alignment;
}

} // namespace colla::labels
