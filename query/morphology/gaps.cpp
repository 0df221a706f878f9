#include "kb/file/open_file.hpp"
#include "kb/stores/lexicon_reader.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/paradigms.hpp"
#include "query/avt/set_algebra.hpp"
#include "query/avt/tree_builder.hpp"

namespace lexkb {
namespace {

Configurator required_configurator(Stores& stores) {
  std::optional<Configurator> configurator = stores.categories.load_configurator();
  if (!configurator)
    fail_in(stores.database.name(), "has no configurator to say which cells there are");
  return std::move(*configurator);
}

class GapFinder {
 public:
  explicit GapFinder(Stores& stores)
      : reader_(stores), configurator_(required_configurator(stores)) {
    note_inflecting(configurator_.tree, "");
  }

  /// Says whether there is such a lemma.
  bool add(std::string_view lemma, std::vector<Gap>& gaps) {
    std::vector<StoredEntry> entries = reader_.entries_of(lemma);
    for (StoredEntry& stored : entries) {
      // Entries that inflect alike have the same gaps.
      std::vector<Avt> trees{stored.entry.fixed_features};
      for (const InflectedForm& form : stored.forms) trees.push_back(form.features);
      const auto [known, is_new] = answers_.try_emplace(trees);
      if (is_new) known->second = missing_cells(trees.front(), std::span(trees).subspan(1));
      if (!known->second.is_false()) gaps.push_back({std::move(stored.entry), known->second});
    }
    return !entries.empty();
  }

  LexiconReader& reader() { return reader_; }

 private:
  struct TreesHash {
    std::size_t operator()(const std::vector<Avt>& trees) const {
      std::uint64_t hash = kHashSeed;
      for (const Avt& tree : trees) hash = hash_mix(hash, tree.hash());
      return hash;
    }
  };

  /// An attribute without flags is taken to inflect.
  void note_inflecting(const Avt& tree, const std::string& parent) {
    PlaceNames places(parent);
    for (const Attribute& attribute : tree.attributes()) {
      const auto flags =
          configurator_.attribute_flags.find(places.next_attribute(attribute.name()));
      const bool flagged = flags != configurator_.attribute_flags.end();
      if (!flagged || flags->second.inflects) inflecting_.insert(attribute.name());
      if (!flagged && !unflagged_.insert(attribute).second) continue;
      for (const Value& value : attribute.values())
        note_inflecting(value.below, places.next_value(attribute.name(), value.name));
    }
  }

  Avt missing_cells(const Avt& fixed, std::span<const Avt> forms) const {
    SetAlgebra algebra;
    Diagram& diagram = algebra.diagram();
    const SetId everything = algebra.add(configurator_.tree);
    const SetId own = algebra.add(fixed);
    SetId given = kNoSet;
    for (const Avt& form : forms) given = algebra.unite(given, algebra.add(form));

    NameSet kept = diagram.names_in(own);
    kept.add(diagram.names_in(given));
    for (const std::string& name : inflecting_) kept.add(NameSet(diagram.name_id(name, false)));
    const SetId cells = algebra.project(algebra.unify(everything, own), kept);
    return build_tree(diagram, algebra.subtract(cells, algebra.unify(cells, given)));
  }

  LexiconReader reader_;
  Configurator configurator_;
  std::unordered_set<std::string> inflecting_;
  std::unordered_set<Attribute> unflagged_;
  std::unordered_map<std::vector<Avt>, Avt, TreesHash> answers_;
};

}  // namespace

std::vector<Gap> find_gaps(const KnowledgeBase& kb, std::string_view lemma) {
  return OpenFile::of(kb).read([lemma](Stores& stores) {
    std::vector<Gap> gaps;
    if (!GapFinder(stores).add(to_nfc(lemma), gaps))
      fail_in(stores.database.name(), "has no lemma ", quote(lemma));
    return gaps;
  });
}

std::vector<Gap> find_gaps(const KnowledgeBase& kb) {
  return OpenFile::of(kb).read([](Stores& stores) {
    std::vector<Gap> gaps;
    GapFinder finder(stores);
    for (const std::string& lemma : finder.reader().lemmas()) finder.add(lemma, gaps);
    return gaps;
  });
}

}  // namespace lexkb
