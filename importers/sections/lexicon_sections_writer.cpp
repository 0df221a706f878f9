// The wordlist and the rules are written together, since an entry may need a rule of its own.
#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"
#include "kb/stores/lexicon_reader.hpp"
#include "query/avt/flat.hpp"
#include "query/editing/induction.hpp"

namespace lexkb {
namespace {

void write_word(XmlWriter& xml, std::string_view form, Listing listing,
                const Description& description) {
  xml.open_inline("form").attribute("lexicon", kListingNames[listing]).text(form).close();
  for (const Pair& pair : description.pairs) {
    write_flags(xml.open("attribute"), pair.attribute_flags);
    write_indexed(xml, pair.indexed);
    xml.text(pair.attribute).close();
    write_flags(xml.open_inline("value"), pair.value_flags);
    xml.text(pair.value).close();
  }
  xml.close();
}

void write_operation(XmlWriter& xml, const Operation& operation) {
  using enum Operation::Kind;
  xml.open(kOperationNames[operation.kind].data());
  if (operation.kind == kAdd) {
    xml.attribute("where", kSideNames[operation.from]).open_inline("what").open_inline("word");
    xml.attribute("exclusive", kYesNo[operation.exclusive]);
    if (!operation.features.is_true()) xml.attribute("features", operation.features.to_string());
    xml.attribute_if_any("relation", operation.relation);
    if (operation.governor > 0) xml.attribute("governor", std::to_string(operation.governor));
    xml.text(operation.text).close().close().close();
    return;
  }
  xml.attribute("from", kEdgeNames[operation.from]);
  if (operation.to && operation.kind != kInsert) xml.attribute("to", kEdgeNames[*operation.to]);
  const bool names_letters = operation.kind != kInsert && !operation.old_text.empty();
  if (names_letters) xml.attribute("old", operation.old_text);
  if (names_letters && operation.searches) {
    xml.attribute("search", "yes");
  } else {
    xml.attribute("position", std::to_string(operation.position));
    if (operation.kind != kInsert) xml.attribute("length", std::to_string(operation.length));
  }
  if (operation.kind != kDelete) xml.text(operation.text);
  xml.close();
}

void write_pairs(XmlWriter& xml, const Avt& flat) {
  for (const Pair& pair : pairs_of(flat)) {
    write_indexed(xml.open_inline("attribute"), pair.indexed);
    xml.text(pair.attribute).close().leaf("value", pair.value);
  }
}

void write_condition(XmlWriter& xml, const Condition& condition) {
  xml.open_inline(kConditionNames[condition.kind].data());
  if (!condition.pattern.empty()) xml.text(condition.pattern);
  write_pairs(xml, condition.features);
  for (const Condition& operand : condition.operands) write_condition(xml, operand);
  xml.close();
}

void write_rule(XmlWriter& xml, const Rule& rule) {
  xml.open("rule").attribute("id", rule.name);
  for (const Inflection& inflection : rule.inflections) {
    xml.open("inflection").attribute_if_any("only_for", kUseNames[inflection.use]);
    xml.attribute_if_any("tagging", inflection.tagging);
    write_pairs(xml, inflection.features);
    if (!inflection.condition.is_always()) {
      write_condition(xml.open("condition"), inflection.condition);
      xml.close();
    }
    for (const Operation& operation : inflection.operations) write_operation(xml, operation);
    if (!inflection.phonetic_operations.empty()) {
      xml.open("phonetic");
      for (const Operation& operation : inflection.phonetic_operations)
        write_operation(xml, operation);
      xml.close();
    }
    xml.close();
  }
  xml.close();
}

/// An inflection has only a list of pairs, so a nested tree becomes several, in a rule of another
/// name.
Rule flattened(const Rule& rule) {
  Rule flat{rule.name, {}};
  for (const Inflection& inflection : rule.inflections) {
    for (const Avt& features : flatten(inflection.features))
      flat.inflections.emplace_back(inflection).features = features;
  }
  if (flat.inflections != rule.inflections) flat.name = content_name(flat);
  return flat;
}

class LexiconSectionsWriter {
 public:
  LexiconSectionsWriter(Stores& stores, const std::filesystem::path& folder)
      : stores_(stores), words_(folder / "lexicon.xml"), rules_(folder / "rules.xml") {}

