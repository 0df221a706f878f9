#include "importers/lexicon_intake.hpp"

#include "kb/limits.hpp"
#include "query/editing/induction.hpp"

namespace lexkb {
namespace {

bool same_record(const EntryRecord& left, const EntryRecord& right) {
  const auto rule_name = [](const EntryRecord& entry) {
    return entry.rule ? entry.rule->name : "";
  };
  const auto same_supplement = [](const Supplement& a, const Supplement& b) {
    return a.form == b.form && a.listing == b.listing &&
           a.description->pairs == b.description->pairs;
  };
  return rule_name(left) == rule_name(right) &&
         left.description->pairs == right.description->pairs &&
         std::ranges::equal(left.supplements, right.supplements, same_supplement);
}

/// The index would refuse them too, but only after all had been stored.
void require_few_lemmas(const TextReader& file, std::span<const Draft> drafts) {
  if (drafts.size() <= limits::kLemmas) return;
  std::unordered_set<std::string_view> lemmas;
  for (const Draft& draft : drafts) lemmas.insert(draft.entry.lemma);
  if (lemmas.size() > limits::kLemmas)
    fail_in(file.name(), "has more lemmas than the limit of ", limits::kLemmas);
}

class LexiconIntake {
 public:
  LexiconIntake(ImportJob& job, const TextReader& file, std::span<const Draft> drafts)
      : job_(job), stores_(job.stores()), file_(file) {
    std::error_code is_a_pipe;
    std::filesystem::path path = std::filesystem::canonical(file.name(), is_a_pipe);
    if (is_a_pipe) path = file.name();
    if (job.options().replace) forget(is_a_pipe ? Places() : earlier_versions(path, drafts));
    const std::optional<RowId> known = stores_.sources.find(file.digest());
    seen_before_ = known && !job.options().replace;
    source_ = known ? *known : stores_.sources.insert(job.figures().format, file.digest());
    stores_.sources.add_place({path.string(), source_});
    job.own_sources().insert(source_);
  }

  void take(Draft draft) {
    const bool listed = !draft.forms.empty();
    if (!listed) draft.forms = job_.writer().inflector().forms_of(draft.entry);
    if (draft.forms.empty()) {
      fail("the entry ", quote(draft.entry.lemma),
           " has no form: its fixed pairs contradict every inflection of rule ",
           quote(draft.entry.rule->name));
    }
    const std::vector<RowId> homonyms = stores_.entries.ids_of(draft.entry.lemma);
    std::optional<RowId> id = find_known(draft, listed, homonyms);
    if (id) {
      ++job_.figures().known;
    } else {
      for (std::size_t i = 0; i < draft.forms.size(); ++i) {
        job_.check_fit(draft.entry.lemma, draft.forms[i],
                       [&] { return file_.place(listed ? draft.form_lines[i] : draft.line); });
      }
      if (listed) draft.entry.rule = stored(draft.entry.rule);
      id = stores_.entries.insert(draft.entry, draft.forms);
      job_.own_entries().insert(*id);
      ++job_.figures().added;
    }
    stores_.sources.link(*id, source_);
    given_.insert(*id);
    if (replaces_by_lemma_) supersede(draft, homonyms);
  }

  RowId finish() {
    for (const RowId id : superseded_) {
      if (given_.contains(id) || job_.own_entries().contains(id)) continue;
      job_.writer().remove_entry(id);
      ++job_.figures().removed;
    }
    return source_;
  }

 private:
  using Places = std::vector<SourceStore::Place>;

