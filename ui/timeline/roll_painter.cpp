#include "ui/style/note_glyph.h"
#include "ui/timeline/painters.h"

#include <QPainter>

namespace colla::ui {
namespace {

/// With more notes in view they are plain rectangles, a pixel apart at least.
constexpr int kMostDetailedNotes = 900;

void paintRows(const Canvas& canvas, Side side)
{
    const Scene& scene = *canvas.scene;
    const QRectF lane = scene.lane(laneOf(side));
    const int shift = side == Side::Score ? scene.piece().transposition : 0;
    canvas.painter->fillRect(lane, canvas.theme.paper);
    for (int row = scene.pitches().begin; row < scene.pitches().end; ++row) {
        const QRectF rect(lane.left(), scene.rowTop(laneOf(side), row), lane.width(),
                          scene.rowHeight(laneOf(side)));
        if (isPitch(row - shift) && isBlackKey(row - shift))
            canvas.painter->fillRect(rect, canvas.theme.blackKeyRow);
        else if ((row - shift) % 12 == 0)
            canvas.painter->fillRect(QRectF(rect.left(), rect.bottom() - 1, rect.width(), 1),
                                     canvas.theme.faintLine);
    }
}

void paintGrid(const Canvas& canvas, Side side)
{
    const Scene& scene = *canvas.scene;
    const QRectF lane = scene.lane(laneOf(side));
    const TimeMap& map = scene.document().timeMap();
    const auto line = [&](Quarters position, const QColor& colour) {
        const double x =
            side == Side::Score ? scene.xOf(position) : scene.axis().x(map.time(position));
        canvas.painter->fillRect(QRectF(std::floor(x), lane.top(), 1, lane.height()), colour);
    };
    if (side == Side::Score) {
        for (const Quarters beat : visibleBeats(scene))
            line(beat, canvas.theme.faintLine);
    }
    const Score& score = scene.piece().score;
    const auto barAt = [&](double x) {
        return score.barAt(side == Side::Score ? scene.positionAt(x)
                                               : map.position(scene.axis().time(x)));
    };
    const IndexRange bars{barAt(lane.left()), barAt(lane.right()) + 1};
    for (int bar = bars.begin; bar < bars.end && bars.size() * 12 < lane.width(); ++bar)
        line(score.bars[bar].start,
             side == Side::Score ? canvas.theme.line : canvas.theme.faintLine);
}

void paintPlainNotes(const Canvas& canvas, Side side, IndexRange notes)
{
    const Scene& scene = *canvas.scene;
    std::vector<double> drawnTo(kPitches, -1e9);
    std::vector<std::pair<QRectF, QColor>> striking;
    for (int index = notes.begin; index < notes.end; ++index) {
        const NoteRef note{side, index};
        const QRectF rect = scene.rectOf(note);
        const Glyph glyph = glyphOf(scene.piece(), note);
        double& reached = drawnTo[pitchOf(scene.piece(), note)];
        if (glyph != Glyph::Linked || scene.isDoubtful(note)) {
            striking.emplace_back(rect, glyph == Glyph::Linked ? canvas.theme.doubt
                                                               : colourOf(glyph, canvas.theme));
        } else if (rect.right() >= reached + 1) {
            canvas.painter->fillRect(rect, canvas.theme.linked);
            reached = rect.right();
        }
    }
    for (const auto& [rect, colour] : striking)
        canvas.painter->fillRect(rect, colour);
}

void paintNote(const Canvas& canvas, NoteRef note)
{
    QPainter& painter = *canvas.painter;
    const AlignedPiece& piece = canvas.scene->piece();
    const QRectF rect = canvas.scene->rectOf(note);
    const Glyph glyph = glyphOf(piece, note);
    const Trust trust = trustOf(piece.alignment, note);
    const bool doubtful = canvas.scene->isDoubtful(note);
    QColor colour =
        glyph == Glyph::Linked && doubtful ? canvas.theme.doubt : colourOf(glyph, canvas.theme);
    if (note.side == Side::Played && glyph == Glyph::Linked && !doubtful)
        colour = faded(colour,
                       std::min(1.0, 0.4 + piece.performance.notes[note.index].velocity / 150.0));
    if (note.side == Side::Score &&
        piece.score.notes[note.index].marks.hasAny({Mark::Hidden, Mark::Cue}))
        colour = faded(colour, 0.5);
    drawGlyph(painter, glyph, rect, colour);
    if (doubtful)
        drawDoubtMark(painter, {rect.left() + 2, rect.top() - 1},
                      faded(canvas.theme.doubt, 1 - 0.45 * trust.confidence));
    if (trust.confirmed)
        drawCheckMark(painter, {rect.left() + 2, rect.top() - 2}, canvas.theme.text);
    if (note.side == Side::Score && piece.score.notes[note.index].marks.hasAny(kOrnamentMarks)) {
        QPolygonF wave;
        for (int i = 0; i < 6; ++i)
            wave << QPointF(rect.left() + 8 + 2.5 * i, rect.top() - (i % 2 == 0 ? 2 : 5));
        painter.setPen(QPen(canvas.theme.ornament, 1.2));
        painter.drawPolyline(wave);
    }
}

} // namespace

void paintRoll(const Canvas& canvas, Side side)
{
    QPainter& painter = *canvas.painter;
    const QRectF lane = canvas.scene->lane(laneOf(side));
    paintKeyboard(canvas, laneOf(side),
                  side == Side::Score ? Canvas::tr("Score") : Canvas::tr("Performance"));
    painter.setClipRect(lane);
    paintRows(canvas, side);
    paintGrid(canvas, side);
    if (side == Side::Score && canvas.scene->piece().hasOnsetsOnly &&
        canvas.scene->piece().score.notes.empty()) {
        painter.setPen(canvas.theme.text);
        painter.drawText(
            lane, Qt::AlignCenter,
            Canvas::tr("To align this recording, drop its score here or use File ▸ Attach Score."));
    }

    const IndexRange notes = canvas.scene->visibleNotes(side);
    if (notes.size() > kMostDetailedNotes) {
        paintPlainNotes(canvas, side, notes);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const bool linked : {true, false}) {
        for (int note = notes.begin; note < notes.end; ++note) {
            if ((glyphOf(canvas.scene->piece(), {side, note}) == Glyph::Linked) == linked)
                paintNote(canvas, {side, note});
        }
    }
}

void paintLinks(const Canvas& canvas)
{
    QPainter& painter = *canvas.painter;
    const Scene& scene = *canvas.scene;
    const QRectF lane = scene.lane(Lane::Links);
    canvas.label(Lane::Links, Canvas::tr("Links"));
    painter.setClipRect(lane);

    QList<QLineF> quiet;
    QList<QLineF> doubtful;
    const auto add = [&](int written, NoteRef heard) {
        const QLineF line(scene.headOf({Side::Score, written}).x(), lane.top(),
                          scene.heardRectOf(heard).left() + 1, lane.bottom());
        QList<QLineF>& lines = scene.isDoubtful(heard) ? doubtful : quiet;
        if (lines.isEmpty() ||
            std::abs(lines.back().x1() - line.x1()) + std::abs(lines.back().x2() - line.x2()) > 2)
            lines << line;
    };
    const Alignment& alignment = scene.piece().alignment;
    const IndexRange played = scene.visibleNotes(Side::Played);
    const IndexRange written = scene.visibleNotes(Side::Score);
    for (int note = played.begin; note < played.end; ++note) {
        if (const int partner = alignment.played(note).partner(); partner != kNone)
            add(partner, {Side::Played, note});
    }
    for (int note = written.begin; note < written.end; ++note) {
        if (alignment.score(note).isLinked() && !played.contains(alignment.score(note).played))
            add(note, {Side::Played, alignment.score(note).played});
        else if (alignment.score(note).onset)
            add(note, {Side::Score, note});
    }
    const bool detailed = std::max(played.size(), written.size()) <= kMostDetailedNotes;
    painter.setRenderHint(QPainter::Antialiasing, detailed);
    painter.setPen(QPen(faded(canvas.theme.linked, detailed ? 0.55 : 0.25), 1));
    painter.drawLines(quiet);
    painter.setPen(QPen(canvas.theme.doubt, detailed ? 1.8 : 1));
    painter.drawLines(doubtful);
}

} // namespace colla::ui
