// The stored index beside one built from the tables. Their answers are compared, since a later
// lexkb may arrange the same layout otherwise.
#include <map>
#include <set>

#include "kb/damage/report.hpp"
#include "kb/index/index_builder.hpp"
#include "kb/index/index_store.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

std::uint64_t hash_of_answer(std::string_view question, const Analysis& analysis) {
  const Reading& reading = reading_of(analysis.features);
  const std::uint64_t hash = hash_mix(hash_mix(kHashSeed, question), analysis.form.to_string());
  return hash_mix(
      hash_mix(hash_mix(hash_mix(hash, reading.features), reading.tagging), reading.count),
      static_cast<std::uint64_t>(reading.use));
}

/// Of all that inflection and lookup say about a lemma, whatever the order.
std::uint64_t hash_of_answers(const Index& index, std::uint32_t number) {
  const std::string_view lemma = index.lemma(number);
  std::set<std::uint64_t> answers;
  std::set<std::string> forms;
  index.for_each_form(
      number, [](std::uint32_t /*reading*/) { return true; },
      [&](const Analysis& analysis) {
        answers.insert(hash_of_answer("", analysis));
        forms.insert(analysis.form.to_string());
      });
  std::vector<Analysis> analyses;
  for (const std::string& form : forms) {
    analyses.clear();
    index.append_analyses(form, analyses);
    for (const Analysis& analysis : analyses) {
      if (analysis.lemma == lemma) answers.insert(hash_of_answer(form, analysis));
    }
  }
  std::uint64_t hash = index.find_lemma(lemma) ? kHashSeed : 0;
  for (const std::uint64_t answer : answers) hash = hash_mix(hash, answer);
  return hash;
}

std::vector<std::string_view> lemmas_that_differ(const Index& stored, const Index& built,
                                                 const std::set<std::string, std::less<>>& stale) {
  std::map<std::string_view, std::uint64_t> balance;
  for (const Index* index : {&stored, &built}) {
    for (std::uint32_t number = 0; number < index->lemmas_end();
         number = index->next_lemma(number)) {
      if (!stale.contains(index->lemma(number)))
        balance[index->lemma(number)] ^= hash_of_answers(*index, number);
    }
  }
  std::vector<std::string_view> lemmas;
  for (const auto& [lemma, rest] : balance) {
    if (rest != 0) lemmas.push_back(lemma);
  }
  return lemmas;
}

}  // namespace

void compare_index(DamageReport& report) {
  Stores& stores = report.stores;
  const std::vector<std::byte> bytes = build_index(stores, LexiconReader(stores).lemmas());
  if (!has_trusted_index(stores)) return;
  const std::unique_ptr<Index> stored = load_index(stores);
  if (!stored) {
    report.add("table lookup_index", concat("the index is broken", remedy_for_derived(stores)));
    return;
  }
  if (std::ranges::equal(stored->bytes(), bytes)) return;

  std::set<std::string, std::less<>> stale;
  for (const std::string& lemma : stale_lemmas(stores)) stale.insert(to_nfc(lemma));
  const std::unique_ptr<Index> built = Index::open(IndexBytes(bytes));
  const std::vector<std::string_view> lemmas = lemmas_that_differ(*stored, *built, stale);
  if (lemmas.empty()) return;
  report.add("table lookup_index", concat("the index says something else than the tables about ",
                                          counted(lemmas.size(), "lemma", "lemmas"), ", such as ",
                                          quote(lemmas.front()), remedy_for_derived(stores)));
}

}  // namespace lexkb
