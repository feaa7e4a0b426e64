#pragma once

#include "core/audio/hearing/temporal_network.h"

#include <cstdint>
#include <span>

namespace colla::audio {

/// The values of four units as bytes from 0 to 127, the first in the lowest.
using Quad = std::uint32_t;

/// What the bytes of an input stand for.
struct ByteScale {
    float zero = 0;
    float step = 1;

    float valueOf(int byte) const { return zero + step * static_cast<float>(byte); }
};

/// A TemporalNetwork in whole numbers, which is several times as fast and gives the same bits on
/// every processor. It runs many lanes at once, such as keys or frames: a *plane* has a Quad for
/// each.
class ByteNetwork {
public:
    static constexpr int kLaneStep = 32;
    static constexpr int kOutputs = 8; ///< of the last layer that are computed

    struct Layer {
        int planes = 0; ///< that go in, tap by tap
        int units = 0;
        std::vector<Quad> weights; ///< signed; for each eight units, plane by plane
        std::vector<std::int32_t> biases;
        std::vector<std::int32_t> ceilings; ///< of the sums
        std::vector<std::int32_t> factors;  ///< from a sum to its byte, times 2 to the 24th
        /// For each four units, the ends of the runs of planes whose products add up in 16 bits
        /// whatever the inputs.
        std::vector<std::vector<int>> runs;

        /// Call when the weights are set.
        void findRuns();
    };

    ByteNetwork(const TemporalNetwork& network, std::span<const ByteScale> inputs);

    const std::vector<TemporalNetwork::Layer>& shape() const { return shape_; }

    /// Runs a layer on a multiple of kLaneStep lanes. The planes that come out lie `stride` apart.
    /// The last layer gives one for each output, with signed sums in place of Quads.
    void run(int layer, std::span<const Quad* const> planes, int lanes, Quad* out,
             int stride) const;

    /// The value of an output for each unit of its sum.
    float stepOf(int output) const { return steps_[output]; }

private:
    std::vector<TemporalNetwork::Layer> shape_;
    std::vector<Layer> layers_;
    std::vector<float> steps_;
};

/// The ways to run a layer that this processor has, the fastest last.
using LayerKernel = void (*)(const ByteNetwork::Layer& layer, const Quad* const* planes, int lanes,
                             Quad* out, int stride);
std::vector<LayerKernel> layerKernels();

} // namespace colla::audio
