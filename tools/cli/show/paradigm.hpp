#pragma once

#include <span>

#include "lexkb/analyzer.hpp"
#include "tools/cli/io/output.hpp"
#include "tools/cli/show/wording.hpp"

namespace lexkb::cli {

/// Draws paradigms for people: a heading for each entry, and under it a table for each group of
/// forms with the same attributes.
class ParadigmTables {
 public:
  ParadigmTables(Output& out, const KnowledgeBase& kb, Wording wording);

  void draw(std::span<const Analysis> forms);

 private:
  void draw_lemma(std::span<const Analysis> forms);
  void draw_entry(const Entry& entry, std::span<const Analysis> forms);

  Output& out_;
  KnowledgeBase kb_;
  Wording wording_;
  Avt configurator_;
  bool first_ = true;
};

}  // namespace lexkb::cli
