#include "core/formats/kern/kern.h"
#include "core/formats/kern/players.h"
#include "core/formats/kern/token.h"
#include "core/model/route.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>
#include <utility>

namespace colla {
namespace {

using notation::Sign;
using notation::StaffRole;
using Fields = std::vector<std::string_view>;

constexpr int kMostSpines = 1000;

struct Spine {
    enum Kind : std::uint8_t { Other, Kern, Ids };

    Kind kind = Other;
    int staff = 1;
    int voice = 1;
    Quarters end;                   ///< of what it sounds, from the start of the bar
    std::vector<IndexRange> graces; ///< the grace chords since its last note
    StaffRole byClef = StaffRole::Regular;
    bool isOssia = false;
};

class Reader {
public:
    explicit Reader(Diagnostics& diagnostics) : diagnostics_(&diagnostics) { openBar(); }

    Score read(std::string_view text)
    {
        for (const std::string_view line : split(text, '\n')) {
            ++line_;
            const Fields fields = words(line, "\t");
            if (line.starts_with('!'))
                readComment(line);
            else if (spines_.empty() && line.starts_with("**"))
                begin(fields);
            else if (!fields.empty())
                readRecord(fields);
        }
        const bool isCut = !spines_.empty();
        if (now_ < kSamePosition && count(score_.bars) > 1)
            dropLastBar();
        else
            setBarLength();
        endSegment(count(score_.bars));
        if (isCut)
            diagnostics_->warn(
                line_,
                Phrase::tr("the file is cut short at bar %1: its spines do not end with *-")
                    .arg(score_.bars.back().label.empty() ? std::to_string(bar() + 1)
                                                          : excerpt(score_.bars.back().label)));
        for (const auto& [index, written] : part_.notes)
            part_.staves = std::max(part_.staves, written.note.staff);
        part_.players = players_.parts(part_.staves);
        notation::Draft draft{std::move(score_), {}, std::move(signs_), std::move(route_)};
        draft.parts.push_back(std::move(part_));
        return notation::assemble(std::move(draft), *diagnostics_);
    }

private:
    int bar() const { return count(score_.bars) - 1; }

    void openBar()
    {
        if (count(score_.bars) >= limits::kBars)
            diagnostics_->fail(line_,
                               Phrase::tr("the score has more than %1 bars").arg(limits::kBars));
        score_.bars.emplace_back();
        part_.barLengths.emplace_back();
    }

    void setBarLength()
    {
        if (std::exchange(timedRecords_, 0) == 1 && restsOnly_ && now_ == Quarters(4))
            part_.barRests.push_back({bar(), now_});
        else
            part_.barLengths.back() = now_;
    }

    Sign here(Sign::Kind kind = Sign::Unknown) const { return {kind, bar(), now_, false, line_}; }

    void closeBar()
    {
        if (now_ < kSamePosition)
            return;
        setBarLength();
        for (Spine& spine : spines_)
            spine.end = std::max(Quarters(), spine.end - now_);
        now_ = {};
        openBar();
    }

    /// What follows the last bar line has no length.
    void dropLastBar()
    {
        const auto isInIt = [&](const auto& item) { return item.bar == bar(); };
        std::erase_if(part_.notes, isInIt);
        std::erase_if(part_.keys, isInIt);
        std::erase_if(part_.tempos, isInIt);
        for (Sign& sign : signs_) {
            if (isInIt(sign))
                sign = {sign.kind, bar() - 1, Sign::kAtBarEnd, false,
                        sign.line, sign.name, sign.number};
        }
        score_.bars.pop_back();
        part_.barLengths.pop_back();
    }

    void readComment(std::string_view line)
    {
        const std::string_view value = trimmed(line.substr(line.find(':') + 1));
        if (line.starts_with("!!!OTL") && score_.title.empty())
            score_.title = value;
        else if (line.starts_with("!!!COM") && score_.composer.empty())
            score_.composer = value;
        else if (line.find("!LO:TX") != std::string_view::npos)
            readLayoutText(line);
    }

    /// Printed words, as in "!LO:TX:a:t=D.C. al Fine". They stand before the record that they are
    /// at.
    void readLayoutText(std::string_view line)
    {
        for (const std::string_view parameter : words(line, ":\t")) {
            if (parameter.starts_with("t="))
                notation::readWords(parameter.substr(2), here(), signs_);
        }
    }

