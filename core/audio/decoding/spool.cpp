#include "core/audio/decoding/spool.h"

#include "core/support/containers.h"
#include "core/support/diagnostics.h"
#include "core/support/limits.h"

#include <fcntl.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>

namespace colla::audio {
namespace {

constexpr int kSpoolBlock = 8192; ///< samples of all channels
constexpr float kWholeScale = 32767;

/// Not /tmp, which may be in memory.
std::string spoolFolder()
{
    const char* chosen = std::getenv("TMPDIR");
    if (chosen != nullptr && *chosen != 0)
        return chosen;
    return ::access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

[[noreturn]] void failToSpool(int code)
{
    throw Error(Phrase::tr("its sound cannot be unpacked into %1: %2")
                    .arg(spoolFolder())
                    .arg(std::generic_category().message(code)));
}

} // namespace

Spool::Spool(int rate, int channels) : rate_(rate), channels_(channels)
{
    std::string name = spoolFolder() + "/colla-XXXXXX";
    descriptor_ = ::mkostemp(name.data(), O_CLOEXEC);
    if (descriptor_ < 0)
        failToSpool(errno);
    ::unlink(name.c_str());
}

Spool::~Spool()
{
    ::close(descriptor_);
}

void Spool::refuseToGrowBy(std::int64_t frames) const
{
    if (static_cast<double>(length_ + frames) > limits::kRecordingSeconds * rate_)
        throw Error(Phrase::tr("the recording is longer than %1 hours")
                        .arg(limits::kRecordingSeconds / 3600, 0));
}

void Spool::append(std::span<const float> samples)
{
    refuseToGrowBy(count(samples) / channels_);
    length_ += count(samples) / channels_;
    while (!samples.empty()) {
        const auto part = samples.first(std::min(samples.size(), kSpoolBlock - block_.size()));
        block_.insert(block_.end(), part.begin(), part.end());
        samples = samples.subspan(part.size());
        if (block_.size() == kSpoolBlock)
            finish();
    }
}

void Spool::appendSilence(std::int64_t frames)
{
    refuseToGrowBy(frames);
    const std::vector<float> silence(static_cast<std::size_t>(kSpoolBlock) * channels_);
    for (; frames > 0; frames -= kSpoolBlock)
        append(std::span(silence).first(std::min<std::int64_t>(frames, kSpoolBlock) * channels_));
}

void Spool::finish()
{
    float peak = 0;
    for (float& sample : block_) {
        sample = std::abs(sample) < 1e6F ? sample : 0;
        peak = std::max(peak, std::abs(sample));
    }
    // Silence takes no room.
    if (peak > 1e-20F) {
        std::array<std::int16_t, kSpoolBlock> whole{};
        std::ranges::transform(block_, whole.begin(), [gain = kWholeScale / peak](float sample) {
            return static_cast<std::int16_t>(sample * gain + std::copysign(0.49F, sample));
        });
        errno = ENOSPC;
        if (::pwrite(descriptor_, whole.data(), sizeof whole,
                     static_cast<off_t>(scales_.size() * sizeof whole)) != sizeof whole)
            failToSpool(errno);
    }
    scales_.push_back(peak / kWholeScale);
    block_.clear();
}

int Spool::read(std::int64_t first, std::span<float> out) const
{
    const auto frames =
        static_cast<int>(std::clamp<std::int64_t>(length_ - first, 0, count(out) / channels_));
    out = out.first(static_cast<std::size_t>(frames) * channels_);
    for (std::int64_t at = first * channels_; !out.empty();) {
        const auto size = std::min<std::size_t>(out.size(), kSpoolBlock - at % kSpoolBlock);
        std::array<std::int16_t, kSpoolBlock> whole;
        const auto found =
            std::max<ssize_t>(0, ::pread(descriptor_, whole.data(), size * 2, at * 2)) / 2;
        std::fill(whole.begin() + found, whole.begin() + size, 0);
        std::transform(whole.begin(), whole.begin() + size, out.begin(),
                       [scale = scales_[at / kSpoolBlock]](std::int16_t sample) {
                           return static_cast<float>(sample) * scale;
                       });
        out = out.subspan(size);
        at += static_cast<std::int64_t>(size);
    }
    return frames;
}

} // namespace colla::audio
