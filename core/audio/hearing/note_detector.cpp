#include "core/audio/hearing/note_detector.h"

#include "core/support/containers.h"

namespace colla::audio {
namespace {

constexpr float kWeights[] = {
#include "core/audio/hearing/detector.inc"
};

const std::array<float, 256> kProbabilities = [] {
    std::array<float, 256> table{};
    for (int i = 0; i < count(table); ++i)
        table[i] = 1 / (1 + std::exp(static_cast<float>(128 - i) * Detection::kLogOddsStep));
    return table;
}();

} // namespace

float Detection::probabilityOf(std::int8_t steps)
{
    return kProbabilities[steps + 128];
}

const TemporalNetwork& NoteDetector::fitted()
{
    static const TemporalNetwork network(
        Picture::kInputs,
        {{32, {0}}, {32, {-2, -1, 0}}, {32, {-6, -3, 0}}, {32, {-7, 0}}, {16, {0}}}, kWeights);
    return network;
}

NoteDetector::NoteDetector(const TemporalNetwork& network)
    : network_(&network), histories_(network.layers().size())
{
    const std::vector<TemporalNetwork::Layer>& layers = network.layers();
    for (int key = 0; key < kKeys; ++key)
        pictureRows_[key] = Picture::row(key);
    for (int i = 0; i < count(layers); ++i) {
        History& history = histories_[i];
        if (i + 1 < count(layers))
            history.frames = 1 - std::ranges::min(layers[i + 1].taps);
        history.values.resize(static_cast<std::size_t>(history.frames) * kKeys * layers[i].outputs);
        for (int key = 0; key < kKeys; ++key)
            history.rows.push_back(key * layers[i].outputs);
        columns_.reserve(layers[i].taps.size() * layers[i].inputs);
    }
}

Detection NoteDetector::next(const Picture& picture)
{
    const std::vector<TemporalNetwork::Layer>& layers = network_->layers();
    const auto offsetOf = [&](int layer, int tap) {
        const int frames = histories_[layer].frames;
        return (frame_ + tap + frames) % frames * kKeys * layers[layer].outputs;
    };
    for (int i = 0; i < count(layers); ++i) {
        Product product = network_->productOf(i);
        product.out = &histories_[i].values[offsetOf(i, 0)];
        if (i == 0) {
            product.values = picture.values();
            product.rows = pictureRows_;
            product.columns = Picture::offsets();
        } else {
            columns_.resize(layers[i].taps.size() * layers[i].inputs);
            auto column = columns_.begin();
            for (const int tap : layers[i].taps) {
                std::iota(column, column + layers[i].inputs, offsetOf(i - 1, tap));
                column += layers[i].inputs;
            }
            product.values = histories_[i - 1].values.data();
            product.rows = histories_[i - 1].rows;
            product.columns = columns_;
            product.isSparse = count(columns_) <= 128;
        }
        multiply(product);
    }
    ++frame_;

    Detection detection;
    const float* outputs = histories_.back().values.data();
    for (int key = 0; key < kKeys; ++key, outputs += layers.back().outputs) {
        for (int kind = 0; kind < Detection::kKinds; ++kind) {
            const int steps = static_cast<int>(outputs[kind] / Detection::kLogOddsStep + 1024.5F);
            detection.logOdds[kind][key] =
                static_cast<std::int8_t>(std::clamp(steps - 1024, int{Detection::kNothing}, 127));
        }
    }
    return detection;
}

} // namespace colla::audio
