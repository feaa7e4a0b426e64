#pragma once

#include "ui/document/document.h"

namespace colla::ui {

/// The corrections that keys, menus and gestures ask for. Each is one undo step.
class Corrector : public QObject {
    Q_OBJECT

public:
    explicit Corrector(Document& document, QObject* parent = nullptr);

    // These work on the selection.
    void link();
    void unlink();
    void swapPartners();
    void makeOrnament();
    void release();
    void moveOnsets(Seconds by);

    /// So that the current note starts at that time.
    void moveOnsetsTo(Seconds time);

    /// Each call tries the next candidate in place of the one before.
    void linkToNextCandidate();

    /// The selection if it has more than one link, else around the last correction.
    void realign();

    /// The beat at the selected score note, to the selected played note or to its partner.
    void placeAnchor();
    void removeNearestAnchor();

    void link(NoteRef one, NoteRef other);
    void confirm(const NoteSet& notes);

    void placeAnchor(Quarters position, Seconds time);
    void removeAnchor(int index);

    /// Any other correction about these notes. If `edit` throws Error, that is said.
    bool correct(const QString& name, const NoteSet& notes, const std::function<Patch()>& edit);

signals:
    /// What was done, or what to select instead.
    void said(const QString& message);

    /// The last step has put that position at that time, far from where the notes around it are.
    void movedFar(colla::Quarters position, colla::Seconds time);

    /// In a recording realign() takes time, and is left to whoever hears this.
    void onsetsWanted(colla::IndexRange notes, bool isCorrection);

private:
    /// A run of linkToNextCandidate() on one note.
    struct Trial {
        NoteRef note;
        std::vector<Patch> undoing; ///< the tries, the last first
        int step = 0;               ///< the undo stack's index after the last try
    };

    IndexRange playedRangeOf(const NoteSet& notes) const;

    std::optional<TimeMap::Point> farPointOf(const Patch& patch) const;
    bool isAtCorrection() const;
    void noteCorrectedOnsets(IndexRange notes);
    void realignOnsets();

    Document* document_;
    std::optional<IndexRange> lastCorrection_; ///< played notes; in a recording, score notes
    NoteSet corrected_;
    std::optional<Trial> trial_;
};

} // namespace colla::ui
