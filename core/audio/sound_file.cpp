#include "core/audio/sound_file.h"

#include "core/support/containers.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <array>
#include <mutex>
#include <sndfile.h>

namespace colla::audio {
namespace {

/// Far above full scale, and low enough for sums of squares to stay finite.
constexpr float kLoudestSample = 1e6F;

/// libsndfile keeps the cause of a failed opening in a global.
SNDFILE* open(const Path& path, int mode, SF_INFO& info, std::string& cause)
{
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    SNDFILE* file = sf_open(path.c_str(), mode, &info);
    if (file == nullptr) {
        cause = trimmed(sf_strerror(nullptr));
        if (cause.ends_with('.'))
            cause.pop_back();
    }
    return file;
}

/// libsndfile shortens an uncompressed file to what is there, and says so only in its log.
bool logsShortData(SNDFILE* file)
{
    std::array<char, 8192> log{};
    sf_command(file, SFC_GET_LOG_INFO, log.data(), count(log) - 1);
    return std::ranges::any_of(split(log.data(), '\n'), [](std::string_view line) {
        const std::vector<std::string_view> fields = words(line, " :()");
        if (count(fields) != 5 || (fields[0] != "data" && fields[0] != "SSND"))
            return false;
        constexpr double unknownLength = 0x7fff0000; // as written to a pipe
        const double stated = parseNumber(fields[1]).value_or(0);
        return stated < unknownLength && stated > parseNumber(fields[4]).value_or(stated);
    });
}

} // namespace

SoundFile::SoundFile(Path path) : path_(std::move(path)), file_(nullptr, sf_close)
{
    const auto fail = [&](Phrase cause) { throw Error({path_.string(), 0, std::move(cause)}); };
    if (readFileStart(path_, 1).empty())
        fail(Phrase::tr("the file is empty"));
    SF_INFO info{};
    std::string cause;
    file_.reset(open(path_, SFM_READ, info, cause));
    if (!file_ && startsLikeSound(readFileStart(path_, 12)))
        fail(Phrase::tr("the recording is damaged or in an unknown encoding (%1)").arg(cause));
    if (!file_)
        fail(Phrase::tr("this is not a recording in WAV, AIFF, FLAC, Ogg or MP3 format"));
    rate_ = info.samplerate;
    channels_ = info.channels;
    format_ = info.format;
    length_ = info.frames;
    if (rate_ < limits::kLowestSampleRate || rate_ > limits::kHighestSampleRate)
        fail(Phrase::tr("a rate of %1 samples a second is not supported").arg(rate_));
    const auto longest = static_cast<Samples>(limits::kRecordingSeconds * rate_);
    if (length_ == SF_COUNT_MAX) { // the stream does not state its length
        std::vector<float> block(std::size_t{16384} * channels_);
        while (position_ <= longest && read(position_, block) > 0) {
        }
        length_ = position_;
        lacksEnd_ = (format_ & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG;
    }
    if (length_ <= 0)
        fail(Phrase::tr("the recording has no samples"));
    if (length_ > longest)
        fail(Phrase::tr("the recording is longer than %1 hours")
                 .arg(limits::kRecordingSeconds / 3600, 0));
}

std::string SoundFile::formatName() const
{
    SF_FORMAT_INFO info{format_ & SF_FORMAT_TYPEMASK, "", ""};
    sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof info);
    const std::string_view name = info.name;
    return info.format == SF_FORMAT_MPEG ? "MP3" : std::string(name.substr(0, name.find(' ')));
}

void SoundFile::check(Warnings& warnings)
{
    // The stated length of an MP3 file may be an estimate.
    const bool isEstimate = (format_ & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
    const Samples last =
        length_ - 1 - (isEstimate ? std::min(length_ - 1, rate_ + length_ / 50) : 0);
    std::array<float, 1> sample{};
    if (lacksEnd_ || logsShortData(file_.get()) || SoundFile(path_).readMono(last, sample) == 0)
        warnings.push_back({path_.string(), 0,
                            Phrase::tr("the recording is cut short; what is there of it is used")});
}

int SoundFile::read(Samples first, std::span<float> out)
{
    const int wanted = count(out) / channels_;
    const auto before = static_cast<int>(std::clamp<Samples>(-first, 0, wanted));
    first += before;
    int found = 0;
    if (before < wanted && first < length_) {
        if (first != position_)
            position_ = sf_seek(file_.get(), first, SEEK_SET);
        if (first == position_) {
            found = static_cast<int>(
                sf_readf_float(file_.get(), &out[before * channels_], wanted - before));
            position_ += found;
        }
    }
    std::ranges::fill(out.first(before * channels_), 0);
    std::ranges::fill(out.subspan((before + found) * channels_), 0);
    const int encoding = format_ & SF_FORMAT_SUBMASK;
    if (encoding == SF_FORMAT_FLOAT || encoding == SF_FORMAT_DOUBLE)
        std::ranges::replace_if(
            out, [](float value) { return !(std::abs(value) < kLoudestSample); }, 0);
    return before + found;
}

int SoundFile::readMono(Samples first, std::span<float> out)
{
    if (channels_ == 1)
        return read(first, out);
    interleaved_.resize(out.size() * channels_);
    const int found = read(first, interleaved_);
    const float share = 1.0F / static_cast<float>(channels_);
    for (std::size_t i = 0; channels_ == 2 && i < out.size(); ++i)
        out[i] = (interleaved_[2 * i] + interleaved_[2 * i + 1]) * share;
    for (std::size_t i = 0; channels_ > 2 && i < out.size(); ++i) {
        const float* sample = &interleaved_[i * channels_];
        out[i] = std::accumulate(sample, sample + channels_, 0.0F) * share;
    }
    return found;
}

bool startsLikeSound(std::string_view bytes)
{
    if (bytes.size() >= 12 && (bytes.substr(8, 4) == "WAVE" || bytes.substr(8, 3) == "AIF"))
        return bytes.starts_with("RIF") || bytes.starts_with("RF64") || bytes.starts_with("FORM");
    return std::ranges::any_of(std::array{"fLaC", "OggS", "ID3", "caff", "riff", ".snd", "\xff\xfb",
                                          "\xff\xfa", "\xff\xf3", "\xff\xf2", "\xff\xe3"},
                               [&](const char* magic) { return bytes.starts_with(magic); });
}

bool isSoundFile(const Path& path)
{
    SF_INFO info{};
    std::string cause;
    SNDFILE* file = isStream(path) ? nullptr : open(path, SFM_READ, info, cause);
    return file != nullptr && sf_close(file) == 0;
}

void writeSoundFile(const Path& path, std::span<const float> samples, int rate)
{
    const std::string extension = extensionOf(path);
    SF_INFO info{0, rate, 1, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 0, 0};
    if (extension == ".flac")
        info.format = SF_FORMAT_FLAC | SF_FORMAT_PCM_16;
    else if (extension == ".ogg")
        info.format = SF_FORMAT_OGG | SF_FORMAT_VORBIS;
    std::string cause;
    const std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file(open(path, SFM_WRITE, info, cause),
                                                           sf_close);
    if (file)
        sf_command(file.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    constexpr int block = 8192; // libvorbis puts each block on the stack
    for (int done = 0; cause.empty() && done < count(samples); done += block) {
        const int size = std::min(block, count(samples) - done);
        if (sf_writef_float(file.get(), &samples[done], size) != size)
            cause = sf_strerror(file.get());
    }
    if (!cause.empty())
        throw Error({path.string(), 0, Phrase::tr("cannot be written: %1").arg(cause)});
}

} // namespace colla::audio
