#include "lexkb/translator.hpp"

#include <utility>

#include "kb/file/open_file.hpp"
#include "kb/limits.hpp"
#include "kb/records/record_store.hpp"
#include "query/translation/features.hpp"
#include "query/translation/finder.hpp"
#include "query/translation/inflector.hpp"

namespace lexkb {
namespace {

using Fit = Translation::Fit;
using TargetPhrases = std::vector<TargetPhrase>;

/// Each word comes after its governor, with which it may have to agree.
std::vector<std::size_t> from_the_root(const Pattern& pattern) {
  std::vector<std::size_t> order;
  const auto add_below = [&](std::optional<std::size_t> governor) {
    for (std::size_t i = 0; i < pattern.words.size(); ++i) {
      if (pattern.words[i].governor == governor) order.push_back(i);
    }
  };
  add_below(std::nullopt);
  for (std::size_t done = 0; done < order.size();) add_below(order[done++]);
  return order;
}

}  // namespace

class Translator::State {
 public:
  explicit State(const KnowledgeBase& kb) : finder_(kb) {}

  State(const KnowledgeBase& kb, const KnowledgeBase& target)
      : finder_(kb), language_(target.language()) {
    inflector_.emplace(target, OpenFile::of(kb).read([this](Stores& stores) {
      return RecordStore(stores).find("subtree_correspondences", language_);
    }));
  }

  std::vector<Translation> translate(std::string_view text) {
    std::vector<Translation> translations;
    for (const SourceMatch& found : finder_.of_text(text, language_)) {
      for (const TargetPhrase& phrase : render(found, nullptr)) {
        Translation translation{found.correspondence.lemma,
                                found.correspondence.language,
                                phrase.lemma,
                                phrase.form,
                                phrase.features,
                                phrase.fit};
        if (std::ranges::count(translations, translation) == 0)
          translations.push_back(std::move(translation));
      }
    }
    return translations;
  }

 private:
  /// `outer` is what is asked of the head if this translates a variable word of another expression.
  TargetPhrases render(const SourceMatch& found, const FormRequest* outer) const {
    const Pattern& target = found.correspondence.target;
    std::vector<TargetPhrases> choices{TargetPhrases(target.words.size())};
    for (const std::size_t i : from_the_root(target)) {
      const std::optional<std::size_t> above = target.words[i].governor;
      std::vector<TargetPhrases> more;
      for (const TargetPhrases& choice : choices) {
        for (TargetPhrase& phrase :
             render_word(found, i, above ? &choice[*above] : nullptr, outer)) {
          if (more.size() < limits::kTranslationChoices)
            more.emplace_back(choice)[i] = std::move(phrase);
        }
      }
      choices = std::move(more);
    }
    TargetPhrases phrases;
    for (const TargetPhrases& choice : choices) {
      TargetPhrases whole{TargetPhrase{}};
      for (std::size_t i = 0; i < choice.size(); ++i)
        whole = joined(whole, {choice[i]}, i == target.head);
      phrases.push_back(std::move(whole.front()));
    }
    return phrases;
  }

  TargetPhrases render_word(const SourceMatch& found, std::size_t index,
                            const TargetPhrase* governor, const FormRequest* outer) const {
    const Correspondence& pair = found.correspondence;
    const PatternWord& word = pair.target.words[index];
    if (!word.form.empty()) return {{word.form, word.form, word.features}};

    const std::optional<std::size_t> partner = pair.partner_of(index);
    const SourceWord source = partner ? found.words[*partner] : SourceWord{};
    FormRequest request{word.lemma, word.features, source.features};
    request.is_citation = !source.is_known && (partner || governor == nullptr);
    if (governor != nullptr && !partner) {
      request.agreement = without_class(governor->features);
    } else if (governor != nullptr && class_of(source.features) != class_of(governor->features)) {
      request.agreement = without_class(governor->fixed);
    }
    if (outer != nullptr && index == pair.target.head) {
      request.stated = overlaid(request.stated, outer->stated);
      request.agreement = outer->agreement;
    }
    if (!word.lemma.empty())
      return inflector_ ? inflector_->inflect(request)
                        : TargetPhrases{{word.lemma, word.lemma, request.stated}};

    // One level deep, so that correspondences cannot lead into each other for ever.
    TargetPhrases phrases;
    if (outer == nullptr && !source.lemma.empty()) {
      for (const SourceMatch& inner : finder_.of_word(source, pair.language)) {
        for (TargetPhrase& phrase : render(inner, &request)) phrases.push_back(std::move(phrase));
      }
    }
    if (!phrases.empty()) return phrases;
    const std::string form = cited_word(source.form, "");
    return {{form, form, {}, {}, Fit::kUntranslated}};
  }

  CorrespondenceFinder finder_;
  std::string language_;
  std::optional<TargetInflector> inflector_;
};

Translator::Translator(const KnowledgeBase& kb) : state_(std::make_unique<State>(kb)) {}

Translator::Translator(const KnowledgeBase& kb, const KnowledgeBase& target)
    : state_(std::make_unique<State>(kb, target)) {}

Translator::~Translator() = default;

std::vector<Translation> Translator::translate(std::string_view text) {
  return state_->translate(text);
}

}  // namespace lexkb
