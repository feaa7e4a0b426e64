#pragma once

#include "ui/compare/compare_state.h"
#include <QWidget>
#include <vector>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace colla::ui {

/// The choice of what is measured, of which notes, and how it is shown.
class QuestionPanel : public QWidget {
    Q_OBJECT

public:
    explicit QuestionPanel(CompareState& state);

private:
    void offerNotes();
    void showChoices();
    void ask();
    void restyle();

    CompareState* state_;
    QComboBox* measure_;
    QComboBox* notes_;
    QComboBox* grain_;
    QSpinBox* smoothing_;
    QComboBox* chart_;
    QComboBox* grouping_;
    QCheckBox* normalised_;
    QCheckBox* difference_;
    std::vector<NoteFilter> filters_; ///< for each entry of the notes
};

} // namespace colla::ui
