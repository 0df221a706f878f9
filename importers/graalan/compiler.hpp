// GRAALAN text becomes XML sections, and only as such is it imported. See docs/graalan.md.
#pragma once

#include <memory>
#include <vector>

#include "importers/text/text_reader.hpp"

namespace lexkb {

struct CompiledSection {
  std::string root;

  /// Its errors point into the GRAALAN text.
  std::unique_ptr<TextReader> xml;
};

bool is_graalan(std::string_view head);

/// A document for each kind of section that the file has.
std::vector<CompiledSection> compile_graalan(TextReader& file, const std::string& encoding);

}  // namespace lexkb
