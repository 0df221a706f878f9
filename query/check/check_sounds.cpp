#include <algorithm>
#include <array>

#include "kb/text/unicode.hpp"
#include "lexkb/algebra.hpp"
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
#include "query/sounds/derived_sounds.hpp"

namespace lexkb {
namespace {

/// Those left when the classes whose members are all settled have been taken away, one by one.
std::vector<const Record*> endless_classes(std::span<const Record> classes,
                                           std::span<const Record> groups) {
  std::map<std::string_view, std::size_t> open_members;
  for (const Record& each : classes) open_members[each.text("name")];
  for (const Record& group : groups) open_members.erase(group.text("kind"));  // It may name that.
  std::multimap<std::string_view, std::string_view> wholes;
  std::vector<std::string_view> settled;
  for (const Record& each : classes) {
    const auto open = open_members.find(each.text("name"));
    if (open == open_members.end()) continue;
    for (const Record& member : each.parts("member")) {
      if (!open_members.contains(member.text("class"))) continue;
      wholes.emplace(member.text("class"), open->first);
      ++open->second;
    }
    if (open->second == 0) settled.push_back(open->first);
  }
  for (std::size_t i = 0; i < settled.size(); ++i) {
    for (auto [whole, end] = wholes.equal_range(settled[i]); whole != end; ++whole) {
      if (--open_members[whole->second] == 0) settled.push_back(whole->second);
    }
  }
  std::vector<const Record*> endless;
  for (const Record& each : classes) {
    if (open_members[each.text("name")] > 0) endless.push_back(&each);
  }
  return endless;
}

class SoundChecker {
 public:
  explicit SoundChecker(Linker& linker) : linker_(linker), model_(linker.stores) {}

  void run() {
    for (const TransformedSound& sound : SoundStore(linker_.stores).transformed())
      model_.add(sound);
    check_alphabet();
    for (const Record& rule : linker_.records.all("syllable_rules")) check_context(rule);
    check_articles();
    for (const Record& form : linker_.records.all("given_forms")) check_form(form);
    if (alphabet().empty()) return;
    if (!linker_.stores.settings.is_packed()) check_transformations();
    check_letters();
    report_unused();
  }

 private:
  [[nodiscard]] const Alphabet& alphabet() const { return model_.alphabet(); }

  void use_signs(std::string_view text, const std::string& place) {
    if (!has_signs_) return;
    const std::u32string letters = to_letters(text);
    for (const Unit& sign : alphabet().signs_of(letters)) {
      used_signs_.insert(to_utf8(sign.text));
      if (sign.is_edge || alphabet().has_sign(sign.text)) continue;
      linker_.fault("sign", place,
                    "the alphabet lacks the phonetic sign " + quote(to_utf8(sign.text)));
    }
  }

  /// The alphabet's own use of a letter does not make it used.
  void require_letters(std::string_view text, const std::string& place) {
    if (alphabet().empty()) return;
    for (const char32_t letter : alphabet().plain(text)) {
      if (!alphabet().has(letter))
        linker_.fault("letter", place, "the alphabet lacks " + quote(to_utf8({&letter, 1})));
    }
  }

  /// A member of a class, or an item of a context.
  void check_item(const Record& item, bool is_phonetic, const std::string& place) {
    is_phonetic ? use_signs(item.text("text"), place) : require_letters(item.text("text"), place);
    if (!item.has("class")) return;
    const std::string& name = item.text("class");
    used_classes_.insert(name);
    const auto found = is_phonetic_.find(name);
    if (found == is_phonetic_.end()) {
      linker_.fault("class", place, concat("the alphabet has no class or kind <", name, '>'));
    } else if (found->second != is_phonetic) {
      linker_.fault("class", place,
                    concat('<', name, "> is a class of ",
                           is_phonetic ? "letters, not of signs" : "signs, not of letters"));
    }
  }

