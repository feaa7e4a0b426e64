#pragma once

#include "core/align/link/chain.h"
#include "core/search/network.h"
#include "lab/material/random.h"

#include <numbers>
#include <vector>

namespace colla::fit {

/// Rows of features with their labels. The rows of a group compete as the candidates of a chain
/// do; a group of one row is a plain yes or no.
template <class Net>
struct Samples {
    struct Group {
        IndexRange rows;
        float weight = 1;
    };

    void addAlone(const typename Net::Input& input, bool label, float weight)
    {
        groups.push_back({{count(inputs), count(inputs) + 1}, weight});
        addRow(input, {}, label);
    }

    void addRow(const typename Net::Input& input, const align::Candidate& candidate, bool label)
    {
        inputs.push_back(input);
        candidates.push_back(candidate);
        labels.push_back(label);
    }

    std::vector<typename Net::Input> inputs;
    std::vector<align::Candidate> candidates;
    std::vector<bool> labels;
    std::vector<Group> groups;
};

struct Schedule {
    int epochs = 10;
    int batch = 256; ///< rows
    float rate = 3e-3F;
    float decay = 0.02F; ///< of the weights, relative to the rate
    float noise = 0;     ///< the share of labels that are taken to be wrong
};

/// Maximises the likelihood of the labels with Adam, at a rate that falls to 0.
template <class Net>
class Descent {
public:
    explicit Descent(Net& net) : net_(&net) {}

    static void initialise(Net& net, Random& random)
    {
        for (int i = 0; i < Net::kWeights; ++i) {
            const int inputs = i < Net::kSecondLayer ? Net::kInputs : Net::kFirst;
            net.weights[i] = static_cast<float>(random.bell() * std::sqrt(1.5 / inputs));
        }
    }

    void run(const Samples<Net>& samples, const Schedule& schedule, Random& random)
    {
        std::vector<int> order = orderBy(count(samples.groups), [](int i) { return i; });
        const double total = 1.0 * schedule.epochs * count(order);
        double done = 0;
        for (int epoch = 0, rows = 0; epoch < schedule.epochs; ++epoch) {
            random.shuffle(order);
            for (const int group : order) {
                addGradient(samples, samples.groups[group], schedule.noise);
                rows += samples.groups[group].rows.size();
                done += 1;
                if (rows >= schedule.batch) {
                    step(schedule.rate *
                             static_cast<float>(1 + std::cos(std::numbers::pi * done / total)) / 2,
                         schedule.decay);
                    rows = 0;
                }
            }
        }
    }

    /// For a loss of another kind: adds an input with the loss's slope at its output, for step().
    /// The output is pulled towards 0 with that strength.
    void add(const typename Net::Input& input, float slope, float pull)
    {
        typename Net::Activations active;
        const float output = net_->evaluate(input, active);
        propagate(input, active, slope + pull * output);
    }

    void step(float rate, float decay)
    {
        warmth_ += (1 - warmth_) * 0.001F;
        for (int i = 0; i < Net::kWeights; ++i) {
            // The tiny terms keep unused weights clear of slow subnormal numbers.
            mean_[i] += (gradient_[i] + 1e-20F - mean_[i]) * 0.1F;
            square_[i] += (gradient_[i] * gradient_[i] + 1e-20F - square_[i]) * 0.001F;
            net_->weights[i] -= rate * (mean_[i] / (std::sqrt(square_[i] / warmth_) + 1e-4F) +
                                        decay * net_->weights[i]);
            gradient_[i] = 0;
        }
    }

private:
    void addGradient(const Samples<Net>& samples, const typename Samples<Net>::Group& group,
                     float noise)
    {
        const int first = group.rows.begin;
        chain_.assign(samples.candidates.begin() + first,
                      samples.candidates.begin() + group.rows.end);
        activations_.resize(chain_.size());
        for (int i = 0; i < count(chain_); ++i)
            chain_[i].score = net_->evaluate(samples.inputs[first + i], activations_[i]);
        align::weighChain(chain_);
        for (int i = 0; i < count(chain_); ++i) {
            const float error = chain_[i].probability - (samples.labels[first + i] ? 1.0F : 0.0F);
            // A label that the network finds all but impossible is more likely a wrong one.
            const float belief = std::max(1 - std::abs(error), 1e-6F);
            if (std::abs(error) > 2e-5F)
                propagate(samples.inputs[first + i], activations_[i],
                          error * group.weight * belief / (belief + noise));
        }
    }

    void propagate(const typename Net::Input& input, const typename Net::Activations& active,
                   float error)
    {
        std::array<float, Net::kSecond> second{};
        for (int k = 0; k < Net::kSecond; ++k) {
            gradient_[Net::kLastLayer + k] += error * active.second[k];
            second[k] = active.second[k] > 0 ? error * net_->weights[Net::kLastLayer + k] : 0;
        }
        gradient_.back() += error;
        std::array<float, Net::kFirst> first{};
        for (int i = 0; i < Net::kFirst; ++i) {
            for (int k = 0; k < Net::kSecond && active.first[i] > 0; ++k)
                first[i] += second[k] * net_->weights[Net::kSecondLayer + i * Net::kSecond + k];
        }
        addLayer(active.first, second, Net::kSecondLayer);
        addLayer(input, first, 0);
    }

    void addLayer(const auto& input, const auto& errors, int offset)
    {
        float* row = gradient_.data() + offset;
        for (int i = 0; i <= count(input); ++i, row += errors.size()) {
            const float value = i < count(input) ? input[i] : 1;
            for (int k = 0; k < count(errors); ++k)
                row[k] += value * errors[k];
        }
    }

    Net* net_;
    std::array<float, Net::kWeights> gradient_{};
    std::array<float, Net::kWeights> mean_{};
    std::array<float, Net::kWeights> square_{};
    float warmth_ = 0; ///< Adam's correction for the squares starting at 0
    std::vector<align::Candidate> chain_;
    std::vector<typename Net::Activations> activations_;
};

} // namespace colla::fit
