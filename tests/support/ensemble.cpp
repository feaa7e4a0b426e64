#include "tests/support/ensemble.h"

#include "lab/material/random.h"

#include <array>

namespace colla::testing {

std::string trio()
{
    constexpr std::array scale{"C", "D", "E", "F", "G",  "A",  "B",  "c",  "d",  "e",
                               "f", "g", "a", "b", "cc", "dd", "ee", "ff", "gg", "aa"};
    Random random(5);
    std::string text =
        "**kern\t**kern\t**kern\n*I\"Bass Clarinet\t*I\"Oboe\t*I\"Flute\n*M4/4\t*M4/4\t*M4/4\n";
    for (int bar = 1; bar <= 16; ++bar) {
        text += "=\t=\t=\n";
        for (int beat = 0; beat < 4; ++beat) {
            const int oboe = 7 + random.below(6);
            const int flute = bar % 2 == 0 ? oboe : 13 + random.below(7);
            const int bass = bar % 8 == 0 ? oboe : random.below(7);
            text.append("4")
                .append(scale[bass])
                .append("\t4")
                .append(scale[oboe])
                .append("\t4")
                .append(scale[flute])
                .append("\n");
        }
    }
    return text + "*-\t*-\t*-\n";
}

} // namespace colla::testing
