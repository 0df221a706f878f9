// The paper's conditions on the links of an alternant.
#include <algorithm>
#include <array>
#include <set>

#include "query/syntax/alternant_reader.hpp"

namespace lexkb::syntax {

using Scope = Relation::Scope;

Node AlternantReader::node_at(std::size_t place) const {
  const std::size_t elements = element_rows_.size();
  return place < elements ? Node{false, place} : Node{true, place - elements};
}

std::size_t AlternantReader::place_of(Node node) const {
  return node.index + (node.is_relation ? element_rows_.size() : 0);
}

const Record& AlternantReader::row_of(Node node) const {
  return (node.is_relation ? relation_rows_ : element_rows_)[node.index];
}

bool AlternantReader::is_coordinate(Node node) const {
  return node.is_relation && alternant_.relations[node.index].is_coordinate;
}

bool AlternantReader::is_subordinate(Node node) const {
  return node.is_relation && !is_coordinate(node);
}

Node AlternantReader::labelled(std::string_view label, const Record& user) const {
  const auto found = labels_.find(label);
  if (found == labels_.end()) refuse(user, "nothing has the label ", quote(label));
  return found->second;
}

std::string AlternantReader::describe(Node node) const {
  constexpr std::array<std::string_view, 4> kMarks{"<>", "\"\"", "%%", "##"};
  const Record& row = row_of(node);
  const std::string_view marks =
      node.is_relation ? "@@"
                       : kMarks[static_cast<std::size_t>(alternant_.elements[node.index].kind)];
  const std::string& label = row.text("label");
  return concat(label.empty() || label.starts_with('#') ? "" : label + ": ", marks[0],
                row.text("name"), marks[1]);
}

void AlternantReader::read_links() {
  for (std::size_t place = 0; place < links_.size(); ++place) read_link(node_at(place));
  for (std::size_t i = 0; i < element_rows_.size(); ++i) read_externals(i);
  require_ends();
  require_no_loop();
  find_head();
}

void AlternantReader::read_link(Node from) {
  const Record& row = row_of(from);
  if (row.flag("cut") && is_subordinate(from))
    refuse(row, describe(from), " is a subordinate relation, which cannot be cut");
  if (!row.has("target")) {
    if (row.has("entry")) refuse(row, describe(from), " has a fixed entry but no target");
    return;
  }
  const Node to = labelled(row.text("target"), row);
  const auto forbid = [&](std::string_view reason) {
    refuse(row, describe(from), " cannot be linked to ", describe(to), ": ", reason);
  };
  if (row.flag("cut")) forbid("what is cut has no outgoing link");
  if (!to.is_relation && row_of(to).flag("cut")) forbid("a cut element has no links");
  const bool needs_entry = is_coordinate(to) && !is_subordinate(from);
  const std::int64_t entry = row.number("entry");
  if (is_subordinate(from) && is_subordinate(to))
    forbid("a subordinate relation is governed by an element or a coordinate relation");
  if (!is_subordinate(from) && !to.is_relation) forbid("a relation must stand between them");
  if (needs_entry && entry != 1 && entry != 2) forbid("it needs a fixed entry, (1) or (2)");
  if (!needs_entry && row.has("entry")) {
    forbid(is_coordinate(to) ? "a subordinate relation takes no fixed entry"
                             : "only a coordinate relation has fixed entries");
  }

  if (is_subordinate(from)) {
    alternant_.relations[from.index].governor = to;
  } else {
    Relation& relation = alternant_.relations[to.index];
    std::optional<Node>& end = entry == 2 ? relation.second : relation.first;
    if (end) {
      forbid(concat(needs_entry ? concat("its entry ", entry) : "its subordinate", " is ",
                    describe(*end), " already"));
    }
    end = from;
  }
  const auto is_coordinate_reference = [this](Node node) {
    return is_coordinate(node) && alternant_.relations[node.index].scope == Scope::kReference;
  };
  if (is_coordinate_reference(from) || (is_coordinate_reference(to) && !needs_entry))
    forbid("a reference to a coordinate relation has only fixed entries");
  links_[place_of(from)].output = to;
  links_[place_of(to)].has_input = true;
}

void AlternantReader::read_externals(std::size_t element) {
  Element& carrier = alternant_.elements[element];
  std::set<std::string_view> names;
  for (const Record& row : element_rows_[element].parts("external")) {
    if (carrier.kind != Element::Kind::kNonTerminal)
      refuse(row, describe({false, element}), " is no non-terminal, and can have no External");
    const Node node = labelled(row.text("relation"), row);
    if (!node.is_relation || alternant_.relations[node.index].scope == Scope::kLocal)
      refuse(row, "the external ", describe(node), " is neither a Definition nor a Reference");
    const std::string& name = alternant_.relations[node.index].name;
    if (!names.insert(name).second)
      refuse(row, describe({false, element}), " carries @", name, "@ twice");
    carrier.externals.push_back(node.index);
    links_[place_of(node)].is_carried = true;
  }
}

void AlternantReader::require_ends() const {
  std::set<std::string_view> referred;
  for (std::size_t i = 0; i < relation_rows_.size(); ++i) {
    const Relation& relation = alternant_.relations[i];
    const Record& row = relation_rows_[i];
    const Node node{true, i};
    const Links& links = links_[place_of(node)];
    if (relation.scope == Scope::kReference) {
      if (relation.is_cut) refuse(row, describe(node), " is a reference, which cannot be cut");
      if (!referred.insert(relation.name).second)
        refuse(row, "two references name @", relation.name, '@');
      if (!links.output && !links.has_input && !links.is_carried)
        refuse(row, "the reference ", describe(node), " neither has a link nor is passed on");
      continue;
    }
    const bool has_other_end =
        (relation.is_coordinate ? relation.second : relation.governor).has_value();
    if (links.is_carried || (relation.first && has_other_end)) continue;
    refuse(row, describe(node), " lacks its ",
           relation.is_coordinate ? (relation.first ? "entry 2" : "entry 1")
                                  : (relation.first ? "governor" : "subordinate"),
           relation.scope == Scope::kDefinition ? ", and no non-terminal has it as External" : "");
  }
}

void AlternantReader::require_no_loop() const {
  std::vector<std::optional<std::size_t>> reached_from(links_.size());
  for (std::size_t start = 0; start < links_.size(); ++start) {
    for (std::optional<Node> node = node_at(start); node; node = links_[place_of(*node)].output) {
      std::optional<std::size_t>& mark = reached_from[place_of(*node)];
      if (mark == start) refuse(row_of(*node), "the links from ", describe(*node), " form a loop");
      if (mark) break;
      mark = start;
    }
  }
}

// Without loops, and with one output each, the nodes are connected if they have one head.
void AlternantReader::find_head() {
  std::vector<Node> heads;
  std::vector<Node> carriers;
  std::vector<Node> lone_terminals;
  bool has_reference = false;
  bool hangs_below = false;  // Something hangs on a governor that a rule below will name.
  for (std::size_t place = 0; place < links_.size(); ++place) {
    const Node node = node_at(place);
    const bool is_reference =
        node.is_relation && alternant_.relations[node.index].scope == Scope::kReference;
    has_reference |= is_reference;
    if (is_reference || links_[place].output || row_of(node).flag("cut")) continue;
    const Element* lone =
        node.is_relation || links_[place].has_input ? nullptr : &alternant_.elements[node.index];
    if (is_subordinate(node)) {
      hangs_below = true;
    } else if (lone != nullptr && lone->kind == Element::Kind::kTerminal) {
      lone_terminals.push_back(node);
    } else {
      (lone != nullptr && !lone->externals.empty() ? carriers : heads).push_back(node);
    }
  }
  if (heads.empty() && hangs_below) heads = carriers;
  if (heads.empty() && !lone_terminals.empty()) heads = {lone_terminals.front()};
  if (heads.size() > 1) {
    refuse(row_of(heads[1]), "it has two heads, ", describe(heads[0]), " and ", describe(heads[1]),
           "; connect them by a relation, or cut one with !");
  }
  if (!heads.empty()) {
    alternant_.head = heads.front();
  } else if (!has_reference) {
    refuse(record_, "it has no head: everything is cut, or has an outgoing or External link");
  }
  for (const Node node : lone_terminals)
    alternant_.elements[node.index].is_cut = node != alternant_.head;
}

}  // namespace lexkb::syntax
