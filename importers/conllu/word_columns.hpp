// The columns of CoNLL-U that annotation fills.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "lexkb/conllu.hpp"

namespace lexkb {

/// Appends a column: "_" if it is empty, and with a space for what would break the row.
void append_column(std::string& out, std::string_view text);

class WordColumns {
 public:
  explicit WordColumns(bool all_readings) : all_readings_(all_readings) {}

  /// Appends LEMMA, UPOS, XPOS and FEATS, with tabs between them.
  void append_tags(std::string& out, const Token& token, std::string_view xpos);

  /// Appends MISC: the items that are `kept`, then the notes on the token's readings.
  void append_misc(std::string& out, const Token& token, std::size_t id, std::string_view kept);

  /// Whether an item of MISC is one that append_misc writes.
  static bool is_note(std::string_view item);

 private:
  struct Tags {
    UdTags columns;
    std::string in_note;
  };

  /// Holding the tree keeps its address from being used again.
  struct Recent {
    Avt tree;
    const Tags* tags = nullptr;
  };
  static constexpr std::size_t kRecentTrees = 4'093;

  /// Valid until the next call.
  const Tags& tags_of(const Avt& features);
  const Tags& tags_by_content(const Avt& features);

  void append_readings(std::string& out, const Token& token, std::size_t id, bool of_several);

  bool all_readings_;
  std::unordered_map<Avt, Tags> tags_;

  /// By address, since equal trees in different nodes are slow to compare.
  std::vector<Recent> recent_{kRecentTrees};
  std::string reading_;
};

}  // namespace lexkb
