#include "core/review/doubts.h"

#include "core/review/stretches.h"

#include <span>

namespace colla {
namespace {

constexpr Seconds kPlaceGap{0.6};  ///< between two doubts of one place
constexpr Seconds kPlaceLength{4}; ///< fits on the screen at a zoom that shows single notes
constexpr float kLongRun = 16;     ///< extra or omitted notes, more than others, that are a passage
constexpr float kRunConfidence = 0.5F;
constexpr float kAbsurdConfidence = 0.3F;

/// One decision.
struct Item {
    NoteRef note;
    Seconds time;
    float confidence = 1;
    bool absurd = false;
};

class Finder {
public:
    Finder(const AlignedPiece& piece, const TimeMap& map, const std::vector<bool>& absurd)
        : piece_(&piece),
          alignment_(&piece.alignment),
          map_(&map),
          absurd_(&absurd),
          scoreInRun_(piece.score.notes.size()),
          playedInRun_(piece.performance.notes.size())
    {
    }

    std::vector<Doubt> run(float threshold)
    {
        findRuns(Side::Score, scoreInRun_);
        findRuns(Side::Played, playedInRun_);
        findRivals();
        findDisorder();
        const std::vector<Item> items = doubtfulItems(threshold);
        for (int first = 0, last = 0; first < count(items); first = last) {
            for (last = first + 1; last < count(items) &&
                                   items[last].time - items[last - 1].time < kPlaceGap &&
                                   items[last].time - items[first].time < kPlaceLength;)
                ++last;
            addPlace(std::span(items).subspan(first, last - first), {});
        }
        std::ranges::stable_sort(doubts_, {}, &Doubt::from);
        return std::move(doubts_);
    }

private:
    Seconds timeOf(NoteRef note) const { return colla::timeOf(*piece_, *map_, note); }

    bool isLoose(NoteRef note) const
    {
        return note.side == Side::Score ? !alignment_->score(note.index).isPlayed()
                                        : alignment_->played(note.index).role == Role::Extra;
    }

    bool isAsked(NoteRef note) const
    {
        return note.side == Side::Score
                   ? piece_->placing.isAsked(piece_->score.notes[note.index].onset)
                   : piece_->placing.isAsked(piece_->performance.notes[note.index].onset);
    }

    void findRuns(Side side, std::vector<bool>& inRun)
    {
        const std::vector<int> placements =
            side == Side::Score ? placementsOf(*piece_) : std::vector<int>();
        std::vector<float> losses(inRun.size(), -1);
        for (int i = 0; i < count(losses); ++i) {
            if (isLoose({side, i})) {
                inRun[i] = !isAsked({side, i});
                losses[i] = inRun[i] || (side == Side::Score && placements[i] == 0) ? 0 : 1;
            }
        }
        for (const IndexRange run : richStretches(losses, kLongRun)) {
            std::vector<Item> items;
            for (int i = run.begin; i < run.end; ++i) {
                if (isLoose({side, i}) && !inRun[i])
                    items.push_back({{side, i}, timeOf({side, i}), kRunConfidence, false});
            }
            addPassage(items,
                       runText(side, run.begin == 0, run.end == count(losses)).arg(count(items)));
        }
    }

    /// The decision on a score note that is played.
    Item itemOf(int note, float most) const
    {
        const ScoreDecision& decision = alignment_->score(note);
        const NoteRef own = decision.isLinked() ? NoteRef{Side::Played, decision.played}
                                                : NoteRef{Side::Score, note};
        return {own, piece_->onsetOf(note).value_or(Seconds()),
                std::min(most, decision.trust.confidence), false};
    }

    /// A note that is more doubtful than its passage keeps a place of its own.
    void findRivals()
    {
        for (const Rival& rival : piece_->placing.rivals) {
            const std::optional<RivalledPassage> passage = passageOf(*piece_, rival);
            if (!passage)
                continue;
            std::vector<Item> items;
            for (const int note : passage->notes)
                items.push_back(itemOf(note, 1));
            const float usual = std::ranges::max(items, {}, &Item::confidence).confidence;
            const bool isHeld = std::ranges::any_of(
                items, [&](const Item& item) { return trustOf(*alignment_, item.note).confirmed; });
            std::erase_if(items, [&](const Item& item) {
                return item.confidence < std::min(usual, kRunConfidence) * 0.9F;
            });
            addPassage(
                items,
                Phrase::tr("Right copy? It fits as well from bar %1 on")
                    .arg(piece_->score.bars[piece_->score.barAt(rival.places[1 - passage->copy])]
                             .label));
            doubts_.back().settled = isHeld;
        }
    }

