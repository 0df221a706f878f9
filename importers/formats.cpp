#include "importers/formats.hpp"

#include <array>

#include "importers/sections/sections.hpp"
#include "importers/tsv/tsv.hpp"

namespace lexkb {

std::span<const ImportFormat> import_formats() {
  static constexpr std::array kFormats{
      ImportFormat{"configurator", "configurators", is_configurator, read_configurator},
      ImportFormat{"rules", "rules", is_rules, read_rules},
      ImportFormat{"wordlist", "entries", is_wordlist, read_wordlist},
      ImportFormat{"tsv", "entries", is_tsv, read_tsv},
  };
  return kFormats;
}

std::span<const ExportFormat> list_formats() {
  static constexpr std::array kFormats{
      ExportFormat{"tsv", write_tsv},
  };
  return kFormats;
}

}  // namespace lexkb
