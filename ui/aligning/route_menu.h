#pragma once

#include "ui/document/realigner.h"

#include <QMenu>

namespace colla::ui {

/// The ways to change the route, and with a pass of it, to repeat or to drop that one.
class RouteMenu : public QMenu {
    Q_OBJECT

public:
    RouteMenu(const Document& document, Realigner& realigner, QWidget* parent);

    void popUpForPass(int pass, QPoint globalPosition);

private:
    void fill();
    std::optional<Route> ask(const Score& written, const Route& route);
    void addPassActions(const Score& written, const Route& route, const Pass& pass);

    const Document* document_;
    Realigner* realigner_;
    int pass_ = kNone;
};

} // namespace colla::ui
