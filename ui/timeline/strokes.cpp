#include "ui/timeline/strokes.h"

#include "ui/document/document.h"
#include "ui/style/note_glyph.h"
#include "ui/timeline/pixel_rows.h"

#include <QImage>
#include <QPainter>

#include <limits>

namespace colla::ui {
namespace {

Stroke::Ink inkOf(const Document& document, NoteRef note)
{
    switch (glyphOf(document.piece(), note)) {
    case Glyph::Linked: return document.isDoubtful(note) ? Stroke::Doubt : Stroke::Linked;
    case Glyph::Wrong: return Stroke::Wrong;
    case Glyph::Ornament: return Stroke::Ornament;
    case Glyph::Omitted:
    case Glyph::Extra: break;
    }
    return Stroke::Unlinked;
}

/// A row of `width` for each pitch.
std::vector<std::uint8_t> inksOf(std::span<const Stroke> strokes, const StrokeFrame& frame,
                                 int width)
{
    std::vector<std::uint8_t> inks(static_cast<std::size_t>(width) * kPitches);
    const auto start = static_cast<float>(frame.start);
    const auto scale = static_cast<float>(frame.scale * width / frame.area.width());
    const auto edge = static_cast<float>(width);
    for (const Stroke& stroke : strokes) {
        const auto first =
            static_cast<int>(std::min(std::max((stroke.from - start) * scale, -1.0F), edge));
        const auto end =
            static_cast<int>(std::min(std::max((stroke.to - start) * scale, -1.0F), edge));
        std::uint8_t* row = &inks[stroke.pitch * width];
        if (first >= 0 && first < width)
            row[first] = std::max<std::uint8_t>(row[first], stroke.ink);
        for (int x = first + 1; x < end; ++x)
            row[x] = std::max<std::uint8_t>(row[x], stroke.ink);
    }
    return inks;
}

} // namespace

void renewStrokes(std::span<Stroke> strokes, IndexRange notes, const Document& document, Side side,
                  bool isWarped)
{
    const AlignedPiece& piece = document.piece();
    int point = 0;
    const auto timeOf = [&](Quarters position) {
        return isWarped ? document.timeMap().time(position, point).value : position.value;
    };
    for (int index = notes.begin; index < notes.end; ++index) {
        const auto set = [&](double from, double to, std::optional<Seconds> heard, int pitch) {
            strokes[index] = {static_cast<float>(from), static_cast<float>(to),
                              heard ? static_cast<float>(heard->value)
                                    : std::numeric_limits<float>::quiet_NaN(),
                              static_cast<std::uint8_t>(std::clamp(pitch, 0, kPitches - 1)),
                              inkOf(document, {side, index})};
        };
        if (side == Side::Played) {
            const PlayedNote& note = piece.performance.notes[index];
            set(note.onset.value, note.offset.value, {}, note.pitch);
        } else {
            const ScoreNote& note = piece.score.notes[index];
            set(timeOf(note.onset), timeOf(note.end()), piece.onsetOf(index),
                note.pitch() + piece.transposition);
        }
    }
}

void paintStrokes(QPainter& painter, std::span<const Stroke> strokes, const StrokeFrame& frame,
                  const Theme& theme)
{
    const PixelRows rows(painter, frame.area);
    const int width = rows.width();
    if (width <= 0 || frame.pitches.empty())
        return;
    const std::vector<std::uint8_t> inks = inksOf(strokes, frame, width);
    std::array<QRgb, 7> colours{0,
                                theme.linked.rgb(),
                                theme.ornament.rgb(),
                                theme.unlinked.rgb(),
                                theme.wrong.rgb(),
                                theme.doubt.rgb(),
                                theme.text.rgb()};
    const auto fillRow = [&](int fromTop, QRgb* line) {
        const int pitch = frame.pitches.end - 1 - fromTop;
        if (const int key = pitch - frame.keyShift.value_or(0); frame.keyShift)
            colours[Stroke::None] =
                (isPitch(key) && isBlackKey(key) ? theme.blackKeyRow : theme.paper).rgb();
        if (isPitch(pitch))
            std::ranges::transform(std::span(inks).subspan(pitch * width, width), line,
                                   [&](std::uint8_t ink) { return colours[ink]; });
        else
            std::fill_n(line, width, colours[Stroke::None]);
    };
    const bool isSqueezed = rows.height() < frame.pitches.size();
    if (frame.keyShift && !isSqueezed) {
        std::vector<QRgb> line(width);
        int filled = kNone;
        rows.paint([&](int y, std::span<QRgb> row) {
            if (const int own = (2 * y + 1) * frame.pitches.size() / (2 * rows.height());
                own != filled)
                fillRow(filled = own, line.data());
            std::ranges::copy(line, row.begin());
        });
        return;
    }
    QImage image(width, frame.pitches.size(), QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y)
        fillRow(y, reinterpret_cast<QRgb*>(image.scanLine(y)));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, isSqueezed);
    painter.drawImage(frame.area, image);
    painter.restore();
}

} // namespace colla::ui
