#include "core/formats/musicxml/signs.h"

#include "core/formats/notation.h"
#include "core/formats/xml.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla::musicxml {

void SignReader::readPart(const std::vector<pugi::xml_node>& measures)
{
    ending_ = lastEnding_ = 0;
    for (int bar = 0; bar < count(measures); ++bar) {
        endingStops_ = false;
        for (const pugi::xml_node child : measures[bar].children()) {
            const std::string_view name = child.name();
            if (name == "barline")
                readBarline(child, bar);
            else if (name == "direction")
                readDirection(child, bar);
            else if (name == "sound")
                readSound(child, bar);
        }
        RepeatSigns& signs = (*bars_)[bar].signs;
        signs.endings |= ending_;
        if (endingStops_ || signs.repeatPasses > 0)
            ending_ = 0;
    }
}

void SignReader::readBarline(pugi::xml_node barline, int bar)
{
    const bool atLeft = attributeText(barline, "location") == "left";
    const pugi::xml_node repeat = barline.child("repeat");
    const std::string_view direction = attributeText(repeat, "direction");
    if (const int start = attributeText(barline, "location") == "right" ? bar + 1 : bar;
        direction == "forward" && start < count(*bars_)) {
        (*bars_)[start].signs.repeatStart = true;
        if (atLeft && !barline.child("ending"))
            ending_ = 0;
    } else if (const int end = atLeft ? bar - 1 : bar; direction == "backward" && end >= 0) {
        const int passes = parseInteger(attributeText(repeat, "times")).value_or(2);
        (*bars_)[end].signs.repeatPasses = std::clamp(passes, 2, limits::kRepeatPasses);
    }

    if (const pugi::xml_node ending = barline.child("ending")) {
        if (attributeText(ending, "type") == "start") {
            ending_ = notation::endingBits(attributeText(ending, "number"));
            if (ending_ == 0)
                ending_ = lastEnding_ == 2 ? 4 : 2;
            lastEnding_ = ending_;
        } else {
            endingStops_ = true;
        }
    }
    const int signBar = atLeft ? bar : std::min(bar + 1, count(*bars_) - 1);
    if (barline.child("segno") || barline.attribute("segno"))
        (*bars_)[signBar].signs.segno = attributeText(barline, "segno");
    if (barline.child("coda"))
        codaSymbols_.push_back(bar);
}

void SignReader::readDirection(pugi::xml_node direction, int bar)
{
    RepeatSigns& signs = (*bars_)[bar].signs;
    for (const pugi::xml_node type : direction.children("direction-type")) {
        for (const pugi::xml_node text : type.children("words"))
            notation::readWords(text.text().get(), signs);
        if (type.child("segno"))
            signs.segno = signs.segno.value_or("");
        if (type.child("coda"))
            codaSymbols_.push_back(bar);
    }
    readSound(direction.child("sound"), bar);
}

void SignReader::readSound(pugi::xml_node sound, int bar)
{
    RepeatSigns& signs = (*bars_)[bar].signs;
    for (const pugi::xml_attribute attribute : sound.attributes()) {
        const std::string_view name = attribute.name();
        const std::string_view value = trimmed(attribute.value());
        if (name == "dacapo")
            signs.daCapo = value != "no";
        else if (name == "fine")
            signs.fine = value != "no";
        else if (name == "forward-repeat")
            signs.repeatStart = true;
        else if (name == "segno")
            signs.segno = value;
        else if (name == "dalsegno")
            signs.dalSegno = value;
        else if (name == "coda")
            signs.coda = value;
        else if (name == "tocoda")
            signs.toCoda = value;
    }
}

void SignReader::finish()
{
    notation::placeCodaSymbols(*bars_, codaSymbols_);
}

} // namespace colla::musicxml
