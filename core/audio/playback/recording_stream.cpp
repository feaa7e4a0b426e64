#include "core/audio/playback/recording_stream.h"

#include "core/audio/fourier.h"
#include "core/support/containers.h"

#include <rubberband/RubberBandStretcher.h>
#include <soxr.h>

namespace colla::playback {
namespace {

using Stretcher = RubberBand::RubberBandStretcher;

constexpr int kReadSamples = 1024;

void dropFirst(std::array<std::vector<float>, 2>& channels, int samples)
{
    for (std::vector<float>& channel : channels)
        channel.erase(channel.begin(), channel.begin() + samples);
}

} // namespace

RecordingStream::RecordingStream(Recording recording, int rate)
    : recording_(std::move(recording)),
      runs_(recording_.runs()),
      rate_(rate),
      file_(recording_.path),
      resampler_(nullptr, soxr_delete)
{
    audio::makeFourierPlansSafe();
    seek({}, 1);
}

RecordingStream::~RecordingStream() = default;

void RecordingStream::seek(Seconds time, double speed)
{
    const soxr_io_spec_t format = soxr_io_spec(SOXR_FLOAT32_I, SOXR_FLOAT32_S);
    resampler_.reset(
        soxr_create(file_.rate() * recording_.rate, rate_, 2, nullptr, &format, nullptr, nullptr));
    resampled_ = stretched_ = {};
    stretcher_.reset();
    toSkip_ = 0;
    if (speed != 1) {
        stretcher_ = std::make_unique<Stretcher>(
            rate_, 2,
            Stretcher::OptionProcessRealTime | Stretcher::OptionEngineFiner |
                Stretcher::OptionWindowShort | Stretcher::OptionChannelsTogether,
            1 / speed);
        time -= Seconds(static_cast<double>(stretcher_->getPreferredStartPad()) / rate_);
        toSkip_ = static_cast<int>(stretcher_->getStartDelay());
    }
    next_ = std::llround((time * recording_.rate + runs_.front().offset).value * file_.rate());
}

/// In stereo from the next sample on, as if the recording had no splices. What is cut is silence.
void RecordingStream::readRaw()
{
    raw_.assign(2 * kReadSamples, 0);
    const Seconds start = runs_.front().offset;
    const auto indexOf = [&](Seconds performed) {
        const double sample = (start + performed * recording_.rate).value * file_.rate();
        return static_cast<int>(
            std::clamp(sample - static_cast<double>(next_), 0.0, 1.0 * kReadSamples));
    };
    for (const Recording::Run& run : runs_) {
        const IndexRange part{indexOf(run.from), indexOf(run.to)};
        if (part.empty())
            continue;
        const auto first =
            next_ + part.begin + std::llround((run.offset - start).value * file_.rate());
        const auto out = std::span(raw_).subspan(2 * part.begin, 2 * part.size());
        if (file_.channels() == 2) {
            file_.read(first, out);
            continue;
        }
        file_.readMono(first, out.first(part.size()));
        for (int i = count(out) - 1; i > 0; --i)
            out[i] = out[i / 2];
    }
    next_ += kReadSamples;
}

void RecordingStream::resampleMore()
{
    readRaw();
    const std::size_t old = resampled_[0].size();
    const auto room = static_cast<std::size_t>(2.0 * kReadSamples * rate_ / file_.rate()) + 1;
    for (std::vector<float>& channel : resampled_)
        channel.resize(old + room);
    std::array<float*, 2> out{&resampled_[0][old], &resampled_[1][old]};
    std::size_t made = room;
    if (resampler_)
        soxr_process(resampler_.get(), raw_.data(), kReadSamples, nullptr,
                     static_cast<void*>(out.data()), room, &made);
    for (std::vector<float>& channel : resampled_)
        channel.resize(old + made);
}

void RecordingStream::stretchMore()
{
    const int wanted = std::max(1, static_cast<int>(stretcher_->getSamplesRequired()));
    while (count(resampled_[0]) < wanted)
        resampleMore();
    const std::array<const float*, 2> in{resampled_[0].data(), resampled_[1].data()};
    stretcher_->process(in.data(), wanted, false);
    dropFirst(resampled_, wanted);
    const std::size_t old = stretched_[0].size();
    const int made = std::max(0, stretcher_->available());
    for (std::vector<float>& channel : stretched_)
        channel.resize(old + made);
    const std::array<float*, 2> out{stretched_[0].data() + old, stretched_[1].data() + old};
    stretcher_->retrieve(out.data(), made);
}

void RecordingStream::read(std::span<float> left, std::span<float> right)
{
    Channels& ready = stretcher_ ? stretched_ : resampled_;
    while (count(ready[0]) < toSkip_ + count(left))
        stretcher_ ? stretchMore() : resampleMore();
    std::copy_n(ready[0].begin() + toSkip_, left.size(), left.begin());
    std::copy_n(ready[1].begin() + toSkip_, right.size(), right.begin());
    dropFirst(ready, toSkip_ + count(left));
    toSkip_ = 0;
}

} // namespace colla::playback