    void findDisorder()
    {
        std::vector<float> strays(absurd_->size());
        for (int note = 0; note < count(strays); ++note)
            strays[note] =
                (*absurd_)[note] ? 1.0F : (alignment_->score(note).isPlayed() ? -1.0F : 0.0F);
        for (const IndexRange run : richStretches(strays, kLongRun)) {
            std::vector<Item> items;
            for (int note = run.begin; note < run.end; ++note) {
                if ((*absurd_)[note])
                    items.push_back(itemOf(note, kRunConfidence));
            }
            addPassage(items, Phrase::tr("Played out of order: %1 notes").arg(count(items)));
        }
    }

    void addPassage(std::vector<Item> items, const Phrase& what)
    {
        for (const Item& item : items)
            (item.note.side == Side::Score ? scoreInRun_ : playedInRun_)[item.note.index] = true;
        std::ranges::stable_sort(items, {}, &Item::time);
        addPlace(items, what);
        doubts_.back().isPassage = true;
    }

    static Phrase runText(Side side, bool atStart, bool atEnd)
    {
        if (atStart && atEnd)
            return Phrase::tr("None of the %1 notes is aligned");
        if (side == Side::Score) {
            if (atStart)
                return Phrase::tr("Late start: %1 notes not played");
            return atEnd ? Phrase::tr("Early stop: %1 notes not played")
                         : Phrase::tr("Skipped passage: %1 notes");
        }
        if (atStart)
            return Phrase::tr("%1 extra notes before the piece");
        return atEnd ? Phrase::tr("%1 extra notes after the piece")
                     : Phrase::tr("Restart or insert: %1 extra notes");
    }

    /// The aligner is sure of what an anchor forces on it, even if the anchor is misplaced.
    bool isNearAnchor(Seconds time) const
    {
        const std::vector<BeatAnchor>& anchors = alignment_->anchors();
        const int next = firstFrom(anchors, time - kAstray, &BeatAnchor::time);
        return next < count(anchors) && anchors[next].time < time + kAstray;
    }

    std::vector<Item> doubtfulItems(float threshold) const
    {
        std::vector<Item> items;
        const auto consider = [&](NoteRef note, Trust trust, bool isAbsurd, float most) {
            const float confidence =
                std::min(trust.confidence, isAbsurd ? kAbsurdConfidence : most);
            if (confidence < threshold || trust == kByHand)
                items.push_back({note, timeOf(note), confidence, isAbsurd});
        };
        for (int i = 0; i < alignment_->playedCount(); ++i) {
            const PlayedDecision& decision = alignment_->played(i);
            const bool isForced =
                decision.role == Role::Extra && isNearAnchor(timeOf({Side::Played, i}));
            if (!playedInRun_[i])
                consider({Side::Played, i}, decision.trust,
                         decision.partner() != kNone && (*absurd_)[decision.partner()],
                         isForced ? kRunConfidence : 1);
        }
        for (int i = 0; i < alignment_->scoreCount(); ++i) {
            if (const ScoreDecision& decision = alignment_->score(i);
                !decision.isLinked() && !scoreInRun_[i])
                consider({Side::Score, i}, decision.trust, (*absurd_)[i], 1);
        }
        std::ranges::stable_sort(items, {}, &Item::time);
        return items;
    }

