#include "core/formats/mei/measure.h"
#include "core/formats/mei/mei.h"
#include "core/model/route.h"
#include "core/support/fraction.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <set>
#include <utility>

namespace colla {
namespace {

using namespace mei;

/// With that of the elements inside it, and single blanks.
std::string textOf(pugi::xml_node node)
{
    std::string text;
    const std::function<void(pugi::xml_node)> add = [&](pugi::xml_node own) {
        text.append(own.value()).append(" ");
        for (const pugi::xml_node child : own.children())
            add(child);
    };
    add(node);
    std::string plain;
    for (const std::string_view word : words(text, " \t\n"))
        plain.append(plain.empty() ? "" : " ").append(word);
    return plain;
}

class Reader {
public:
    explicit Reader(const XmlFile& file) : file_(&file), measures_(file) {}

    Score read(Diagnostics& diagnostics)
    {
        const pugi::xml_node root = file_->root();
        const pugi::xml_node titles = root.child("meiHead").child("fileDesc").child("titleStmt");
        score_.title = textOf(titles.child("title"));
        score_.composer = textOf(titles.find_node([](pugi::xml_node node) {
            const std::string_view role = attributeText(node, "role");
            return std::string_view(node.name()) == "composer" || role == "composer" ||
                   role == "creator";
        }));
        Route route = walk(root.child("music").empty() ? root : root.child("music"));
        if (score_.bars.empty())
            file_->fail(root, Phrase::tr("the MEI file has no score with measures"));

        for (int index = 0; index < count(measures_.notes); ++index) {
            const Note& note = measures_.notes[index];
            notesOfId_.emplace(note.written.note.id, index);
            notesOfId_.emplace(note.chordId, index);
        }
        notesOfId_.erase("");
        for (const Sign& sign : signs_)
            apply(sign);
        notation::placeCodaSymbols(score_.bars, codaSymbols_);
        for (Note& note : measures_.notes) {
            if (isPitch(note.written.note.pitch()))
                part_.notes.push_back({note.bar, std::move(note.written)});
            else
                diagnostics.warn(note.written.line,
                                 Phrase::tr("a note outside the MIDI range is left out"));
        }
        std::vector<notation::Part> parts{std::move(part_)};
        notation::assemble(score_, parts, diagnostics);
        notation::adoptExpansion(score_, std::move(route));
        return std::move(score_);
    }

private:
    /// An element that points at notes or at a time.
    struct Sign {
        pugi::xml_node node;
        int bar = 0;
        Quarters beat;
    };
    using Moment = std::pair<int, Quarters>;

    /// Reads the bars in an element, and returns the order in which it plays them.
    Route walk(pugi::xml_node parent)
    {
        Route route;
        pugi::xml_node expansion;
        forEachChild(parent, [&](pugi::xml_node child) {
            static const std::set<std::string_view> containers{"body",  "group",   "music", "mdiv",
                                                               "score", "section", "ending"};
            const std::string_view name = child.name();
            const int first = count(score_.bars);
            if (name == "scoreDef" || name == "staffDef") {
                define(child);
            } else if (name == "expansion" && attributeText(child, "plist").size() >
                                                  attributeText(expansion, "plist").size()) {
                expansion = child;
            } else if (name == "measure") {
                addMeasure(child);
                for (int bar = first; bar < count(score_.bars); ++bar)
                    route.push_back(bar);
            } else if (containers.contains(name)) {
                const Route& own = routes_[attributeText(child, "xml:id")] = walk(child);
                append(route, own, child);
                markEnding(child, first);
            }
        });
        if (!expansion.empty())
            route.clear();
        for (const std::string_view id : words(attributeText(expansion, "plist"), " \t\n")) {
            if (const auto found = routes_.find(targetOf(id)); found != routes_.end())
                append(route, found->second, expansion);
            else
                file_->warn(
                    expansion,
                    Phrase::tr("the expansion names “%1”, which is no section").arg(excerpt(id)));
        }
        return route;
    }

