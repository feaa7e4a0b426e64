#pragma once

#include <QFont>
#include <QHash>
#include <QStaticText>

namespace colla::ui {

/// Short texts that are laid out once, since most stay the same from frame to frame.
class Labels {
public:
    QStaticText of(const QString& text, const QFont& font);

private:
    QFont font_;
    QHash<QString, QStaticText> known_;
};

} // namespace colla::ui
