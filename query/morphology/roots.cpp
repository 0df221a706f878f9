#include "kb/lexicon/roots.hpp"

#include "kb/file/open_file.hpp"
#include "kb/stores/lexicon_reader.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/paradigms.hpp"

namespace lexkb {

std::vector<Root> find_roots(const KnowledgeBase& kb, std::string_view lemma,
                             std::size_t min_length) {
  return OpenFile::of(kb).read([&](Stores& stores) {
    if (min_length == 0) min_length = stores.settings.min_root_length();
    std::vector<Root> roots;
    for (const StoredEntry& stored : LexiconReader(stores).entries_of(to_nfc(lemma))) {
      const std::vector<std::string_view> spellings = sorted_spellings(stored.forms);
      for (const RootGroup& group : group_by_root(spellings, min_length)) {
        roots.push_back({std::string(group.root), {group.forms.begin(), group.forms.end()}});
      }
    }
    return roots;
  });
}

}  // namespace lexkb
