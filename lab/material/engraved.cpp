#include "lab/material/engraved.h"

#include "core/engraving/layout.h"
#include "core/formats/input.h"

namespace colla::lab {
namespace {

using namespace engraving;

AlignedPiece straightPieceOf(const Path& file)
{
    Warnings ignored;
    const InputFile input(file);
    if (input.format() == InputFormat::Match)
        return input.piece(ignored);
    const auto written = std::make_shared<const Score>(input.score(ignored));
    Route route(written->bars.size());
    std::iota(route.begin(), route.end(), 0);
    return AlignedPiece::withoutOnsets(written, route);
}

std::vector<Sheet> sheetsOf(const std::shared_ptr<const Reading>& reading, const Score& score,
                            Layout layout, Worker& worker)
{
    constexpr int width = 120;
    std::vector<Sheet> sheets;
    if (layout == Layout::Line) {
        for (const IndexRange steps : stretchesOf(*reading))
            sheets.push_back(engraveStretch(worker, *reading, steps, {}, {}));
        return sheets;
    }
    std::vector<int> steps(reading->steps().size());
    std::iota(steps.begin(), steps.end(), 0);
    for (SystemBreaker breaker(reading, {}, width, steps, score); !breaker.isDone();)
        std::ranges::move(breaker.engraveMore(worker), std::back_inserter(sheets));
    return sheets;
}

} // namespace

Census engravedNotesOf(const Path& file, Layout layout, Worker& worker)
{
    const AlignedPiece piece = straightPieceOf(file);
    Census census{count(piece.score.notes)};
    if (census.notes == 0)
        return census;
    const auto reading =
        std::make_shared<const Reading>(readingOf(Music(piece), worker, census.warnings));
    census.isTranscribed = reading->edition().isTranscribed;
    const TimeMap map;
    const Casting casting;
    const Marking marking{&piece, reading.get(), &map, &casting, {}, false};
    std::vector<int> times(census.notes);
    for (const Sheet& sheet : sheetsOf(reading, piece.score, layout, worker)) {
        const MarkedSheet marked(sheet, marking, sheet.drawing.box);
        for (const Spot& spot : marked.spots()) {
            if (spot.isFirst && sheet.extent.contains(spot.at.x)) {
                ++times[spot.note.index];
                census.engraved += spot.head != kNone ? 1 : 0;
            }
        }
    }
    census.shown = static_cast<int>(std::ranges::count(times, 1));
    return census;
}

} // namespace colla::lab
