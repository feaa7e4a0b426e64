#include "core/audio/hearing/byte_network.h"

#include "core/support/containers.h"

#include <cmath>

namespace colla::audio {
namespace {

constexpr int kMostByte = 127;
constexpr ByteScale kHidden{0, TemporalNetwork::kCeiling / kMostByte};

/// Adds a unit to a layer, and returns the value of a unit of its sum.
float addUnit(std::span<const float> weights, const TemporalNetwork::Layer& source, int unit,
              std::span<const ByteScale> scales, ByteNetwork::Layer& layer)
{
    constexpr int block = ByteNetwork::kOutputs;
    const auto weightOf = [&](int input) {
        return weights[source.firstWeight + input * source.outputs + unit];
    };
    const auto scaleOf = [&](int input) { return scales.empty() ? kHidden : scales[input]; };
    float bias = weights[source.firstBias() + unit];
    float step = 1e-7F;
    for (int input = 0; input < 4 * layer.planes; ++input)
        step = std::max(step, std::abs(weightOf(input)) * scaleOf(input).step / kMostByte);
    // What rounding takes from a weight goes to that of a like input: the same unit in the next
    // frame, or in the picture the next input of its scale.
    std::vector<float> carries(source.inputs);
    for (int input = 0; input < 4 * layer.planes; ++input) {
        const auto isAlike = [&](ByteScale other) { return other.step == scaleOf(input).step; };
        float& carry =
            carries[scales.empty() ? input % source.inputs
                                   : std::ranges::find_if(scales, isAlike) - scales.begin()];
        const float exact = weightOf(input) * scaleOf(input).step / step + carry;
        const long byte = std::clamp<long>(std::lround(exact), -kMostByte, kMostByte);
        carry = exact - static_cast<float>(byte);
        layer.weights[(unit / block * layer.planes + input / 4) * block + unit % block] |=
            (static_cast<Quad>(byte) & 0xFFU) << (8 * (input % 4));
        // With the rounded weight, so that an input of 0 still adds nothing.
        bias += static_cast<float>(byte) * step * scaleOf(input).zero / scaleOf(input).step;
    }
    layer.biases.push_back(static_cast<std::int32_t>(std::lround(bias / step)));
    return step;
}

std::vector<int> runsOf(const ByteNetwork::Layer& layer, int firstUnit)
{
    constexpr int block = ByteNetwork::kOutputs;
    constexpr int most = std::numeric_limits<std::int16_t>::max() / kMostByte;
    std::vector<int> ends;
    std::array<int, 16> sums{}; // of the weights of each sign, in each half of each unit's quads
    for (int plane = 0; plane < layer.planes; ++plane) {
        std::array<int, 16> own{};
        for (int byte = 0; byte < 16; ++byte) {
            const int unit = firstUnit + byte / 4;
            const Quad quad =
                layer.weights[(unit / block * layer.planes + plane) * block + unit % block];
            const auto weight = static_cast<std::int8_t>(quad >> (8 * (byte % 4)));
            own[byte / 2 * 2 + (weight < 0 ? 1 : 0)] += std::abs(weight);
        }
        std::ranges::transform(sums, own, sums.begin(), std::plus());
        if (std::ranges::max(sums) > most) {
            ends.push_back(plane);
            sums = own;
        }
    }
    ends.push_back(layer.planes);
    return ends;
}

} // namespace

void ByteNetwork::Layer::findRuns()
{
    runs.clear();
    for (int unit = 0; unit < units; unit += 4)
        runs.push_back(runsOf(*this, unit));
}

ByteNetwork::ByteNetwork(const TemporalNetwork& network, std::span<const ByteScale> inputs)
    : shape_(network.layers())
{
    for (const TemporalNetwork::Layer& source : shape_) {
        const bool isLast = &source == &shape_.back();
        Layer& layer = layers_.emplace_back();
        layer.planes = count(source.taps) * source.inputs / 4;
        layer.units = isLast ? kOutputs : source.outputs;
        layer.weights.resize(static_cast<std::size_t>(layer.planes) * layer.units);
        for (int unit = 0; unit < layer.units; ++unit) {
            const float step =
                addUnit(network.weights(), source, unit,
                        count(layers_) == 1 ? inputs : std::span<const ByteScale>(), layer);
            if (isLast) {
                steps_.push_back(step);
                continue;
            }
            const double sums = kHidden.step / step; // for each step of its byte
            layer.biases.back() += static_cast<std::int32_t>(sums / 2);
            layer.ceilings.push_back(static_cast<std::int32_t>(sums * (kMostByte + 0.5)));
            layer.factors.push_back(static_cast<std::int32_t>(std::min(0x1p30, 0x1p24 / sums)));
        }
        layer.findRuns();
    }
}

void ByteNetwork::run(int layer, std::span<const Quad* const> planes, int lanes, Quad* out,
                      int stride) const
{
    static const LayerKernel kernel = layerKernels().back();
    kernel(layers_[layer], planes.data(), lanes, out, stride);
}

} // namespace colla::audio