  void check_context(const Record& owner) {
    const std::string_view kind =
        owner.shape->table == "syllable_rules" ? owner.text("kind") : std::string_view();
    const Shape& morphemes = shape_of("morphemes");
    const auto& kinds_of_morphemes = morphemes.columns[morphemes.column_named("kind")].choices;
    for (const Record& item : owner.parts("context")) {
      if (kind != "morphological" ||
          std::ranges::count(kinds_of_morphemes, item.text("class")) == 0)
        check_item(item, kind == "phonetic", owner.where());
    }
  }

  void check_alphabet() {
    const std::vector<Record> groups = linker_.records.all("letter_groups");
    const std::vector<Record> classes = linker_.records.all("letter_classes");
    for (const Record& each : classes) is_phonetic_[each.text("name")] = each.flag("phonetic");
    for (const Record& group : groups) is_phonetic_.emplace(group.text("kind"), false);
    for (const char* table : {"letters", "special_characters", "letter_groups"}) {
      for (const Record& each : linker_.records.all(table))
        use_signs(each.text("signs"), each.where());
    }
    for (const Record& group : groups) {
      require_letters(group.text("letters"), group.where());
      check_context(group);
    }
    for (const Record& each : classes) {
      for (const Record& member : each.parts("member"))
        check_item(member, each.flag("phonetic"), each.where());
    }
    for (const Record* each : endless_classes(classes, groups)) {
      linker_.fault("class", each->where(),
                    concat("this is a loop: <", each->text("name"),
                           "> contains itself, or a class that does"));
    }
  }

  void check_exceptions(const Record& record, std::string_view word, std::string_view signs,
                        std::span<const std::string_view> fields) {
    use_signs(record.text("pronunciation"), record.where());
    for (const std::string_view field : fields) {
      if (!record.has(field)) continue;
      const std::string& written = record.text(field);
      const bool is_phonetic = field == "phonetic_syllables";
      if (is_phonetic && alphabet().empty() && !record.has("pronunciation")) continue;
      if (is_phonetic ? breaks_written(to_letters(written), to_letters(signs))
                      : breaks_written(alphabet().plain(written), alphabet().plain(word)))
        continue;
      linker_.fault("syllables", record.where(),
                    concat("the syllables ", quote(written), " do not spell ",
                           quote(is_phonetic ? signs : word)));
    }
  }

  void check_articles() {
    for (const std::string& lemma : SoundStore(linker_.stores).lemmas_with_exceptions()) {
      for (const Record& article : linker_.records.find("articles", lemma)) {
        check_exceptions(article, lemma,
                         model_.pronunciation_of_lemma({lemma, lemma, article.tree("features")}),
                         std::span(kFields).first(3));
      }
    }
  }

  void check_form(const Record& form) {
    const std::string& text = form.text("form");
    const Avt& features = form.tree("features");
    linker_.use_form(text, form.where());
    linker_.use_categories(features, form.where());
    const std::vector<Analysis> analyses = linker_.analyzer.lookup(text);
    const auto meant = std::ranges::find_if(analyses, [&](const Analysis& analysis) {
      return analysis.form == text &&
             (!form.has("lemma") || analysis.lemma == form.text("lemma")) &&
             compatible(analysis.features.tree(), features);
    });
    if (meant == analyses.end() && !analyses.empty()) {
      linker_.fault("form", form.where(),
                    concat("the lexicon lacks the form ", quote(text),
                           form.has("lemma") ? " of " + quote(form.text("lemma")) : "",
                           features.is_true() ? "" : ' ' + features.to_string()));
    }
    const SoundModel::Form key = meant == analyses.end()
                                     ? SoundModel::Form{text, text}
                                     : SoundModel::Form{text, meant->lemma, meant->features.tree()};
    check_exceptions(form, text, model_.pronunciation(key), kFields);
  }

