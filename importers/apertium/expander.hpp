// What the entries of a .dix file stand for, be it monolingual or bilingual.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "importers/xml/element.hpp"
#include "lexkb/analysis.hpp"

namespace lexkb {

class ImportJob;

/// One way through an entry and its paradigms. Both sides are in lt-expand's notation.
struct DixPath {
  std::string left;
  std::string right;
  Use use = Use::kBoth;  ///< kAnalysis is left to right only, kGeneration right to left only.
  bool has_regex = false;
};

using DixPaths = std::vector<DixPath>;

/// Expands entries as lt-expand 3.7 does when no variant or alternative is chosen.
/// A faulty entry, or one past the limits, throws Error and changes nothing.
class DixExpander {
 public:
  /// A name that is declared again keeps its entries.
  void declare_paradigm(const std::string& name) { paradigms_.try_emplace(name); }
  void add_to_paradigm(const std::string& name, const Element& entry);

  [[nodiscard]] DixPaths expand(const Element& entry) const;

 private:
  struct Paradigm {
    DixPaths paths;
    std::size_t longest = 0;
  };

  [[nodiscard]] const Paradigm& paradigm_of(const Element& reference) const;
  void require_within_limits(const Element& entry) const;

  StringMap<Paradigm> paradigms_;
  std::size_t paradigm_bytes_ = 0;
};

/// Calls `visit` with the line and the paths of each entry in the file's sections. Faulty entries
/// are bad rows; paths with a regular expression are left out, and counted in a warning.
void expand_dix(ImportJob& job, TextReader& file,
                const std::function<void(std::size_t line, const DixPaths&)>& visit);

}  // namespace lexkb
