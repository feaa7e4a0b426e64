#include "core/align/model.h"

namespace colla::align {

const Model& Model::fitted()
{
    // NOLINTBEGIN(modernize-use-std-numbers): a weight may be near a constant by chance
    static constexpr Model model{
        {{
#include "core/align/weights/link.inc"
        }},
        {{
#include "core/align/weights/substitute.inc"
        }},
        {{
#include "core/align/weights/trust.inc"
        }},
    };
    // NOLINTEND(modernize-use-std-numbers)
    return model;
}

} // namespace colla::align