    void append(Route& route, const Route& more, pugi::xml_node source)
    {
        steps_ += more.size();
        if (route.size() + more.size() > limits::kBars ||
            steps_ > std::size_t{limits::kBars} * limits::kXmlDepth)
            file_->fail(source,
                        Phrase::tr("the repeats unfold to more than %1 bars").arg(limits::kBars));
        route.insert(route.end(), more.begin(), more.end());
    }

    void markEnding(pugi::xml_node container, int first)
    {
        const std::string_view name = container.name();
        if (name == "mdiv" && first < count(score_.bars))
            score_.bars[first].signs.repeatStart = true;
        if (name != "ending")
            return;
        std::uint64_t bits = notation::endingBits(
            attributeText(container, container.attribute("n").empty() ? "label" : "n"));
        if (bits == 0)
            bits = first > 0 && score_.bars[first - 1].signs.endings == 2 ? 4 : 2;
        for (int bar = first; bar < count(score_.bars); ++bar)
            score_.bars[bar].signs.endings = bits;
    }

    void defineMetre(pugi::xml_node node)
    {
        const auto value = [&](const std::string& name) {
            const std::string_view own = attributeText(node, ("meter." + name).c_str());
            return own.empty() ? attributeText(node.child("meterSig"), name.c_str()) : own;
        };
        Metre metre{
            {},
            static_cast<int>(std::clamp(parseFraction(value("count")).value_or(0), 0.0, 9999.0)),
            parseInteger(value("unit")).value_or(0)};
        if (!metre.isValid() && !value("sym").empty())
            metre = value("sym") == "cut" ? Metre{{}, 2, 2} : Metre{{}, 4, 4};
        if (!metre.isValid())
            return;
        metre_ = metre;
        if (!part_.metres.empty() && part_.metres.back().bar == count(score_.bars))
            part_.metres.pop_back();
        part_.metres.push_back({count(score_.bars), metre});
    }

    void define(pugi::xml_node node)
    {
        const bool isStaff = std::string_view(node.name()) == "staffDef";
        defineMetre(node);
        addTempo({node, count(score_.bars), {}}, pendingTempos_);
        measures_.defaultDuration =
            durationOf(attributeText(node, "dur.default"), 0).value_or(measures_.defaultDuration);
        Staff& staff = isStaff
                           ? measures_.staves
                                 .try_emplace(parseInteger(attributeText(node, "n")).value_or(1),
                                              measures_.defaults)
                                 .first->second
                           : measures_.defaults;
        staff.semitones = std::clamp(
            parseInteger(attributeText(node, "trans.semi")).value_or(staff.semitones), -48, 48);
        staff.steps =
            std::clamp(parseInteger(attributeText(node, "trans.diat"))
                           .value_or(static_cast<int>(std::lround(staff.semitones * 7 / 12.0))),
                       -28, 28);
        if (const auto fifths = fifthsOf(node)) {
            staff.fifths = *fifths;
            for (auto& [number, other] : measures_.staves)
                other.fifths = isStaff ? other.fifths : *fifths;
            const bool isMinor = attributeText(node, "key.mode") == "minor" ||
                                 attributeText(node.child("keySig"), "mode") == "minor";
            if (staff.semitones % 12 == 0)
                pendingKey_ = {{}, std::clamp(*fifths, -7, 7), isMinor};
        }
        forEachChild(node, [&](pugi::xml_node child) {
            if (const std::string_view name = child.name();
                name == "staffGrp" || name == "staffDef")
                define(child);
        });
    }

    static void addTempo(const Sign& sign, std::vector<notation::InBar<Tempo>>& tempos)
    {
        std::optional<double> quarters = parseNumber(attributeText(sign.node, "midi.bpm"));
        if (const auto beats = parseNumber(attributeText(sign.node, "mm")); beats && !quarters)
            quarters =
                *beats * durationOf(attributeText(sign.node, "mm.unit"),
                                    parseInteger(attributeText(sign.node, "mm.dots")).value_or(0))
                             .value_or(Quarters(1))
                             .value;
        if (quarters && *quarters >= 1 && *quarters <= 2000)
            tempos.push_back(
                {sign.bar, {momentOf(sign, "tstamp").second, {}, Seconds(60 / *quarters)}});
    }

