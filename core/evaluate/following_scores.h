#pragma once

#include "core/formats/mirex/reference.h"

/// The measures of the MIREX score-following task.
namespace colla {

constexpr Seconds kMirexTolerance{2};

/// What a result says of one note of the reference.
struct Outcome {
    mirex::ReferenceRow reference;
    std::optional<mirex::ReferenceRow> report;
    bool isMissed = true; ///< it is not reported, or too far off
};

/// A note takes the first report of its score time and pitch, or else of its score time.
std::vector<Outcome> outcomesOf(const std::vector<mirex::ReferenceRow>& reference,
                                const std::vector<mirex::ReferenceRow>& result,
                                Seconds tolerance = kMirexTolerance);

/// A figure, under the name that `colla evaluate --json` gives it. It has no value if it does not
/// apply.
struct Measure {
    enum Unit : std::uint8_t { Count, Share, Milliseconds };

    std::string name;
    Unit unit = Count;
    std::optional<double> value;
};

/// Sums up one piece or many.
class FollowingScores {
public:
    void add(const std::vector<Outcome>& piece);
    std::vector<Measure> measures() const;

private:
    struct Moments {
        int count = 0;
        double sum = 0;
        double absolute = 0;
        double squares = 0;

        void add(Seconds time);
        void describe(const std::string& name, double sign, std::vector<Measure>& measures) const;
    };
    static constexpr std::array kLimits{50, 100, 300}; ///< ms

    int pieces_ = 0;
    double precisions_ = 0;
    int events_ = 0;
    int missed_ = 0;
    int falsePositives_ = 0;
    Moments offsets_;
    Moments latencies_;
    Moments lags_;
    std::array<int, kLimits.size()> within_{};
};

} // namespace colla
