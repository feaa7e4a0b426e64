#pragma once

#include <QKeySequence>
#include <QObject>

#include <vector>

class QAction;

namespace colla::ui {

/// The keys of the actions: Colla's own, or those that the user has chosen, which are kept.
class Shortcuts : public QObject {
    Q_OBJECT

public:
    using Keys = QList<QKeySequence>;

    struct Entry {
        QAction* action;
        QString menu; ///< the title of its menu in the bar
        Keys defaults;
        int mode; ///< two actions of different modes above 0 are never offered together
        std::pair<int, int> place; ///< the ranks of its menu and of its section
    };

    using QObject::QObject;

    /// The action has a unique object name, under which its keys are kept.
    void add(const Entry& entry);
    /// In the order of the menus.
    const std::vector<Entry>& entries() const { return entries_; }

    /// Returns the actions that had one of the keys, and have lost it.
    QList<QAction*> assign(int entry, const Keys& keys);
    void resetAll();

    /// Null if there is none.
    QAction* actionNamed(const QString& name) const;

    /// The first key of the action with that name, or else its title.
    QString hintFor(const char* name) const;

    /// Without the marks of a menu entry.
    static QString titleOf(const QAction& action);
    static QString textOf(const Keys& keys);

signals:
    void changed();

private:
    std::vector<Entry> entries_;
};

} // namespace colla::ui