  void check_transformations() {
    Stores& stores = linker_.stores;
    SoundStore store(stores);
    if (store.digest_of_sections() != store.derived_digest()) {
      linker_.fault("edit", "the view form_sounds",
                    "an edit made in SQL has not reached it; `lexkb update` carries it out");
    }
    for (const RowId id : stores.rules.ids()) {
      const SharedRule rule = stores.rules.load(id);
      bool transforms = false;
      for (const Inflection& inflection : rule->inflections) {
        for (const Operation& operation : inflection.phonetic_operations) {
          transforms = true;
          if (!rule->parts.empty()) continue;  // Its parts are rules too.
          use_signs(operation.old_text, "rule " + quote(rule->name));
          use_signs(operation.text, "rule " + quote(rule->name));
        }
      }
      if (!transforms) continue;
      for (const RowId user : stores.entries.ids_with_rule(id)) {
        const EntryRecord entry = stores.entries.load(user);
        transform_sounds(model_, entry, [&](const std::string& cause) {
          linker_.fault("transformation", "entry " + quote(entry.lemma),
                        concat("in the phonetic form, by rule ", quote(rule->name), ": ", cause));
        });
      }
    }
  }

  void check_letters() {
    for (const auto& [letter, place] : linker_.letters_used()) {
      const std::string text = to_utf8({&letter, 1});
      require_letters(text, place);
      used_letters_.insert(to_utf8(alphabet().plain(text)));
    }
  }

  void report_unused() {
    const auto report = [this](std::string_view table, const std::set<std::string>& used) {
      const Shape& shape = shape_of(table);
      for (const Record& record : linker_.records.all(table)) {
        const std::string& key = record.text(shape.columns.front().name);
        if (used.contains(key)) continue;
        linker_.unused(shape.element, record.where(),
                       concat("nothing uses the ", shape.element, ' ', quote(key)));
      }
    };
    if (!used_letters_.empty()) report("letters", used_letters_);
    report("phonetic_signs", used_signs_);
    report("letter_classes", used_classes_);
  }

  /// Articles have the first three.
  static constexpr std::array<std::string_view, 4> kFields{
      "euphonic_syllables", "phonetic_syllables", "morphological_syllables", "hyphenation"};

  Linker& linker_;
  SoundModel model_;
  bool has_signs_ = linker_.records.count("phonetic_signs") > 0;
  std::map<std::string, bool> is_phonetic_;  ///< Each class, and each kind of group.
  std::set<std::string> used_letters_;
  std::set<std::string> used_signs_;
  std::set<std::string> used_classes_;
};

void require_one_character(const Record& record, std::string_view field) {
  if (record.has(field) && count_letters(record.text(field)) != 1)
    fail(quote(record.text(field)), " is not one character; several letters are a group");
}

void require_well_formed_context(const Record& owner) {
  for (const Record& item : owner.parts("context")) {
    const std::array has{!item.text("text").empty(), item.has("class"), item.flag("edge")};
    if (std::ranges::count(has, true) != 1) fail("a context has either a text, a class or an edge");
  }
}

}  // namespace

void check_sounds(Linker& linker) { SoundChecker(linker).run(); }

void require_well_formed_sounds(const Record& record) {
  const std::string_view table = record.shape->table;
  if (table == "letters") {
    for (const char* field : {"letter", "capital"}) {
      require_one_character(record, field);
      for (const Record& each : record.parts("equivalent")) require_one_character(each, field);
    }
  } else if (table == "special_characters") {
    require_one_character(record, "character");
  } else if (table == "letter_classes") {
    for (const Record& member : record.parts("member")) {
      if (member.text("text").empty() != member.has("class"))
        fail("a member has either a text or a class");
    }
  } else if (table == "letter_groups" || table == "syllable_rules") {
    require_well_formed_context(record);
  } else if (table == "hyphenation_patterns") {
    if (LiangPattern(record.text("pattern")).says_nothing())
      fail("the pattern ", quote(record.text("pattern")), " needs letters and a digit above 0");
  } else if (table == "hyphenation_minimums" && record.number("letters") < 1) {
    fail("at least 1 letter stays at an edge");
  }
}

}  // namespace lexkb
