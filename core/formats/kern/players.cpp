#include "core/formats/kern/players.h"

#include "core/formats/instruments.h"

namespace colla::kern {

void Players::interpret(std::string_view field, int staff)
{
    const auto keepFirst = [&](std::string Staff::* fact, std::size_t start) {
        if (std::string& own = staves_[staff].*fact; own.empty())
            own = field.substr(start);
    };
    if (field.starts_with("*I\""))
        keepFirst(&Staff::name, 3);
    else if (field.starts_with("*I") && field.size() > 2 && field[2] >= 'a' && field[2] <= 'z')
        keepFirst(&Staff::code, 2);
    else if (field.starts_with("*part"))
        keepFirst(&Staff::part, 5);
}

std::vector<ScorePart> Players::parts(int staves) const
{
    std::vector<ScorePart> parts;
    Staff above;
    for (int number = 1; number <= staves; ++number) {
        const auto known = staves_.find(number);
        const Staff own = known == staves_.end() ? Staff() : known->second;
        const bool isAlike = own.code == above.code &&
                             (own.name == above.name || own.name.empty() || above.name.empty());
        const std::string words = own.code + own.name + above.name;
        const bool joins = own.part.empty()
                               ? isAlike && (words.empty() ? staves == 2 : hasSeveralStaves(words))
                               : own.part == above.part;
        if (parts.empty() || !joins)
            parts.push_back({own.code, number});
        if (!own.name.empty() && (!joins || above.name.empty()))
            parts.back().name = own.name;
        above = own;
    }
    return parts;
}

} // namespace colla::kern
