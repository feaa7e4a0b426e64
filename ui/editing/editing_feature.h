#pragma once

#include "ui/document/needs.h"
#include "ui/editing/note_editor.h"
#include "ui/kit/workbench.h"
#include "ui/timeline/navigator.h"
#include "ui/timeline/onset_tool.h"
#include "ui/timeline/pointer_tool.h"

namespace colla::ui {

/// Undo, the corrections, selecting, and the inspector.
class EditingFeature : public QObject {
    Q_OBJECT

public:
    EditingFeature(Workbench& bench, Document& document, Corrector& corrector, TimelineView& view);

private:
    void addHistory();
    void addCorrections();
    void addAnchors();
    void addSelecting();

    Actions* actions_;
    Document* document_;
    Corrector* corrector_;
    TimelineView* view_;
    Needs needs_;
    Navigator navigator_;
    PointerTool pointer_;
    OnsetTool onsets_;
    NoteEditor notes_;
};

} // namespace colla::ui
