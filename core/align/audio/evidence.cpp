#include "core/align/audio/evidence.h"

#include "core/align/audio/settings.h"
#include "core/support/containers.h"
#include "core/support/fast_math.h"

namespace colla::align {
namespace {

using audio::Detection;
using audio::kKeys;
using Row = std::array<std::int8_t, kKeys>;

/// The notes of a chord may start this many frames from its time.
constexpr int kSpreadFrames = 3;
static_assert(std::ranges::max(Detection::kDelays) + kSpreadFrames < FrameEvidence::kLookAhead);

constexpr float kClearOnset = 0.35F;

const Row& rowOf(const audio::Hearing& hearing, Detection::Kind kind, int frame)
{
    static const Row nothing = [] {
        Row row;
        row.fill(Detection::kNothing);
        return row;
    }();
    frame += Detection::kDelays[kind];
    return frame >= 0 && frame < hearing.frames() ? hearing.detections[frame].logOdds[kind]
                                                  : nothing;
}

std::int8_t highest(const Row& row)
{
    std::int8_t value = Detection::kNothing;
    for (const std::int8_t steps : row)
        value = std::max(value, steps);
    return value;
}

COLLA_FOR_EACH_SIMD
void toLogRatios(std::span<float> values, float floor, float even, float weight)
{
    const float offset = roughLog(even);
    for (float& value : values)
        value = weight * (roughLog(value + floor) - offset);
}

} // namespace

FrameEvidence evidenceAt(const audio::Hearing& hearing, int frame)
{
    FrameEvidence evidence;
    float* onsets = &evidence.onsets[FrameEvidence::kMargin + audio::kLowestPitch];
    float* soundings = &evidence.soundings[FrameEvidence::kMargin + audio::kLowestPitch];
    const Row& now = rowOf(hearing, Detection::Onset, frame);
    const Row& sounding = rowOf(hearing, Detection::Sounding, frame);
    for (int key = 0; key < kKeys; ++key) {
        onsets[key] = Detection::probabilityOf(now[key]);
        soundings[key] = Detection::probabilityOf(sounding[key]);
    }
    const std::int8_t clearest = highest(now);
    evidence.likeliestOnset = Detection::probabilityOf(clearest);
    bool peaks = evidence.likeliestOnset > kClearOnset;
    float weight = 1;
    for (int distance = 1; distance <= kSpreadFrames; ++distance) {
        const Row& before = rowOf(hearing, Detection::Onset, frame - distance);
        const Row& after = rowOf(hearing, Detection::Onset, frame + distance);
        peaks = peaks && highest(before) < clearest && highest(after) <= clearest;
        weight *= kSearch.spread;
        for (int key = 0; key < kKeys; ++key)
            onsets[key] = std::max(
                onsets[key], weight * Detection::probabilityOf(std::max(before[key], after[key])));
    }
    if (peaks)
        evidence.struckPitch =
            audio::kLowestPitch + static_cast<int>(std::ranges::find(now, clearest) - now.begin());

    // Silence speaks neither for nor against a note that should sound: it may have died away.
    const float loudest = Detection::probabilityOf(highest(sounding));
    toLogRatios(evidence.onsets, kSearch.onsetFloor + kSearch.wrongPitch * evidence.likeliestOnset,
                kSearch.onsetEven, 1);
    toLogRatios(evidence.soundings, kSearch.soundingFloor,
                kSearch.soundingFloor + kSearch.soundingEven * loudest, kSearch.soundingWeight);
    return evidence;
}

} // namespace colla::align
