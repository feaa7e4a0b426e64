#pragma once

#include "core/formats/input.h"
#include "core/formats/output.h"

#include <span>

/// All that Colla knows of each file format, in one place. The command line, the editor's dialogs
/// and datasets take their lists from here.
namespace colla {

struct Format {
    /// What a file of it can hold.
    enum Content : std::uint8_t {
        WrittenNotes = 1,
        PlayedNotes = 2,
        Links = 4,  ///< between the two
        Onsets = 8, ///< of score notes or beats, in the time of a recording
        Sound = 16,
    };

    /// Each is null where the format has no such thing.
    struct Readers {
        bool (*recognises)(std::string_view text) = nullptr; ///< decoded, without leading blanks
        Score (*score)(const InputFile&, Diagnostics&) = nullptr;
        Performance (*performance)(const InputFile&, Diagnostics&) = nullptr;
        AlignedPiece (*piece)(const InputFile&, Diagnostics&, Warnings&) = nullptr;
        std::vector<mirex::ReferenceRow> (*rows)(std::string_view, Diagnostics&) = nullptr;
    };

    std::string_view name; ///< on the command line
    Phrase title;
    std::vector<std::string_view> extensions; ///< with their dots; the first is written
    int contents = 0;

    std::optional<InputFormat> input = {};
    Readers read = {};
    bool isForeign = false; ///< another program's alignment, which is never saved over

    std::optional<OutputFormat> output = {};
    std::string (*write)(const AlignedPiece&) = nullptr;
    std::string_view ending = {}; ///< of a file that is named after a performance
    bool isDefault = false;       ///< it is what its extensions stand for in an output's name
    bool takesOneSide = false;    ///< it can be written from a score or a performance alone

    bool holds(int content) const { return (contents & content) != 0; }
    /// Whether it is a score and nothing else.
    bool isNotation() const { return input && contents == WrittenNotes; }
    /// Whether it can be read as a piece.
    bool isAlignment() const { return read.piece != nullptr; }
};

/// Texts are recognised in this order, and outputs are offered in it.
std::span<const Format> formats();
const Format& describe(InputFormat format);
const Format& describe(OutputFormat format);

using FormatTest = std::function<bool(const Format&)>;

/// Those of the formats that are read and pass the test, each once.
std::vector<std::string_view> extensionsOf(const FormatTest& test);
/// Those of the formats that are read and can hold any of the content.
std::vector<std::string_view> extensionsFor(int content);

} // namespace colla
