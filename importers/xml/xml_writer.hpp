#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace lexkb {

/// Writes an XML file. It appears under its name only when `finish` has succeeded.
class XmlWriter {
 public:
  explicit XmlWriter(std::filesystem::path path);

  /// Writes into memory, for `written`.
  XmlWriter();
  XmlWriter(const XmlWriter&) = delete;
  XmlWriter& operator=(const XmlWriter&) = delete;
  ~XmlWriter();

  /// Opens an element on a line of its own, or on the current line. `name` must outlive it.
  XmlWriter& open(const char* name);
  XmlWriter& open_inline(const char* name);

  XmlWriter& attribute(const char* name, std::string_view value);
  XmlWriter& attribute_if_any(const char* name, std::string_view value);
  XmlWriter& text(std::string_view content);
  XmlWriter& close();

  /// `<name>content</name>` on the current line.
  XmlWriter& leaf(const char* name, std::string_view content) {
    return open_inline(name).text(content).close();
  }

  const std::filesystem::path& finish();
  [[nodiscard]] std::string written() const;

 private:
  class Printer;

  std::filesystem::path path_;
  std::filesystem::path draft_path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::unique_ptr<Printer> printer_;
};

}  // namespace lexkb
