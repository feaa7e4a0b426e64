#include "core/formats/exchange/link_check.h"

#include "core/support/containers.h"

#include <array>

namespace colla {
namespace {

constexpr int kOctave = 12;

int intervalOf(const LinkedPitches& link)
{
    return ((link.played - link.written) % kOctave + kOctave) % kOctave;
}

int usualIntervalOf(const std::vector<LinkedPitches>& links)
{
    std::array<int, kOctave> counts{};
    for (const LinkedPitches& link : links)
        ++counts[intervalOf(link)];
    return static_cast<int>(std::ranges::max_element(counts) - counts.begin());
}

} // namespace

double agreementOf(const std::vector<LinkedPitches>& links)
{
    const auto agreeing = std::ranges::count(links, usualIntervalOf(links), intervalOf);
    return links.empty() ? 1 : static_cast<double>(agreeing) / count(links);
}

void checkPitches(const std::vector<LinkedPitches>& links, Diagnostics& diagnostics)
{
    constexpr int few = 3; // wrong notes that any performance may have
    const int usual = usualIntervalOf(links);
    const auto differs = [&](const LinkedPitches& link) { return intervalOf(link) != usual; };
    const auto wrong = static_cast<int>(std::ranges::count_if(links, differs));
    if (wrong <= few + count(links) / 50 && 2 * wrong <= count(links))
        return;
    const int line = std::ranges::find_if(links, differs)->line;
    if (wrong > few + count(links) / 5 || (2 * wrong > count(links) && count(links) > few))
        diagnostics.fail(line, Phrase::tr("%1 of its %2 links join different pitches, so its ids "
                                          "are not those of these notes")
                                   .arg(wrong)
                                   .arg(links.size()));
    diagnostics.warn(line,
                     Phrase::tr("%1 of its %2 links, from this one on, join different pitches")
                         .arg(wrong)
                         .arg(links.size()));
}

} // namespace colla
