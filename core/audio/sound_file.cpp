#include "core/audio/sound_file.h"

#include "core/audio/decoding/decoder.h"
#include "core/support/containers.h"
#include "core/support/folders.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <array>
#include <deque>
#include <mutex>
#include <sndfile.h>
#include <thread>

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

/// What has been found out about a file, which all who open it share.
struct SoundFile::Survey {
    /// Those of the last few files are kept, since a piece of work opens its file several times.
    static std::shared_ptr<Survey> of(const Path& path)
    {
        static std::mutex mutex;
        static std::deque<std::shared_ptr<Survey>> recent;
        std::error_code ignored;
        const Key key(std::filesystem::absolute(path), std::filesystem::file_size(path, ignored),
                      std::filesystem::last_write_time(path, ignored), readFileStart(path, 256));
        const std::scoped_lock lock(mutex);
        const auto found = std::ranges::find(recent, key, &Survey::key);
        std::shared_ptr<Survey> own =
            found == recent.end() ? std::make_shared<Survey>(key) : *found;
        std::erase(recent, own);
        recent.push_front(own);
        while (recent.size() > 1 + std::thread::hardware_concurrency() &&
               recent.back().use_count() == 1)
            recent.pop_back();
        return own;
    }

    using Key = std::tuple<Path, std::uintmax_t, std::filesystem::file_time_type, std::string>;

    explicit Survey(Key own) : key(std::move(own)) {}

    const Spool* spool() const { return decoded.spool.get(); }

    Key key;
    std::mutex mutex;
    bool isDone = false;
    DecodedSound decoded;      ///< without a spool if libsndfile reads the file
    std::vector<float> shares; ///< of each channel in the mean
};

/// Returns the cause if it cannot.
std::string SoundFile::openPlainly()
{
    SF_INFO info{};
    std::string cause;
    file_.reset(open(path_, SFM_READ, info, cause));
    rate_ = info.samplerate;
    channels_ = info.channels;
    format_ = info.format;
    length_ = info.frames;
    return cause;
}

/// Opens the file with libsndfile if that reads it whole, and else decodes it.
DecodedSound SoundFile::openFirst()
{
    const auto fail = [&](Phrase why) { throw Error({path_.string(), 0, std::move(why)}); };
    const SoundLayout layout = layoutOf(path_);
    bool isWhole = layout.isPlain || layout.demuxer == nullptr;
    std::string cause = isWhole ? openPlainly() : "";
    isWhole = file_ && duration() > layout.length.value_or(Seconds()) - Seconds(0.1);
    DecodedSound decoded = !isWhole && canDecode() ? decode(path_, layout) : DecodedSound();
    if (isWhole || decoded.spool)
        return decoded;
    cause = openPlainly();
    if (file_ && !canDecode())
        decoded.problems.push_back(Phrase::tr("it is damaged, joined or of no stated length, and "
                                              "without FFmpeg's libraries its times may be wrong"));
    if (file_)
        return decoded;
    if (!startsLikeSound(readFileStart(path_, 12)))
        fail(Phrase::tr("this is not a recording in a format that Colla reads"));
    if (!canDecode())
        fail(Phrase::tr(
            "the recording is damaged, or needs FFmpeg's libraries, which are not installed"));
    fail(decoded.formatName.empty() || layout.demuxer != nullptr
             ? Phrase::tr("the recording is damaged or in an unknown encoding (%1)").arg(cause)
             : Phrase::tr("the file has no sound that can be decoded"));
    return decoded;
}

SoundFile::SoundFile(Path path) : path_(std::move(path)), file_(nullptr, sf_close)
{
    const auto fail = [&](Phrase cause) { throw Error({path_.string(), 0, std::move(cause)}); };
    if (readFileStart(path_, 1).empty())
        fail(Phrase::tr("the file is empty"));
    survey_ = Survey::of(path_);
    if (const std::scoped_lock lock(survey_->mutex); !survey_->isDone) {
        survey_->decoded = openFirst();
        survey_->isDone = true;
    } else if (const std::string cause = survey_->spool() == nullptr ? openPlainly() : "";
               !cause.empty()) {
        fail(Phrase::tr("cannot be read: %1").arg(cause));
    }
    if (const Spool* spool = survey_->spool()) {
        file_.reset();
        rate_ = spool->rate();
        channels_ = spool->channels();
        format_ = 0;
        length_ = spool->length();
    }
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
    if (!file_)
        return survey_->decoded.formatName;
    SF_FORMAT_INFO info{format_ & SF_FORMAT_TYPEMASK, "", ""};
    sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof info);
    const std::string_view name = info.name;
    return info.format == SF_FORMAT_MPEG ? "MP3" : std::string(name.substr(0, name.find(' ')));
}

