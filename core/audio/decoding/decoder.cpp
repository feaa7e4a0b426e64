#include "core/audio/decoding/decoder.h"

#include "core/audio/decoding/ffmpeg.h"
#include "core/support/containers.h"
#include "core/support/diagnostics.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla::audio {
namespace {

/// No playlist is among them, so nothing but the file itself is opened.
constexpr auto kDemuxers =
    "mov,matroska,avi,asf,flv,mpeg,mpegts,aac,ac3,eac3,amr,mp3,ogg,flac,wav,w64,aiff,caf,wv,ape";
constexpr int kMostChannels = 64;
constexpr int kMostGapsNamed = 20;

/// One of FFmpeg's objects, which are freed through the address of their pointer.
template <class Object>
class Owned {
public:
    Owned(Object* object, void (*free)(Object**)) : pointer(object), free_(free) {}
    ~Owned() { free_(&pointer); }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;

    Object* operator->() const { return pointer; }

    Object* pointer;

private:
    void (*free_)(Object**);
};

/// The bytes of a run as a file that FFmpeg can read.
class RunInput {
public:
    RunInput(const Ffmpeg& av, FileBytes& file, const SoundRun& run)
        : av_(&av), file_(&file), run_(&run)
    {
        constexpr int buffer = 1 << 15;
        context = av.avio_alloc_context(static_cast<unsigned char*>(av.av_malloc(buffer)), buffer,
                                        0, this, read, nullptr, seek);
        if (context == nullptr)
            throw std::bad_alloc();
    }
    ~RunInput()
    {
        av_->av_freep(static_cast<void*>(&context->buffer));
        av_->avio_context_free(&context);
    }
    RunInput(const RunInput&) = delete;
    RunInput& operator=(const RunInput&) = delete;

    AVIOContext* context = nullptr;

private:
    static int read(void* self, std::uint8_t* out, int size)
    {
        RunInput& own = *static_cast<RunInput*>(self);
        std::int64_t offset = own.position_;
        for (const auto [begin, end] : own.run_->bytes) {
            if (offset < end - begin) {
                const std::string_view bytes = own.file_->at(
                    begin + offset,
                    static_cast<int>(std::min<std::int64_t>(size, end - begin - offset)));
                std::ranges::copy(bytes, out);
                own.position_ += count(bytes);
                return bytes.empty() ? AVERROR_EOF : count(bytes);
            }
            offset -= end - begin;
        }
        return AVERROR_EOF;
    }

    static std::int64_t seek(void* self, std::int64_t offset, int whence)
    {
        RunInput& own = *static_cast<RunInput*>(self);
        std::int64_t size = 0;
        for (const auto [begin, end] : own.run_->bytes)
            size += end - begin;
        if (whence == AVSEEK_SIZE)
            return size;
        offset += whence == SEEK_END ? size : (whence == SEEK_CUR ? own.position_ : 0);
        return offset < 0 ? -1 : own.position_ = offset;
    }

