#include "core/audio/hearing/note_detector.h"

#include "core/support/containers.h"
#include "core/support/fast_math.h"
#include "core/support/fitted_weights.h"

namespace colla::audio {
namespace {

constexpr FittedWeights kWeights{
#include "core/audio/hearing/detector.inc"
};

COLLA_FOR_EACH_SIMD
void gatherPlanes(const std::uint8_t* __restrict bytes, std::span<const int> offsets, int lanes,
                  Quad* __restrict out)
{
    for (std::size_t first = 0; first < offsets.size(); first += 4, out += lanes) {
        const std::array<const std::uint8_t*, 4> rows{
            bytes + offsets[first], bytes + offsets[first + 1], bytes + offsets[first + 2],
            bytes + offsets[first + 3]};
        auto* parts = reinterpret_cast<std::uint8_t*>(out);
        static_assert(std::endian::native == std::endian::little);
        for (int lane = 0; lane < lanes; ++lane) {
            for (int i = 0; i < 4; ++i)
                parts[4 * lane + i] = rows[i][lane];
        }
    }
}

COLLA_FOR_EACH_SIMD
void toSteps(const Quad* __restrict sums, float factor, std::int8_t* __restrict steps)
{
    for (int key = 0; key < kKeys; ++key) {
        const auto rounded =
            static_cast<int>(static_cast<float>(static_cast<std::int32_t>(sums[key])) * factor +
                             1024.5F) -
            1024;
        steps[key] =
            static_cast<std::int8_t>(std::min(std::max(rounded, int{Detection::kNothing}), 127));
    }
}

} // namespace

const std::array<float, 256> Detection::kProbabilities = [] {
    std::array<float, 256> table{};
    for (int i = 0; i < count(table); ++i)
        table[i] = 1 / (1 + std::exp(static_cast<float>(128 - i) * kLogOddsStep));
    return table;
}();

TemporalNetwork NoteDetector::unfitted()
{
    return {Picture::kInputs,
            {{48, {0}}, {48, {-2, -1, 0}}, {48, {-6, -3, 0}}, {48, {-7, 0}}, {16, {0}}},
            {}};
}

const TemporalNetwork& NoteDetector::fitted()
{
    static const TemporalNetwork network = [] {
        TemporalNetwork own = unfitted();
        kWeights.copyTo(own.shape(), own.weights());
        return own;
    }();
    return network;
}

NoteDetector::NoteDetector(const TemporalNetwork& network) : network_(network, Picture::scales())
{
    for (const TemporalNetwork::Layer& layer : network.layers()) {
        histories_.push_back({1 - std::ranges::min(layer.taps), layer.inputs / 4, {}});
        planes_.reserve(layer.taps.size() * layer.inputs / 4);
    }
    histories_.push_back({1, ByteNetwork::kOutputs, {}});
    for (History& history : histories_)
        history.quads.resize(static_cast<std::size_t>(history.frames) * history.planes * kLanes);
}

Detection NoteDetector::next(const Picture& picture)
{
    gatherPlanes(picture.bytes(), Picture::offsets(), kLanes, histories_[0].at(0));
    for (int layer = 0; layer < count(network_.shape()); ++layer) {
        planes_.clear();
        for (const int tap : network_.shape()[layer].taps) {
            const Quad* first = histories_[layer].at(frame_ + tap);
            for (int plane = 0; plane < histories_[layer].planes; ++plane)
                planes_.push_back(first + plane * kLanes);
        }
        network_.run(layer, planes_, kLanes, histories_[layer + 1].at(frame_), kLanes);
    }
    ++frame_;

    Detection detection;
    for (int kind = 0; kind < Detection::kKinds; ++kind)
        toSteps(histories_.back().at(0) + kind * kLanes,
                network_.stepOf(kind) / Detection::kLogOddsStep, detection.logOdds[kind].data());
    return detection;
}

} // namespace colla::audio
