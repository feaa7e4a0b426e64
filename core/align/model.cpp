#include "core/align/model.h"

#include "core/support/fitted_weights.h"

namespace colla::align {
namespace {

constexpr FittedWeights kLinkWeights{
#include "core/align/weights/link.inc"
};
constexpr FittedWeights kSubstituteWeights{
#include "core/align/weights/substitute.inc"
};
constexpr FittedWeights kTrustWeights{
#include "core/align/weights/trust.inc"
};

} // namespace

const Model& Model::fitted()
{
    static const Model model{kLinkWeights.as<LinkNetwork>(),
                             kSubstituteWeights.as<SubstituteNetwork>(),
                             kTrustWeights.as<TrustNetwork>()};
    return model;
}

} // namespace colla::align