  /// What was imported from this path. If nothing was, from files of this name with a lemma in
  /// common: the file may have moved, but nouns/words.tsv is no version of verbs/words.tsv.
  Places earlier_versions(const std::filesystem::path& path, std::span<const Draft> drafts) {
    Places places = stores_.sources.places();
    const bool path_is_known =
        std::ranges::count(places, path.string(), &SourceStore::Place::path) > 0;
    std::erase_if(places, [&](const SourceStore::Place& place) {
      if (path_is_known) return place.path != path.string();
      const auto is_its_entry = [&](RowId id) {
        return stores_.sources.is_linked(id, place.source);
      };
      const auto has_its_lemma = [&](const Draft& draft) {
        return std::ranges::any_of(stores_.entries.ids_of(draft.entry.lemma), is_its_entry);
      };
      return std::filesystem::path(place.path).filename() != path.filename() ||
             job_.own_sources().contains(place.source) ||
             std::ranges::none_of(drafts, has_its_lemma);
    });
    return places;
  }

  void forget(const Places& earlier) {
    replaces_by_lemma_ = earlier.empty();
    for (const SourceStore::Place& place : earlier) {
      if (stores_.sources.remove_place(place)) continue;
      for (const std::string& lemma : stores_.sources.counted_lemmas(place.source))
        stores_.entries.note_change(lemma);
      for (const RowId entry : stores_.sources.remove(place.source)) superseded_.insert(entry);
    }
  }

  /// A file with a new name corrects the stored entries of the same lemma and class.
  void supersede(const Draft& draft, const std::vector<RowId>& homonyms) {
    for (const RowId id : homonyms) {
      const std::vector<InflectedForm> forms = stores_.entries.load_forms(id);
      if (forms.empty() ||
          word_class_of(forms.front().features) == word_class_of(draft.forms.front().features)) {
        superseded_.insert(id);
      }
    }
  }

  std::optional<RowId> find_known(const Draft& draft, bool listed,
                                  const std::vector<RowId>& homonyms) {
    for (const RowId id : homonyms) {
      if (listed ? same_forms(stores_.entries.load_forms(id), draft.forms)
                 : same_record(stores_.entries.load(id), draft.entry)) {
        return id;
      }
    }
    for (const RowId id : homonyms) {
      if (given_.contains(id)) continue;
      const EntryRecord entry = stores_.entries.load(id);
      if (!entry.rule || !is_content_name(entry.rule->name)) continue;
      // This very file gave the entry, and it has been corrected since: the correction stays.
      if (seen_before_ && stores_.sources.is_linked(id, source_) &&
          entry.description->fixed == draft.entry.description->fixed) {
        return id;
      }
      // A list gave the same forms; now they get their flags and their rule's real name.
      if (!listed && same_forms(stores_.entries.load_forms(id), draft.forms)) {
        job_.writer().rewrite_entry(id, draft.entry, draft.forms);
        return id;
      }
    }
    return std::nullopt;
  }

  SharedRule stored(const SharedRule& induced) {
    SharedRule& rule = stored_rules_[induced];
    if (!rule) rule = stores_.rules.save_unnamed(*induced);
    return rule;
  }

  ImportJob& job_;
  Stores& stores_;
  const TextReader& file_;
  RowId source_ = 0;
  bool seen_before_ = false;
  bool replaces_by_lemma_ = false;
  std::set<RowId> superseded_;
  std::unordered_set<RowId> given_;
  std::unordered_map<SharedRule, SharedRule> stored_rules_;
};

}  // namespace

RowId store_lexicon(ImportJob& job, const TextReader& file, std::vector<Draft> drafts) {
  // Bad rows end the import before the slow part.
  job.end_file(file);
  require_few_lemmas(file, drafts);
  LexiconIntake intake(job, file, drafts);
  for (std::size_t i = 0; i < drafts.size(); ++i) {
    job.report_progress(file, "storing",
                        static_cast<double>(i) / static_cast<double>(drafts.size()));
    const std::size_t line = drafts[i].line;
    try {
      intake.take(std::move(drafts[i]));
    } catch (const PlacedError&) {
      throw;
    } catch (const Error& error) {
      file.fail_at(line, error.what());
    }
  }
  return intake.finish();
}

}  // namespace lexkb
