#include "core/align/played_events.h"

namespace colla::align {
namespace {

constexpr double kClusterGap = 0.035;  ///< seconds from one stroke to the next
constexpr double kClusterSpan = 0.090; ///< seconds from the first stroke to the last
constexpr double kHeldAfter = 0.3;     ///< seconds; a shorter overlap is legato
constexpr int kHeldReach = 32;         ///< strokes

} // namespace

PlayedEvents::PlayedEvents(std::span<const PlayedNote> notes)
    : ofPitch_(kPitches), onsetsOfPitch_(kPitches)
{
    strokes_.reserve(notes.size());
    for (const PlayedNote& note : notes) {
        const int index = count(strokes_);
        const double onset = note.onset.value;
        if (index == 0 || onset - strokes_.back().onset > kClusterGap ||
            onset - strokes_[clusters_.back().strokes.begin].onset > kClusterSpan)
            clusters_.push_back({{index, index}, {}});
        ++clusters_.back().strokes.end;
        clusters_.back().pitches.add(note.pitch);
        ofPitch_[note.pitch].push_back(index);
        onsetsOfPitch_[note.pitch].push_back(onset);
        strokes_.push_back(
            {note.pitch, note.velocity, onset, note.offset.value, count(clusters_) - 1, {}});
    }
    for (const Stroke& stroke : strokes_) {
        const int first = from(stroke.onset + kHeldAfter);
        for (int later = first; later < std::min(count(strokes_), first + kHeldReach) &&
                                strokes_[later].onset < stroke.offset;
             ++later)
            strokes_[later].held.add(stroke.pitch);
    }
}

int PlayedEvents::nearest(int stroke, int pitch, int direction) const
{
    if (!isPitch(pitch))
        return kNone;
    constexpr int likelyReach = 24; // strokes; looking there first spares most of the searches
    for (int k = 1, i = stroke + direction; k <= likelyReach && i >= 0 && i < count(strokes_);
         ++k, i += direction) {
        if (strokes_[i].pitch == pitch)
            return i;
    }
    const std::vector<int>& strokes = ofPitch_[pitch];
    const int index =
        direction < 0 ? firstFrom(strokes, stroke) - 1 : firstFrom(strokes, stroke + 1);
    return index >= 0 && index < count(strokes) ? strokes[index] : kNone;
}

} // namespace colla::align