    void addPlace(std::span<const Item> items, const std::optional<Phrase>& what)
    {
        const auto isConfirmed = [&](const Item& item) {
            return trustOf(*alignment_, item.note).confirmed;
        };
        const Item& worst = *std::ranges::min_element(items, {}, [&](const Item& item) {
            return std::pair(isConfirmed(item), item.confidence);
        });
        Doubt doubt;
        for (const Item& item : items)
            doubt.notes.add(item.note);
        doubt.worst = worst.note;
        doubt.confidence = worst.confidence;
        doubt.settled = isConfirmed(worst);
        doubt.from = items.front().time;
        doubt.to = items.back().time;
        const Item& named = what ? items.front() : worst;
        const NoteRef written =
            named.note.side == Side::Score ? named.note : partnerOf(*alignment_, named.note);
        doubt.bar = piece_->score.barAt(written.isValid() ? piece_->score.notes[written.index].onset
                                                          : map_->position(named.time));
        const bool corrected = std::ranges::any_of(
            items, [&](const Item& item) { return trustOf(*alignment_, item.note) == kByHand; });
        if (what)
            doubt.what = *what;
        else if (doubt.settled)
            doubt.what = corrected ? Phrase::tr("Corrected by hand.") : Phrase::tr("Confirmed.");
        else
            doubt.what = explain(worst, count(items));
        doubts_.push_back(std::move(doubt));
    }

    Phrase explain(const Item& worst, int size) const
    {
        const Phrase one = explain(worst);
        return size == 1 ? one : Phrase::tr("%1 And %2 more.").arg(one).arg(size - 1);
    }

    Phrase explain(const Item& item) const
    {
        if (item.note.side == Side::Score) {
            Phrase question = Phrase::tr("Is %1 really left out?");
            const ScoreDecision& decision = alignment_->score(item.note.index);
            if (decision.onset && item.absurd)
                question = Phrase::tr("%1 implies an absurd tempo.");
            else if (decision.chances &&
                     2 * (1 - decision.chances->ofPlace()) > 1 - item.confidence)
                question = Phrase::tr("Wrong place? %1 may be far off.");
            else if (decision.onset)
                question = Phrase::tr("Does %1 start here?");
            return question.arg(piece_->score.notes[item.note.index].spelling.name());
        }
        const PlayedDecision& decision = alignment_->played(item.note.index);
        const int fifths = piece_->score.fifthsAt(map_->position(item.time));
        const std::string played = Spelling::of(pitchOf(*piece_, item.note), fifths).name();
        if (decision.role == Role::Extra)
            return Phrase::tr("Is %1 really extra?").arg(played);
        const ScoreNote& note = piece_->score.notes[decision.score];
        const std::string name = note.spelling.name();
        if (item.absurd)
            return Phrase::tr("%1 implies an absurd tempo.").arg(name);
        if (decision.role == Role::Ornament)
            return Phrase::tr("Is %1 part of the ornament on %2?").arg(played).arg(name);
        if (piece_->isWrongNote(decision.score))
            return Phrase::tr("Wrong note: %1 for %2?").arg(played).arg(name);
        if (note.marks.hasAny(kOrnamentMarks))
            return Phrase::tr("Ornament: is this its main note %1?").arg(name);
        if (note.isGrace())
            return Phrase::tr("Is this the grace note %1?").arg(name);
        if (isRepeated(item))
            return Phrase::tr("Which of the repeated %1 is this?").arg(name);
        return Phrase::tr("Is %1 linked to the right note?").arg(name);
    }

    bool isRepeated(const Item& item) const
    {
        const IndexRange near =
            piece_->performance.notesIn(item.time - kPlaceGap, item.time + kPlaceGap);
        for (int i = near.begin; i < near.end; ++i) {
            if (i != item.note.index &&
                piece_->performance.notes[i].pitch == pitchOf(*piece_, item.note))
                return true;
        }
        return false;
    }

    const AlignedPiece* piece_;
    const Alignment* alignment_;
    const TimeMap* map_;
    const std::vector<bool>* absurd_;
    std::vector<bool> scoreInRun_;
    std::vector<bool> playedInRun_;
    std::vector<Doubt> doubts_;
};

} // namespace

std::vector<Doubt> findDoubts(const AlignedPiece& piece, const TimeMap& map, float threshold)
{
    return Finder(piece, map, absurdNotes(piece, map)).run(threshold);
}

std::vector<Doubt> findDoubts(const AlignedPiece& piece, const PieceTiming& timing, float threshold)
{
    return Finder(piece, timing.map(), timing.absurd()).run(threshold);
}

} // namespace colla
