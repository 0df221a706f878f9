#include "importers/xml/xml_writer.hpp"

#include <algorithm>
#include <cerrno>
#include <vector>

#include <tinyxml2.h>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

constexpr const char* kDeclaration = R"(xml version="1.0" encoding="UTF-8")";

class XmlWriter::Printer : public tinyxml2::XMLPrinter {
 public:
  explicit Printer(std::FILE* file) : XMLPrinter(file) {}

  void open(const char* name, bool own_line) {
    if (own_line && !has_lines_.empty()) has_lines_.back() = true;
    has_lines_.push_back(false);
    OpenElement(name, !own_line);
  }

  void close() {
    CloseElement(!has_lines_.back());
    has_lines_.pop_back();
  }

  /// Runs `push` on the text, with its white space escaped: a reader would turn it into spaces.
  template <class Push>
  void verbatim(std::string_view text, Push push) {
    const auto forbidden = [](char c) {
      return static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n' && c != '\r';
    };
    if (std::ranges::any_of(text, forbidden) || find_invalid_utf8(text) != std::string_view::npos ||
        text.find("\uffff") != std::string_view::npos ||
        text.find("\ufffe") != std::string_view::npos) {
      fail("XML cannot hold the text ", quote(text));
    }
    escaping_ = true;
    push(std::string(text).c_str());
    escaping_ = false;
  }

 protected:
  void PrintSpace(int depth) override {
    for (int i = 0; i < depth; ++i) XMLPrinter::Write("  ", 2);
  }

  void Write(const char* data, std::size_t size) override {
    std::string_view rest(data, size);
    for (std::size_t at = 0;
         escaping_ && (at = rest.find_first_of("\t\n\r")) != std::string_view::npos;) {
      const std::string piece = concat(rest.substr(0, at), "&#", int{rest[at]}, ';');
      XMLPrinter::Write(piece.data(), piece.size());
      rest.remove_prefix(at + 1);
    }
    XMLPrinter::Write(rest.data(), rest.size());
  }

 private:
  std::vector<bool> has_lines_;
  bool escaping_ = false;
};

XmlWriter::XmlWriter(std::filesystem::path path)
    : path_(std::move(path)),
      draft_path_(path_.string() + ".part"),
      file_(std::fopen(draft_path_.c_str(), "wb"), std::fclose) {
  if (!file_) fail(path_.string(), ": ", std::generic_category().message(errno));
  printer_ = std::make_unique<Printer>(file_.get());
  printer_->PushDeclaration(kDeclaration);
}

XmlWriter::XmlWriter() : file_(nullptr, std::fclose), printer_(std::make_unique<Printer>(nullptr)) {
  printer_->PushDeclaration(kDeclaration);
}

std::string XmlWriter::written() const { return printer_->CStr(); }

XmlWriter::~XmlWriter() {
  std::error_code ignored;
  std::filesystem::remove(draft_path_, ignored);
}

XmlWriter& XmlWriter::open(const char* name) {
  printer_->open(name, true);
  return *this;
}

XmlWriter& XmlWriter::open_inline(const char* name) {
  printer_->open(name, false);
  return *this;
}

XmlWriter& XmlWriter::attribute(const char* name, std::string_view value) {
  printer_->verbatim(value, [&](const char* text) { printer_->PushAttribute(name, text); });
  return *this;
}

XmlWriter& XmlWriter::attribute_if_any(const char* name, std::string_view value) {
  return value.empty() ? *this : attribute(name, value);
}

XmlWriter& XmlWriter::text(std::string_view content) {
  printer_->verbatim(content, [&](const char* text) { printer_->PushText(text); });
  return *this;
}

XmlWriter& XmlWriter::close() {
  printer_->close();
  return *this;
}

const std::filesystem::path& XmlWriter::finish() {
  const bool failed = std::ferror(file_.get()) != 0;
  if (std::fclose(file_.release()) != 0 || failed)
    fail(path_.string(), ": writing failed; the disk may be full");
  std::error_code error;
  std::filesystem::rename(draft_path_, path_, error);
  if (error) fail(path_.string(), ": ", error.message());
  return path_;
}

}  // namespace lexkb
