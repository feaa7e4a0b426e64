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
        const QRectF rect(lane.left(), scene.rowTop(side, row), lane.width(),
                          scene.rowHeight(side));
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

void paintTitle(const Canvas& canvas, Side side)
{
    QPainter& painter = *canvas.painter;
    const QRectF lane = canvas.scene->lane(laneOf(side));
    painter.save();
    painter.translate(3, lane.bottom());
    painter.rotate(-90);
    painter.setPen(canvas.theme.text);
    painter.drawText(QRectF(0, 0, lane.height(), 16), Qt::AlignCenter,
                     side == Side::Score ? Canvas::tr("Score") : Canvas::tr("Performance"));
    painter.restore();
}

void paintKeyboard(const Canvas& canvas, Side side)
{
    QPainter& painter = *canvas.painter;
    const Scene& scene = *canvas.scene;
    const QRectF lane = scene.lane(laneOf(side));
    const QRectF keys(lane.left() - 24, lane.top(), 23, lane.height());
    const double row = scene.rowHeight(side);
    const int shift = side == Side::Score ? scene.piece().transposition : 0;
    const NoteSet lit =
        withPartners(scene.piece().alignment, NoteSet::of(scene.document().current()));
    const std::vector<int>& own = side == Side::Score ? lit.score : lit.played;
    painter.setClipRect(QRectF(0, lane.top(), lane.left(), lane.height()));
    painter.fillRect(keys, canvas.theme.dark ? QColor(0xB9BEC5) : QColor(Qt::white));
    for (int pitch = scene.pitches().begin - shift; pitch < scene.pitches().end - shift; ++pitch) {
        if (!isPitch(pitch))
            continue;
        const QRectF key(keys.left(), scene.rowTop(side, pitch + shift), keys.width(), row);
        const QColor seam(0, 0, 0, 60);
        if (isBlackKey(pitch)) {
            painter.fillRect(QRectF(key.left(), key.center().y(), key.width(), 1), seam);
            painter.fillRect(key.adjusted(0, 0, -9, 0), QColor(0x30343A));
        } else if (pitch % 12 == 0 || pitch % 12 == 5) {
            painter.fillRect(QRectF(key.left(), key.bottom() - 1, key.width(), 1), seam);
        }
        if (!own.empty() && pitchOf(scene.piece(), {side, own.front()}) == pitch)
            painter.fillRect(key, canvas.theme.accent);
        const QRectF label(0, key.center().y() - 7, keys.left() - 3, 14);
        if (pitch % 12 == 0 && label.top() >= lane.top() && label.bottom() <= lane.bottom()) {
            painter.setPen(canvas.theme.dimText);
            painter.drawText(label, Qt::AlignRight | Qt::AlignVCenter,
                             QString::fromStdString(Spelling::of(pitch).name()));
        }
    }
}

bool isDoubtful(const Scene& scene, NoteRef note)
{
    const Trust trust = trustOf(scene.piece().alignment, note);
    return !trust.confirmed && trust.confidence < scene.document().threshold();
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
        if (glyph != Glyph::Linked || isDoubtful(scene, note)) {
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
    const bool doubtful = isDoubtful(*canvas.scene, note);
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
    paintTitle(canvas, side);
    paintKeyboard(canvas, side);
    painter.setClipRect(lane);
    paintRows(canvas, side);
    paintGrid(canvas, side);

    const IndexRange notes = canvas.scene->visibleNotes(side);
    if (notes.size() > kMostDetailedNotes) {
        paintPlainNotes(canvas, side, notes);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const bool linked : {true, false}) {
        for (int note = notes.begin; note < notes.end; ++note) {
            if (partnerOf(canvas.scene->piece().alignment, {side, note}).isValid() == linked)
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
    const auto add = [&](int written, int played) {
        const QLineF line(scene.headOf({Side::Score, written}).x(), lane.top(),
                          scene.headOf({Side::Played, played}).x(), lane.bottom());
        QList<QLineF>& lines = isDoubtful(scene, {Side::Played, played}) ? doubtful : quiet;
        if (lines.isEmpty() ||
            std::abs(lines.back().x1() - line.x1()) + std::abs(lines.back().x2() - line.x2()) > 2)
            lines << line;
    };
    const Alignment& alignment = scene.piece().alignment;
    const IndexRange played = scene.visibleNotes(Side::Played);
    const IndexRange written = scene.visibleNotes(Side::Score);
    for (int note = played.begin; note < played.end; ++note) {
        if (const int partner = alignment.played(note).partner(); partner != kNone)
            add(partner, note);
    }
    for (int note = written.begin; note < written.end; ++note) {
        if (alignment.score(note).isLinked() && !played.contains(alignment.score(note).played))
            add(note, alignment.score(note).played);
    }
    const bool detailed = played.size() <= kMostDetailedNotes;
    painter.setRenderHint(QPainter::Antialiasing, detailed);
    painter.setPen(QPen(faded(canvas.theme.linked, detailed ? 0.55 : 0.25), 1));
    painter.drawLines(quiet);
    painter.setPen(QPen(canvas.theme.doubt, detailed ? 1.8 : 1));
    painter.drawLines(doubtful);
}

} // namespace colla::ui
