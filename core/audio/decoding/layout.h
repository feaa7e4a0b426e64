#pragma once

#include "core/model/time.h"
#include "core/support/files.h"

#include <optional>
#include <vector>

/// How the sound of a compressed file lies in its bytes. Decoders stop at a second file that has
/// been joined on, or close up what is damaged, so these are found first.
namespace colla::audio {

struct ByteRange {
    std::int64_t begin = 0;
    std::int64_t end = 0;
};

/// Bytes that can be decoded as a file of their own.
struct SoundRun {
    std::vector<ByteRange> bytes;
    Seconds offset; ///< to add to its time stamps
};

/// One of the files that have been joined, in runs with damage between them.
struct SoundLink {
    std::vector<SoundRun> runs;
    bool startsAtZero = false; ///< and not at its first time stamp
};

struct SoundLayout {
    const char* demuxer = nullptr; ///< FFmpeg's name for the format, if that is known
    std::vector<SoundLink> links;
    bool isPlain = false; ///< one undamaged file that states its length
    bool isCutShort = false;
    bool guessesGaps = false;      ///< nothing says how much sound the damage has taken
    std::optional<Seconds> length; ///< as counted or stated
};

/// A file's bytes, read in blocks as they are asked for.
class FileBytes {
public:
    /// Throws Error.
    explicit FileBytes(const Path& path);
    ~FileBytes();
    FileBytes(const FileBytes&) = delete;
    FileBytes& operator=(const FileBytes&) = delete;

    std::int64_t size() const { return size_; }
    /// Fewer at the end of the file. They are valid until the next call.
    std::string_view at(std::int64_t offset, int size);

private:
    int descriptor_;
    std::int64_t size_ = 0;
    std::int64_t start_ = 0;
    std::string block_;
};

/// Where the ID3v2 tags at that place end.
std::int64_t afterId3Tags(FileBytes& file, std::int64_t offset);

/// Nothing if the file has no MPEG audio frames.
std::optional<SoundLayout> layoutOfMp3(FileBytes& file);
SoundLayout layoutOfOgg(FileBytes& file);
SoundLayout layoutOfFlac(FileBytes& file);

/// By the file's content. A format that needs no look is one link, and not plain.
SoundLayout layoutOf(const Path& path);

} // namespace colla::audio