    /// From a beat, or from "2m+3" for a later bar.
    static Moment momentOf(const Sign& sign, const char* attribute)
    {
        const std::vector<std::string_view> parts =
            words(attributeText(sign.node, attribute), "m+ ");
        const double beat =
            parts.empty() ? 1 : std::clamp(parseNumber(parts.back()).value_or(1), 1.0, 1e4);
        return {sign.bar + (count(parts) > 1
                                ? std::clamp(parseInteger(parts[0]).value_or(0), 0, limits::kBars)
                                : 0),
                sign.beat * (beat - 1)};
    }

    void addMeasure(pugi::xml_node measure)
    {
        const int bar = count(score_.bars);
        const auto [length, restBars] = measures_.read(measure, bar, metre_);
        if (bar + restBars >= limits::kBars)
            file_->fail(measure, Phrase::tr("the score has more than %1 bars").arg(limits::kBars));
        score_.bars.resize(bar + 1 + restBars);
        part_.barLengths.push_back(length);
        part_.barLengths.resize(score_.bars.size());
        std::ranges::move(std::exchange(pendingTempos_, {}), std::back_inserter(part_.tempos));
        if (const auto key = std::exchange(pendingKey_, std::nullopt))
            part_.keys.push_back({bar, *key});

        const std::string_view left = attributeText(measure, "left");
        const std::string_view right = attributeText(measure, "right");
        score_.bars[bar].label = attributeText(measure, "n");
        score_.bars[bar].signs.repeatStart =
            std::exchange(startsRepeat_, right == "rptstart" || right == "rptboth") ||
            left == "rptstart" || left == "rptboth";
        if (right == "rptend" || right == "rptboth")
            score_.bars.back().signs.repeatPasses = 2;
        if ((left == "rptend" || left == "rptboth") && bar > 0)
            score_.bars[bar - 1].signs.repeatPasses = 2;
        forEachChild(measure, [&](pugi::xml_node child) {
            if (std::string_view(child.name()) != "staff")
                signs_.push_back({child, bar, metre_.beatLength()});
        });
    }

    IndexRange notesOfBars(int first, int last) const
    {
        const IndexRange notes{firstFrom(measures_.notes, first, &Note::bar),
                               firstFrom(measures_.notes, last + 1, &Note::bar)};
        measures_.spend(std::max(0, notes.size()));
        return notes;
    }

    bool isOnStaffOf(const Sign& sign, int note) const
    {
        const std::vector<std::string_view> staves = words(attributeText(sign.node, "staff"));
        return staves.empty() ||
               std::ranges::count(staves,
                                  std::to_string(measures_.notes[note].written.note.staff)) > 0;
    }

    /// Those that it names, or else those on its staff at its beat.
    std::vector<int> notesOf(const Sign& sign) const
    {
        std::vector<int> found;
        for (const char* attribute : {"startid", "plist"}) {
            for (const std::string_view id : words(attributeText(sign.node, attribute), " \t\n")) {
                for (auto [note, end] = notesOfId_.equal_range(std::string(targetOf(id)));
                     note != end; ++note) {
                    measures_.spend(1);
                    found.push_back(note->second);
                }
            }
        }
        const IndexRange notes = found.empty() && !sign.node.attribute("tstamp").empty()
                                     ? notesOfBars(sign.bar, sign.bar)
                                     : IndexRange();
        for (int note = notes.begin; note < notes.end; ++note) {
            const ScoreNote& own = measures_.notes[note].written.note;
            if (!own.isGrace() &&
                abs(own.onset - momentOf(sign, "tstamp").second) < Quarters(0.01) &&
                isOnStaffOf(sign, note))
                found.push_back(note);
        }
        return found;
    }

    void shiftOctaves(const Sign& sign)
    {
        const auto endOf = [&](const char* id, const char* stamp) {
            const auto found = notesOfId_.find(std::string(targetOf(attributeText(sign.node, id))));
            return found == notesOfId_.end()
                       ? momentOf(sign, stamp)
                       : Moment{measures_.notes[found->second].bar,
                                measures_.notes[found->second].written.note.onset};
        };
        const Moment from = endOf("startid", "tstamp");
        Moment to = endOf("endid", "tstamp2");
        to.second += Quarters(0.01);
        const int octaves =
            std::clamp(parseInteger(attributeText(sign.node, "dis")).value_or(8) / 7, 1, 3);
        const IndexRange notes = notesOfBars(from.first, to.first);
        for (int index = notes.begin; index < notes.end; ++index) {
            Note& note = measures_.notes[index];
            const Moment own{note.bar, note.written.note.onset + Quarters(0.005)};
            if (own >= from && own <= to && isOnStaffOf(sign, index) &&
                !std::exchange(note.hasSoundingOctave, true))
                note.written.note.spelling.octave +=
                    attributeText(sign.node, "dis.place") == "below" ? -octaves : octaves;
        }
    }

