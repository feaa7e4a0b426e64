#pragma once

#include "core/engraving/reading.h"
#include "core/engraving/sheet.h"

namespace colla::engraving {

/// The steps in stretches that are each engraved in a moment.
std::vector<IndexRange> stretchesOf(const Reading& reading);

/// One of those as a line, which joins its neighbours if they have the same gaps between the
/// staves. They are no narrower than those given. Throws Error.
Sheet engraveStretch(Worker& worker, const Reading& reading, IndexRange steps,
                     const PartList& parts, std::vector<float> gaps);

std::vector<float> gapsOf(const Sheet& sheet);

/// Breaks music into systems, a few at a time, so that the engraver never holds a whole symphony.
class SystemBreaker {
public:
    /// The score as written. `width` is in staff spaces.
    SystemBreaker(std::shared_ptr<const Reading> reading, PartList parts, int width);
    /// These steps, unfolded.
    SystemBreaker(std::shared_ptr<const Reading> reading, PartList parts, int width,
                  std::vector<int> steps, const Score& unfolded);

    bool isDone() const { return next_ == count(measures_); }
    double share() const { return 1.0 * next_ / std::max(1, count(measures_)); }
    /// At least one more. Throws Error.
    std::vector<Sheet> engraveMore(Worker& worker);

private:
    Excerpt excerptOf(int heads) const;

    std::shared_ptr<const Reading> reading_;
    PartList parts_;
    int width_;
    std::vector<int> measures_;
    std::vector<int> steps_;
    std::map<int, std::string> numbers_; ///< over the measures that are leapt to
    int next_ = 0;
};

} // namespace colla::engraving
