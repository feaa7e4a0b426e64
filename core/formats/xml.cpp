#include "core/formats/xml.h"

#include "core/support/containers.h"
#include "core/support/encodings.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <sstream>

namespace colla {
namespace {

struct DepthCheck : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& /*node*/) override { return depth() < limits::kXmlDepth; }
};

} // namespace

XmlFile::XmlFile(std::string text, Diagnostics& diagnostics)
    : text_(std::move(text)), diagnostics_(&diagnostics)
{
    if (text_.size() > limits::kXmlTags &&
        static_cast<std::size_t>(std::ranges::count(text_, '<') + std::ranges::count(text_, '=')) >
            limits::kXmlTags)
        diagnostics.fail(
            0, Phrase::tr("the XML has more than %1 tags and attributes").arg(limits::kXmlTags));
    if (const std::string encoding = declaredEncodingOf(text_);
        !encoding.empty() && !isKnownEncoding(encoding))
        diagnostics.warn(1, Phrase::tr("its encoding “%1” is not known, so names may be misread")
                                .arg(excerpt(encoding)));
    refuseTooManyFields(std::ranges::count(text_, '\n'));
    for (auto end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1))
        lineEnds_.push_back(static_cast<std::ptrdiff_t>(end));

    const pugi::xml_parse_result result = document_.load_buffer_inplace(
        text_.data(), text_.size(),
        pugi::parse_escapes | pugi::parse_cdata | pugi::parse_embed_pcdata, pugi::encoding_utf8);
    if (!result)
        diagnostics.fail(
            lineAt(result.offset),
            Phrase::tr("the XML is not well-formed: %1").arg(lowerCase(result.description())));
    if (DepthCheck check; !document_.traverse(check))
        diagnostics.fail(0,
                         Phrase::tr("the XML is nested more than %1 deep").arg(limits::kXmlDepth));
}

int XmlFile::lineAt(std::ptrdiff_t offset) const
{
    return offset < 0 ? 0 : firstFrom(lineEnds_, offset) + 1;
}

void XmlFile::warn(pugi::xml_node node, Phrase cause) const
{
    diagnostics_->warn(lineAt(node.offset_debug()), std::move(cause));
}

void XmlFile::fail(pugi::xml_node node, Phrase cause) const
{
    diagnostics_->fail(lineAt(node.offset_debug()), std::move(cause));
}

std::string_view childText(pugi::xml_node node, const char* name)
{
    return trimmed(node.child(name).text().get());
}

std::optional<double> childNumber(pugi::xml_node node, const char* name)
{
    return parseNumber(childText(node, name));
}

std::optional<int> childInteger(pugi::xml_node node, const char* name)
{
    return parseInteger(childText(node, name));
}

pugi::xml_node appendElement(pugi::xml_node parent, const char* name,
                             std::initializer_list<std::pair<const char*, std::string>> attributes)
{
    pugi::xml_node node = parent.append_child(name);
    for (const auto& [key, value] : attributes)
        node.append_attribute(key) = value.c_str();
    return node;
}

void setAttribute(pugi::xml_node node, const char* name, const std::string& value)
{
    (node.attribute(name).empty() ? node.append_attribute(name) : node.attribute(name)) =
        value.c_str();
}

void forEachElement(pugi::xml_node node, const std::function<void(pugi::xml_node)>& visit)
{
    visit(node);
    for (const pugi::xml_node child : node.children()) {
        if (child.type() == pugi::node_element)
            forEachElement(child, visit);
    }
}

std::string textOfXml(pugi::xml_node node)
{
    std::ostringstream text;
    node.print(text, "", pugi::format_raw | pugi::format_skip_control_chars);
    return std::move(text).str();
}

std::string_view attributeText(pugi::xml_node node, const char* name)
{
    return trimmed(node.attribute(name).value());
}

} // namespace colla
