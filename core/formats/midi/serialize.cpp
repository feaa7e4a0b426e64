#include "core/formats/midi/events.h"

#include <bit>
#include <tuple>

namespace colla::midi {
namespace {

/// The order of events at one tick. A note of no length is released after it is struck.
enum class Rank : std::uint8_t { Setting, Release, Strike, InstantRelease };

struct Message {
    std::int64_t tick = 0;
    Rank rank = Rank::Setting;
    std::string bytes;
};

std::string bytesOf(std::initializer_list<int> values)
{
    std::string bytes;
    for (const int value : values)
        bytes.push_back(static_cast<char>(value & 0xFF));
    return bytes;
}

std::string chunk(std::string_view name, const std::string& data)
{
    const int size = count(data);
    return std::string(name) + bytesOf({size >> 24, size >> 16, size >> 8, size}) + data;
}

void appendDelta(std::string& out, std::int64_t delta)
{
    // A gap that could be read as a negative number is bridged by empty text events.
    constexpr std::int64_t longest = 0x07FFFFFF;
    for (; delta > longest; delta -= longest)
        out += bytesOf({0xBF, 0xFF, 0xFF, 0x7F, 0xFF, 0x01, 0});
    for (int shift = 21; shift > 0; shift -= 7) {
        if (delta >> shift != 0)
            out.push_back(static_cast<char>(0x80 | (delta >> shift & 0x7F)));
    }
    out.push_back(static_cast<char>(delta & 0x7F));
}

std::string trackChunk(std::vector<Message>& messages)
{
    std::ranges::stable_sort(messages, {}, [](const Message& message) {
        return std::tuple(message.tick, message.rank);
    });
    std::string data;
    std::int64_t tick = 0;
    for (const Message& message : messages) {
        appendDelta(data, message.tick - tick);
        data += message.bytes;
        tick = message.tick;
    }
    return chunk("MTrk", data + bytesOf({0, 0xFF, 0x2F, 0}));
}

Message textMessage(int type, const std::string& text)
{
    std::string bytes = bytesOf({0xFF, type});
    appendDelta(bytes, count(text));
    return {0, Rank::Setting, bytes + text};
}

void addSettings(const Events& events, std::vector<Message>& track)
{
    if (!events.remark.empty())
        track.push_back(textMessage(0x01, events.remark));
    for (const auto& [tick, tempo] : events.tempos)
        track.push_back(
            {tick, Rank::Setting, bytesOf({0xFF, 0x51, 3, tempo >> 16, tempo >> 8, tempo})});
    for (const auto& [tick, metre] : events.metres) {
        const int power = static_cast<int>(std::bit_width(static_cast<unsigned>(metre.unit))) - 1;
        track.push_back({tick, Rank::Setting,
                         bytesOf({0xFF, 0x58, 4, std::min(metre.beats, 255), power, 24, 8})});
    }
    for (const auto& [tick, key] : events.keys)
        track.push_back(
            {tick, Rank::Setting, bytesOf({0xFF, 0x59, 2, key.fifths, key.minor ? 1 : 0})});
}

} // namespace

std::string serialize(const Events& events)
{
    constexpr int lastTrack = 0xFFFE;
    std::vector<std::vector<Message>> tracks(1);
    addSettings(events, tracks.front());
    for (const Note& note : events.notes) {
        const int track = std::clamp(note.track, 0, lastTrack);
        tracks.resize(std::max(count(tracks), track + 1));
        const int channel = note.channel & 15;
        tracks[track].push_back(
            {note.onset, Rank::Strike,
             bytesOf({0x90 | channel, note.pitch, std::max(1, note.velocity)})});
        tracks[track].push_back({note.offset,
                                 note.offset > note.onset ? Rank::Release : Rank::InstantRelease,
                                 bytesOf({0x80 | channel, note.pitch, 0})});
    }

    for (const auto& [track, name] : events.names) {
        if (track < count(tracks))
            tracks[track].push_back(textMessage(0x03, name));
    }

    std::array<int, 16> trackOfChannel{}; // that of its first note
    std::for_each(events.notes.rbegin(), events.notes.rend(), [&](const auto& note) {
        trackOfChannel[note.channel & 15] = std::clamp(note.track, 0, lastTrack);
    });
    for (const auto& [tick, pedal, value, channel] : events.pedals)
        tracks[trackOfChannel[channel & 15]].push_back(
            {tick, Rank::Setting, bytesOf({0xB0 | (channel & 15), kPedals[pedal], value})});

    const int size = count(tracks);
    std::string file =
        chunk("MThd", bytesOf({0, size > 1 ? 1 : 0, size >> 8, size, events.ticksPerQuarter >> 8,
                               events.ticksPerQuarter}));
    for (std::vector<Message>& track : tracks)
        file += trackChunk(track);
    return file;
}

} // namespace colla::midi