    void direct(const Sign& sign)
    {
        RepeatSigns& signs = score_.bars[sign.bar].signs;
        const std::string_view function = attributeText(sign.node, "func");
        const std::string text = textOf(sign.node);
        const std::string glyph = lowerCase(attributeText(sign.node.child("symbol"), "glyph.name"));
        notation::readWords(
            function == "daCapo"
                ? "da capo"
                : (function == "dalSegno" ? "dal segno" : (function == "fine" ? "fine" : text)),
            signs);
        if (function == "segno" || glyph == "segno" || text == "𝄋")
            signs.segno = "";
        if (function == "coda" || glyph == "coda" || text == "𝄌")
            codaSymbols_.push_back(sign.bar);
    }

    void apply(const Sign& sign)
    {
        static const std::map<std::string_view, Mark> marks{{"trill", Mark::Trill},
                                                            {"turn", Mark::Turn},
                                                            {"mordent", Mark::Mordent},
                                                            {"arpeg", Mark::Arpeggio},
                                                            {"fermata", Mark::Fermata}};
        const std::string_view name = sign.node.name();
        const std::string_view form = attributeText(sign.node, "form");
        if (const auto mark = marks.find(name);
            mark != marks.end() && attributeText(sign.node, "order") != "nonarp") {
            for (const int note : notesOf(sign))
                measures_.notes[note].written.note.marks.add(
                    name == "mordent" && (form == "upper" || form == "inv") ? Mark::InvertedMordent
                                                                            : mark->second);
        } else if (name == "tie" && !sign.node.attribute("endid").empty()) {
            for (const auto& [attribute, end] :
                 {std::pair("startid", &notation::WrittenNote::tieStart),
                  {"endid", &notation::WrittenNote::tieStop}}) {
                for (auto [note, last] = notesOfId_.equal_range(
                         std::string(targetOf(attributeText(sign.node, attribute))));
                     note != last; ++note)
                    measures_.notes[note->second].written.*end = true;
            }
        } else if (name == "octave") {
            shiftOctaves(sign);
        } else if (name == "tempo") {
            addTempo(sign, part_.tempos);
        } else if (name == "dir" || name == "repeatMark") {
            direct(sign);
        }
    }

    const XmlFile* file_;
    MeasureReader measures_;
    Score score_;
    notation::Part part_;
    Metre metre_;
    std::optional<Key> pendingKey_; ///< for the next bar, as are these:
    std::vector<notation::InBar<Tempo>> pendingTempos_;
    bool startsRepeat_ = false;
    std::vector<Sign> signs_;
    std::vector<int> codaSymbols_;
    std::map<std::string_view, Route> routes_;            ///< of sections and endings, by id
    std::size_t steps_ = 0;                               ///< of all those
    std::unordered_multimap<std::string, int> notesOfId_; ///< that of the note or its chord
};

} // namespace

bool isMei(std::string_view text)
{
    for (std::size_t tag = text.find('<'); tag != std::string_view::npos;
         tag = text.find('<', tag + 1)) {
        const std::string_view rest = text.substr(tag + 1);
        if (rest.starts_with("!--"))
            tag = std::min(text.find("-->", tag), text.size() - 1);
        else if (!rest.starts_with('?') && !rest.starts_with('!'))
            return rest.starts_with("mei") ||
                   rest.substr(0, rest.find_first_of(" \t\n>")) == "music";
    }
    return false;
}

Score readMei(std::string text, Diagnostics& diagnostics)
{
    const XmlFile file(std::move(text), diagnostics);
    return Reader(file).read(diagnostics);
}

} // namespace colla
