#include "importers/import_job.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/language.hpp"
#include "query/check/check_structures.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kCauseMark = "\1";

bool same_definition(const Rule& left, const Rule& right) {
  if (left.parts.empty() && right.parts.empty()) return left.inflections == right.inflections;
  return std::ranges::equal(left.parts, right.parts, {}, &Rule::name, &Rule::name);
}

}  // namespace

ImportJob::ImportJob(const std::filesystem::path& kb, const ImportOptions& options)
    : options_(options), writer_(kb, Database::Mode::kCreate) {
  if (!options.language.empty()) declare_language(options.language);
}

void ImportJob::begin_file(const TextReader& file, std::string_view format, std::string_view unit) {
  report_.files.push_back({file.name(), std::string(format), std::string(unit)});
  progress_calls_ = 0;
}

void ImportJob::end_file(const TextReader& file) {
  const Complaints bad = std::exchange(bad_rows_, {});
  if (bad.count() == 0) return;
  const std::string rows = counted(bad.count(), "bad row", "bad rows");
  if (!options_.lenient) {
    fail(bad.under(
        concat(file.name(), ": ", rows, ", so nothing was imported; --lenient skips such rows")));
  }
  figures().skipped += bad.count();
  warn(bad.under(concat(file.name(), ": skipped ", rows)));
}

void ImportJob::refuse_row(const std::string& message) {
  bad_rows_.add([&] { return message; });
}

void ImportJob::report_progress(const TextReader& file, std::string_view stage,
                                std::optional<double> fraction) {
  constexpr std::size_t kEvery = 512;
  if (options_.progress && progress_calls_++ % kEvery == 0) {
    options_.progress({file.name(), stage, fraction.value_or(file.fraction())});
  }
}

void ImportJob::declare_language(std::string_view code) {
  const std::string language = canonical_language(code);
  const std::string known = stores().settings.language();
  if (known == language) return;
  if (known.empty() || known == kUndeterminedLanguage) {
    stores().settings.set_language(language);
  } else if (language != kUndeterminedLanguage) {
    fail("the language is ", language, ", but ", stores().database.name(), " is for ", known);
  }
}

void ImportJob::store_rule(const TextReader& file, Rule rule, std::size_t place) {
  RuleStore& rules = stores().rules;
  if (rule.name.empty()) {
    const bool is_new = !rules.id_of(content_name(rule));
    ++(is_new ? figures().added : figures().known);
    const SharedRule stored = rules.save_unnamed(std::move(rule));
    if (is_new && options_.replace)
      new_unnamed_rules_.emplace_back(concat(file.name(), ": rule ", place), stored);
    rules.note_place(*stored, place);
    rules_by_place_.emplace(std::to_string(place), stored);
    return;
  }
  if (admit_rule(rule, file.name(), figures())) rules.save(std::move(rule));
}

bool ImportJob::admit_rule(const Rule& rule, const std::string& file, ImportedFile& figures) {
  const bool given_twice = !own_rules_.insert(rule.name).second;
  if (const SharedRule known = stores().rules.find(rule.name)) {
    if (same_definition(*known, rule)) {
      ++figures.known;
      return false;
    }
    if (given_twice) fail("two different rules have the id ", quote(rule.name));
    if (!options_.replace)
      fail("the knowledge base has another rule with the id ", quote(rule.name),
           "; --replace takes this one");
    replaced_rules_[rule.name] = file;
    ++figures.removed;
  }
  ++figures.added;
  return true;
}

void ImportJob::store_compound(const TextReader& file, std::size_t line, Rule rule) {
  compounds_.push_back({std::move(rule), report_.files.size() - 1, file.placed(line, kCauseMark)});
}

void ImportJob::link_compounds() {
  const auto blaming = [](Compound& compound, const auto& work) {
    try {
      work();
    } catch (const Error& error) {
      std::string& message = compound.message;
      throw PlacedError(message.replace(message.find(kCauseMark), 1, error.what()));
    }
  };
  // All are emptied first, so that each can name any other, and no old part closes a loop.
  std::vector<Compound> compounds = std::exchange(compounds_, {});
  std::vector<Compound*> admitted;
  StringMap<const Rule*> first_of_name;
  for (Compound& compound : compounds) {
    blaming(compound, [&] {
      const Rule& rule = compound.rule;
      ImportedFile& figures = report_.files[compound.file];
      if (const auto [first, is_new] = first_of_name.emplace(rule.name, &rule); !is_new) {
        if (!same_definition(*first->second, rule))
          fail("two different rules have the id ", quote(rule.name));
        ++figures.known;
      } else if (admit_rule(rule, figures.name, figures)) {
        stores().rules.save({rule.name, {}});
        admitted.push_back(&compound);
      }
    });
  }
  for (Compound* compound : admitted)
    blaming(*compound, [&] { stores().rules.save(compound->rule); });
  // A part that was filled later may have made one too large or too deep.
  for (Compound* compound : admitted)
    blaming(*compound, [&] { stores().rules.find(compound->rule.name); });
}

