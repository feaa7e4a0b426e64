#pragma once

#include "core/model/score.h"

#include <map>

namespace colla::kern {

/// Collects what the interpretations say of each staff's instrument.
class Players {
public:
    void interpret(std::string_view field, int staff);

    /// Of the staves from 1 to that one. Those of one `*part`, or of one keyboard, are one part.
    std::vector<ScorePart> parts(int staves) const;

private:
    struct Staff {
        std::string name; ///< as printed
        std::string code;
        std::string part;
    };

    std::map<int, Staff> staves_;
};

} // namespace colla::kern
