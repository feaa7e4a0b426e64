#include "core/formats/musicxml/musicxml.h"
#include "core/formats/xml.h"
#include "core/support/files.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <array>
#include <memory>
#include <zip.h>

namespace colla {
namespace {

using Archive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

Archive openArchive(std::string_view bytes)
{
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    Archive archive(zip_open_from_source(source, ZIP_RDONLY, nullptr), zip_discard);
    if (!archive)
        zip_source_free(source);
    return archive;
}

/// The size that the archive states is not trusted.
std::string unpack(zip_t* archive, zip_int64_t index, Diagnostics& diagnostics)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(archive, index, 0), zip_fclose);
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    zip_int64_t size = -1;
    while (file && (size = zip_fread(file.get(), block.data(), block.size())) > 0) {
        if (bytes.size() + size > limits::kFileBytes)
            diagnostics.fail(0, Phrase::tr("the archive unpacks to more than %1 MB")
                                    .arg(limits::kFileBytes >> 20U));
        bytes.append(block.data(), size);
    }
    if (size < 0)
        diagnostics.fail(0, Phrase::tr("the archive is damaged or encrypted"));
    return bytes;
}

zip_int64_t indexOfScore(zip_t* archive, Diagnostics& diagnostics)
{
    if (const auto index = zip_name_locate(archive, "META-INF/container.xml", ZIP_FL_NOCASE);
        index >= 0) {
        const XmlFile container(decodeText(unpack(archive, index, diagnostics)), diagnostics);
        const char* path =
            container.root().child("rootfiles").child("rootfile").attribute("full-path").value();
        if (const auto score = zip_name_locate(archive, path, ZIP_FL_NOCASE); score >= 0)
            return score;
    }
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
        const char* entry = zip_get_name(archive, index, 0);
        const std::string name = lowerCase(entry == nullptr ? "" : entry);
        const std::string extension = extensionOf(name);
        if ((extension == ".xml" || extension == ".musicxml") && !name.starts_with("meta-inf/") &&
            !name.starts_with("__macosx/"))
            return index;
    }
    diagnostics.fail(0, Phrase::tr("the archive holds no MusicXML score"));
}

} // namespace

std::string unpackMxl(std::string_view archive, Diagnostics& diagnostics)
{
    const Archive opened = openArchive(archive);
    if (!opened)
        diagnostics.fail(0, Phrase::tr("the archive is damaged or encrypted"));
    return unpack(opened.get(), indexOfScore(opened.get(), diagnostics), diagnostics);
}

} // namespace colla
