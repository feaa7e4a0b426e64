#include "core/formats/companions.h"

#include "core/support/text.h"

#include <array>
#include <span>

namespace colla {
namespace {

namespace fs = std::filesystem;
using Words = std::span<const std::string_view>;

/// The preferred ones first.
constexpr std::array<std::string_view, 5> kScoreExtensions{".mid", ".midi", ".musicxml", ".mxl",
                                                           ".xml"};
constexpr std::array<std::string_view, 8> kSoundExtensions{".wav", ".aif", ".aiff", ".flac",
                                                           ".ogg", ".oga", ".opus", ".mp3"};
constexpr std::array<std::string_view, 1> kReferenceExtensions{".txt"};
constexpr std::array<std::string_view, 14> kRoles{
    "result", "output",    "performance", "reference", "ref",   "truth", "gt",
    "align",  "alignment", "3col",        "4col",      "score", "audio", "recording"};

/// More would make a file in a home folder slow to open.
constexpr int kMostFoldersBeside = 16;

bool isAmong(Words words, std::string_view word)
{
    return std::ranges::find(words, word) != words.end();
}

std::vector<fs::directory_entry> entriesOf(const Path& folder)
{
    std::vector<fs::directory_entry> entries;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
        entries.push_back(*entry);
    std::ranges::sort(entries);
    return entries;
}

std::vector<Path> filesIn(const Path& folder, Words extensions)
{
    const std::vector<fs::directory_entry> entries = entriesOf(folder);
    std::vector<Path> files;
    for (const std::string_view extension : extensions) {
        for (const fs::directory_entry& entry : entries) {
            if (extensionOf(entry.path()) == extension)
                files.push_back(entry.path());
        }
    }
    return files;
}

Path fileNamed(const std::string& name, const Path& folder, Words extensions)
{
    std::vector<Path> folders{folder};
    for (const fs::directory_entry& entry : entriesOf(folder.parent_path())) {
        if (std::error_code ignored; entry.is_directory(ignored) && !name.empty())
            folders.push_back(entry.path());
    }
    folders.resize(count(folders) > kMostFoldersBeside ? 1 : folders.size());
    for (const Path& candidate : folders) {
        for (const Path& file : filesIn(candidate, extensions)) {
            if (pieceNameOf(file) == name)
                return file;
        }
    }
    return {};
}

Path folderOf(const Path& file)
{
    return (fs::current_path() / file).lexically_normal().parent_path();
}

Path companionOf(const Path& reference, Words extensions)
{
    const Path folder = folderOf(reference);
    if (Path named = fileNamed(pieceNameOf(reference), folder, extensions); !named.empty())
        return named;
    const std::vector<Path> files = filesIn(folder, extensions);
    return count(files) == 1 && count(filesIn(folder, kReferenceExtensions)) <= 1 ? files.front()
                                                                                  : Path();
}

} // namespace

std::string pieceNameOf(const Path& path)
{
    const std::string stem = lowerCase(path.stem().string());
    std::string name;
    for (const std::string_view word : words(stem, " _-.")) {
        if (!isAmong(kRoles, word))
            name.append(word) += ' ';
    }
    return name;
}

Path scoreBeside(const Path& reference)
{
    return companionOf(reference, kScoreExtensions);
}

Path recordingBeside(const Path& reference)
{
    return companionOf(reference, kSoundExtensions);
}

Path recordingNamedIn(const Metadata& metadata, const Path& match)
{
    const auto pathIn = [&](std::string_view key) {
        std::string text = metadata.get(key);
        std::ranges::replace(text, '\\', '/');
        return Path(text);
    };
    const Path name = pathIn("audioFileName");
    const Path place = pathIn("audioFilePath"); // a folder, or the file itself
    if (name.empty() && place.empty())
        return {};
    const Path folder = folderOf(match);
    for (const Path& path :
         {folder / place / name, folder / place, folder / name, folder / name.filename()}) {
        if (std::error_code ignored; fs::is_regular_file(path, ignored))
            return path.lexically_normal();
    }
    const std::string piece = pieceNameOf(name.empty() ? place : name);
    return piece.empty() ? Path() : fileNamed(piece, folder, kSoundExtensions);
}

} // namespace colla
