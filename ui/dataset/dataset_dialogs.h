#pragma once

#include "core/dataset/batch.h"

#include <QCoreApplication>

class QWidget;

namespace colla::ui {

/// The questions about datasets. Each returns nothing if it is cancelled.
class DatasetDialogs {
    Q_DECLARE_TR_FUNCTIONS(DatasetDialogs)

public:
    enum class Reason : std::uint8_t { Asked, ReadOnly, Published };

    /// `present` is the dataset's own folder if that is read-only.
    static Path askOutput(QWidget* parent, const Path& present, Reason reason);
    /// The file fills the field of its kind.
    static std::optional<dataset::Entry> askPair(QWidget* parent, const Path& file);
    static std::optional<dataset::Replacing> askReplacing(QWidget* parent, int fresh, int aligned);
    static std::optional<std::pair<Path, OutputFormat>> askExport(QWidget* parent,
                                                                  const Path& output);
};

} // namespace colla::ui
