#pragma once

#include "core/audio/decoding/layout.h"
#include "core/audio/decoding/spool.h"
#include "core/support/phrase.h"

#include <memory>

namespace colla::audio {

struct DecodedSound {
    std::unique_ptr<Spool> spool; ///< null if there is no sound
    std::string formatName;       ///< empty if the file is of no known format
    std::vector<Phrase> problems;
};

bool canDecode();

/// Decodes a whole file with FFmpeg, in the rate and the channels that it starts with. Silence
/// stands for what is damaged, so that nothing after it moves. Throws Error past the limits.
DecodedSound decode(const Path& path, const SoundLayout& layout);

} // namespace colla::audio
