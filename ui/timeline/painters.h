#pragma once

#include "ui/style/theme.h"
#include "ui/timeline/labels.h"
#include "ui/timeline/recording_tiles.h"
#include "ui/timeline/scene.h"
#include "ui/timeline/struck_key.h"

#include <QCoreApplication>
#include <QImage>
#include <QLineF>

class QPainter;

namespace colla::ui {

/// What a gesture in progress shows.
struct Feedback {
    NoteRef hovered;
    std::optional<QRectF> band;
    std::optional<QLineF> link;
    std::optional<double> anchorX;
    std::optional<Seconds> shift; ///< by which the selected onsets are being moved

    bool operator==(const Feedback&) const = default;
};

/// Where playback is.
struct Playhead {
    Seconds time;
    bool isPlaying = false;
    std::optional<std::pair<Seconds, Seconds>> loop;

    bool operator==(const Playhead&) const = default;
};

/// What each lane is painted with. The painters ask only for what is in view.
struct Canvas {
    Q_DECLARE_TR_FUNCTIONS(Canvas)

public:
    QPainter* painter;
    const Scene* scene;
    RecordingTiles* tiles;
    Labels* labels;
    Theme theme;
    QImage* sound = nullptr; ///< keeps the pixels of the spectrogram; an empty one is rendered anew

    /// Whether the picture is one of pixels, which has to be quick, and not a PDF or an SVG.
    bool isRaster() const;

    /// Whether so many notes are in view that they are painted as strokes.
    bool isDense() const;

    /// On whole pixels, which is many times as fast as between them.
    void fill(const QRectF& rect, const QColor& colour) const;

    /// One pixel wide, inside the rectangle, and without the corners so that it looks round.
    void outline(const QRectF& rect, const QColor& colour) const;

    /// Paints a lane's paper, and on it an upright stroke in each of its columns of device pixels.
    /// `column` gets the column's x and gives the y of the stroke's top and bottom.
    void fillColumns(const QRectF& lane, const QColor& colour,
                     const std::function<std::pair<double, double>(double)>& column) const;

    double widthOf(const QString& text) const;
    /// One line with the painter's pen, in the middle of the rectangle's height.
    void write(const QRectF& rect, Qt::AlignmentFlag side, const QString& text) const;

    /// Text in the gutter beside a lane.
    void label(Lane lane, const QString& text) const;
};

/// Every lane with its gutter, and nothing that lies over them.
void paintLanes(const Canvas& canvas);

void paintRoll(const Canvas& canvas, Side side);
void paintWaveform(const Canvas& canvas);
void paintSpectrogram(const Canvas& canvas);
void paintLinks(const Canvas& canvas);
void paintBarRuler(const Canvas& canvas);
void paintTimeRuler(const Canvas& canvas);
void paintPedal(const Canvas& canvas);
void paintTempo(const Canvas& canvas);

/// Over the rolls and the sound: the stretches that are not placed or have a rival.
void paintLostStretches(const Canvas& canvas);
QColor shadeOf(const PieceVerdict::Reason& reason, const Theme& theme);

/// Over all lanes: anchors, differences, the selection with its links and candidates, feedback.
void paintOverlay(const Canvas& canvas, const Feedback& feedback);

/// Over all lanes: the loop, the cursor, and the notes that sound at it.
void paintPlayhead(const Canvas& canvas, const Playhead& playhead);

/// Over the score: a follower's cursor, and the notes that it takes to sound.
void paintFollower(const Canvas& canvas, Quarters position);
/// Over the score: a dot for each, or a cross if no such note is written near it.
void paintStruckKeys(const Canvas& canvas, std::span<const StruckKey> keys);

/// In the gutter of a lane with pitches.
void paintKeyboard(const Canvas& canvas, Lane own, const QString& title);

/// The beats in view, if there is room to draw them.
std::vector<Quarters> visibleBeats(const Scene& scene);

} // namespace colla::ui