    static Spine::Kind kindOf(std::string_view field)
    {
        return field == "**kern" ? Spine::Kern : (field == "**xmlid" ? Spine::Ids : Spine::Other);
    }

    /// The lowest staff comes first.
    void begin(const Fields& fields)
    {
        closeBar();
        endSegment(bar());
        signs_.push_back(here(Sign::Movement));
        if (std::ranges::count(fields, "**mens") > 0)
            signs_.emplace_back(here()).name = "**mens";
        auto staff = static_cast<int>(std::ranges::count(fields, "**kern"));
        if (staff == 0 && part_.notes.empty())
            diagnostics_->fail(line_, Phrase::tr("the Humdrum file has no **kern spine"));
        for (const std::string_view field : fields) {
            spines_.push_back({kindOf(field), std::max(1, staff), ++voices_});
            staff -= field == "**kern" ? 1 : 0;
        }
    }

    void readRecord(Fields fields)
    {
        if (fields.size() != spines_.size()) {
            diagnostics_->warn(line_, Phrase::tr("%1 fields are expected here, not %2")
                                          .arg(spines_.size())
                                          .arg(fields.size()));
            fields.resize(spines_.size(), fields[0].starts_with('*') ? "*" : ".");
        }
        if (fields.empty())
            return;
        if (fields[0].starts_with('='))
            readBarLine(fields[0]);
        else if (fields[0].starts_with('*'))
            interpret(fields);
        else
            readData(fields);
    }

    void readBarLine(std::string_view field)
    {
        closeBar();
        const std::size_t lines = field.find_first_of("|!");
        const auto has = [&](std::string_view part) {
            return field.find(part) != std::string_view::npos;
        };
        for (const auto& [kind, applies] :
             {std::pair(Sign::RepeatEnd, field.find(':') < lines),
              {Sign::RepeatStart,
               lines != std::string_view::npos && field.find(':', lines) != std::string_view::npos},
              {Sign::FinalBarLine, has("==") || has("|!")},
              {Sign::DoubleBarLine, has("||")}}) {
            if (applies)
                signs_.push_back(here(kind));
        }
        if (const Fields label = words(field, "=:|!-;'`"); !label.empty())
            score_.bars.back().label = label[0];
        else if (score_.bars.back().label.empty() && bar() > 0 &&
                 !score_.bars[bar() - 1].label.empty())
            score_.bars.back().label = score_.bars[bar() - 1].label + "b";
    }

    void interpretTandem(std::string_view field, Spine& spine, bool isFirst)
    {
        if (field.starts_with("*staff"))
            spine.staff = std::clamp(
                parseInteger(split(field.substr(6), '/')[0]).value_or(spine.staff), 1, kMostSpines);
        if (const auto tempo = field.starts_with("*MM")
                                   ? parseNumber(split(field.substr(3), '-')[0])
                                   : std::nullopt;
            tempo && *tempo >= 1 && *tempo <= 2000)
            part_.tempos.push_back({bar(), {now_, {}, Seconds(60 / *tempo)}});
        players_.interpret(field, spine.staff);
        if (field.starts_with("*clef"))
            spine.byClef =
                field.starts_with("*clefX")
                    ? StaffRole::Percussion
                    : (field.starts_with("*clefTAB") ? StaffRole::Alternate : StaffRole::Regular);
        if (field.starts_with("*S/") || field == "*S-" || field == "*Xstrophe" ||
            field == "*ossia" || field == "*Xossia")
            spine.isOssia = field == "*S/ossia" || field == "*ossia";
        if (!isFirst)
            return;
        if (const Fields numbers = split(field.substr(std::min<std::size_t>(2, field.size())), '/');
            field.starts_with("*M") && count(numbers) == 2) {
            const Metre metre{
                {}, parseInteger(numbers[0]).value_or(0), parseInteger(numbers[1]).value_or(0)};
            if (metre.isValid())
                part_.metres.push_back({bar() + (now_ > kSamePosition ? 1 : 0), metre});
        } else if (field.starts_with("*k[")) {
            const auto fifths = std::ranges::count(field, '#') - std::ranges::count(field, '-');
            part_.keys.push_back(
                {bar(), {now_, static_cast<int>(std::clamp<std::ptrdiff_t>(fifths, -7, 7))}});
        } else if (field.ends_with(':') && field.size() >= 3 && field.size() <= 4 &&
                   !part_.keys.empty()) {
            part_.keys.back().item.minor = field[1] >= 'a';
        } else if (field == "*thru") {
            isWrittenOut_ = true;
        } else if (field.starts_with("*>[") && expansion_.empty()) {
            expansion_ = words(field.substr(3), ",] ");
            expansionLine_ = line_;
        } else if (field.starts_with("*>") && field.find('[') == std::string_view::npos) {
            closeBar();
            sections_.emplace_back(field.substr(2), bar());
        }
    }