SharedRule ImportJob::find_rule(const std::string& name) {
  if (!compounds_.empty()) link_compounds();
  SharedRule& rule = rules_by_name_[name];
  if (rule) return rule;
  const auto [first, last] = rules_by_place_.equal_range(name);
  if (first == last || own_rules_.contains(name)) rule = stores().rules.find(name);
  for (auto placed = first; placed != last; ++placed) {
    if (rule && rule->inflections != placed->second->inflections) {
      fail("more than one rule is known as ", quote(name),
           ", by its id or its place; give these rules ids of their own");
    }
    rule = placed->second;
  }
  return rule;
}

void ImportJob::store_configurator(const TextReader& file, const Configurator& configurator) {
  if (const std::optional<Configurator> known = stores().categories.load_configurator()) {
    if (*known == configurator) {
      ++figures().known;
      return;
    }
    if (!new_configurator_file_.empty())
      fail_in(file.name(), "differs from the configurator in ", new_configurator_file_);
    if (!options_.replace)
      fail_in(file.name(), "the knowledge base has another configurator; --replace takes this one");
    ++figures().removed;
    writer_.note_garbage();
  }
  stores().categories.save_configurator(configurator);
  ++figures().added;
  new_configurator_file_ = file.name();
  checker_.reset();
}

FitChecker& ImportJob::checker() {
  if (!checker_) checker_.emplace(stores().trees.load_named(kConfiguratorName));
  return *checker_;
}

std::string ImportJob::describe_misfit(std::string_view lemma, const InflectedForm& form,
                                       std::string_view why) {
  return concat(quote(form.form), " of ", quote(lemma), ": ", why);
}

// After the lexicons, which may have replaced the entries that the new rule no longer suits.
void ImportJob::reinflect_for_replaced_rules() {
  for (const auto& replaced : replaced_rules_) {
    const std::string& file = replaced.second;
    for (const RowId id :
         stores().entries.ids_with_rule(stores().rules.id_of(replaced.first).value_or(0))) {
      try {
        const std::string lemma = stores().entries.lemma_of(id).value_or("");
        for (const InflectedForm& form : writer_.reinflect(id)) {
          if (!own_entries_.contains(id)) check_fit(lemma, form, [&] { return file; });
        }
        own_entries_.insert(id);
      } catch (const PlacedError&) {
        throw;
      } catch (const Error& error) {
        fail_in(file, error.what());
      }
    }
  }
}

void ImportJob::check_earlier_entries() {
  for (const RowId id : stores().entries.ids()) {
    if (own_entries_.contains(id)) continue;
    const std::string lemma = stores().entries.lemma_of(id).value_or("");
    for (const InflectedForm& form : stores().entries.load_forms(id)) {
      check_fit(lemma, form,
                [this] { return new_configurator_file_ + ", against the stored lexicon"; });
    }
  }
}

ImportReport ImportJob::commit() {
  if (stores().settings.language().empty()) {
    fail(report_.files.front().name,
         ": names no language; give it with --language, such as --language ron");
  }
  require_sound_structures(stores());
  link_compounds();
  reinflect_for_replaced_rules();
  for (const auto& [place, rule] : new_unnamed_rules_) {
    if (!stores().entries.ids_with_rule(stores().rules.id_of(rule->name).value_or(0)).empty())
      continue;
    warn(place +
         " has no id, so it replaces no rule; import its wordlist with it, or give it an id");
  }
  if (!new_configurator_file_.empty()) check_earlier_entries();
  if (misfits_.count() > 0) {
    const std::string headline =
        counted(misfits_.count(), "analysis does", "analyses do") + " not fit the configurator";
    if (!options_.lenient)
      fail(misfits_.under(headline + ", so nothing was imported; --lenient stores such analyses"));
    warn(misfits_.under(headline));
  }
  if (options_.progress) options_.progress({"", "indexing", 0});
  writer_.commit();
  return std::move(report_);
}

}  // namespace lexkb