  void write(Paths& written) {
    begin_section(words_, stores_, "wordlist", "source_language");
    begin_section(rules_, stores_, "inflectionRules", "source_language");
    if (stores_.settings.is_packed()) {
      write_packed();
    } else {
      write_working();
    }
    end_section(words_, stores_, Section::kLexicon);
    end_section(rules_, stores_, Section::kRules);
    written.push_back(words_.finish());
    if (!written_rules_.empty() || !stores_.categories.dictionaries(Section::kRules).empty()) {
      written.push_back(rules_.finish());
    }
  }

 private:
  void write_working() {
    for (const RowId id : stores_.rules.ids()) {
      const SharedRule& rule = stores_.rules.load(id);
      if (!rule->inflections.empty()) add_rule(rule);
    }
    Inflector inflector;
    for (const RowId id : stores_.entries.ids()) {
      std::vector<InflectedForm> forms = stores_.entries.load_forms(id);
      if (forms.empty()) continue;
      drop_repeats(forms);
      const EntryRecord entry = stores_.entries.load(id);
      const bool sound =
          stands_for(inflector, entry, forms) && !(entry.rule && entry.rule->inflections.empty());
      write_entry(sound ? entry : with_own_rule(entry, forms));
    }
  }

  void write_packed() {
    LexiconReader reader(stores_);
    for (const std::string& lemma : reader.lemmas()) {
      for (const auto& [entry, forms] : reader.entries_of(lemma)) {
        if (!forms.empty())
          write_entry(
              with_own_rule({lemma, describe_lemma(entry.fixed_features, entry.features)}, forms));
      }
    }
  }

  /// Writes the rule unless it is written, and returns the id that it has in the file.
  std::string add_rule(const SharedRule& rule) {
    if (const auto written = ids_.find(rule); written != ids_.end()) return written->second;
    if (!rule->parts.empty()) return ids_[rule] = add_compound(*rule);
    Rule flat = flattened(*rule);
    const std::uint64_t content = content_hash(flat);
    for (;; flat.name += 'x') {
      const auto [known, is_new] = written_rules_.try_emplace(flat.name, content);
      if (is_new) write_rule(rules_, flat);
      if (known->second == content) return ids_[rule] = flat.name;
    }
  }

  std::string add_compound(const Rule& rule) {
    std::vector<std::string> parts;
    for (const SharedRule& part : rule.parts) {
      if (!part->inflections.empty()) parts.push_back(add_rule(part));
    }
    std::string name = rule.name;
    while (!written_rules_.try_emplace(name, content_hash(rule)).second) name += 'x';
    rules_.open("rule").attribute("id", name);
    for (const std::string& part : parts) rules_.open("part").attribute("rule", part).close();
    rules_.close();
    return name;
  }

  void write_entry(const EntryRecord& entry) {
    words_.open("word").attribute_if_any("rule", entry.rule ? add_rule(entry.rule) : "");
    write_word(words_, entry.lemma, Listing::kEntry, *entry.description);
    for (const Supplement& supplement : entry.supplements) {
      write_word(words_.open("word"), supplement.form, supplement.listing, *supplement.description);
    }
  }

  Stores& stores_;
  XmlWriter words_;
  XmlWriter rules_;
  StringMap<std::uint64_t> written_rules_;
  std::unordered_map<SharedRule, std::string> ids_;
};

}  // namespace

void write_lexicon_and_rules(Stores& stores, const std::filesystem::path& folder, Paths& written) {
  LexiconSectionsWriter(stores, folder).write(written);
}

}  // namespace lexkb
