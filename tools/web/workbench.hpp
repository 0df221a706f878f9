#pragma once

#include <algorithm>
#include <filesystem>
#include <optional>
#include <utility>

#include "lexkb/annotator.hpp"
#include "lexkb/grammar.hpp"
#include "lexkb/guesser.hpp"
#include "lexkb/speller.hpp"
#include "tools/web/categories.hpp"

namespace lexkb::web {

/// An open knowledge base and the tools made from it. Each tool reads the whole lexicon, so it is
/// made when first needed, and dropped when the file changes. For one thread at a time.
class Workbench {
 public:
  Workbench(const std::filesystem::path& file, bool editable)
      : kb_(KnowledgeBase::open(file)), file_(canonical(file)), editable_(editable) {}

  void refresh() {
    if (!kb_.refresh()) return;
    annotator_.reset();
    guesser_.reset();
    speller_.reset();
    categories_.reset();
    has_grammar_.reset();
    grammar_.reset();
  }

  [[nodiscard]] const KnowledgeBase& kb() const { return kb_; }
  [[nodiscard]] const std::filesystem::path& file() const { return file_; }
  [[nodiscard]] bool is_editable() const { return editable_; }
  [[nodiscard]] Analyzer analyzer() const { return Analyzer(kb_); }

  Annotator& annotator() { return annotator_ ? *annotator_ : annotator_.emplace(kb_); }
  const Guesser& guesser() { return guesser_ ? *guesser_ : guesser_.emplace(analyzer()); }
  const Speller& speller() { return speller_ ? *speller_ : speller_.emplace(analyzer()); }
  const Avt& categories() {
    return categories_ ? *categories_ : categories_.emplace(categories_of(kb_));
  }

  bool has_grammar() {
    const auto counts_rules = [](const Info::Figure& each) { return each.name == "syntax rules"; };
    if (!has_grammar_) has_grammar_ = std::ranges::any_of(kb_.info().figures, counts_rules);
    return *has_grammar_;
  }
  Grammar& grammar() { return grammar_ ? *grammar_ : grammar_.emplace(kb_); }

 private:
  KnowledgeBase kb_;
  std::filesystem::path file_;
  bool editable_;
  std::optional<Annotator> annotator_;
  std::optional<Guesser> guesser_;
  std::optional<Speller> speller_;
  std::optional<Avt> categories_;
  std::optional<bool> has_grammar_;
  std::optional<Grammar> grammar_;
};

}  // namespace lexkb::web
