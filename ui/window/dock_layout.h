#pragma once

#include <QByteArray>
#include <QList>
#include <QObject>

class QDockWidget;
class QMainWindow;

namespace colla::ui {

class Document;

/// Remembers the window's size and the places of its panels between runs. The panels that belong to
/// a piece are away while none is open.
class DockLayout : public QObject {
    Q_OBJECT

public:
    /// The window has all its docks, in their first places. `standing` are those that a piece
    /// brings up; the others come and go with what they show.
    DockLayout(QMainWindow& window, const Document& document, QList<QDockWidget*> standing);

    void save() const;

    /// Back to the first places.
    void reset();

    /// Gives the keyboard to the next area that is in view, or with -1 to the previous one.
    void focusNext(int direction);

private:
    bool restore(const QByteArray& state);

    QMainWindow* window_;
    QList<QDockWidget*> standing_;
    QByteArray first_;
    bool hasPiece_ = false;
};

} // namespace colla::ui
