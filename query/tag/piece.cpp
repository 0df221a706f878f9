#include "kb/avt/notation.hpp"
#include "lexkb/tag.hpp"
#include "query/fs/internals.hpp"

namespace lexkb {
namespace {

std::string read_piece_word(Scanner& scanner, std::string_view what) {
  return std::string(fs::StructureReader::read_word(scanner, what).text());
}

Piece read_piece(Scanner& scanner, const Signature& signature) {
  Piece piece{read_piece_word(scanner, "a piece's name"), {}};
  scanner.expect(":");
  piece.lemma = read_piece_word(scanner, "a lemma");
  if (scanner.peek() == '[' || scanner.peek() == '@') {
    fs::Workspace workspace(StructureInternals::types(signature));
    fs::StructureReader reader(workspace, StructureInternals::library(signature));
    const fs::NodeId root = reader.read(scanner);
    reader.require_tags_defined();
    piece.features = StructureInternals::make(workspace.freeze(root), signature);
  }
  while (!scanner.at_end() && scanner.peek() != ';') {
    const std::size_t start = scanner.offset();
    const std::string keyword = read_piece_word(scanner, "`of`, `as`, `takes` or ';'");
    if (keyword == "of" && piece.governor.empty()) {
      piece.governor = read_piece_word(scanner, "the governor's name");
    } else if (keyword == "as" && piece.node.empty()) {
      piece.node = read_piece_word(scanner, "a node's name");
    } else if (keyword == "takes" && !piece.dependents) {
      piece.dependents = parse_number(read_piece_word(scanner, "a number"));
      if (!piece.dependents) scanner.fail_at(start, "`takes` needs a number of dependents");
    } else {
      scanner.fail_at(start,
                      concat("expected `of`, `as` or `takes`, once each, found ", quote(keyword)));
    }
  }
  return piece;
}

}  // namespace

std::vector<Piece> Piece::parse(std::string_view text, const Signature& signature) {
  require_plain_text(text);
  Scanner scanner(text);
  std::vector<Piece> pieces;
  for (; !scanner.at_end(); scanner.accept(";")) pieces.push_back(read_piece(scanner, signature));
  return pieces;
}

}  // namespace lexkb
