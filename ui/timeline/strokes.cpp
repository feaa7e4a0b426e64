#include "ui/timeline/strokes.h"

#include "ui/document/document.h"
#include "ui/style/note_glyph.h"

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

} // namespace

std::vector<Stroke> strokesOf(const Document& document, Side side, bool isWarped)
{
    const AlignedPiece& piece = document.piece();
    std::vector<Stroke> strokes;
    strokes.reserve(side == Side::Score ? piece.score.notes.size()
                                        : piece.performance.notes.size());
    const auto add = [&](double from, double to, std::optional<Seconds> heard, int pitch) {
        strokes.push_back(
            {static_cast<float>(from), static_cast<float>(to),
             heard ? static_cast<float>(heard->value) : std::numeric_limits<float>::quiet_NaN(),
             static_cast<std::uint8_t>(std::clamp(pitch, 0, kPitches - 1)),
             inkOf(document, {side, count(strokes)})});
    };
    if (side == Side::Played) {
        for (const PlayedNote& note : piece.performance.notes)
            add(note.onset.value, note.offset.value, {}, note.pitch);
        return strokes;
    }
    int point = 0;
    const auto timeOf = [&](Quarters position) {
        return isWarped ? document.timeMap().time(position, point).value : position.value;
    };
    for (const ScoreNote& note : piece.score.notes)
        add(timeOf(note.onset), timeOf(note.end()), piece.onsetOf(count(strokes)),
            note.pitch() + piece.transposition);
    return strokes;
}

void paintStrokes(QPainter& painter, std::span<const Stroke> strokes, const StrokeFrame& frame,
                  const Theme& theme)
{
    const int width = qRound(frame.area.width());
    if (width <= 0 || frame.pitches.empty())
        return;
    std::vector<std::uint8_t> inks(static_cast<std::size_t>(width) * kPitches);
    const auto start = static_cast<float>(frame.start);
    const auto scale = static_cast<float>(frame.scale);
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

    std::array<QRgb, 7> colours{0,
                                theme.linked.rgb(),
                                theme.ornament.rgb(),
                                theme.unlinked.rgb(),
                                theme.wrong.rgb(),
                                theme.doubt.rgb(),
                                theme.text.rgb()};
    QImage image(width, frame.pitches.size(),
                 frame.keyShift ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
    for (int pitch = frame.pitches.begin; pitch < frame.pitches.end; ++pitch) {
        if (const int key = pitch - frame.keyShift.value_or(0); frame.keyShift)
            colours[Stroke::None] =
                (isPitch(key) && isBlackKey(key) ? theme.blackKeyRow : theme.paper).rgb();
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(frame.pitches.end - 1 - pitch));
        if (isPitch(pitch))
            std::ranges::transform(std::span(inks).subspan(pitch * width, width), line,
                                   [&](std::uint8_t ink) { return colours[ink]; });
        else
            std::fill_n(line, width, colours[Stroke::None]);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          frame.area.height() < frame.pitches.size());
    painter.drawImage(frame.area, image);
    painter.restore();
}

} // namespace colla::ui
