#pragma once

#include "core/compare/sources.h"
#include "ui/document/background_job.h"
#include "ui/playback/sound_settings.h"
#include <QCoreApplication>
#include <functional>

class QWidget;

namespace colla::ui {

/// Asks which bars go where, and writes them in a job.
class Cutting {
    Q_DECLARE_TR_FUNCTIONS(Cutting)

public:
    /// Gets a sentence on how it went, and the warnings.
    using Report = std::function<void(const QString&, const Warnings&)>;

    /// `bars` are offered, and so is the pass.
    static void ask(QWidget& window, compare::Gathering gathering, IndexRange bars, int pass,
                    const SoundSettings& sound, BackgroundJob& job, const Report& report);
};

} // namespace colla::ui
