#pragma once

#include "ui/document/needs.h"
#include "ui/document/realigner.h"
#include "ui/kit/workbench.h"
#include "ui/playback/listener.h"
#include "ui/timeline/overview.h"

namespace colla::ui {

/// Playing and its cursor, the sources of sound, and tapping.
class PlaybackFeature : public QObject {
    Q_OBJECT

public:
    PlaybackFeature(Workbench& bench, Document& document, Corrector& corrector,
                    Realigner& realigner, TimelineView& view, Overview& overview);

    Transport& transport() { return transport_; }
    Cursor& cursor() { return listener_.cursor(); }

    /// In the tool bar, until the cursor moves.
    void showPosition(const QString& text);

private:
    static constexpr int kToolGroup = 60;

    void addTransport(const Actions::Section& menu);
    void addSources(const Actions::Section& menu);
    void addControls();

    Actions* actions_;
    Needs needs_;
    Transport transport_;
    Listener listener_;
    QLabel* position_;
};

} // namespace colla::ui
