#include "core/dataset/receipt.h"

#include "core/audio/decoding/layout.h"
#include "core/support/folders.h"
#include "core/support/json.h"

namespace colla::dataset {
namespace {

Path receiptPathOf(const Path& output)
{
    return output.parent_path() / ".colla-batch" / fingerprint(output.filename().native());
}

/// Of a long recording, some stretches stand for the whole.
std::string fingerprintOfFile(const Path& path)
{
    constexpr int block = 1 << 18;
    constexpr int mostBlocks = 32;
    audio::FileBytes file(path);
    std::string prints = std::to_string(file.size());
    const std::int64_t step = std::max<std::int64_t>(block, file.size() / mostBlocks);
    for (std::int64_t offset = 0; offset < file.size(); offset += step)
        prints += fingerprint(file.at(offset, block));
    return prints;
}

} // namespace

std::optional<Receipt> Receipt::of(const Path& output)
{
    try {
        const Json json = parseJson(readFile(receiptPathOf(output)));
        return Receipt{json.at("inputs"), json.at("warnings"), json.value("verdict", ""),
                       json.value("reasons", "")};
    } catch (const Json::exception&) {
        return std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

void Receipt::save(const Path& output) const
{
    makeFoldersFor(receiptPathOf(output));
    writeFile(
        receiptPathOf(output),
        Json{{"inputs", inputs}, {"warnings", warnings}, {"verdict", verdict}, {"reasons", reasons}}
            .dump(-1, ' ', false, Json::error_handler_t::replace));
}

std::string fingerprintOfInputs(const Entry& entry)
{
    std::string prints;
    for (const Path& file : {entry.score, entry.performance, entry.recording})
        prints.append(isFile(file) ? fingerprintOfFile(file) : "") += ' ';
    return fingerprint(prints);
}

} // namespace colla::dataset
