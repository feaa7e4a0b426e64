#include "core/model/placing.h"

#include "core/support/containers.h"

namespace colla {

bool Placing::isAsked(Quarters position) const
{
    position += kSamePosition;
    return askedPlaces.empty() ||
           askedPlaces[lastUpTo(askedPlaces, position, &Span<Quarters>::from)].contains(position);
}

bool Placing::isAsked(const ScoreNote& note) const
{
    return isAsked(note.onset) &&
           (askedParts.empty() || std::ranges::binary_search(askedParts, note.part));
}

Placing Placing::withoutPlaces() const
{
    Placing rest = *this;
    rest.askedPlaces.clear();
    rest.rivals.clear();
    rest.transposed.clear();
    return rest;
}

} // namespace colla
