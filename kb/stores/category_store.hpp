#pragma once

#include "kb/lexicon/flags.hpp"
#include "kb/stores/tree_store.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

inline constexpr std::string_view kConfiguratorName = "configurator";

/// The XML sections, each of which may carry label dictionaries.
enum class Section : std::uint8_t { kConfigurator, kLexicon, kRules };

inline constexpr EnumNames<Section, 3> kSectionNames{{"configurator", "lexicon", "rules"}};

struct LabelDictionary {
  std::string language;
  std::vector<Label> labels;
};

/// The language's categories: the configurator, and the dictionaries that translate its names.
class CategoryStore {
 public:
  CategoryStore(Database& database, TreeStore& trees) : database_(database), trees_(trees) {}

  std::optional<Configurator> load_configurator();
  void save_configurator(const Configurator& configurator);

  std::vector<LabelDictionary> dictionaries(Section section);
  std::vector<Label> labels(std::string_view language);
  std::vector<std::string> label_languages();

  /// Returns false if the section translates the name otherwise and `replace` is not set.
  bool save_label(Section section, std::string_view language, const Label& label, bool replace);

 private:
  Database& database_;
  TreeStore& trees_;
};

}  // namespace lexkb
