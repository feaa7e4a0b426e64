#include "core/align/align_files.h"

#include "core/model/route_text.h"
#include "core/support/text.h"

namespace colla {
namespace {

std::string fileNameOf(const InputFile& file)
{
    return decodeText(file.path().filename().string());
}

void addMetadata(AlignedPiece& piece, const InputFile& score, const InputFile& performance)
{
    Metadata metadata;
    if (performance.format() == InputFormat::Match) {
        Warnings alreadyGiven;
        metadata = performance.piece(alreadyGiven).metadata;
        metadata.set("scoreFilePath", {});
    }
    const std::string title =
        piece.score.title.empty() ? decodeText(score.path().stem().string()) : piece.score.title;
    if (metadata.get("piece").empty())
        metadata.set("piece", title);
    metadata.set("scoreFileName", fileNameOf(score));
    if (performance.format() == InputFormat::Midi)
        metadata.set("midiFileName", fileNameOf(performance));
    if (metadata.get("composer").empty())
        metadata.set("composer", piece.score.composer);
    piece.metadata = std::move(metadata);
}

} // namespace

AlignedPiece alignFiles(const InputFile& score, const InputFile& performance,
                        std::string_view route, Warnings& warnings, const Progress& progress)
{
    const auto written = std::make_shared<const Score>(score.score(warnings));
    Performance played = performance.performance(warnings);
    try {
        Warnings found;
        AlignedPiece piece =
            alignPiece(written, std::move(played), {parseRoute(*written, route), progress}, found);
        for (Problem& problem : found)
            warnings.push_back({performance.path().string(), 0, std::move(problem.cause)});
        if (score.format() != InputFormat::Match)
            piece.scorePath = score.path();
        addMetadata(piece, score, performance);
        return piece;
    } catch (const Error& error) {
        throw Error({score.path().string(), 0, error.problem().cause});
    }
}

} // namespace colla
