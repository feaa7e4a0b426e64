#include "ui/timeline/labels.h"

namespace colla::ui {

QStaticText Labels::of(const QString& text, const QFont& font)
{
    constexpr int mostKnown = 2000;
    if (font != font_ || known_.size() > mostKnown) {
        known_.clear();
        font_ = font;
    }
    QStaticText& label = known_[text];
    if (label.text() != text) {
        label.setTextFormat(Qt::PlainText);
        label.setText(text);
        label.prepare({}, font);
    }
    return label;
}

} // namespace colla::ui