    static void merge(Spine& spine, const Spine& other)
    {
        spine.end = std::max(spine.end, other.end);
        spine.isOssia = spine.isOssia && other.isOssia;
    }

    void interpret(const Fields& fields)
    {
        std::vector<Spine> next;
        int exchanged = kNone;
        bool isFirst = true;
        for (int index = 0; index < count(fields); ++index) {
            const std::string_view field = fields[index];
            Spine& spine = spines_[index];
            if (field.starts_with("**"))
                spine.kind = kindOf(field);
            else if (spine.kind == Spine::Kern)
                interpretTandem(field, spine, std::exchange(isFirst, false));
            if (field == "*v" && index > 0 && fields[index - 1] == "*v")
                merge(next.back(), spine);
            else if (field != "*-")
                next.push_back(spine);
            if (field == "*^" || field == "*+")
                next.push_back({field == "*^" ? spine.kind : Spine::Other,
                                spine.staff,
                                ++voices_,
                                spine.end,
                                {},
                                spine.byClef,
                                spine.isOssia});
            if (field == "*x" && exchanged != kNone)
                std::swap(next[std::exchange(exchanged, kNone)], next.back());
            else if (field == "*x")
                exchanged = count(next) - 1;
        }
        if (count(next) > kMostSpines)
            diagnostics_->fail(line_,
                               Phrase::tr("the score has more than %1 spines").arg(kMostSpines));
        spines_ = std::move(next);
    }

    /// Returns whether the token takes time.
    bool readToken(const Fields& fields, int index)
    {
        Spine& spine = spines_[index];
        const Fields notes = words(fields[index], " ");
        const Fields ids = index + 1 < count(fields) && spines_[index + 1].kind == Spine::Ids
                               ? words(fields[index + 1], " ")
                               : Fields();
        const int first = count(part_.notes);
        std::optional<Quarters> length;
        bool isGrace = false;
        for (int i = 0; i < count(notes); ++i) {
            kern::Token token(notes[i]);
            ScoreNote& note = token.written.note;
            length = length ? length : token.duration;
            isGrace = isGrace || note.isGrace();
            restsOnly_ = restsOnly_ && token.isRest;
            if (!isGrace && !length) {
                diagnostics_->warn(
                    line_,
                    Phrase::tr("“%1” has no duration and is left out").arg(excerpt(notes[i])));
            } else if (token.hasPitch && !isPitch(note.pitch())) {
                diagnostics_->warn(line_, Phrase::tr("a note outside the MIDI range is left out"));
            } else if (token.hasPitch) {
                note.id = i < count(ids) && ids[i] != "."
                              ? std::string(ids[i])
                              : fmt::format("note-L{}F{}{}", line_, index + 1,
                                            count(notes) > 1 ? fmt::format("S{}", i + 1) : "");
                note.marks.add(isGrace ? Marks{Mark::Grace} : Marks());
                note.onset = now_;
                note.duration =
                    isGrace ? Quarters() : token.duration.value_or(length.value_or(Quarters()));
                note.staff = spine.staff;
                note.voice = spine.voice;
                token.written.line = line_;
                token.written.role = spine.isOssia ? StaffRole::Ossia : spine.byClef;
                part_.notes.push_back({bar(), std::move(token.written)});
            }
        }
        if (isGrace) {
            spine.graces.push_back({first, count(part_.notes)});
            rankGraces(spine);
        } else if (length) {
            spine.graces.clear();
            spine.end = now_ + *length;
        }
        return !isGrace && length;
    }

    void rankGraces(Spine& spine)
    {
        constexpr int most = 200;
        if (count(spine.graces) > most)
            spine.graces.erase(spine.graces.begin());
        for (const IndexRange chord : spine.graces) {
            for (int note = chord.begin; note < chord.end; ++note)
                ++part_.notes[note].item.note.graceRank;
        }
    }

