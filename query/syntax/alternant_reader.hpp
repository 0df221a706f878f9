// The inside of read_rule.
#pragma once

#include "kb/text/strings.hpp"
#include "query/syntax/syntax_rule.hpp"

namespace lexkb::syntax {

/// The tree with each `category#label` as its category, and with no difference of index marks.
Avt plain_categories(const Avt& tree);

/// "rule R1, alternant A2", for messages. One without a label goes by its number.
std::string name_alternant(std::string_view rule, std::string_view label, std::size_t index);

/// Resolves the labels of one alternant's rows, and refuses what the paper does not allow.
class AlternantReader {
 public:
  AlternantReader(const Record& record, std::string name);

  Alternant read() &&;

 private:
  // The rows, and agreement.
  void read_nodes();
  void read_error_condition(std::size_t element);
  Action read_action(const Record& row, bool fails, std::vector<std::size_t> by_default) const;
  void read_agreement();
  std::vector<Term> read_condition(const Record& step) const;
  Term read_simple_expression(const Record& row) const;

  // The links.
  void read_links();
  void read_link(Node from);
  void read_externals(std::size_t element);
  void require_ends() const;
  void require_no_loop() const;
  void find_head();

  /// Elements come first, and then relations.
  [[nodiscard]] Node node_at(std::size_t place) const;
  [[nodiscard]] std::size_t place_of(Node node) const;

  [[nodiscard]] const Record& row_of(Node node) const;
  [[nodiscard]] bool is_coordinate(Node node) const;
  [[nodiscard]] bool is_subordinate(Node node) const;
  [[nodiscard]] Node labelled(std::string_view label, const Record& user) const;
  [[nodiscard]] std::string describe(Node node) const;

  template <class... Parts>
  [[noreturn]] void refuse(const Record& row, const Parts&... cause) const {
    throw RecordError(row, concat(name_, ": ", cause...));
  }

  struct Links {
    std::optional<Node> output;
    bool has_input = false;
    bool is_carried = false;
  };

  const Record& record_;
  const std::vector<Record>& element_rows_;
  const std::vector<Record>& relation_rows_;
  const std::string name_;
  Alternant alternant_;
  StringMap<Node> labels_;
  std::vector<Links> links_;  ///< By place.
};

}  // namespace lexkb::syntax
