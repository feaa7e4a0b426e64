#pragma once

#include "ui/document/realigner.h"
#include "ui/playback/transport.h"

#include <QScrollArea>

class QGridLayout;

namespace colla::ui {

/// The sources with their mutes and levels, and the clock of a MIDI performance's recording.
class SoundPanel : public QScrollArea {
    Q_OBJECT

public:
    SoundPanel(Document& document, Transport& transport, Realigner& realigner,
               QWidget* parent = nullptr);

signals:
    /// A value has been entered, so the keys may go back to the timeline.
    void settingMade();

private:
    void addSource(QGridLayout& grid, playback::Source source, const char* name,
                   const QString& label);
    void addOptions(QGridLayout& grid);
    QWidget* makeClockFields(Realigner& realigner);

    /// Runs `show` now and whenever the document or the settings have changed.
    void keepShown(const std::function<void(const AlignedPiece&, const playback::Mix&)>& show);

    Document* document_;
    Transport* transport_;
};

} // namespace colla::ui
