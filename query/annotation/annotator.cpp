#include "lexkb/annotator.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "kb/text/letter_kind.hpp"
#include "kb/text/unicode.hpp"
#include "query/annotation/sentence_splitter.hpp"
#include "query/annotation/word_cache.hpp"
#include "query/morphology/joined_forms.hpp"

namespace lexkb {
namespace {

bool is_enclitic(const Token& token) { return token.form.size() > 1 && token.form[0] == '-'; }

}  // namespace

class Annotator::State {
 public:
  explicit State(std::shared_ptr<const Vocabulary> shared)
      : vocabulary(std::move(shared)), splitter(vocabulary->analyzer()) {}

  void annotate(std::vector<Token>& tokens) {
    cache_.make_room(tokens.size());
    words_.clear();
    of_joined_forms_.clear();
    bool opens = true;
    for (const Token& token : tokens) {
      words_.push_back(&readings_of(token.form, opens && is_capitalised(token.form)));
      opens = token.form == ":" ||
              (opens && (token.form.empty() || !is_letter(first_kind(token.form))));
    }
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
      if (is_enclitic(tokens[i + 1]) && !is_enclitic(tokens[i])) read_joined_form(tokens, i);
    }
    rank(tokens);
    keys_.clear();
    for (const Readings* word : words_) keys_.push_back(&word->key);
    vocabulary->phrases().find(tokens, keys_);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      for (const std::size_t number : words_[i]->expressions)
        vocabulary->expressions().find(number, tokens, i);
    }
  }

  std::shared_ptr<const Vocabulary> vocabulary;
  SentenceSplitter splitter;

 private:
  const Readings& readings_of(std::string_view form, bool opens) {
    return cache_.get(form, opens, [&] {
      const std::optional<std::string> plain = plain_spelling(form);
      const bool is_known_plain = plain && !vocabulary->analyzer().lookup(*plain).empty();
      return vocabulary->read(is_known_plain ? *plain : form, opens);
    });
  }

  /// A word and its clitics that are unknown apart may be known together.
  void read_joined_form(const std::vector<Token>& tokens, std::size_t first) {
    std::string form = tokens[first].form;
    std::size_t end = first + 1;
    for (; end < tokens.size() && is_enclitic(tokens[end]); ++end) form += tokens[end].form;
    std::vector<std::vector<Readings::Weighed>> readings(end - first);
    for (const Analysis& analysis : vocabulary->analyzer().lookup(form)) {
      const std::vector<Part> parts = parts_of(analysis);
      for (std::size_t i = 0; parts.size() == readings.size() && i < parts.size(); ++i) {
        const bool is_new = std::ranges::none_of(readings[i], [&](const Readings::Weighed& each) {
          return each.candidate.lemma == parts[i].lemma &&
                 each.candidate.features == parts[i].features;
        });
        if (is_new && !parts[i].lemma.empty())
          readings[i].push_back({{parts[i].lemma, parts[i].features}, 1});
      }
    }
    for (std::size_t i = first; i < end; ++i) {
      if (!words_[i]->all.front().candidate.is_guess || readings[i - first].empty()) continue;
      words_[i] = &of_joined_forms_.emplace_back(
          vocabulary->complete(tokens[i].form, std::move(readings[i - first])));
    }
  }

  void rank(std::vector<Token>& tokens) {
    choices_.clear();
    for (const Readings* word : words_) choices_.emplace_back(word->choices);
    const std::vector<float> factors = vocabulary->context().weigh(choices_);

    std::size_t first_choice = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const Readings& word = *words_[i];
      order_.clear();
      for (const Readings::Weighed& each : word.all)
        order_.emplace_back(-each.weight * factors[first_choice + each.choice], &each.candidate);
      if (word.choices.size() > 1) std::sort(order_.begin(), order_.end());
      first_choice += word.choices.size();

      tokens[i].candidates.clear();
      tokens[i].candidates.reserve(order_.size());
      for (const auto& [rank, candidate] : order_) tokens[i].candidates.push_back(*candidate);
    }
  }

  WordCache cache_;

  // Of the sentence in hand.
  std::vector<const Readings*> words_;
  std::vector<const Phrases::Key*> keys_;
  std::deque<Readings> of_joined_forms_;
  std::vector<std::span<const ContextModel::Choice>> choices_;
  std::vector<std::pair<float, const Candidate*>> order_;
};

std::string Candidate::numbers(std::size_t first) const {
  if (skipped == 0) return tokens > 1 ? concat(first, '-', first + tokens - 1) : concat(first);
  std::string list = concat(first);
  for (std::uint32_t i = 1; i < std::min<std::uint32_t>(tokens, 32); ++i) {
    if (((skipped >> i) & 1U) == 0) list += concat(',', first + i);
  }
  return list;
}

std::string Sentence::text() const {
  std::string text;
  for (const Token& token : tokens) {
    text += token.form;
    if (token.space_after && &token != &tokens.back()) text += ' ';
  }
  return text;
}

Annotator::Annotator(const KnowledgeBase& kb)
    : state_(std::make_unique<State>(std::make_shared<const Vocabulary>(kb))) {}

Annotator::Annotator(const Annotator& other)
    : state_(std::make_unique<State>(other.state_->vocabulary)) {}

Annotator::~Annotator() = default;

std::vector<Sentence> Annotator::annotate(std::string_view text) {
  std::vector<Sentence> sentences;
  const Visit keep = [&](Sentence& sentence) {
    annotate(sentences.emplace_back(std::move(sentence)));
  };
  SentenceSplitter splitter(state_->vocabulary->analyzer());
  splitter.feed(text, keep);
  splitter.finish(keep);
  return sentences;
}

void Annotator::feed(std::string_view piece, const Visit& visit) {
  state_->splitter.feed(piece, [&](Sentence& sentence) {
    annotate(sentence);
    visit(sentence);
  });
}

void Annotator::finish(const Visit& visit) {
  state_->splitter.finish([&](Sentence& sentence) {
    annotate(sentence);
    visit(sentence);
  });
}

void Annotator::annotate(Sentence& sentence) { state_->annotate(sentence.tokens); }

Sentence Annotator::tokenize(std::string_view text) {
  Sentence all;
  const Visit keep = [&all](Sentence& sentence) {
    std::ranges::move(sentence.tokens, std::back_inserter(all.tokens));
  };
  SentenceSplitter splitter(state_->vocabulary->analyzer());
  splitter.feed(text, keep);
  splitter.finish(keep);
  return all;
}

}  // namespace lexkb
