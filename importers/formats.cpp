#include "importers/formats.hpp"

#include <algorithm>
#include <array>

#include "importers/apertium/apertium.hpp"
#include "importers/conllu/conllu.hpp"
#include "importers/csv/csv.hpp"
#include "importers/graalan/compiler.hpp"
#include "importers/hyphenation/hyphenation.hpp"
#include "importers/mythes/mythes.hpp"
#include "importers/sections/sections.hpp"
#include "importers/tsv/tsv.hpp"
#include "importers/unimorph/unimorph.hpp"
#include "importers/xmg/xmg.hpp"
#include "importers/xml/xml_reader.hpp"
#include "kb/records/shape.hpp"

namespace lexkb {
namespace {

/// They come first, since they use nothing. Their root elements tell them apart.
std::vector<ImportFormat> with_record_sections(const std::vector<ImportFormat>& others) {
  std::vector<ImportFormat> formats;
  for (const SectionShape& section : section_shapes()) {
    formats.push_back(
        {section.name, "records",
         [&section](std::string_view head) { return xml_root_name(head) == section.name; },
         read_record_section});
  }
  formats.insert(formats.end(), others.begin(), others.end());
  return formats;
}

}  // namespace

std::span<const ImportFormat> import_formats() {
  static const std::vector<ImportFormat> kFormats = with_record_sections({
      ImportFormat{"graalan", "sections", is_graalan, nullptr},
      ImportFormat{"configurator", "configurators", is_configurator, read_configurator},
      ImportFormat{"rules", "rules", is_rules, read_rules},
      ImportFormat{"wordlist", "entries", is_wordlist, read_wordlist},
      ImportFormat{"dix", "entries", is_dix, read_dix},
      ImportFormat{"xmg", "records", is_xmg, read_xmg},
      ImportFormat{"mythes", "articles", is_mythes, read_mythes},
      ImportFormat{"hyphenation", "patterns", is_hyphenation, read_hyphenation},
      ImportFormat{"conllu", "entries", is_conllu, read_conllu},
      ImportFormat{"apertium", "entries", is_apertium_list, read_apertium_list},
      ImportFormat{"tsv", "entries", is_tsv, read_tsv},
      ImportFormat{"csv", "entries", is_csv, read_csv},
      ImportFormat{"unimorph", "entries", is_unimorph, read_unimorph},
      // After the lexicons, which may have to show which side is the knowledge base's.
      ImportFormat{"bidix", "correspondences", is_bilingual_dix, read_bilingual_dix},
  });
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
