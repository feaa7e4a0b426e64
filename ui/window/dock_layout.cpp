#include "ui/window/dock_layout.h"

#include "ui/document/document.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>

namespace colla::ui {
namespace {

constexpr auto kGeometryKey = "window/geometry";
constexpr auto kDocksKey = "window/docks";
constexpr QSize kFirstSize(1440, 900);

/// Its list if it has one, or else its first control; null if it takes no keys.
QWidget* entranceOf(QWidget* area)
{
    QWidget* first = nullptr;
    for (QWidget* child : area->findChildren<QWidget*>()) {
        if (!child->isVisible() || !child->isEnabled() ||
            (child->focusPolicy() & Qt::TabFocus) == 0)
            continue;
        if (qobject_cast<QAbstractItemView*>(child) != nullptr)
            return child;
        first = first != nullptr ? first : child;
    }
    return first;
}

} // namespace

DockLayout::DockLayout(QMainWindow& window, const Document& document, QList<QDockWidget*> standing)
    : QObject(&window), window_(&window), standing_(std::move(standing)), first_(window.saveState())
{
    if (!window.restoreGeometry(QSettings().value(kGeometryKey).toByteArray()))
        window.resize(kFirstSize.boundedTo(window.screen()->availableSize() * 0.94));
    connect(&document, &Document::opened, this, [this, &document] {
        if (document.isOpen() == hasPiece_)
            return;
        save();
        hasPiece_ = document.isOpen();
        if (hasPiece_ && !restore(QSettings().value(kDocksKey).toByteArray()))
            reset();
        for (QDockWidget* dock : hasPiece_ ? QList<QDockWidget*>() : standing_)
            dock->hide();
    });
}

void DockLayout::save() const
{
    QSettings settings;
    settings.setValue(kGeometryKey, window_->saveGeometry());
    if (hasPiece_)
        settings.setValue(kDocksKey, window_->saveState());
}

bool DockLayout::restore(const QByteArray& state)
{
    QList<std::pair<QDockWidget*, bool>> passing;
    for (QDockWidget* dock : window_->findChildren<QDockWidget*>()) {
        if (!standing_.contains(dock))
            passing.append({dock, dock->isHidden()});
    }
    const bool isRestored = window_->restoreState(state);
    for (const auto& [dock, wasHidden] : passing)
        dock->setHidden(wasHidden);
    return isRestored;
}

void DockLayout::reset()
{
    restore(first_);
    for (QDockWidget* dock : standing_)
        dock->setVisible(hasPiece_);
    standing_[1]->raise();
    window_->resizeDocks(standing_.first(2),
                         {window_->height() * 3 / 5, standing_[1]->sizeHint().height()},
                         Qt::Vertical);
}

void DockLayout::focusNext(int direction)
{
    QList<QWidget*> areas{window_->centralWidget()};
    for (QDockWidget* dock : window_->findChildren<QDockWidget*>()) {
        if (dock->isVisible() && !dock->visibleRegion().isEmpty() && entranceOf(dock) != nullptr)
            areas << dock;
    }
    const auto here = std::ranges::find_if(
        areas, [](const QWidget* area) { return area->isAncestorOf(QApplication::focusWidget()); });
    const qsizetype next =
        here == areas.end() ? 0 : (here - areas.begin() + direction + areas.size()) % areas.size();
    if (QWidget* entrance = entranceOf(areas[next]))
        entrance->setFocus(Qt::TabFocusReason);
}

} // namespace colla::ui
