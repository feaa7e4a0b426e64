#include "core/support/json.h"

#include "core/support/limits.h"

namespace colla {
namespace {

bool isWithinLimits(std::string_view text)
{
    constexpr int mostMembers = 1000; // finding one takes time linear in their number
    std::array<int, 16> members{};    // of each object that is open
    std::size_t depth = 0;
    int values = 0;
    bool isQuoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        isQuoted = isQuoted != (c == '"');
        if (isQuoted) {
            at += c == '\\' ? 1 : 0;
        } else if (c == '[' || c == '{') {
            if (++depth == members.size())
                return false;
            members[depth] = 0;
        } else if ((c == ']' || c == '}') && depth > 0) {
            --depth;
        }
        members[depth] += !isQuoted && c == ':' ? 1 : 0;
        values += !isQuoted && (c == ',' || c == '[' || c == '{') ? 1 : 0;
        if (members[depth] > mostMembers || values > limits::kLines)
            return false;
    }
    return true;
}

} // namespace

Json parseJson(std::string_view text)
{
    return Json::parse(isWithinLimits(text) ? text : "", nullptr, false);
}

} // namespace colla
