#include "app/cli/commands.h"

#include "core/engraving/export/export.h"
#include "core/engraving/verovio/installation.h"
#include "core/formats/catalogue.h"

#include <fmt/format.h>

namespace colla::cli {
namespace {

AlignedPiece pieceToEngrave(const EngraveCall& call, Warnings& warnings)
{
    const InputFile input(call.input);
    const bool isReference = input.format() == InputFormat::MirexReference;
    if (!describe(input.format()).isAlignment()) {
        if (!call.score.empty())
            throw WrongCall("--score goes with an alignment, and this is a score itself");
        const auto written = std::make_shared<const Score>(input.score(warnings));
        AlignedPiece piece =
            AlignedPiece::withoutOnsets(written, RepeatGraph::of(*written).longest);
        piece.setPerformance({});
        piece.scorePath = input.path();
        return piece;
    }
    if (isReference && !call.score.empty())
        return input.piece({call.score, input.companions().recording}, warnings);
    AlignedPiece piece = input.piece(warnings);
    if (!call.score.empty()) {
        attachScoreFile(piece, InputFile(call.score), warnings);
    } else if (!piece.written && !piece.scorePath.empty()) {
        try {
            attachScoreFile(piece, InputFile(piece.scorePath), warnings);
        } catch (const Error& error) {
            warnings.push_back({error.problem().file, error.problem().line,
                                Phrase::tr("%1, so it is engraved from its notes alone")
                                    .arg(error.problem().cause)});
        }
    }
    return piece;
}

} // namespace

int run(const EngraveCall& call, Warnings& warnings)
{
    using namespace engraving;
    if (call.setsUp) {
        const Path folder = installEngraver();
        if (!call.quiet)
            fmt::print("Verovio {} is in {}\n", kVerovioVersion, folder.string());
        return kSuccess;
    }
    if (call.input.empty() || call.output.empty())
        throw WrongCall("engrave needs an alignment and -o, or --setup");
    if (!isEngravedFormat(call.output))
        throw WrongCall(
            fmt::format("{}: the name has to end in .svg, .pdf, .png or .mei", call.output));
    const AlignedPiece piece = about(call.input, [&] { return pieceToEngrave(call, warnings); });
    for (const Path& input : {Path(call.input), Path(call.score), piece.scorePath})
        refuseToReplace(input, call.output);
    ExportOptions options{barsOf(countedScoreOf(piece), call.bars),
                          partsOf(piece.score, call.instruments), !call.plain};
    if (!call.colour.empty())
        options.colours =
            call.colour == "timing"
                ? Aspect::Timing
                : (call.colour == "loudness" ? Aspect::Loudness : Aspect::Articulation);
    const auto pages =
        about(call.input, [&] { return engravedFiles(piece, call.output, options, warnings); });
    OutputFiles files(Guard::Refuse, warnings);
    for (const auto& [path, bytes] : pages)
        files.add(path, bytes);
    files.commit();
    if (!call.quiet && count(pages) > 1)
        fmt::print("{} to {}\n", pages.front().first.string(), pages.back().first.string());
    return kSuccess;
}

} // namespace colla::cli
