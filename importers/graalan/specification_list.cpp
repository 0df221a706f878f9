#include "importers/graalan/specification_list.hpp"

#include "query/fs/notation.hpp"

namespace lexkb {
namespace {

fs::Name read_specified_word(Source& source, std::string_view what) {
  for (const std::string_view sign : {"+", "-"}) {
    if (source.accept(sign)) return fs::Name(sign);
  }
  return fs::StructureReader::read_word(source, what);
}

/// Through the closing bracket.
std::vector<fs::Name> read_specified_words(Source& source, std::string_view what) {
  std::vector<fs::Name> words;
  while (!source.accept(")")) words.push_back(read_specified_word(source, concat(what, " or ')'")));
  return words;
}

/// After the opening bracket.
Specification::Path read_specified_path(Source& source) {
  const std::size_t constituent = source.number();
  return {constituent, read_specified_words(source, "a feature")};
}

/// A path has a number and then no other, so `(1 2 3)` lists atoms.
bool is_at_specified_path(Scanner scanner) {
  if (!is_digit(scanner.peek()) || !parse_number(scanner.take_until(" \t\r\n)"))) return false;
  return !is_digit(scanner.peek());
}

}  // namespace

std::optional<Specification> accept_specification(Source& source) {
  const std::size_t start = source.element("").line;
  if (!source.accept("(") || !source.accept("(")) {
    source.seek(start);
    return std::nullopt;
  }
  Specification specification{start, read_specified_path(source)};
  if (!source.accept("(")) {
    if (!source.accept_word("NIL"))
      specification.atoms = {read_specified_word(source, "a path or a value")};
  } else if (is_at_specified_path(source)) {
    specification.same_as = read_specified_path(source);
  } else {
    if (source.peek() == ')') source.fail_expecting("a path or values");
    specification.atoms = read_specified_words(source, "a value");
  }
  source.expect(")");
  return specification;
}

void impose(const Specification& specification, std::span<const fs::NodeId> constituents,
            fs::Workspace& workspace, const Source& source) {
  const fs::NodeId value =
      specification.atoms.empty() ? workspace.add() : workspace.add_atoms(specification.atoms);
  const auto lead_to_value = [&](const Specification::Path& path) {
    if (path.constituent >= constituents.size())
      source.fail_at(specification.offset, concat("this node has no child ", path.constituent));
    if (!workspace.unify(constituents[path.constituent], workspace.add_path(path.features, value)))
      source.fail_at(specification.offset, workspace.clash());
  };
  lead_to_value(specification.path);
  if (specification.same_as) lead_to_value(*specification.same_as);
}

}  // namespace lexkb
