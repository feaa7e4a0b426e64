#include "ui/help/manual.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace colla::ui {

Manual::Manual(QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* page = new QTextBrowser;
    page->setObjectName(QStringLiteral("manualPage"));
    page->setAccessibleName(windowTitle());
    page->document()->setDocumentMargin(16);
    page->setSource(QUrl(QStringLiteral("qrc:/docs/editor.md")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* back = buttons->addButton(tr("Back"), QDialogButtonBox::ResetRole);
    back->setEnabled(false);
    connect(page, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(back, &QPushButton::clicked, page, &QTextBrowser::backward);
    connect(buttons->addButton(tr("Contents"), QDialogButtonBox::ResetRole), &QPushButton::clicked,
            page, [page] {
                page->setSource(QUrl(QStringLiteral("qrc:/README.md")));
                page->moveCursor(QTextCursor::End);
            });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(page);
    layout->addWidget(buttons);
    resize(fontMetrics().averageCharWidth() * 120, parent->height() * 9 / 10);
}

} // namespace colla::ui
