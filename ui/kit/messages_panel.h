#pragma once

#include "core/support/diagnostics.h"

#include <QListWidget>

namespace colla::ui {

/// The warnings and errors since the last file was opened.
class MessagesPanel : public QListWidget {
    Q_OBJECT

public:
    explicit MessagesPanel(QWidget* parent = nullptr);

    void setWarnings(const Warnings& warnings);
    void addWarnings(const Warnings& warnings);
    void addError(const QString& message);

    QSize sizeHint() const override;

signals:
    /// There is something new to read, or with false nothing at all.
    void changed(bool hasMessages);
};

} // namespace colla::ui
