#include "query/tag/word_features.hpp"

#include "kb/text/strings.hpp"
#include "query/fs/notation.hpp"

namespace lexkb::tag {
namespace {

/// Reads structures that share their tags, after the roots that are there already.
fs::Graph read_structures(const Record& record, fs::Workspace& workspace,
                          std::vector<fs::NodeId> roots, const std::vector<std::string>& texts) {
  try {
    fs::StructureReader reader(workspace);
    for (const std::string& text : texts) roots.push_back(reader.read(text));
    reader.require_tags_defined();
  } catch (const Error& error) {
    throw RecordError(record,
                      concat("the ", record.shape->element, ' ',
                             quote(record.text(record.shape->element)), ": ", error.what()));
  }
  return workspace.freeze(roots);
}

}  // namespace

fs::Graph read_lemma_features(const Record& lemma, const fs::Types& types) {
  std::vector<std::string> texts{lemma.text("filter")};
  for (const Record& equation : lemma.parts("equation"))
    texts.insert(texts.end(), {equation.text("top"), equation.text("bottom")});
  fs::Workspace workspace(types);
  return read_structures(lemma, workspace, {}, texts);
}

fs::Graph read_form_features(const Record& form, const fs::Types& types) {
  fs::Workspace workspace(types);
  return read_structures(form, workspace, {workspace.add_atoms({fs::Name(form.text("category"))})},
                         {form.text("top"), form.text("bottom")});
}

}  // namespace lexkb::tag
