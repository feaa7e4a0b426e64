#pragma once

#include "ui/document/corrector.h"
#include "ui/document/realigner.h"
#include "ui/kit/workbench.h"
#include "ui/timeline/overview.h"

namespace colla::ui {

/// Running the aligner again, and choosing the route.
class AligningFeature : public QObject {
    Q_OBJECT

public:
    AligningFeature(Workbench& bench, Document& document, Corrector& corrector,
                    Realigner& realigner, Overview& overview);
};

} // namespace colla::ui
