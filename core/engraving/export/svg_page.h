#pragma once

#include "core/engraving/surface.h"

#include <pugixml.hpp>
#include <set>

namespace colla::engraving {

/// A page as plain SVG, which has no styles, scripts or nested pictures. Each note is a group with
/// its id as data-note, or as data-tied-from for the heads that it is tied to; a played one has
/// data-played.
class SvgPage : public Surface {
public:
    /// The piece has to outlive it.
    SvgPage(const AlignedPiece& piece, const std::string& title);

    /// What follows has its origin there, and is so much larger.
    void place(Point origin, float scale = 1);
    /// `size` is in staff spaces, of which each is so many millimetres.
    std::string finish(Point size, float millimetres);

    void draw(const Box& rule, Colour colour) override;
    void draw(const Figure& figure, Colour colour) override;
    void draw(const Symbol& symbol, Colour colour) override;
    void draw(const Words& words, Colour colour) override;
    void setNote(NoteRef note, bool isFirst) override;

private:
    const AlignedPiece* piece_;
    pugi::xml_document document_;
    pugi::xml_node root_;
    pugi::xml_node group_;
    pugi::xml_node parent_;
    std::set<char32_t> defined_;
};

} // namespace colla::engraving
