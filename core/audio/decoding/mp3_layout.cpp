#include "core/audio/decoding/layout.h"
#include "core/support/containers.h"

#include <array>

namespace colla::audio {
namespace {

struct MpegFrame {
    std::int64_t begin = 0;
    int size = 0;
    int rate = 0;
    int samples = 0;
    int bitrate = 0;
    bool isMono = false;

    std::int64_t end() const { return begin + size; }
    bool isLike(const MpegFrame& other) const
    {
        return rate == other.rate && samples == other.samples && isMono == other.isMono;
    }
};

/// Of layer 2 or 3.
std::optional<MpegFrame> mpegFrameAt(FileBytes& file, std::int64_t offset)
{
    static constexpr std::array<std::array<int, 15>, 3> kilobits{
        {{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
         {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
         {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}}};
    const std::string_view bytes = file.at(offset, 4);
    if (bytes.size() < 4 || bytes[0] != '\xFF' || (bytes[1] & 0xE0) != 0xE0)
        return std::nullopt;
    const int version = bytes[1] >> 3 & 3; // 3 is MPEG 1, 2 is MPEG 2, 0 is MPEG 2.5
    const int layer = 4 - (bytes[1] >> 1 & 3);
    const int bitrate = bytes[2] >> 4 & 15;
    const int rate = bytes[2] >> 2 & 3;
    if (version == 1 || layer < 2 || layer > 3 || bitrate == 0 || bitrate == 15 || rate == 3)
        return std::nullopt;
    MpegFrame frame{offset};
    frame.rate =
        std::array{44100, 48000, 32000}[rate] >> (version == 3 ? 0 : (version == 2 ? 1 : 2));
    frame.samples = version == 3 || layer == 2 ? 1152 : 576;
    frame.bitrate = 1000 * kilobits[version == 3 ? 3 - layer : 2][bitrate];
    frame.size = frame.samples / 8 * frame.bitrate / frame.rate + (bytes[2] >> 1 & 1);
    frame.isMono = (bytes[3] >> 6 & 3) == 3;
    return frame;
}

/// Any bytes may look like a header, but not like several in a row.
std::optional<MpegFrame> nextMpegFrame(FileBytes& file, std::int64_t offset, std::int64_t limit)
{
    constexpr int convincing = 4;
    for (; (offset = afterId3Tags(file, offset)) < std::min(limit, file.size()); ++offset) {
        const std::optional<MpegFrame> first = mpegFrameAt(file, offset);
        std::optional<MpegFrame> last = first;
        for (int row = 1; last && row < convincing && last->end() < file.size(); ++row) {
            last = mpegFrameAt(file, last->end());
            last = last && last->rate == first->rate ? last : std::nullopt;
        }
        if (last && last->end() <= file.size())
            return first;
    }
    return std::nullopt;
}

/// The number of frames that an encoder's first frame announces: 0 if it gives none, and nothing
/// for a frame of sound.
std::optional<int> framesAnnouncedBy(FileBytes& file, const MpegFrame& frame)
{
    const std::string_view bytes = file.at(frame.begin, 64);
    const auto number = [&](std::size_t at) {
        int value = 0;
        for (const char byte : bytes.substr(std::min(at, bytes.size()), 3))
            value = value << 8 | static_cast<unsigned char>(byte);
        return value;
    };
    for (const std::size_t at : {13, 21, 36}) {
        const std::string_view name = bytes.size() < 64 ? "" : bytes.substr(at, 4);
        if (name == "Xing" || name == "Info")
            return (bytes[at + 7] & 1) != 0 ? number(at + 9) : 0;
        if (name == "VBRI")
            return number(at + 15);
    }
    return std::nullopt;
}

/// The frames of one of the files that have been joined.
class Mp3Link {
public:
    Mp3Link(const MpegFrame& first, std::optional<int> announced)
        : last_(first),
          announced_(announced.value_or(0)),
          hasHeader_(announced),
          runs_{{{first.begin, first.end()}, announced ? 0 : 1}}
    {
    }

    bool takes(const MpegFrame& frame) const
    {
        return frame.isLike(last_) && (announced_ == 0 || frames() < announced_);
    }

    void add(const MpegFrame& frame)
    {
        isSteady_ = isSteady_ && (frames() == 0 || frame.bitrate == last_.bitrate);
        if (frame.begin != last_.end())
            runs_.push_back({{frame.begin, frame.end()}, 0, frames()});
        runs_.back().bytes.end = frame.end();
        ++runs_.back().frames;
        last_ = frame;
    }

    /// The frames that damage has taken are those that the header misses, or else as many as fit.
    void addTo(SoundLayout& layout) const
    {
        double size = 0;
        double damaged = 0;
        for (int index = 0; index < count(runs_); ++index) {
            size += static_cast<double>(runs_[index].bytes.end - runs_[index].bytes.begin);
            damaged += gapBefore(index);
        }
        const double lost = announced_ > 0 ? announced_ - frames() : damaged / size * frames();
        const auto timeOf = [&](double frames) {
            return Seconds(std::round(frames) * last_.samples / last_.rate);
        };
        SoundLink& link = layout.links.emplace_back();
        double passed = 0;
        for (int index = 0; index < count(runs_); ++index) {
            passed += gapBefore(index);
            link.runs.push_back(
                {{runs_[index].bytes},
                 timeOf(runs_[index].before + (index > 0 ? lost * passed / damaged : 0))});
        }
        const bool isWhole = count(runs_) == 1;
        layout.isCutShort = isWhole && frames() + 1 < announced_;
        layout.guessesGaps =
            layout.guessesGaps || (!isWhole && !isSteady_ && (announced_ == 0 || count(runs_) > 2));
        layout.isPlain = count(layout.links) == 1 && isWhole && !layout.isCutShort &&
                         (announced_ > 0 || isSteady_);
        layout.length = hasHeader_ ? std::nullopt : std::optional(timeOf(frames()));
    }

private:
    struct Run {
        ByteRange bytes;
        int frames = 0;
        int before = 0; ///< the frames of the earlier runs
    };

    int frames() const { return runs_.back().before + runs_.back().frames; }
    double gapBefore(int run) const
    {
        return run == 0 ? 0
                        : std::max(1.0, static_cast<double>(runs_[run].bytes.begin -
                                                            runs_[run - 1].bytes.end));
    }

    MpegFrame last_;
    int announced_;
    bool hasHeader_;
    bool isSteady_ = true; ///< in its bit rate
    std::vector<Run> runs_;
};

bool isTagAt(FileBytes& file, std::int64_t offset)
{
    const std::string_view bytes = file.at(offset, 8);
    return bytes.starts_with("ID3") || bytes.starts_with("TAG") || bytes.starts_with("APETAGEX");
}

} // namespace

std::optional<SoundLayout> layoutOfMp3(FileBytes& file)
{
    constexpr int longestLeadIn = 1 << 16;
    std::optional<MpegFrame> frame = nextMpegFrame(file, 0, afterId3Tags(file, 0) + longestLeadIn);
    if (!frame)
        return std::nullopt;
    SoundLayout layout{"mp3"};
    Mp3Link link(*frame, framesAnnouncedBy(file, *frame));
    while (true) {
        std::optional<MpegFrame> next = mpegFrameAt(file, frame->end());
        const bool followsTag = !next && isTagAt(file, frame->end());
        if (!next || !next->isLike(*frame)) // the last frame may have lost its end
            next = nextMpegFrame(file, followsTag || next ? frame->end() : frame->begin + 4,
                                 file.size());
        if (!next || next->end() > file.size())
            break;
        frame = next;
        if (const std::optional<int> announced = framesAnnouncedBy(file, *frame);
            announced || followsTag || !link.takes(*frame)) {
            link.addTo(layout);
            link = Mp3Link(*frame, announced);
        } else {
            link.add(*frame);
        }
    }
    link.addTo(layout);
    return layout;
}

} // namespace colla::audio