    /// A record lasts until the first of the notes that sound in it ends, so one with a grace note
    /// takes no time.
    void readData(const Fields& fields)
    {
        bool takesTime = false;
        bool waits = false;
        restsOnly_ = true;
        for (int index = 0; index < count(fields); ++index) {
            const Spine& spine = spines_[index];
            if (spine.kind != Spine::Kern || fields[index] == ".")
                continue;
            takesTime = readToken(fields, index) || takesTime;
            waits = waits || (!spine.graces.empty() && spine.end < now_ + kSamePosition);
        }
        takesTime = takesTime && !waits;
        timedRecords_ += takesTime ? 1 : 0;
        if (count(part_.notes) > limits::kNotes)
            diagnostics_->fail(line_,
                               Phrase::tr("the score has more than %1 notes").arg(limits::kNotes));
        std::optional<Quarters> next;
        for (const Spine& spine : spines_) {
            if (takesTime && spine.end > now_ + kSamePosition)
                next = std::min(next.value_or(spine.end), spine.end);
        }
        now_ = next.value_or(now_);
    }

    IndexRange barsOf(int section, int end) const
    {
        return {
            std::min(end, sections_[section].second),
            std::min(end, section + 1 < count(sections_) ? sections_[section + 1].second : end)};
    }

    /// Without a list, sections A1 and A2 after A are its endings.
    void markEndings(int end)
    {
        for (int index = 1, base = 0; index < count(sections_); ++index) {
            const std::string_view name = sections_[index].first;
            const std::string_view stem = sections_[base].first;
            const std::uint64_t bits =
                name.starts_with(stem) && parseInteger(name.substr(stem.size()))
                    ? notation::endingBits(name.substr(stem.size()))
                    : 0;
            base = bits == 0 ? index : base;
            for (int own = barsOf(index, end).begin; bits != 0 && own < barsOf(index, end).end;
                 ++own)
                signs_.push_back({Sign::Ending, own, {}, false, line_, {}, bits});
        }
    }

    void expand(int end)
    {
        std::map<std::string_view, IndexRange> bars;
        for (int index = 0; index < count(sections_); ++index)
            bars[sections_[index].first] = barsOf(index, end);
        for (const std::string_view name : expansion_) {
            if (!bars.contains(name))
                diagnostics_->warn(
                    expansionLine_,
                    Phrase::tr("the expansion names “%1”, which is no section").arg(excerpt(name)));
            for (int index = bars[name].begin; index < bars[name].end; ++index)
                route_.push_back(index);
            if (count(route_) > limits::kBars)
                diagnostics_->fail(
                    expansionLine_,
                    Phrase::tr("the repeats unfold to more than %1 bars").arg(limits::kBars));
        }
    }

    /// Each set of spines has its own sections and its own list. `end` is the bar after its last.
    void endSegment(int end)
    {
        const bool expands = !expansion_.empty() && !isWrittenOut_;
        const int lead = expands && !sections_.empty() ? std::min(end, sections_[0].second) : end;
        for (int index = firstBar_; index < lead; ++index)
            route_.push_back(index);
        if (expands)
            expand(end);
        else if (isWrittenOut_)
            signs_.resize(firstSign_ + 1); // that of the movement
        else
            markEndings(end);
        firstBar_ = end;
        firstSign_ = count(signs_);
        sections_.clear();
        expansion_.clear();
        isWrittenOut_ = false;
    }

    Diagnostics* diagnostics_;
    int line_ = 0;
    Score score_;
    notation::Part part_;
    kern::Players players_;
    std::vector<Spine> spines_;
    int voices_ = 0;
    Quarters now_;                                           ///< from the start of the bar
    std::vector<std::pair<std::string_view, int>> sections_; ///< with their first bars
    Fields expansion_;
    int expansionLine_ = 0;
    bool isWrittenOut_ = false; ///< by the tool thru, which leaves the signs in
    int firstBar_ = 0;          ///< these two of the present set of spines
    int firstSign_ = 0;
    std::vector<Sign> signs_;
    Route route_;
    int timedRecords_ = 0;   ///< in the bar
    bool restsOnly_ = false; ///< in the last record
};

} // namespace

bool isHumdrum(std::string_view text)
{
    for (std::size_t at = text.find_first_not_of(" \t\n"); at != std::string_view::npos;
         at = text.find_first_not_of(" \t\n", text.find('\n', at))) {
        if (text[at] != '!')
            return text.substr(at).starts_with("**");
    }
    return false;
}

Score readKern(std::string_view text, Diagnostics& diagnostics)
{
    return Reader(diagnostics).read(text);
}

} // namespace colla
