#pragma once

#include "core/model/score.h"

#include <pugixml.hpp>
#include <vector>

namespace colla::musicxml {

/// Gathers the repeat signs and jumps of all parts into the bars, which must all exist.
/// A jump counts whether it is encoded for playback or only printed.
class SignReader {
public:
    explicit SignReader(std::vector<Bar>& bars) : bars_(&bars) {}

    /// Takes the measures of one part, in order.
    void readPart(const std::vector<pugi::xml_node>& measures);

    /// Call after the last part.
    void finish();

private:
    void readBarline(pugi::xml_node barline, int bar);
    void readDirection(pugi::xml_node direction, int bar);
    void readSound(pugi::xml_node sound, int bar);

    std::vector<Bar>* bars_;
    std::uint64_t ending_ = 0; ///< the one that is open
    std::uint64_t lastEnding_ = 0;
    bool endingStops_ = false;
    std::vector<int> codaSymbols_; ///< bars with a printed sign and no word of what it does
};

} // namespace colla::musicxml
