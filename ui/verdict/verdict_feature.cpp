#include "ui/verdict/verdict_feature.h"

#include "ui/document/needs.h"
#include "ui/verdict/stretch_painter.h"

namespace colla::ui {

VerdictFeature::VerdictFeature(Workbench& bench, Document& document, Corrector& corrector,
                               TimelineView& view, Overview& overview)
    : takeover_(document, view), banner_(document, takeover_)
{
    bench.addToColumn(0, &banner_);
    view.addOverlay(TimelineView::Layer::UnderSelection,
                    [](const Canvas& canvas) { paintLostStretches(canvas); });
    overview.addOverlay([&](QPainter& painter, const Theme& theme) {
        paintLostStretches(document, overview, painter, theme);
    });
    connect(&corrector, &Corrector::movedFar, &takeover_, &Takeover::pull);
    connect(&takeover_, &Takeover::said, &bench, &Workbench::say);

    const Needs needs(document);
    Actions& actions = bench.actions();
    actions.section(Menu::Align, 20)
        .add({"transposition", tr("Tran&sposition…"), {}, needs.idle},
             [this] { takeover_.askForTransposition(); });
    const Actions::Section menu = actions.section(Menu::Align, 30);
    QAction* alignTwo =
        menu.add({"alignTwo", tr("A&lign These Two"), {Qt::SHIFT | Qt::Key_L}, needs.idle},
                 [this] { takeover_.alignTheseTwo(); });
    menu.add({"alignBars", tr("Align &Bars with a Time…"), {}, needs.idle},
             [this] { takeover_.askForStretches(); });
    banner_.addButtons(alignTwo,
                       menu.add({"otherCopy", tr("&Move to Other Copy"), {Qt::Key_J}, needs.idle},
                                [this] { takeover_.moveToOtherCopy(); }));
    actions.addToContextMenu(40, alignTwo);
}

} // namespace colla::ui
