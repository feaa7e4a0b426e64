#pragma once

#include "core/model/time.h"
#include "core/support/diagnostics.h"
#include "core/support/files.h"

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

struct sf_private_tag;

namespace colla::audio {

struct DecodedSound;

/// A count of samples in one channel.
using Samples = std::int64_t;

/// An open recording in any format that libsndfile or FFmpeg reads; of a video, its sound. What
/// needs FFmpeg is decoded whole when it is first opened. One thread uses it at a time.
class SoundFile {
public:
    /// Throws Error if the file is not audio, has no samples or is past the limits.
    explicit SoundFile(Path path);

    const Path& path() const { return path_; }
    int rate() const { return rate_; }
    int channels() const { return channels_; }

    /// As the file states it. Reading a damaged file may end sooner.
    Samples length() const { return length_; }
    Seconds duration() const { return Seconds(static_cast<double>(length_) / rate_); }

    /// "WAV", "FLAC" and so on.
    std::string formatName() const;

    /// Warns of damage, and if the file holds less than its header promises.
    void check(Warnings& warnings);

    /// Fills `out` with interleaved channels from the sample `first` on, and returns how many
    /// samples of each there were. The rest is silence, and so are values that are not numbers.
    int read(Samples first, std::span<float> out);

    /// The same for the mean of the channels. One that is the inverse of the first is turned over.
    int readMono(Samples first, std::span<float> out);

private:
    struct Survey;

    std::string openPlainly();
    DecodedSound openFirst();
    int readRaw(Samples first, std::span<float> out);
    const std::vector<float>& shares();

    Path path_;
    std::shared_ptr<Survey> survey_;
    std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> file_;
    int rate_ = 0;
    int channels_ = 0;
    int format_ = 0;
    Samples length_ = 0;
    bool lacksEnd_ = false;
    Samples position_ = 0;
    std::vector<float> interleaved_;
};

/// Whether the start of a file is that of a common audio format.
bool startsLikeSound(std::string_view bytes);

/// Whether the file is of a format that may hold sound.
bool isSoundFile(const Path& path);

/// Writes one channel as 16-bit FLAC, Ogg or WAV, by the path's extension. Throws Error.
void writeSoundFile(const Path& path, std::span<const float> samples, int rate);

} // namespace colla::audio
