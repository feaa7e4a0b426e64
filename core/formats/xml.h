#pragma once

#include "core/support/diagnostics.h"

#include <functional>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace colla {

/// A parsed XML file that knows the line of each node. It reads no DTD and expands no entity
/// beyond the five of XML itself and character references.
class XmlFile {
public:
    /// Takes decoded text. Fails if it is not well-formed or is past the limits.
    XmlFile(std::string text, Diagnostics& diagnostics);
    XmlFile(const XmlFile&) = delete;
    XmlFile& operator=(const XmlFile&) = delete;
    ~XmlFile() = default;

    pugi::xml_node root() const { return document_.document_element(); }
    int lineOf(pugi::xml_node node) const { return lineAt(node.offset_debug()); }
    void warn(pugi::xml_node node, Phrase cause) const;
    [[noreturn]] void fail(pugi::xml_node node, Phrase cause) const;

private:
    int lineAt(std::ptrdiff_t offset) const;

    std::string text_; ///< parsed in place
    std::vector<std::ptrdiff_t> lineEnds_;
    pugi::xml_document document_;
    Diagnostics* diagnostics_;
};

/// The trimmed text of a node's first child of that name.
std::string_view childText(pugi::xml_node node, const char* name);
std::optional<double> childNumber(pugi::xml_node node, const char* name);
std::optional<int> childInteger(pugi::xml_node node, const char* name);
std::string_view attributeText(pugi::xml_node node, const char* name);

pugi::xml_node appendElement(pugi::xml_node parent, const char* name,
                             std::initializer_list<std::pair<const char*, std::string>> attributes);
/// Adds it, or changes it.
void setAttribute(pugi::xml_node node, const char* name, const std::string& value);
/// Calls `visit` with an element and each that is in it, in the order of the file.
void forEachElement(pugi::xml_node node, const std::function<void(pugi::xml_node)>& visit);
/// Without a declaration, and with no blanks added.
std::string textOfXml(pugi::xml_node node);

} // namespace colla
