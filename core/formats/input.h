#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

#include <string>
#include <string_view>

namespace colla {

enum class InputFormat : std::uint8_t { Match, Midi, MusicXml };

/// "match", "midi" or "musicxml"
std::string_view nameOf(InputFormat format);

/// A file that has been read into memory and recognised by its content. All members throw an
/// Error that names the file.
class InputFile {
public:
    explicit InputFile(Path path);

    const Path& path() const { return path_; }
    InputFormat format() const { return format_; }

    /// As written, from any format.
    Score score(Warnings& warnings) const;

    /// From MIDI or match.
    Performance performance(Warnings& warnings) const;

    /// From match, with what its `.colla` file adds.
    AlignedPiece piece(Warnings& warnings) const;

private:
    Path path_;
    InputFormat format_ = InputFormat::Match;
    std::string content_; ///< unpacked and decoded, unless MIDI
};

/// Joins a piece from a match file to its written score, and warns of anchors that are not there.
void attachScoreFile(AlignedPiece& piece, const InputFile& score, Warnings& warnings);

} // namespace colla
