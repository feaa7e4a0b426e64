#pragma once

#include <QListView>
#include <vector>

namespace colla::ui {

/// A place to look at: a heading, a sentence under it, and a note at the right.
struct PlaceRow {
    QString heading;
    QString text;
    QString aside;
    bool done = false;
};

/// A list of places. Letters are left to the window's shortcuts.
class PlaceList : public QListView {
    Q_OBJECT

public:
    explicit PlaceList(QWidget* parent = nullptr);

    /// `emptyText` is shown in place of an empty list. The scroll position is kept.
    void setRows(std::vector<PlaceRow> rows, const QString& emptyText);

    /// The same for a long list: a row is worded when it comes into view.
    using Source = std::function<PlaceRow(int row)>;
    void setRows(int rows, Source source, const QString& emptyText);

    /// For other places altogether: from the top, and with rows no higher than they need.
    void startAnew();

    /// Highlights a row, or none for -1, without emitting chosen().
    void showRow(int row);

    void keyboardSearch(const QString& /*search*/) override {}

signals:
    /// The user has clicked or moved to the row.
    void chosen(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    class Delegate;

    Model* model_;
    Delegate* delegate_;
    QString emptyText_;
};

} // namespace colla::ui
