#pragma once

#include <QWidget>

class QKeySequenceEdit;
class QLabel;
class QTreeWidget;

namespace colla::ui {

class Shortcuts;

/// Lists the actions, and changes their keys at once.
class KeysPage : public QWidget {
    Q_OBJECT

public:
    explicit KeysPage(Shortcuts& shortcuts, QWidget* parent = nullptr);

private:
    void assign(const QList<QKeySequence>& keys);
    void showKeys();
    void filter(const QString& text);
    int chosen() const;

    Shortcuts* shortcuts_;
    QTreeWidget* list_;
    QKeySequenceEdit* field_;
    QLabel* note_;
};

} // namespace colla::ui
