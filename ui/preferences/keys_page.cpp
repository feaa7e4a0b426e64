#include "ui/preferences/keys_page.h"

#include "ui/kit/shortcuts.h"

#include <QAction>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace colla::ui {
namespace {

constexpr int kMenu = 0; ///< the columns
constexpr int kAction = 1;
constexpr int kKeys = 2;

/// Takes one key with its modifiers, and does not wait for more.
class KeyField : public QKeySequenceEdit {
protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        QKeySequenceEdit::keyPressEvent(event);
        if (!keySequence().isEmpty())
            emit keySequenceChanged(keySequence());
    }
};

} // namespace

KeysPage::KeysPage(Shortcuts& shortcuts, QWidget* parent)
    : QWidget(parent),
      shortcuts_(&shortcuts),
      list_(new QTreeWidget),
      field_(new KeyField),
      note_(new QLabel)
{
    auto* search = new QLineEdit;
    search->setObjectName(QStringLiteral("keySearch"));
    search->setPlaceholderText(tr("Find an action or a key"));
    search->setAccessibleName(search->placeholderText());
    list_->setAccessibleName(tr("Actions"));
    list_->setHeaderLabels({tr("Menu"), tr("Action"), tr("Keys")});
    list_->setRootIsDecorated(false);
    list_->setAlternatingRowColors(true);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (const Shortcuts::Entry& entry : shortcuts.entries())
        new QTreeWidgetItem(list_, {entry.menu, Shortcuts::titleOf(*entry.action)});
    list_->setCurrentItem(list_->topLevelItem(0));
    auto* label = new QLabel(tr("&New key:"));
    label->setBuddy(field_);
    field_->findChild<QLineEdit*>()->setAccessibleName(label->text().remove(u'&'));
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);

    auto* layout = new QGridLayout(this);
    layout->addWidget(search, 0, 0, 1, 5);
    layout->addWidget(list_, 1, 0, 1, 5);
    layout->addWidget(label, 2, 0);
    layout->addWidget(field_, 2, 1);
    layout->setColumnStretch(1, 1);
    const auto addButton = [&](int column, const QString& text, auto run) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        layout->addWidget(button, 2, column);
        connect(button, &QPushButton::clicked, this, run);
    };
    addButton(2, tr("N&o Key"), [this] { assign({}); });
    addButton(3, tr("&Default"), [this] { assign(shortcuts_->entries()[chosen()].defaults); });
    addButton(4, tr("&Reset All"), [this] { shortcuts_->resetAll(); });
    layout->addWidget(note_, 3, 0, 1, 5);

    connect(search, &QLineEdit::textChanged, this, &KeysPage::filter);
    connect(list_, &QTreeWidget::itemActivated, field_, qOverload<>(&QWidget::setFocus));
    connect(
        field_, &QKeySequenceEdit::keySequenceChanged, this,
        [this](const QKeySequence& keys) {
            if (!keys.isEmpty())
                assign({keys[0]});
        },
        Qt::QueuedConnection);
    connect(&shortcuts, &Shortcuts::changed, this, &KeysPage::showKeys);
    showKeys();
}

int KeysPage::chosen() const
{
    return std::max(0, list_->indexOfTopLevelItem(list_->currentItem()));
}

void KeysPage::assign(const QList<QKeySequence>& keys)
{
    QStringList losers;
    for (const QAction* action : shortcuts_->assign(chosen(), keys))
        losers << Shortcuts::titleOf(*action);
    if (!losers.isEmpty())
        note_->setText(tr("The key was taken from: %1").arg(losers.join(QStringLiteral(", "))));
    field_->clear();
    list_->setFocus();
}

void KeysPage::showKeys()
{
    note_->setText(tr("Choose an action, then press its key in the field."));
    for (int row = 0; row < list_->topLevelItemCount(); ++row)
        list_->topLevelItem(row)->setText(
            kKeys, Shortcuts::textOf(shortcuts_->entries()[row].action->shortcuts()));
}

void KeysPage::filter(const QString& text)
{
    for (int row = list_->topLevelItemCount() - 1; row >= 0; --row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        item->setHidden(std::ranges::none_of(std::array{kMenu, kAction, kKeys}, [&](int column) {
            return item->text(column).contains(text.trimmed(), Qt::CaseInsensitive);
        }));
        if (!item->isHidden())
            list_->setCurrentItem(item);
    }
}

} // namespace colla::ui
