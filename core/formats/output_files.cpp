#include "core/formats/catalogue.h"
#include "core/formats/exchange/parangonada.h"
#include "core/formats/input.h"
#include "core/formats/output.h"
#include "core/formats/sidecar.h"
#include "core/formats/sidecar_files.h"
#include "core/model/parts.h"
#include "core/model/renditions.h"
#include "core/support/folders.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace colla {
namespace {

namespace fs = std::filesystem;

/// Nothing of a file that is too large to be an alignment.
std::string bytesAt(const Path& path)
{
    std::error_code ignored;
    return !isStream(path) && isFile(path) && fs::file_size(path, ignored) <= limits::kFileBytes
               ? readFile(path)
               : std::string();
}

std::optional<InputFormat> formatOfStart(std::string_view text)
{
    constexpr std::size_t sample = 1U << 16U;
    return formatOfText(trimmed(text.substr(0, sample)));
}

/// The first of "x.old", "x.old2" and so on that is free, for a `.colla` file beside it too.
Path placeBeside(const Path& file)
{
    for (int number = 1;; ++number) {
        Path place = Path(file) += number == 1 ? ".old" : fmt::format(".old{}", number);
        if (std::error_code ignored; !fs::exists(fs::symlink_status(place, ignored)) &&
                                     !fs::exists(sidecar::pathBeside(place), ignored))
            return place;
    }
}

} // namespace

/// What is at a path before it is written.
struct OutputFiles::Present {
    explicit Present(const Path& own) : path(own), bytes(bytesAt(own)), text(decodeText(bytes))
    {
        if (!isStream(own))
            extras = sidecar::find(own, text);
    }

    bool extrasFit() const { return extras && sidecar::fits(extras->text, text); }

    /// Whether it is an alignment that Colla cannot make again. A table that has no `.colla` file
    /// may be an earlier export, if one of its kind takes its place.
    bool isFromElsewhere(std::string_view replacement, bool isDocument) const
    {
        const std::optional<InputFormat> format = formatOfStart(text);
        return bytes != replacement && format && describe(*format).isAlignment() &&
               (isDocument || format != formatOfStart(replacement)) &&
               !(extras && extrasFit() && sidecar::isAlignedByColla(extras->text));
    }

    Path path;
    std::string bytes;
    std::string text;
    std::optional<sidecar::Stored> extras;
};

void OutputFiles::check(const Path& path) const
{
    if (guard_ == Guard::Refuse && holdsCorrections(path))
        throw Error(
            {path.string(), 0, Phrase::tr("it has corrections by hand and is not overwritten")});
}

/// Returns whether the file is set aside, with its `.colla` file.
bool OutputFiles::guard(const Present& present, std::string_view bytes, bool isDocument)
{
    check(present.path);
    const bool isCorrected = guard_ == Guard::SetAside && holdsCorrections(present.path);
    if (guard_ == Guard::None || !(isCorrected || present.isFromElsewhere(bytes, isDocument)))
        return false;
    const Path place = placeBeside(sidecar::ownerOf(present.path));
    first_.emplace_back(place, present.bytes);
    if (present.extras)
        first_.emplace_back(sidecar::pathBeside(place), present.extras->text);
    notices_.push_back(
        {present.path.string(), 0,
         (isCorrected
              ? Phrase::tr("it had corrections by hand; the old file is kept as %1")
              : Phrase::tr("it was not an alignment that Colla made; the old file is kept as %1"))
             .arg(decodeText(place.filename().string()))});
    return true;
}

void OutputFiles::add(const Path& path, std::string_view bytes)
{
    if (guard_ != Guard::None) {
        if (const Present present(path); guard(present, bytes, false) && present.extras)
            obsolete_.push_back(present.extras->file);
    }
    files_.emplace_back(path, bytes);
}

