#include "kb/file/open_file.hpp"
#include "kb/limits.hpp"
#include "kb/records/record_store.hpp"
#include "query/fs/internals.hpp"

namespace lexkb {
namespace {

fs::Library library_of(const StringMap<fs::Graph>& named) {
  return [&named](std::string_view name) {
    const auto found = named.find(name);
    return found == named.end() ? nullptr : &found->second;
  };
}

fs::Graph solve_rows(const Record& record, const fs::Types& types, const fs::Library& library) {
  fs::Workspace workspace(types);
  fs::StructureReader reader(workspace, library);
  const fs::NodeId root = workspace.add();
  for (const Record& row : record.parts("constraint")) {
    if (row.text("value").empty() && row.text("same_as").empty())
      fail("the path ", quote(row.text("path")), " has no value and no other path");
    const std::string text =
        fs::write_description({{row.text("path"), row.text("value"), row.text("same_as")}});
    Scanner scanner(text);
    const std::optional<fs::NodeId> node = reader.read_description(scanner);
    if (!scanner.at_end()) scanner.fail_expecting("the end");
    if (!node || !workspace.unify(root, *node)) fail(workspace.clash());
  }
  reader.require_tags_defined();
  return workspace.freeze(root);
}

}  // namespace

void fs::fail_at_record(const Record& record, const Error& error) {
  fail_in(record.where(), error.what());
}

StringMap<fs::Graph> fs::read_named_structures(const std::vector<Record>& records,
                                               const Types& types, const FaultHandler& on_fault) {
  StringMap<Graph> named;
  std::size_t size = 0;
  for (const Record& record : records) {
    const std::string& name = record.text("name");
    const auto refuse = [&](std::string_view cause) {
      on_fault(record, Error(concat("the structure ", quote(name), ": ", cause)));
    };
    try {
      size += named.emplace(name, solve_rows(record, types, library_of(named)))
                  .first->second.edges.size();
    } catch (const SyntaxError& error) {
      refuse(error.cause());
    } catch (const Error& error) {
      refuse(error.what());
    }
    if (size > limits::kStructureFeatures) {
      fail_in(record.where(), "the named structures pass the limit of ", limits::kStructureFeatures,
              " features");
    }
  }
  return named;
}

Signature::Signature() {
  static const auto kNone = std::make_shared<const State>();
  state_ = kNone;
}

Signature::Signature(const KnowledgeBase& kb) {
  const auto [types, structures] = OpenFile::of(kb).read([](Stores& stores) {
    RecordStore store(stores);
    return std::pair(store.all("structure_types"), store.all("named_structures"));
  });
  State state{fs::Types(types), {}};
  state.named = fs::read_named_structures(structures, state.types, fs::fail_at_record);
  state_ = std::make_shared<const State>(std::move(state));
}

fs::Library StructureInternals::library(const Signature& signature) {
  return library_of(signature.state_->named);
}

}  // namespace lexkb
