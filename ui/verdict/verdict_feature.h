#pragma once

#include "ui/document/corrector.h"
#include "ui/kit/workbench.h"
#include "ui/timeline/overview.h"
#include "ui/verdict/verdict_banner.h"

namespace colla::ui {

/// The verdict's banner and shades, and the ways to take over a passage.
class VerdictFeature : public QObject {
    Q_OBJECT

public:
    VerdictFeature(Workbench& bench, Document& document, Corrector& corrector, TimelineView& view,
                   Overview& overview);

private:
    Takeover takeover_;
    VerdictBanner banner_;
};

} // namespace colla::ui
