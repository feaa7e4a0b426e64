#include "ui/help/manual.h"

#include "ui/kit/theme.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace colla::ui {
namespace {

/// Qt sets Markdown with no room around headings or in tables, and with no anchors at the headings.
void typesetPage(QTextBrowser& page)
{
    QTextCursor all(page.document());
    all.beginEditBlock();
    for (QTextFrame* frame : page.document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(Theme(page.palette()).line);
            format.setCellSpacing(0);
            format.setCellPadding(4);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = page.document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() == 0)
            continue;
        format.setTopMargin(format.headingLevel() > 1 ? 18 : 0);
        format.setBottomMargin(6);
        QTextCursor heading(block);
        heading.setBlockFormat(format);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(u'\'').replace(u' ', u'-')});
        heading.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        heading.mergeCharFormat(anchor);
    }
    all.endEditBlock();
}

} // namespace

Manual::Manual(QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* page = new QTextBrowser;
    page->setObjectName(QStringLiteral("manualPage"));
    page->setAccessibleName(windowTitle());
    page->document()->setDocumentMargin(16);
    connect(page, &QTextBrowser::sourceChanged, page, [page](const QUrl& source) {
        typesetPage(*page);
        page->scrollToAnchor(source.fragment());
    });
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
