#include "kb/stores/category_store.hpp"

namespace lexkb {

std::optional<Configurator> CategoryStore::load_configurator() {
  const std::optional<Avt> tree = trees_.load_named(kConfiguratorName);
  if (!tree) return std::nullopt;
  Configurator configurator{*tree};
  for (Rows rows = database_.query("SELECT place, inflects, is_lemma, lexicon, is_hint, treatment, "
                                   "comment, abbreviation FROM configurator_notes");
       rows.next();) {
    if (rows.is_null(1)) {
      configurator.value_flags[rows.text(0)] = {
          rows.flag(2), kListingNames.find(rows.view(3)).value_or(Listing::kNo),
          rows.flag(4), rows.text(5),
          rows.text(6), rows.text(7)};
    } else {
      configurator.attribute_flags[rows.text(0)] = {rows.flag(1), rows.text(5), rows.text(6),
                                                    rows.text(7)};
    }
  }
  return configurator;
}

void CategoryStore::save_configurator(const Configurator& configurator) {
  trees_.save_named(kConfiguratorName, configurator.tree);
  database_.run("DELETE FROM configurator_notes");
  for (const auto& [place, flags] : configurator.attribute_flags) {
    database_.run("INSERT INTO configurator_notes VALUES (?, ?, NULL, NULL, NULL, ?, ?, ?)",
                  {place, flags.inflects, null_if_empty(flags.treatment),
                   null_if_empty(flags.comment), null_if_empty(flags.abbreviation)});
  }
  for (const auto& [place, flags] : configurator.value_flags) {
    database_.run("INSERT INTO configurator_notes VALUES (?, NULL, ?, ?, ?, ?, ?, ?)",
                  {place, flags.lemma, kListingNames[flags.listing], flags.hint,
                   null_if_empty(flags.treatment), null_if_empty(flags.comment),
                   null_if_empty(flags.abbreviation)});
  }
}

std::vector<LabelDictionary> CategoryStore::dictionaries(Section section) {
  std::vector<LabelDictionary> found;
  for (Rows rows = database_.query("SELECT language, name, translation, abbreviation FROM labels "
                                   "WHERE section = ? ORDER BY language, id",
                                   {kSectionNames[section]});
       rows.next();) {
    if (found.empty() || found.back().language != rows.view(0)) found.push_back({rows.text(0), {}});
    found.back().labels.push_back({rows.text(1), rows.text(2), rows.text(3)});
  }
  return found;
}

std::vector<Label> CategoryStore::labels(std::string_view language) {
  std::vector<Label> found;
  // Of the sections that translate a name, the first by name wins: the configurator, if it does.
  for (Rows rows =
           database_.query("SELECT name, translation, abbreviation, min(section) FROM labels "
                           "WHERE language = ? GROUP BY name",
                           {language});
       rows.next();) {
    found.push_back({rows.text(0), rows.text(1), rows.text(2)});
  }
  return found;
}

std::vector<std::string> CategoryStore::label_languages() {
  return database_.texts("SELECT DISTINCT language FROM labels ORDER BY language");
}

bool CategoryStore::save_label(Section section, std::string_view language, const Label& label,
                               bool replace) {
  return database_
      .number(
          "INSERT INTO labels VALUES (NULL, ?1, ?2, ?3, ?4, ?5) "
          "ON CONFLICT DO UPDATE SET translation = ?4, abbreviation = ?5 "
          "WHERE ?6 OR (translation = ?4 AND abbreviation = ?5) RETURNING id",
          {kSectionNames[section], language, label.name, label.translation, label.abbreviation,
           replace})
      .has_value();
}

}  // namespace lexkb
