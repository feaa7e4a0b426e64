#include "ui/notation/notice.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTextDocument>

namespace colla::ui {

EngraverNotice::EngraverNotice(Engraver& engraver, Form form)
{
    using State = Engraver::State;
    setObjectName(QStringLiteral("engraverNotice"));
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(form == Form::Block);
    label->setMinimumWidth(1);
    auto* button = new QPushButton;
    button->setFocusPolicy(Qt::TabFocus);
    auto* box = new QBoxLayout(
        form == Form::Line ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    box->setContentsMargins({});
    box->addStretch();
    box->addWidget(label);
    box->addWidget(button, 0, Qt::AlignCenter);
    box->addStretch();
    connect(button, &QPushButton::clicked, &engraver, [&engraver] {
        engraver.state() == State::Missing ? engraver.install() : engraver.retry();
    });
    const auto follow = [=, this, &engraver] {
        const State state = engraver.state();
        QString text = tr("There is no notation: %1").arg(engraver.cause().section(u'\n', 0, 0));
        if (state == State::Installing)
            text = tr("Verovio is being installed…");
        else if (state == State::Missing && engraver.cause().isEmpty())
            text = tr("To show notation, Colla needs the free engraver Verovio, from PyPI.");
        label->setText(text);
        label->setToolTip(Qt::convertFromPlainText(engraver.cause()));
        button->setText(state == State::Failed ? tr("Try Again") : tr("Install Verovio"));
        button->setEnabled(state != State::Installing);
        setHidden(state != State::Missing && state != State::Installing && state != State::Failed);
    };
    connect(&engraver, &Engraver::restarted, this, follow);
    hide();
}

} // namespace colla::ui
