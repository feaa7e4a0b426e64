#pragma once

#include "ui/kit/place_list.h"
#include "ui/review/reviewer.h"

class QLabel;
class QProgressBar;
class QSpinBox;

namespace colla::ui {

/// The doubtful places, with their order, their threshold and how many are done.
class ReviewPanel : public QWidget {
    Q_OBJECT

public:
    ReviewPanel(Document& document, Reviewer& reviewer, QWidget* parent = nullptr);

    void addDetail(QWidget* detail);

signals:
    /// The order or the threshold has been set, and the keyboard is needed no more.
    void settingMade();

private:
    QSpinBox* makeField(const char* name, const QString& title, const QString& prefix,
                        const QString& suffix);
    QSpinBox* makeToleranceField();
    void refresh();
    void showCurrent();

    Document* document_;
    Reviewer* reviewer_;
    std::vector<int> order_; ///< the doubt of each row
    PlaceList* list_;
    QProgressBar* progress_;
    QLabel* summary_;
};

} // namespace colla::ui
