#include <algorithm>
#include <unordered_set>

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "query/fs/notation.hpp"
#include "query/fs/quoting.hpp"

namespace lexkb::fs {
namespace {

bool is_quote(char c) { return c == '\'' || c == '"'; }

void require_shallow(Scanner& scanner, std::size_t depth) {
  if (depth > limits::kStructureDepth) {
    scanner.fail_at(scanner.offset(),
                    concat("this is nested deeper than the limit of ", limits::kStructureDepth));
  }
}

/// `(1)` is a tag, and any other parenthesis groups a description.
bool is_at_tag(Scanner scanner) {
  if (!scanner.accept("(")) return false;
  return parse_number(trim(scanner.take_until(")("))).has_value() && scanner.accept(")");
}

std::string on_one_line(std::string_view text) {
  std::vector<std::string_view> lines = split(text, '\n');
  for (std::string_view& line : lines) line = trim(line);
  return std::string(trim(join(lines, " ")));
}

bool accept_either(Scanner& scanner, std::string_view ascii, std::string_view sign) {
  return scanner.accept(ascii) || scanner.accept(sign);
}

}  // namespace

std::size_t bare_word_size(std::string_view text) {
  constexpr std::string_view kMarks = "[](){}<>=,|'\"?@&:;.+\\/#!";
  std::size_t size = 0;
  for (; size < text.size(); ++size) {
    const std::string_view rest = text.substr(size);
    const bool is_minus = rest.starts_with("->") || (size == 0 && rest.starts_with('-'));
    if (static_cast<unsigned char>(rest[0]) <= ' ' || kMarks.find(rest[0]) != kMarks.npos ||
        is_minus || rest.starts_with("∧") || rest.starts_with("≐"))
      break;
  }
  return size;
}

Name StructureReader::read_word(Scanner& scanner, std::string_view what) {
  if (is_quote(scanner.peek())) return Name(to_nfc(read_quoted(scanner)));
  const std::string_view word = scanner.rest().substr(0, bare_word_size(scanner.rest()));
  if (word.empty()) scanner.fail_expecting(what);
  scanner.seek(scanner.offset() + word.size());
  return Name(to_nfc(word));
}

NodeId StructureReader::read(Scanner& scanner) { return read_value(scanner, 1); }

NodeId StructureReader::read(std::string_view text) {
  require_plain_text(text);
  Scanner scanner(text);
  const NodeId node = scanner.at_end() ? workspace_.add() : read(scanner);
  if (!scanner.at_end()) scanner.fail_expecting("the end of the structure");
  return node;
}

void StructureReader::require_tags_defined() const {
  for (const auto& [name, tag] : tags_) {
    if (!tag.is_defined && name.starts_with('(')) fail("nothing has the tag ", name);
  }
}

NodeId StructureReader::read_value(Scanner& scanner, std::size_t depth) {
  if (scanner.peek() == '(') return read_tagged(scanner, depth);
  if (scanner.peek() == '[') return read_brackets(scanner, {}, depth);
  if (scanner.accept("->")) return read_tag(scanner).node;
  if (scanner.accept("@")) return read_named(scanner);
  if (scanner.accept("?"))
    return tag_named(concat('?', read_word(scanner, "a variable's name").text())).node;

  std::vector<Name> atoms;
  do {
    const char first = scanner.peek();
    const bool is_bare = !is_quote(first);
    const std::size_t start = scanner.offset();
    if (scanner.accept("+") || scanner.accept("-")) {
      std::string text(1, first);
      if (is_digit(scanner.peek())) text += read_word(scanner, "a number").text();
      atoms.emplace_back(text);
      continue;
    }
    Name word = read_word(scanner, "a value");
    if (atoms.empty() && scanner.rest().starts_with('[')) {
      require_declared(scanner, start, word);
      return read_brackets(scanner, word, depth);
    }
    if (is_bare && word.text() == "True") word = Name("+");
    if (is_bare && word.text() == "False") word = Name("-");
    atoms.push_back(word);
  } while (scanner.accept("|"));
  return workspace_.add_atoms(atoms);
}

void StructureReader::require_declared(Scanner& scanner, std::size_t offset, Name type) const {
  if (!workspace_.types().empty() && !workspace_.types().declares(type))
    scanner.fail_at(offset, concat("the hierarchy has no type ", quote(type.text())));
}

StructureReader::Tag& StructureReader::tag_named(const std::string& name) {
  const auto found = tags_.find(name);
  return found != tags_.end() ? found->second : tags_[name] = {workspace_.add()};
}

StructureReader::Tag& StructureReader::read_tag(Scanner& scanner) {
  scanner.expect("(");
  Tag& tag = tag_named(concat('(', read_word(scanner, "a tag's number").text(), ')'));
  scanner.expect(")");
  return tag;
}

NodeId StructureReader::read_tagged(Scanner& scanner, std::size_t depth) {
  const std::size_t start = scanner.offset();
  Tag& tag = read_tag(scanner);
  if (tag.is_defined) scanner.fail_at(start, "this tag has a value already; point at it with ->");
  if (scanner.peek() == '(') scanner.fail_expecting("the tag's value");
  tag.is_defined = true;
  if (!workspace_.unify(tag.node, read_value(scanner, depth)))
    scanner.fail_at(start, workspace_.clash());
  return tag.node;
}

NodeId StructureReader::read_brackets(Scanner& scanner, Name type, std::size_t depth) {
  require_shallow(scanner, depth);
  scanner.expect("[");
  std::vector<Edge> features;
  std::unordered_set<Name, Name::Hash> names;
  while (!scanner.accept("]")) {
    const std::size_t start = scanner.offset();
    const Name name = features.emplace_back(read_feature(scanner, depth)).name;
    if (!names.insert(name).second)
      scanner.fail_at(start, concat("the feature ", quote(name.text()), " is given twice"));
    if (!scanner.accept(",") && scanner.peek() != ']') scanner.fail_expecting("',' or ']'");
  }
  return workspace_.add(type, std::move(features));
}

Edge StructureReader::read_feature(Scanner& scanner, std::size_t depth) {
  for (const std::string_view sign : {"+", "-"}) {
    if (scanner.accept(sign))
      return {read_word(scanner, "a feature"), workspace_.add_atoms({Name(sign)})};
  }
  const Name name = read_word(scanner, "a feature or ']'");
  if (scanner.accept("->")) return {name, read_tag(scanner).node};
  if (!scanner.accept("=")) scanner.fail_expecting("'=' or '->'");
  return {name, read_value(scanner, depth + 1)};
}

NodeId StructureReader::read_named(Scanner& scanner) {
  const std::size_t start = scanner.offset();
  const Name name = read_word(scanner, "a structure's name");
  const Graph* graph = library_ ? library_(name.text()) : nullptr;
  if (graph == nullptr)
    scanner.fail_at(start, concat("no structure is named ", quote(name.text())));
  return workspace_.load(*graph).root();
}

std::vector<Name> StructureReader::read_path(Scanner& scanner) {
  std::vector<Name> path;
  if (scanner.accept("<")) {
    while (!scanner.accept(">")) path.push_back(read_word(scanner, "a feature or '>'"));
    return path;
  }
  do {
    path.push_back(read_word(scanner, "a path"));
  } while (scanner.rest().starts_with('.') && scanner.accept("."));
  return path;
}

std::optional<NodeId> StructureReader::read_description(Scanner& scanner) {
  std::vector<Constraint> constraints;
  read_conjunction(scanner, {}, constraints, 1);
  const NodeId root = workspace_.add();
  for (const Constraint& constraint : constraints) {
    if (!workspace_.unify(root, workspace_.add_path(constraint.path, constraint.value)))
      return std::nullopt;
  }
  return root;
}

std::vector<PathConstraint> StructureReader::read_conjuncts(Scanner& scanner) {
  std::vector<Constraint> constraints;
  read_conjunction(scanner, {}, constraints, 1);
  std::vector<PathConstraint> rows;
  for (auto next = constraints.begin(); next != constraints.end(); ++next) {
    rows.push_back({write_path(next->path), next->written});
    if (next->written.empty()) rows.back().same_as = write_path((++next)->path);
  }
  return rows;
}

void StructureReader::read_conjunction(Scanner& scanner, const std::vector<Name>& path,
                                       std::vector<Constraint>& constraints, std::size_t depth) {
  do {
    read_conjunct(scanner, path, constraints, depth, false);
  } while (accept_either(scanner, "&", "∧"));
}

void StructureReader::read_conjunct(Scanner& scanner, std::vector<Name> path,
                                    std::vector<Constraint>& constraints, std::size_t depth,
                                    bool follows_colon) {
  require_shallow(scanner, std::max(depth, path.size()));
  path_steps_ += path.size();
  if (path_steps_ > limits::kStructureFeatures) {
    scanner.fail_at(scanner.offset(), concat("the paths pass the limit of ",
                                             limits::kStructureFeatures, " features"));
  }
  if (!is_at_tag(scanner) && scanner.accept("(")) {
    read_conjunction(scanner, path, constraints, depth + 1);
    return scanner.expect(")");
  }
  const char first = scanner.peek();
  const std::size_t start = scanner.offset();
  const bool is_bare = bare_word_size(scanner.rest()) > 0;
  if (is_bare || is_quote(first) || first == '<') {
    const std::vector<Name> steps = read_path(scanner);
    std::vector<Name> longer = path;
    longer.insert(longer.end(), steps.begin(), steps.end());
    if (scanner.accept(":"))
      return read_conjunct(scanner, std::move(longer), constraints, depth + 1, true);
    if (accept_either(scanner, "=", "≐")) {
      for (const Name feature : read_path(scanner)) path.push_back(feature);
      const NodeId shared = workspace_.add();
      constraints.push_back({std::move(longer), shared});
      return constraints.push_back({std::move(path), shared});
    }
    if (steps.size() != 1 || first == '<') scanner.fail_expecting("':' or '=' after a path");

    // After a colon, a bare word is an atom unless the hierarchy knows it.
    const bool stands_alone = is_bare && scanner.peek() != '[' && scanner.peek() != '|';
    if (stands_alone && (!follows_colon || workspace_.types().declares(steps.front()))) {
      require_declared(scanner, start, steps.front());
      return constraints.push_back(
          {std::move(path), workspace_.add(steps.front()), write_word(steps.front()) + "[]"});
    }
    scanner.seek(start);
  }
  const std::string_view text = scanner.rest();
  const NodeId value = read_value(scanner, depth);
  constraints.push_back(
      {std::move(path), value, on_one_line(text.substr(0, scanner.offset() - start))});
}

}  // namespace lexkb::fs
