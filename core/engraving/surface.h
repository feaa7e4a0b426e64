#pragma once

#include "core/engraving/drawing.h"
#include "core/model/note_set.h"
#include "core/support/colours.h"

namespace colla::engraving {

namespace ink {

constexpr Colour kPlain{0x15181C, 0xE3E6EA};
constexpr Colour kStaff{0x70767E, 0x868D96};
constexpr Colour kFaint{0x9BA1A8, 0x777E87};

} // namespace ink

/// What engraved music is painted on.
class Surface {
public:
    Surface() = default;
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;
    virtual ~Surface() = default;

    virtual void draw(const Box& rule, Colour colour) = 0;
    virtual void draw(const Figure& figure, Colour colour) = 0;
    virtual void draw(const Symbol& symbol, Colour colour) = 0;
    virtual void draw(const Words& words, Colour colour) = 0;

    /// What follows belongs to that note, or if it is invalid to none. A score note comes once as
    /// the first, and again for each head that it is tied to.
    virtual void setNote(NoteRef /*note*/, bool /*isFirst*/) {}
};

} // namespace colla::engraving
