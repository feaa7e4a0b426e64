#pragma once

#include "core/align/search_terms.h"

namespace colla::align {

using LinkNetwork = Network<78, 48, 24>;
using SubstituteNetwork = Network<LinkNetwork::kInputs, 16, 8>;
using TrustNetwork = Network<22, 16, 8>;

/// All that the aligner has learnt from corrected alignments.
struct Model {
    LinkNetwork link;             ///< a sound and a stroke of one pitch
    SubstituteNetwork substitute; ///< a sound and a stroke of another pitch: a wrong note
    TrustNetwork trust;           ///< whether a decision is right

    /// The weights in core/align/weights, which `colla-fit` writes.
    static const Model& fitted();
};

} // namespace colla::align