void SoundFile::check(Warnings& warnings)
{
    for (const Phrase& problem : survey_->decoded.problems)
        warnings.push_back({path_.string(), 0, problem});
    if (!file_)
        return;
    // The stated length of an MP3 file may be an estimate.
    const bool isEstimate = (format_ & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
    const Samples last =
        length_ - 1 - (isEstimate ? std::min(length_ - 1, rate_ + length_ / 50) : 0);
    std::vector<float> sample(channels_);
    if (lacksEnd_ || logsShortData(file_.get()) || SoundFile(path_).read(last, sample) == 0)
        warnings.push_back({path_.string(), 0,
                            Phrase::tr("the recording is cut short; what is there of it is used")});
}

int SoundFile::readRaw(Samples first, std::span<float> out)
{
    if (!file_)
        return survey_->spool()->read(first, out);
    if (first != position_)
        position_ = sf_seek(file_.get(), first, SEEK_SET);
    const sf_count_t found =
        first == position_ ? sf_readf_float(file_.get(), out.data(), count(out) / channels_) : 0;
    position_ += found;
    return static_cast<int>(found);
}

int SoundFile::read(Samples first, std::span<float> out)
{
    const int wanted = count(out) / channels_;
    const auto before = static_cast<int>(std::clamp<Samples>(-first, 0, wanted));
    first += before;
    const int found =
        before < wanted && first < length_ ? readRaw(first, out.subspan(before * channels_)) : 0;
    std::ranges::fill(out.first(before * channels_), 0);
    std::ranges::fill(out.subspan((before + found) * channels_), 0);
    const int encoding = format_ & SF_FORMAT_SUBMASK;
    if (encoding == SF_FORMAT_FLOAT || encoding == SF_FORMAT_DOUBLE)
        std::ranges::replace_if(
            out, [](float value) { return !(std::abs(value) < kLoudestSample); }, 0);
    return before + found;
}

const std::vector<float>& SoundFile::shares()
{
    constexpr int probes = 12;
    constexpr int probeSamples = 4096;
    constexpr double inverted = -0.6; // microphones far apart come to about 0
    std::unique_lock lock(survey_->mutex);
    if (!survey_->shares.empty())
        return survey_->shares;
    lock.unlock();
    SoundFile own(path_); // a decoder that has sought gives slightly other samples
    std::vector<float> block(static_cast<std::size_t>(probeSamples) * channels_);
    std::vector<double> products(channels_);
    std::vector<double> squares(channels_);
    for (int probe = 0; probe < probes; ++probe) {
        own.read(length_ * probe / probes, block);
        for (int i = 0; i < count(block); ++i) {
            products[i % channels_] += double{block[i]} * block[i - i % channels_];
            squares[i % channels_] += double{block[i]} * block[i];
        }
    }
    lock.lock();
    for (int channel = count(survey_->shares); channel < channels_; ++channel) {
        const bool isInverted =
            products[channel] < inverted * std::sqrt(squares[0] * squares[channel]);
        survey_->shares.push_back((isInverted ? -1.0F : 1.0F) / static_cast<float>(channels_));
    }
    return survey_->shares;
}

int SoundFile::readMono(Samples first, std::span<float> out)
{
    if (channels_ == 1)
        return read(first, out);
    interleaved_.resize(out.size() * channels_);
    const int found = read(first, interleaved_);
    const std::vector<float>& share = shares();
    for (std::size_t i = 0; channels_ == 2 && i < out.size(); ++i)
        out[i] = interleaved_[2 * i] * share[0] + interleaved_[2 * i + 1] * share[1];
    for (std::size_t i = 0; channels_ > 2 && i < out.size(); ++i) {
        const float* sample = &interleaved_[i * channels_];
        out[i] = std::inner_product(share.begin(), share.end(), sample, 0.0F);
    }
    return found;
}

bool startsLikeSound(std::string_view bytes)
{
    using namespace std::string_view_literals;
    const auto hasAt = [&](std::size_t at, std::initializer_list<std::string_view> magics) {
        return bytes.size() > at && std::ranges::any_of(magics, [&](std::string_view magic) {
                   return bytes.substr(at).starts_with(magic);
               });
    };
    if (hasAt(8, {"WAVE", "AIF", "AVI "}))
        return hasAt(0, {"RIF", "RF64", "FORM"});
    return (bytes.starts_with('\0') && hasAt(4, {"ftyp", "moov", "mdat", "wide"})) ||
           hasAt(0, {"fLaC",
                     "OggS",
                     "ID3",
                     "caff",
                     "riff",
                     ".snd",
                     "\xff\xfb",
                     "\xff\xfa",
                     "\xff\xf3",
                     "\xff\xf2",
                     "\xff\xe3",
                     "\xff\xfd",
                     "\xff\xf1",
                     "\xff\xf9",
                     "\x1a\x45\xdf\xa3",
                     "\x30\x26\xb2\x75",
                     "FLV\x01",
                     "wvpk",
                     "#!AMR",
                     "\x0b\x77",
                     "\x47\x40\x11",
                     "\0\0\x01\xba"sv,
                     "\x47\x40\0"sv});
}

bool isSoundFile(const Path& path)
{
    try {
        if (!isFile(path) || startsLikeSound(readFileStart(path, 12)))
            return isFile(path);
    } catch (const Error&) {
        return false;
    }
    SF_INFO info{};
    std::string cause;
    SNDFILE* file = open(path, SFM_READ, info, cause);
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
