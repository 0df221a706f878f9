// The formats that import reads and export writes. A new one is a folder, and a row in formats.cpp.
#pragma once

#include <functional>
#include <iosfwd>
#include <span>
#include <string_view>

namespace lexkb {

class ImportJob;
class KnowledgeBase;
class TextReader;

struct ImportFormat {
  std::string_view name;
  std::string_view unit;

  /// Whether a file that begins so is in this format.
  std::function<bool(std::string_view head)> recognises;

  /// Null for GRAALAN text, which is compiled to files of the other formats.
  void (*read)(ImportJob& job, TextReader& file);
};

/// In the order in which files are read, which puts what is used before what uses it.
std::span<const ImportFormat> import_formats();

struct ExportFormat {
  std::string_view name;
  void (*write)(const KnowledgeBase& kb, std::ostream& out);
};

std::span<const ExportFormat> list_formats();

}  // namespace lexkb
