#pragma once

#include <span>
#include <string_view>

#include "kb/text/strings.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

/// What a scheme's tags mean, in the attributes that all schemes share. The tables are the .tsv
/// files of this folder: a tag, a tab and a flat tree on each line that is not empty or a #
/// comment.
class TagSet {
 public:
  struct Row {
    std::string_view tag;
    Avt meaning;
  };

  static const TagSet& apertium();
  static const TagSet& unimorph();
  static const TagSet& universal_dependencies();

  /// Null for an unknown tag.
  [[nodiscard]] const Avt* meaning(std::string_view tag) const;

  /// The first tag that means exactly this pair, or an empty one.
  [[nodiscard]] std::string_view tag_for(std::string_view attribute, std::string_view value) const;

  [[nodiscard]] std::span<const Row> rows() const { return rows_; }

 private:
  explicit TagSet(std::string_view table);

  std::vector<Row> rows_;
  StringMap<Avt> meanings_;
  StringMap<std::string_view> tags_;
};

}  // namespace lexkb
