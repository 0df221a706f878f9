// The handles that more than one file looks into.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lexkb/analyzer.hpp"
#include "tools/c_api/boundary.hpp"

// NOLINTBEGIN(readability-identifier-naming): the C header names them
struct lexkb_avt {
  lexkb::Avt tree;
};

struct lexkb_kb {
  lexkb::KnowledgeBase base;

  /// Changes at each refresh, and is never the same for two handles. By it a result knows without
  /// a lock whether its Analyzer is still the right one.
  std::atomic<std::uint64_t> generation;
};

struct lexkb_result {
  /// The strings are offsets into `text`, because those of a snapshot do not end with NUL.
  struct Row {
    std::size_t form;
    std::size_t lemma;
    std::size_t features;
    std::uint64_t count;
  };

  const lexkb::Analyzer& analyzer_of(const lexkb_kb& kb);
  void clear();
  void append(lexkb::Spelling form, std::string_view lemma, std::string_view features,
              std::uint64_t count);

  std::vector<Row> rows;
  std::string text;
  std::vector<lexkb::Analysis> analyses;  ///< Kept only for its capacity.
  std::optional<lexkb::Analyzer> analyzer;
  std::uint64_t generation = 0;
};
// NOLINTEND(readability-identifier-naming)

namespace lexkb::c_api {

inline lexkb_avt* hand_over(Avt tree) { return new lexkb_avt{std::move(tree)}; }

inline const Avt& tree_of(const lexkb_avt* handle, const char* argument) {
  return required(handle, argument)->tree;
}

/// `guarded` for a call that fills a result, which is left empty if the call fails.
template <class Work>
int filling(lexkb_result* result, char** error, Work work) noexcept {
  const int status = guarded(error, [&] {
    work();
    return 0;
  });
  if (status != 0 && result != nullptr) result->clear();
  return status;
}

}  // namespace lexkb::c_api
