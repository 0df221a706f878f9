#include "importers/formats.hpp"

#include <array>

#include "importers/apertium/apertium.hpp"
#include "importers/conllu/conllu.hpp"
#include "importers/csv/csv.hpp"
#include "importers/sections/sections.hpp"
#include "importers/tsv/tsv.hpp"
#include "importers/unimorph/unimorph.hpp"

namespace lexkb {

std::span<const ImportFormat> import_formats() {
  static constexpr std::array kFormats{
      ImportFormat{"configurator", "configurators", is_configurator, read_configurator},
      ImportFormat{"rules", "rules", is_rules, read_rules},
      ImportFormat{"wordlist", "entries", is_wordlist, read_wordlist},
      ImportFormat{"dix", "entries", is_dix, read_dix},
      ImportFormat{"conllu", "entries", is_conllu, read_conllu},
      ImportFormat{"apertium", "entries", is_apertium_list, read_apertium_list},
      ImportFormat{"tsv", "entries", is_tsv, read_tsv},
      ImportFormat{"csv", "entries", is_csv, read_csv},
      ImportFormat{"unimorph", "entries", is_unimorph, read_unimorph},
  };
  return kFormats;
}

std::span<const ExportFormat> list_formats() {
  static constexpr std::array kFormats{
      ExportFormat{"tsv", write_tsv},
      ExportFormat{"csv", write_csv},
      ExportFormat{"unimorph", write_unimorph},
      ExportFormat{"apertium", write_apertium},
  };
  return kFormats;
}

}  // namespace lexkb
