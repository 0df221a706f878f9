#include "lexkb/editor.hpp"

#include <utility>

#include "kb/text/unicode.hpp"
#include "query/editing/configurator_inference.hpp"
#include "query/editing/fit_checker.hpp"
#include "query/editing/lexicon_writer.hpp"

namespace lexkb {
namespace {

/// Gives the new configurator the old one's flags, at the places that both have.
void keep_flags(const Configurator& old, const Avt& tree, const std::string& parent,
                Configurator& made) {
  PlaceNames places(parent);
  for (const Attribute& attribute : tree.attributes()) {
    const auto flags = old.attribute_flags.find(places.next_attribute(attribute.name()));
    if (flags == old.attribute_flags.end()) continue;
    made.attribute_flags.insert(*flags);
    for (const Value& value : attribute.values()) {
      const auto value_flags =
          old.value_flags.find(places.next_value(attribute.name(), value.name));
      if (value_flags == old.value_flags.end()) continue;
      made.value_flags.insert(*value_flags);
      keep_flags(old, value.below, value_flags->first, made);
    }
  }
}

}  // namespace

Editor::Editor(const std::filesystem::path& kb)
    : Editor(std::make_unique<LexiconWriter>(kb, Database::Mode::kWrite)) {}

Editor Editor::open_or_create(const std::filesystem::path& kb) {
  return Editor(std::make_unique<LexiconWriter>(kb, Database::Mode::kCreate));
}

Editor::Editor(std::unique_ptr<LexiconWriter> writer) : writer_(std::move(writer)) {}
Editor::Editor(Editor&& other) noexcept = default;
Editor& Editor::operator=(Editor&& other) noexcept = default;
Editor::~Editor() = default;

LexiconWriter& Editor::writer() {
  if (!writer_) fail("this Editor has ended; make a new one");
  return *writer_;
}

void Editor::put_tree(std::string_view name, const Avt& tree) {
  require_word(name, "name");
  Stores& stores = writer().stores();
  if (stores.trees.load_named(to_nfc(name))) writer().note_garbage();
  if (name != kConfiguratorName) {
    stores.trees.save_named(to_nfc(name), tree);
    return;
  }
  FitChecker checker(tree);
  for (const Avt& features : stores.entries.trees_of_forms()) {
    const std::string& misfit = checker.misfit(features);
    if (!misfit.empty())
      fail_in(stores.database.name(), "its analyses with ", features.to_string(),
              " would not fit: ", misfit);
  }
  Configurator made{tree};
  keep_flags(stores.categories.load_configurator().value_or(made), tree, "", made);
  stores.categories.save_configurator(made);
}

Avt Editor::infer_configurator(bool replace) {
  Stores& stores = writer().stores();
  const Configurator inferred = lexkb::infer_configurator(stores);
  if (const std::optional<Configurator> known = stores.categories.load_configurator()) {
    if (!replace && *known != inferred)
      fail_in(stores.database.name(),
              "has a configurator already; --replace takes the inferred one");
    writer().note_garbage();
  }
  stores.categories.save_configurator(inferred);
  return inferred.tree;
}

void Editor::commit() {
  writer();
  std::exchange(writer_, nullptr)->commit();
}

}  // namespace lexkb