    const Ffmpeg* av_;
    FileBytes* file_;
    const SoundRun* run_;
    std::int64_t position_ = 0;
};

std::string formatNameOf(std::string_view demuxer)
{
    for (const auto& [start, name] : {std::pair("mov", "MP4"), {"matroska", "Matroska"}}) {
        if (demuxer.starts_with(start))
            return name;
    }
    std::string name(demuxer);
    std::ranges::transform(name, name.begin(),
                           [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
    return name;
}

class Decoder {
public:
    Decoder(const Ffmpeg& av, const Path& path, const SoundLayout& layout)
        : av_(av), file_(path), layout_(&layout), converter_(nullptr, av.swr_free)
    {
    }

    DecodedSound run()
    {
        for (const SoundLink& link : layout_->links) {
            start_ = written();
            origin_ = link.startsAtZero ? std::optional(Seconds()) : std::nullopt;
            for (const SoundRun& own : link.runs) {
                isAfterDamage_ = &own != link.runs.data();
                decodeRun(own);
            }
        }
        if (!result_.spool)
            return std::move(result_);
        convert(nullptr);
        result_.spool->finish();
        const std::optional<Seconds> stated =
            layout_->demuxer != nullptr ? layout_->length : stated_;
        if (layout_->isCutShort || isAfterDamage_ ||
            (stated && written() < *stated - Seconds(0.25)))
            result_.problems.push_back(
                Phrase::tr("the recording is cut short at %1; what is there of it is used")
                    .arg(clockText(written().value)));
        return std::move(result_);
    }

private:
    Seconds written() const
    {
        return Seconds(result_.spool
                           ? static_cast<double>(result_.spool->length()) / result_.spool->rate()
                           : 0);
    }

    void decodeRun(const SoundRun& run)
    {
        RunInput input(av_, file_, run);
        Owned<AVFormatContext> format(av_.avformat_alloc_context(), av_.avformat_close_input);
        Owned<AVDictionary> options(nullptr, av_.av_dict_free);
        av_.av_dict_set(&options.pointer, "format_whitelist", kDemuxers, 0);
        av_.av_dict_set(&options.pointer, "protocol_whitelist", "none", 0);
        format->pb = input.context;
        const auto* demuxer =
            layout_->demuxer == nullptr ? nullptr : av_.av_find_input_format(layout_->demuxer);
        if (av_.avformat_open_input(&format.pointer, "", demuxer, &options.pointer) < 0)
            return;
        result_.formatName = formatNameOf(format->iformat->name);
        av_.avformat_find_stream_info(format.pointer, nullptr);
        const AVCodec* codec = nullptr;
        const int index =
            av_.av_find_best_stream(format.pointer, AVMEDIA_TYPE_AUDIO, -1, -1, &codec, 0);
        if (index < 0)
            return;
        for (AVStream* stream : std::span(format->streams, format->nb_streams))
            stream->discard = stream->index == index ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
        const AVStream& stream = *format->streams[index];
        if (format->duration_estimation_method == AVFMT_DURATION_FROM_BITRATE)
            stated_.reset();
        else if (stream.duration > 0)
            stated_ = Seconds(static_cast<double>(stream.duration) * av_q2d(stream.time_base));
        else if (format->duration > 0) // a picture may outlast its sound a little
            stated_ = Seconds(static_cast<double>(format->duration) / AV_TIME_BASE -
                              (format->nb_streams > 1 ? 2 : 0));
        const Owned<AVCodecContext> context(av_.avcodec_alloc_context3(codec),
                                            av_.avcodec_free_context);
        av_.avcodec_parameters_to_context(context.pointer, stream.codecpar);
        context->pkt_timebase = stream.time_base;
        context->err_recognition =
            codec->id == AV_CODEC_ID_FLAC ? AV_EF_CRCCHECK | AV_EF_EXPLODE : 0;
        if (av_.avcodec_open2(context.pointer, codec, nullptr) >= 0)
            decodePackets(*format.pointer, *context.pointer, index, run.offset);
    }

    void decodePackets(AVFormatContext& format, AVCodecContext& context, int stream, Seconds offset)
    {
        const Owned<AVPacket> packet(av_.av_packet_alloc(), av_.av_packet_free);
        const Owned<AVFrame> frame(av_.av_frame_alloc(), av_.av_frame_free);
        expected_.reset();
        for (bool goesOn = true; goesOn; av_.av_packet_unref(packet.pointer)) {
            goesOn = av_.av_read_frame(&format, packet.pointer) >= 0;
            if (goesOn && packet->stream_index != stream)
                continue;
            int status = av_.avcodec_send_packet(&context, goesOn ? packet.pointer : nullptr);
            while (status >= 0 &&
                   (status = av_.avcodec_receive_frame(&context, frame.pointer)) >= 0) {
                const std::int64_t stamp = frame->pts;
                put(*frame.pointer,
                    stamp == AV_NOPTS_VALUE
                        ? std::nullopt
                        : std::optional(offset + Seconds(static_cast<double>(stamp) *
                                                         av_q2d(context.pkt_timebase))));
            }
            isAfterDamage_ = isAfterDamage_ || (status != AVERROR(EAGAIN) && status != AVERROR_EOF);
        }
    }

    /// Time stamps waver, and drift against the samples, so only a leap counts as a gap.
    void put(const AVFrame& frame, std::optional<Seconds> stamp)
    {
        prepareFor(frame);
        const Seconds waver(std::max(0.015, frame.nb_samples == 1024 && layout_->demuxer == nullptr
                                                ? 0
                                                : 1100.0 / frame.sample_rate));
        origin_ = origin_ ? origin_ : stamp;
        Seconds gap;
        if (stamp && origin_)
            gap = expected_ ? *stamp - *expected_ : start_ + *stamp - *origin_ - written();
        if (gap > waver || isAfterDamage_) {
            noteGap(std::max(Seconds(), gap));
            result_.spool->appendSilence(std::llround(
                std::clamp(gap.value, 0.0, 2 * limits::kRecordingSeconds) * result_.spool->rate()));
        }
        isAfterDamage_ = false;
        expected_ =
            stamp ? std::optional(*stamp + Seconds(1.0 * frame.nb_samples / frame.sample_rate))
                  : std::nullopt;
        convert(&frame);
    }

    void noteGap(Seconds gap)
    {
        if (lastGap_ && written() < *lastGap_ + Seconds(0.5))
            return;
        lastGap_ = written() + gap;
        if (count(result_.problems) == kMostGapsNamed)
            result_.problems.push_back(Phrase::tr("further warnings are not listed"));
        if (count(result_.problems) >= kMostGapsNamed)
            return;
        result_.problems.push_back(
            (layout_->guessesGaps || result_.formatName == "AAC"
                 ? Phrase::tr("the recording is damaged at %1; about %2 s are lost, so later times "
                              "may be off")
                 : Phrase::tr(
                       "the recording is damaged at %1; silence stands for the %2 s that are lost"))
                .arg(clockText(written().value))
                .arg(gap.value, 2));
    }

    void prepareFor(const AVFrame& frame)
    {
        const std::array form{frame.sample_rate, frame.ch_layout.nb_channels, frame.format};
        if (form == form_)
            return;
        if (form[0] < limits::kLowestSampleRate || form[0] > limits::kHighestSampleRate)
            throw Error(Phrase::tr("a rate of %1 samples a second is not supported").arg(form[0]));
        if (!result_.spool)
            result_.spool = std::make_unique<Spool>(form[0], std::clamp(form[1], 1, kMostChannels));
        convert(nullptr);
        form_ = form;
        AVChannelLayout from{};
        AVChannelLayout to{};
        av_.av_channel_layout_default(&from, form[1]);
        av_.av_channel_layout_default(&to, result_.spool->channels());
        if (av_.swr_alloc_set_opts2(
                &converter_.pointer, &to, AV_SAMPLE_FMT_FLT, result_.spool->rate(), &from,
                static_cast<AVSampleFormat>(frame.format), form[0], 0, nullptr) < 0 ||
            av_.swr_init(converter_.pointer) < 0)
            throw Error(Phrase::tr("its %1 channels cannot be mixed").arg(form[1]));
    }

    /// Null for what the converter still holds.
    void convert(const AVFrame* frame)
    {
        if (converter_.pointer == nullptr)
            return;
        const int size = frame == nullptr ? 0 : frame->nb_samples;
        const int room = std::max(1, av_.swr_get_out_samples(converter_.pointer, size));
        samples_.resize(static_cast<std::size_t>(room) * result_.spool->channels());
        auto* out = reinterpret_cast<std::uint8_t*>(samples_.data());
        const int made = av_.swr_convert(
            converter_.pointer, &out, room,
            frame == nullptr ? nullptr : const_cast<const std::uint8_t**>(frame->extended_data),
            size);
        result_.spool->append(std::span(samples_).first(
            static_cast<std::size_t>(std::max(0, made)) * result_.spool->channels()));
    }

    const Ffmpeg& av_;
    FileBytes file_;
    const SoundLayout* layout_;
    Owned<SwrContext> converter_;
    std::array<int, 3> form_{}; ///< the rate, channels and sample format that it converts from
    std::vector<float> samples_;
    DecodedSound result_;
    Seconds start_;                   ///< of the link, in the result
    std::optional<Seconds> origin_;   ///< the time stamp that belongs there
    std::optional<Seconds> expected_; ///< the time stamp of the next frame
    std::optional<Seconds> lastGap_;  ///< its end
    std::optional<Seconds> stated_;   ///< the length, by the container
    bool isAfterDamage_ = false;
};

} // namespace

bool canDecode()
{
    return Ffmpeg::get() != nullptr;
}

DecodedSound decode(const Path& path, const SoundLayout& layout)
{
    return about(path, [&] { return Decoder(*Ffmpeg::get(), path, layout).run(); });
}

} // namespace colla::audio
