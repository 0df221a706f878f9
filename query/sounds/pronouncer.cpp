#include "kb/file/open_file.hpp"
#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"
#include "query/sounds/sound_model.hpp"

namespace lexkb {

Pronouncer::Pronouncer(const KnowledgeBase& kb)
    : analyzer_(kb), model_(OpenFile::of(kb).read([](Stores& stores) {
        auto model = std::make_shared<SoundModel>(stores);
        for (const TransformedSound& sound : SoundStore(stores).transformed()) model->add(sound);
        return model;
      })) {}

bool Pronouncer::has_alphabet() const { return !model_->alphabet().empty(); }
bool Pronouncer::has_syllable_rules() const { return model_->syllabifier().has_rules(); }
bool Pronouncer::has_patterns() const { return model_->syllabifier().has_patterns(); }

Sounds Pronouncer::sounds(std::string_view word) const {
  if (word.size() > limits::kWordBytes)
    fail(quote(word), " is too long: a word has at most ", limits::kWordBytes, " bytes");
  const std::string typed = to_nfc(word);
  const std::vector<Analysis> analyses = analyzer_.lookup(typed);
  for (const Analysis& analysis : analyses) {
    const std::string text = analysis.form.to_string();
    const SoundModel::Form form{text, analysis.lemma, analysis.features.tree()};
    if (model_->has_exception(form)) return model_->sounds(form, typed);
  }
  // A known word gets this far only if it has no exception, which its homograph must not lend it.
  if (!analyses.empty()) return model_->sounds({typed, "", analyses[0].features.tree()}, typed);
  if (model_->has_exception({typed, typed})) return model_->sounds({typed, typed}, typed);
  const std::string plain = to_utf8(model_->alphabet().plain(typed));
  return model_->sounds({plain, plain}, typed);
}

Sounds Pronouncer::sounds(const Analysis& analysis) const {
  const std::string text = analysis.form.to_string();
  return model_->sounds({text, analysis.lemma, analysis.features.tree()}, text);
}

}  // namespace lexkb
