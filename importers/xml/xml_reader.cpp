// On Expat, which streams and checks well-formedness. tinyxml2, which writes our XML, reads only
// whole documents, stops at depth 100, and passes over entities, bad UTF-8 and a second root.
#include "importers/xml/xml_reader.hpp"

#include <algorithm>
#include <exception>
#include <set>

#include <expat.h>

#include "kb/limits.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kUsualChildren = 16;

class XmlReader {
 public:
  XmlReader(TextReader& file, const XmlHandlers& handlers)
      : file_(file), handlers_(handlers), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    XML_Parser parser = parser_.get();
    if (parser == nullptr) throw std::bad_alloc();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, callback<&XmlReader::start>, callback<&XmlReader::end>);
    XML_SetCharacterDataHandler(parser, callback<&XmlReader::text>);
    XML_SetSkippedEntityHandler(parser, callback<&XmlReader::skip_entity>);
    XML_SetEntityDeclHandler(parser, callback<&XmlReader::declare_entity>);
    XML_SetStartDoctypeDeclHandler(parser, callback<&XmlReader::start_doctype>);
  }

  void run() {
    std::string_view block = file_.next_block();
    // XML forbids white space before its declaration, but editors leave it there.
    for (; !block.empty() && is_space(block.front()); block.remove_prefix(1)) {
      if (block.front() == '\n') ++lines_skipped_;
    }
    for (;; block = file_.next_block()) {
      const XML_Status status = XML_Parse(parser_.get(), block.data(),
                                          static_cast<int>(block.size()), block.empty() ? 1 : 0);
      if (thrown_) std::rethrow_exception(thrown_);
      if (status != XML_STATUS_OK) file_.fail_at(line(), cause(block.empty()));
      if (block.empty()) return;
      // Expat keeps an unfinished tag or comment whole, and scans it again with each block.
      fed_ += static_cast<std::int64_t>(block.size());
      if (fed_ - XML_GetCurrentByteIndex(parser_.get()) > std::int64_t{limits::kXmlTagBytes}) {
        file_.fail_at(line(), concat("a tag or a comment is longer than the limit of ",
                                     limits::kXmlTagBytes, " bytes"));
      }
    }
  }

 private:
  /// Exceptions must not pass through Expat's C.
  template <auto Method, class... Arguments>
  static void callback(void* self, Arguments... arguments) {
    auto& reader = *static_cast<XmlReader*>(self);
    if (reader.thrown_) return;
    try {
      (reader.*Method)(arguments...);
    } catch (...) {
      reader.thrown_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  [[nodiscard]] std::size_t line() const {
    return lines_skipped_ + XML_GetCurrentLineNumber(parser_.get());
  }

  [[nodiscard]] std::string cause(bool at_end) const {
    if (at_end && !open_.empty()) {
      return concat("the file ends inside <", open_.back().name, "> of line ", open_.back().line,
                    "; it may be cut short");
    }
    const XML_Error error = XML_GetErrorCode(parser_.get());
    if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH)
      return "the entities expand to far more text than the file has";
    if (error == XML_ERROR_TAG_MISMATCH) {
      return concat("this tag does not close <", open_.back().name, "> of line ",
                    open_.back().line);
    }
    return concat("bad XML at column ", XML_GetCurrentColumnNumber(parser_.get()) + 1, ": ",
                  XML_ErrorString(error));
  }

  void start(const char* name, const char** attributes) {
    if (open_.size() == limits::kXmlDepth) {
      file_.fail_at(line(),
                    concat("elements are nested deeper than the limit of ", limits::kXmlDepth));
    }
    if (has_doctype_ && *attributes != nullptr) require_known_entities();
    Element& element = open_.emplace_back(Element{&file_, line(), name});
    element.attributes.reserve(
        static_cast<std::size_t>(XML_GetSpecifiedAttributeCount(parser_.get()) / 2));
    for (; *attributes != nullptr; attributes += 2)
      element.attributes.emplace_back(attributes[0], attributes[1]);
    if (open_.size() == streamed_ + 1 && handlers_.enter(element, streamed_)) ++streamed_;
  }

  void end(const char* /*name*/) {
    Element element = std::move(open_.back());
    open_.pop_back();
    if (open_.size() < streamed_) {
      --streamed_;
    } else if (open_.size() == streamed_) {
      element.blaming([&] { handlers_.record(element); });
    } else {
      // Only in the record itself: most elements below it have one child or two.
      if (open_.size() == streamed_ + 1) open_.back().children.reserve(kUsualChildren);
      element.offset_in_parent = open_.back().raw_text.size();
      open_.back().children.push_back(std::move(element));
    }
  }

  void text(const char* characters, int size) {
    const std::string_view piece(characters, static_cast<std::size_t>(size));
    Element& element = open_.back();
    if (open_.size() == streamed_) {
      if (!trim(piece).empty()) {
        file_.fail_at(line(), concat("the text ", quote(trim(piece)), " cannot stand in <",
                                     element.name, '>'));
      }
    } else if ((element.raw_text += piece).size() > limits::kLineBytes) {
      element.fail(concat("the text of <", element.name, "> is longer than the limit of ",
                          limits::kLineBytes, " bytes"));
    }
  }

  void start_doctype(const char* /*name*/, const char* /*system*/, const char* /*public_id*/,
                     int /*internal*/) {
    has_doctype_ = true;
  }

  void declare_entity(const char* name, int is_parameter, const char* value, int /*size*/,
                      const char* /*base*/, const char* /*system*/, const char* /*public_id*/,
                      const char* /*notation*/) {
    if (is_parameter != 0) return;
    if (value == nullptr)
      file_.fail_at(line(),
                    concat("the entity &", name, "; is in another file, which lexkb never reads"));
    entities_.emplace(name);
  }

  void skip_entity(const char* name, int is_parameter) {
    if (is_parameter == 0)
      file_.fail_at(line(), concat("the entity &", name, "; is not declared in this file"));
  }

  // Where a DTD outside the file might declare it, Expat drops an unknown entity from an attribute
  // without a word. Only the tag as it was written shows that.
  void require_known_entities() {
    tag_.clear();
    XML_SetDefaultHandlerExpand(parser_.get(), callback<&XmlReader::collect_tag>);
    XML_DefaultCurrent(parser_.get());
    XML_SetDefaultHandlerExpand(parser_.get(), nullptr);
    for (std::size_t at = tag_.find('&'); at != std::string::npos; at = tag_.find('&', at + 1)) {
      const std::string name = tag_.substr(at + 1, tag_.find(';', at) - at - 1);
      if (!name.starts_with('#') && !entities_.contains(name)) skip_entity(name.c_str(), 0);
    }
  }

  void collect_tag(const char* characters, int size) {
    tag_.append(characters, static_cast<std::size_t>(size));
  }

  TextReader& file_;
  const XmlHandlers& handlers_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
  std::vector<Element> open_;
  std::size_t streamed_ = 0;  // So many of the open elements are not part of a record.
  std::size_t lines_skipped_ = 0;
  std::int64_t fed_ = 0;
  bool has_doctype_ = false;
  std::set<std::string> entities_{"amp", "apos", "gt", "lt", "quot"};
  std::string tag_;
  std::exception_ptr thrown_;
};

}  // namespace

std::string_view xml_root_name(std::string_view head) {
  head = trim(head);
  while (head.starts_with("<?") || head.starts_with("<!--")) {
    const std::string_view closing = head[1] == '?' ? "?>" : "-->";
    const std::size_t end = head.find(closing);
    if (end == std::string_view::npos) return {};
    head = trim(head.substr(end + closing.size()));
  }
  if (!head.starts_with('<')) return {};
  head =
      trim(head.substr(head.starts_with("<!DOCTYPE") ? std::string_view("<!DOCTYPE").size() : 1));
  return head.substr(0, head.find_first_of(" \t\n/>["));
}

void read_xml(TextReader& file, const XmlHandlers& handlers) { XmlReader(file, handlers).run(); }

void read_xml_records(TextReader& file, const std::function<void(const Element&)>& root,
                      const std::function<void(const Element&)>& record) {
  const auto enter = [&root](const Element& element, std::size_t depth) {
    if (depth == 0) element.blaming([&] { root(element); });
    return depth == 0;
  };
  read_xml(file, {enter, record});
}

}  // namespace lexkb