void OutputFiles::addDocument(const Path& path, const AlignedPiece& piece, const std::string& bytes)
{
    const Present present(path);
    const Path owner = sidecar::ownerOf(path);
    const Path beside = sidecar::pathBeside(owner);
    const std::optional<sidecar::Stored>& old = present.extras;
    if (old && sidecar::isFromNewerVersion(old->text))
        throw Error({beside.string(), 0,
                     Phrase::tr("it is from a newer version of Colla and is not overwritten; "
                                "save under another name")});
    if (std::error_code ignored; old && old->isWaiting) // the last save was cut short
        fs::rename(old->file, linkChainOf(beside).back(), ignored);
    const bool isSetAside = guard(present, bytes, true);
    // That of an automatic alignment whose document has been deleted is nobody's work.
    const bool isUnused =
        old && (isFile(path) ? !present.extrasFit() || fingerprint(old->text) == piece.unusedSidecar
                             : sidecar::hasCorrections(old->text));
    if (isUnused && !isSetAside) {
        const Path place = placeBeside(beside);
        first_.emplace_back(place, readFile(beside));
        notices_.push_back({beside.string(), 0,
                            Phrase::tr("it did not fit its alignment, and is kept as %1")
                                .arg(decodeText(place.filename().string()))});
    }
    files_.emplace_back(path, bytes);
    if (const std::string extras = sidecar::write(piece, bytes, owner); !extras.empty())
        (isFile(path) ? sidecars_ : first_).emplace_back(beside, extras);
    else if (old)
        obsolete_.push_back(beside);
}

void OutputFiles::add(const Path& path, const AlignedPiece& piece, OutputFormat format)
{
    const bool isDocument = format == OutputFormat::Match || format == OutputFormat::Match3 ||
                            format == documentFormatOf(piece);
    if (piece.placesOnsets() && needsPlayedNotes(format)) {
        add(path, withPlayedNotes(piece), format);
    } else if (format == OutputFormat::Parangonada && extensionOf(path) != ".csv" &&
               !isStream(path)) {
        makeFoldersFor(path / "align.csv");
        for (const auto& [name, text] : parangonada::write(piece))
            add(path / name, text);
    } else if (isDocument && !isStream(path)) {
        addDocument(path, piece, serialize(piece, format));
    } else {
        add(path, serialize(piece, format));
    }
}

void OutputFiles::add(const Path& path, const AlignedPiece& piece, OutputFormat format,
                      const std::vector<int>& parts)
{
    if (parts.empty())
        add(path, piece, format);
    else if (format == OutputFormat::MirexReference)
        add(path, serialize(withParts(piece, parts), format));
    else
        add(path, withParts(piece, parts), format);
}

/// In an order that leaves each document with its `.colla` file, wherever a run is killed. The
/// first file comes last, since its being there says that the run has finished.
void OutputFiles::commit()
{
    for (; !first_.empty(); first_.pop_front())
        first_.front().commit();
    for (StagedFile& file : sidecars_)
        file.park(sidecar::kWaiting);
    for (; !files_.empty(); files_.pop_back())
        files_.back().commit();
    for (; !sidecars_.empty(); sidecars_.pop_back())
        sidecars_.back().commit();
    for (std::error_code ignored; !obsolete_.empty(); obsolete_.pop_back())
        fs::remove(obsolete_.back(), ignored);
    if (warnings_ != nullptr)
        std::ranges::move(notices_, std::back_inserter(*warnings_));
    notices_.clear();
}

bool holdsCorrections(const Path& path)
{
    if (isStream(path) || !isFile(path))
        return false;
    const std::string text = decodeText(bytesAt(path));
    return std::ranges::any_of(linkChainOf(path), [&](const Path& link) {
        if (extensionOf(link) == ".colla")
            return sidecar::hasCorrections(text);
        const auto stored = sidecar::find(link, text);
        return stored && sidecar::hasCorrections(stored->text);
    });
}

bool isAlignedByColla(const Path& path)
{
    const std::string text = decodeText(bytesAt(path));
    const auto stored = sidecar::find(path, text);
    return stored && sidecar::isAlignedByColla(stored->text) && sidecar::fits(stored->text, text);
}

void exportFile(const Path& path, std::string_view bytes, Warnings& warnings)
{
    OutputFiles files(Guard::Refuse, warnings);
    files.add(path, bytes);
    files.commit();
}

void savePiece(const AlignedPiece& piece, const Path& path, OutputFormat format)
{
    OutputFiles files;
    files.add(path, piece, format);
    files.commit();
}

} // namespace colla
