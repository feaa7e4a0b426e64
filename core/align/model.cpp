#include "core/align/model.h"

namespace colla::align {

const Model& Model::fitted()
{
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
    return model;
}

} // namespace colla::align
