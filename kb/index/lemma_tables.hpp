// An index while it is built: what it says about the lemmas, before anything leads a word to them.
#pragma once

#include <limits>
#include <string>
#include <vector>

#include "kb/index/layout.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

inline std::uint32_t narrow(std::size_t number) {
  if (number > std::numeric_limits<std::int32_t>::max())
    fail("a part of the index passes the limit of 2 GiB");
  return static_cast<std::uint32_t>(number);
}

struct LemmaTables {
  struct Lemma {
    std::uint32_t number = 0;  ///< Where its header is in `lemma_bytes`.
    std::uint32_t size = 0;
    std::uint32_t paradigm = 0;
  };

  struct Key {
    std::uint64_t hash = 0;
    std::uint32_t item = 0;

    auto operator<=>(const Key&) const = default;
  };

  [[nodiscard]] std::string_view text_of(const layout::Ending& ending) const {
    return std::string_view(text).substr(ending.text, ending.size);
  }

  [[nodiscard]] std::string_view text_of(const Lemma& lemma) const {
    return std::string_view(lemma_bytes)
        .substr(lemma.number + layout::kLemmaHeaderBytes, lemma.size);
  }

  [[nodiscard]] std::string form_of(const Lemma& lemma, std::uint32_t cell) const {
    const layout::Ending& ending = endings[cells[cell].ending()];
    return concat(text_of(lemma).substr(0, lemma.size - ending.cut), text_of(ending));
  }

  std::vector<Lemma> lemmas;
  std::vector<std::uint32_t> paradigms{0};
  std::vector<layout::Cell> cells;
  std::vector<layout::Ending> endings;
  std::vector<layout::Reading> readings;
  std::vector<Key> cell_keys;
  std::string text;
  std::string lemma_bytes;
};

}  // namespace lexkb
