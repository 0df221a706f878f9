#include "lexkb/analyzer.hpp"

#include <atomic>

#include "kb/file/open_file.hpp"
#include "kb/index/snapshot.hpp"
#include "lexkb/algebra.hpp"
#include "query/morphology/respelling.hpp"

namespace lexkb {

class Filter::Answers {
 public:
  Answers(std::shared_ptr<const Snapshot> snapshot, Avt where)
      : snapshot_(std::move(snapshot)),
        where_(std::move(where)),
        answers_(snapshot_->reading_count()) {}

  [[nodiscard]] const Snapshot& snapshot() const { return *snapshot_; }

  [[nodiscard]] bool accepts(std::size_t reading) const {
    Answer answer = answers_[reading].load(std::memory_order_relaxed);
    if (answer == kUnknown) {
      answer = test(snapshot_->reading(reading)) ? kYes : kNo;
      answers_[reading].store(answer, std::memory_order_relaxed);
    }
    return answer == kYes;
  }

  [[nodiscard]] bool accepts(const Reading& reading) const {
    const std::optional<std::size_t> number = snapshot_->number_of(reading);
    return number ? accepts(*number) : test(reading);
  }

 private:
  enum Answer : std::uint8_t { kUnknown, kYes, kNo };

  [[nodiscard]] bool test(const Reading& reading) const {
    return where_.is_true() || matches(Features(reading).tree(), where_);
  }

  std::shared_ptr<const Snapshot> snapshot_;
  Avt where_;
  mutable std::vector<std::atomic<Answer>> answers_;
};

namespace {

/// A stable insertion sort: there are few, and std::stable_sort allocates.
void rank_by_count(std::vector<Analysis>& analyses) {
  for (std::size_t i = 1; i < analyses.size(); ++i) {
    for (std::size_t j = i; j > 0 && analyses[j - 1].count < analyses[j].count; --j) {
      std::swap(analyses[j - 1], analyses[j]);
    }
  }
}

template <class Attempt>
void respell(const Snapshot& snapshot, std::string_view typed, Attempt attempt) {
  LatinLetters::Buffer buffer;
  const std::optional<std::string_view> lower =
      snapshot.latin_letters().only_respelling(typed, buffer);
  if (!lower) return Respelling<Attempt>(snapshot, attempt).run(typed);
  if (!lower->empty()) attempt(*lower);
}

template <class Wanted>
void collect_forms(const Snapshot& snapshot, std::string_view lemma, Wanted wanted,
                   std::vector<Analysis>& forms) {
  forms.clear();
  const auto attempt = [&](std::string_view spelling) {
    return snapshot.for_each_form(spelling, wanted,
                                  [&](const Analysis& form) { forms.push_back(form); });
  };
  if (!attempt(lemma)) respell(snapshot, lemma, attempt);
}

}  // namespace

Filter::Filter(const Analyzer& analyzer, Avt where)
    : answers_(std::make_shared<const Answers>(analyzer.snapshot_, std::move(where))) {}

bool Filter::accepts(const Analysis& analysis) const {
  return answers_->accepts(reading_of(analysis.features));
}

Analyzer::Analyzer(const KnowledgeBase& kb) : snapshot_(OpenFile::of(kb).snapshot()) {}

void Analyzer::lookup(std::string_view word, std::vector<Analysis>& analyses) const {
  analyses.clear();
  const auto attempt = [&](std::string_view spelling) {
    snapshot_->append_analyses(spelling, analyses);
    return !analyses.empty();
  };
  if (!attempt(word)) respell(*snapshot_, word, attempt);
  if (snapshot_->has_counts()) rank_by_count(analyses);
}

std::vector<Analysis> Analyzer::lookup(std::string_view word) const {
  std::vector<Analysis> analyses;
  lookup(word, analyses);
  return analyses;
}

void Analyzer::inflect(std::string_view lemma, std::vector<Analysis>& forms) const {
  collect_forms(
      *snapshot_, lemma, [](std::size_t /*reading*/) { return true; }, forms);
}

void Analyzer::inflect(std::string_view lemma, const Filter& filter,
                       std::vector<Analysis>& forms) const {
  const Filter::Answers& answers = *filter.answers_;
  if (&answers.snapshot() == snapshot_.get()) {
    collect_forms(
        *snapshot_, lemma, [&](std::size_t reading) { return answers.accepts(reading); }, forms);
  } else {
    inflect(lemma, forms);
    std::erase_if(forms, [&](const Analysis& form) { return !filter.accepts(form); });
  }
}

std::vector<Analysis> Analyzer::inflect(std::string_view lemma, const Avt& where) const {
  std::vector<Analysis> forms;
  inflect(lemma, forms);
  if (!where.is_true()) {
    std::erase_if(forms,
                  [&](const Analysis& form) { return !matches(form.features.tree(), where); });
  }
  return forms;
}

void Analyzer::find(const Avt& where, const std::function<void(const Analysis&)>& visit) const {
  const Filter::Answers answers(snapshot_, where);
  snapshot_->for_each_form([&](std::size_t reading) { return answers.accepts(reading); },
                           std::cref(visit));
}

}  // namespace lexkb
