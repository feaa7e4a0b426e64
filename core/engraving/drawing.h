#pragma once

#include "core/engraving/outline.h"
#include "core/support/containers.h"

#include <memory>
#include <variant>

namespace colla::engraving {

class Font;

struct Glyph {
    char32_t code = 0; ///< in SMuFL
    Outline outline;
    Box box;
};

/// A filled upright rectangle, which is the box of its shape.
struct Rule {
    bool isOfStaff = false;
};

struct Figure {
    Outline outline;
    float width = 0; ///< of its line
    bool isFilled = true;
    Point dashes = {}; ///< the lengths of a dash and of a gap
};

struct Symbol {
    const Glyph* glyph;
    Point at;
    float scale = 1;
};

struct Words {
    std::string text;
    Point at; ///< the left end of the base line
    float size = 2;
    bool isBold = false;
    bool isItalic = false;
};

struct Shape {
    std::variant<Rule, Figure, Symbol, Words> form;
    Box box;
    int head = kNone; ///< the note that it belongs to
};

/// What holds on a staff from some x on.
struct Signature {
    float x = 0;
    const Glyph* clef = nullptr; ///< at its full size
    float clefY = 0;
    int fifths = 0;
};

struct Staff {
    float top = 0;
    float bottom = 0;
    std::vector<Signature> signatures{{}};

    const Signature& signatureAt(float x) const
    {
        return signatures[lastUpTo(signatures, x, &Signature::x)];
    }
    float middle() const { return (top + bottom) / 2; }
    /// Of middle C, if the clef is taken without its octave sign.
    float middleC(float x) const;
};

/// One system, as Verovio has engraved it.
struct Drawing {
    struct Head {
        std::string id;
        Box box;
        int staff = 0;
        bool isHidden = false; ///< it has a place, and no shapes
    };

    struct Measure {
        std::string id;
        float left = 0;
        float right = 0;
        int heads = 0; ///< up to its end
    };

    std::vector<Shape> shapes;
    std::vector<Head> heads;
    std::vector<Measure> measures;
    std::vector<Staff> staves; ///< from the top down
    Box box;
    float lead = 0;                   ///< the x after the opening clefs and keys
    std::shared_ptr<const Font> font; ///< has the glyphs
};

} // namespace colla::engraving
