#pragma once

#include "tests/support/testing.h"
#include "ui/dataset/dataset_controller.h"
#include "ui/document/file_controller.h"
#include "ui/document/recovery.h"
#include "ui/follow/follow_controller.h"
#include "ui/playback/cursor.h"
#include "ui/playback/transport.h"
#include "ui/timeline/timeline_view.h"
#include "ui/window/main_window.h"

#include <QStringList>

namespace colla::testing {

/// The real main window, shown, with settings of its own, worked by mouse and keys.
class EditorDriver {
public:
    /// What to do in a dialog once it is shown.
    using Answer = std::function<void(QWidget& dialog)>;

    /// Whether it may reach the sound server that the environment names.
    enum class Sound : std::uint8_t { None, Server };

    /// Whether Verovio is installed, as far as the editor can tell.
    enum class Engraving : std::uint8_t { Missing, Installed };

    explicit EditorDriver(Sound sound = Sound::None, Engraving engraving = Engraving::Missing);
    ~EditorDriver();
    EditorDriver(const EditorDriver&) = delete;
    EditorDriver& operator=(const EditorDriver&) = delete;

    /// A new window with the same settings, as after the program has ended in any way.
    void restart();

    ui::MainWindow& window() { return *window_; }
    ui::Document& document() { return window_->document(); }
    const AlignedPiece& piece() { return document().piece(); }
    const Alignment& alignment() { return piece().alignment; }
    ui::TimelineView& timeline() { return child<ui::TimelineView>("timeline"); }
    ui::Transport& transport() { return window_->transport(); }
    const Scratch& scratch() const { return scratch_; }

    /// Throws if there is none.
    template <class Child>
    Child& child(const char* name)
    {
        auto* found = window_->findChild<Child*>(name);
        if (found == nullptr)
            throw std::out_of_range(name);
        return *found;
    }

    /// The next dialogs get these answers, in order. One that has none is cancelled and fails.
    void expect(std::initializer_list<Answer> answers);
    static Answer typing(const QStringList& fields);
    static Answer choosingFile(const Path& path);
    static Answer answering(const QString& buttonText);
    static Answer pressing(int standardButton);

    void open(const std::vector<Path>& paths);

    /// Saves the piece in the scratch folder and opens it.
    void open(const AlignedPiece& piece);
    void drop(const std::vector<Path>& paths);

    /// To the widget that has the focus. Waits for any job that it starts.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void trigger(const char* action);
    /// Chooses in a box of the preferences.
    void prefer(const char* box, const QString& choice);
    void settle();

    QPoint pointOf(NoteRef note);
    QPoint pointAt(ui::Lane lane, Seconds time);
    void click(NoteRef note, Qt::KeyboardModifiers modifiers = {});
    void drag(QPoint from, QPoint to);
    void drag(NoteRef from, NoteRef to);

    /// Until the lanes of the recording are drawn in full.
    void waitForPicture();
    /// Until all notation is engraved that will be.
    void waitForNotation();

    /// Those in the panel, a line for each.
    std::string messages();

    /// The texts of the labels in a child.
    std::string labelsOf(const char* name);

private:
    void answerDialog();

    Scratch scratch_;
    std::unique_ptr<ui::MainWindow> window_;
    std::vector<Answer> answers_;
};

} // namespace colla::testing
