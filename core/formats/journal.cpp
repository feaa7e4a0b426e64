#include "core/formats/journal.h"

#include "core/formats/input.h"
#include "core/formats/match/match.h"
#include "core/formats/output.h"
#include "core/formats/sidecar.h"
#include "core/formats/sidecar_files.h"
#include "core/support/folders.h"
#include "core/support/json.h"
#include "core/support/text.h"

namespace colla::journal {
namespace {

/// The `.colla` text is that of a document here, so its paths hold wherever the journal lies.
constexpr auto kAtRoot = "/journal";

AlignedPiece referenceOf(const std::string& text, const std::string& extras,
                         Diagnostics& diagnostics)
{
    const sidecar::Sources sources = sidecar::sourcesOf(extras, text, kAtRoot);
    if (!isFile(sources.score))
        diagnostics.fail(0, Phrase::tr("its score %1 is not found").arg(sources.score.string()));
    Warnings ignored;
    AlignedPiece piece = mirex::readReference(
        text, std::make_shared<const Score>(InputFile(sources.score).score(ignored)), sources.route,
        diagnostics);
    piece.scorePath = sources.score;
    piece.recording.path = sources.recording;
    return piece;
}

} // namespace

std::string write(const Work& work)
{
    const std::string text = serialize(work.piece, documentFormatOf(work.piece));
    const Json json{{"format", "colla-journal"},
                    {"version", kVersion},
                    {"name", work.name},
                    {"document", escapedBytes(work.document.native())},
                    {"stamp", work.stamp},
                    {"from_old_match", work.piece.isFromOldMatch},
                    {"colla", sidecar::write(work.piece, text, kAtRoot)},
                    {work.piece.hasOnsetsOnly ? "reference" : "match", text}};
    return json.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string nameIn(std::string_view text)
{
    try {
        const Json json = parseJson(text);
        return json.at("version").get<double>() <= kVersion ? json.at("name").get<std::string>()
                                                            : "";
    } catch (const Json::exception&) {
        return {};
    }
}

Work read(std::string_view text, Diagnostics& diagnostics)
{
    try {
        const Json json = parseJson(text);
        if (json.at("version").get<double>() > kVersion)
            diagnostics.fail(0, Phrase::tr("it is from a newer version of Colla and is not used"));
        const bool isMatch = json.contains("match");
        const std::string document = json.at(isMatch ? "match" : "reference");
        const std::string extras = json.at("colla");
        Work work{isMatch ? readMatch(document, diagnostics)
                          : referenceOf(document, extras, diagnostics),
                  json.at("name"), restoredBytes(json.at("document").get<std::string>()),
                  json.at("stamp")};
        if (!extras.empty())
            sidecar::read(extras, document, kAtRoot, work.piece, diagnostics);
        work.piece.isFromOldMatch = json.at("from_old_match");
        return work;
    } catch (const Json::exception&) {
        diagnostics.fail(0, Phrase::tr("it is damaged and is not used"));
    }
}

std::string stampOf(const Path& document)
{
    std::string stamp;
    for (const Path& file : {document, sidecar::pathBeside(sidecar::ownerOf(document))}) {
        try {
            stamp += isFile(document) && isFile(file) ? fingerprint(readFile(file)) : "";
        } catch (const Error&) {
            stamp += '?';
        }
    }
    return stamp;
}

bool wasBeingSaved(const Work& work)
{
    try {
        const std::string text = serialize(work.piece, documentFormatOf(work.piece));
        const std::string document = readFile(work.document);
        const auto stored = sidecar::find(work.document, document);
        return stored && stored->text == sidecar::write(work.piece, text, stored->owner) &&
               (document == text || work.stamp.starts_with(fingerprint(document)));
    } catch (const Error&) {
        return false;
    }
}

} // namespace colla::journal
