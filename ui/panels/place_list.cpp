#include "ui/panels/place_list.h"

#include "ui/style/note_glyph.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextDocument>

namespace colla::ui {

class PlaceList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    const std::vector<PlaceRow>& rows() const { return rows_; }

    void setRows(std::vector<PlaceRow> rows)
    {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : count(rows_);
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const PlaceRow& row = rows_[index.row()];
        if (role == Qt::ToolTipRole)
            return Qt::convertFromPlainText(row.text);
        if (role == Qt::DisplayRole || role == Qt::AccessibleTextRole)
            return QStringLiteral("%1: %2 %3").arg(row.heading, row.text, row.aside);
        return {};
    }

private:
    std::vector<PlaceRow> rows_;
};

namespace {

class PlaceDelegate : public QStyledItemDelegate {
public:
    PlaceDelegate(const std::vector<PlaceRow>& rows, QObject* parent)
        : QStyledItemDelegate(parent), rows_(&rows)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override
    {
        return {100, 2 * option.fontMetrics.height() + 12};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const PlaceRow& row = (*rows_)[index.row()];
        const Theme theme(option.palette);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, faded(theme.accent, 0.22));
        painter->fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), theme.faintLine);
        const QRect first(option.rect.left() + 24, option.rect.top() + 5, option.rect.width() - 32,
                          option.fontMetrics.height());
        painter->setRenderHint(QPainter::Antialiasing);
        const QPointF mark(option.rect.left() + 12, first.center().y() + 4);
        if (row.done)
            drawCheckMark(*painter, mark, theme.ornament);
        else
            drawDoubtMark(*painter, mark, theme.doubt);

        painter->setPen(theme.dimText);
        painter->drawText(first, Qt::AlignRight, row.aside);
        painter->setPen(row.done ? theme.dimText : theme.text);
        painter->drawText(first.translated(0, first.height() + 1), Qt::AlignLeft,
                          option.fontMetrics.elidedText(row.text, Qt::ElideRight, first.width()));
        QFont bold = option.font;
        bold.setBold(!row.done);
        painter->setFont(bold);
        const int room = first.width() - option.fontMetrics.horizontalAdvance(row.aside) - 8;
        painter->drawText(first, Qt::AlignLeft,
                          QFontMetrics(bold).elidedText(row.heading, Qt::ElideRight, room));
        painter->restore();
    }

private:
    const std::vector<PlaceRow>* rows_;
};

} // namespace

PlaceList::PlaceList(QWidget* parent) : QListView(parent), model_(new Model(this))
{
    QListView::setModel(model_);
    setItemDelegate(new PlaceDelegate(model_->rows(), this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(NoEditTriggers);
    connect(this, &QListView::clicked, this,
            [this](const QModelIndex& index) { emit chosen(index.row()); });
}

void PlaceList::setRows(std::vector<PlaceRow> rows, const QString& emptyText)
{
    emptyText_ = emptyText;
    viewport()->update();
    if (rows == model_->rows())
        return;
    const int scrolled = verticalScrollBar()->value();
    model_->setRows(std::move(rows));
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void PlaceList::showRow(int row)
{
    if (row < 0)
        clearSelection();
    else
        setCurrentIndex(model_->index(row));
}

void PlaceList::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (!model_->rows().empty())
        return;
    QPainter painter(viewport());
    painter.setPen(Theme(palette()).dimText);
    painter.drawText(viewport()->rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     emptyText_);
}

void PlaceList::keyPressEvent(QKeyEvent* event)
{
    const int before = currentIndex().row();
    QListView::keyPressEvent(event);
    if (currentIndex().isValid() && currentIndex().row() != before)
        emit chosen(currentIndex().row());
}

} // namespace colla::ui
