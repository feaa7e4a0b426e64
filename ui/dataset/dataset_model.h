#pragma once

#include "core/dataset/workspace.h"

#include <QAbstractTableModel>

namespace colla::ui {

/// The entries of a dataset as a table that sorts and filters itself. Rows keep their order while
/// details come in.
class DatasetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Piece, Performer, State, Verdict, Doubts, Linked, Notes, Files };
    static constexpr int kColumns = Files + 1;

    /// What is known of an entry beyond its files.
    struct Facts {
        std::optional<dataset::Details> details;
        QString trouble; ///< why its alignment or its performance cannot be read
    };

    using QAbstractTableModel::QAbstractTableModel;

    static QString nameOf(dataset::State state);

    /// It must outlive its use, and may be null. Facts stay with their keys.
    void setWorkspace(const dataset::Workspace* workspace);
    void setFacts(const std::vector<std::pair<int, Facts>>& facts);
    const Facts& factsOf(int entry) const { return items_[entry].facts; }
    /// Done if it is marked so; none until the details are known.
    std::optional<dataset::State> stateOf(int entry) const;
    /// Rows have all the words, and the state if one is given.
    void setFilter(const QString& words, std::optional<dataset::State> state);
    /// Sorts and filters anew, by the facts as they are now.
    void arrange();

    int entryAt(int row) const { return rows_[row]; }
    /// kNone if the filter hides it.
    int rowOf(int entry) const;

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : count(rows_);
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : kColumns;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    struct Item {
        std::string key;
        Facts facts;
    };

    QString textOf(int entry, Column column) const;
    QString tipOf(int entry) const;
    double numberOf(int entry, Column column) const;

    const dataset::Workspace* workspace_ = nullptr;
    std::vector<Item> items_;
    std::vector<int> rows_;
    QStringList words_;
    std::optional<dataset::State> state_;
    int column_ = Verdict;
    Qt::SortOrder order_ = Qt::AscendingOrder;
};

} // namespace colla::ui
