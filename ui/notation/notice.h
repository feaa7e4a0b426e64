#pragma once

#include "ui/notation/engraver.h"

#include <QWidget>

namespace colla::ui {

/// Says why there is no notation, with a button that does something about it. Else it is hidden.
class EngraverNotice : public QWidget {
    Q_OBJECT

public:
    enum class Form : std::uint8_t { Line, Block };

    explicit EngraverNotice(Engraver& engraver, Form form = Form::Line);
};

} // namespace colla::ui
