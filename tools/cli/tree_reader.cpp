#include "tools/cli/tree_reader.hpp"

#include "lexkb/algebra.hpp"
#include "tools/cli/io/text.hpp"

namespace lexkb::cli {

Avt TreeReader::read(std::string_view text, std::string_view place) {
  if (text.starts_with('@')) return kb(text).tree(text.substr(1));
  try {
    return evaluate(text, [this] { return kb("~").tree("configurator"); });
  } catch (const Error& error) {
    throw Error(std::string(place) + ": " + error.what());
  }
}

const KnowledgeBase& TreeReader::kb(std::string_view need) {
  if (kb_) return *kb_;
  if (!path_) throw Error(quote(need) + " needs a knowledge base; name it with --kb");
  return kb_.emplace(KnowledgeBase::open(*path_));
}

}  // namespace lexkb::cli
