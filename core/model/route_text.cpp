#include "core/model/route_text.h"

#include "core/support/diagnostics.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla {
namespace {

constexpr int kLetters = 26;

bool isLetter(char c)
{
    return c >= 'a' && c <= 'z';
}

void append(Route& route, IndexRange bars)
{
    if (count(route) + bars.size() > limits::kBars)
        throw Error(Phrase::tr("the repeats unfold to more than %1 bars").arg(limits::kBars));
    for (int bar = bars.begin; bar < bars.end; ++bar)
        route.push_back(bar);
}

void appendSegments(Route& route, const std::vector<IndexRange>& segments, std::string_view word)
{
    while (!word.empty()) {
        const auto length = std::find_if(word.begin() + 1, word.end(), isLetter) - word.begin();
        const std::string_view name = word.substr(0, length);
        const int round = length == 1 ? 1 : parseInteger(name.substr(1)).value_or(0);
        const bool plausible = round >= 1 && round <= count(segments);
        const int segment = plausible ? name[0] - 'a' + kLetters * (round - 1) : kNone;
        if (segment == kNone || segment >= count(segments)) {
            throw Error(
                Phrase::tr("the route names a section “%1”, but the score has sections A to %2; "
                           "give auto, all, none, sections or bar ranges")
                    .arg(excerpt(
                        std::string(name).replace(0, 1, 1, static_cast<char>(name[0] - 'a' + 'A'))))
                    .arg(segmentName(count(segments) - 1)));
        }
        append(route, segments[segment]);
        word.remove_prefix(length);
    }
}

/// Bars are named as printed; where printed numbers recur, "#17" is the seventeenth bar.
int barNamed(const Score& score, std::string_view name)
{
    if (name.starts_with('#')) {
        const int ordinal = parseInteger(name.substr(1)).value_or(0);
        if (ordinal >= 1 && ordinal <= count(score.bars))
            return ordinal - 1;
    }
    for (int bar = 0; bar < count(score.bars); ++bar) {
        if (equalsIgnoringCase(score.bars[bar].label, name))
            return bar;
    }
    throw Error(Phrase::tr("the score has no bar “%1”").arg(excerpt(name)));
}

} // namespace

std::string nameOfBar(const Score& score, int bar)
{
    const std::string& label = score.bars[bar].label;
    const bool usable = parseInteger(label).value_or(-1) >= 0 && barNamed(score, label) == bar;
    return usable ? label : std::to_string(bar + 1).insert(0, 1, '#');
}

std::string segmentName(int segment)
{
    const std::string letter(1, static_cast<char>('A' + segment % kLetters));
    return segment < kLetters ? letter : letter + std::to_string(segment / kLetters + 1);
}

std::string routeText(const Score& written, const Route& route)
{
    const std::vector<IndexRange> segments = segmentsOf(written);
    std::string text;
    for (int step = 0; step < count(route);) {
        const int segment = lastUpTo(segments, route[step], &IndexRange::begin);
        IndexRange run{route[step], route[step]};
        for (; step < count(route) && route[step] == run.end && run.end < segments[segment].end;
             ++step)
            ++run.end;
        text += text.empty() ? "" : " ";
        text += run == segments[segment]
                    ? segmentName(segment)
                    : nameOfBar(written, run.begin) + "-" + nameOfBar(written, run.end - 1);
    }
    return text;
}

IndexRange parseBars(const Score& written, std::string_view text)
{
    const std::string_view dash = "–";
    const std::size_t at = text.find(dash);
    const auto ends =
        at == std::string_view::npos
            ? split(text, '-')
            : std::vector{trimmed(text.substr(0, at)), trimmed(text.substr(at + dash.size()))};
    const int first = barNamed(written, ends.front());
    const int last = barNamed(written, ends.back());
    if (ends.size() > 2 || last < first)
        throw Error(Phrase::tr("“%1” is no range of bars").arg(excerpt(text)));
    return {first, last + 1};
}

std::optional<Route> parseRoute(const Score& written, std::string_view text)
{
    const std::string request = lowerCase(trimmed(text));
    if (request == "auto")
        return std::nullopt;
    if (request == "all")
        return RepeatGraph::of(written).longest;
    if (request == "none")
        return routeWithoutRepeats(written);

    const std::vector<IndexRange> segments = segmentsOf(written);
    Route route;
    for (const std::string_view word : words(request, " ,;\t")) {
        if (isLetter(word.front()))
            appendSegments(route, segments, word);
        else
            append(route, parseBars(written, word));
    }
    if (route.empty())
        throw Error(Phrase::tr("the route is empty"));
    return route;
}

} // namespace colla
