#include "importers/apertium/expander.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "importers/apertium/notation.hpp"
#include "importers/import_job.hpp"
#include "importers/xml/xml_reader.hpp"
#include "kb/limits.hpp"

namespace lexkb {
namespace {

void append_content(std::string& text, const Element& element);

void append_symbol(std::string& text, const Element& symbol) {
  const std::string& name = symbol.name;
  if (name == "s") {
    text += concat('<', symbol.required("n"), '>');
  } else if (name == "g") {
    text += '#';
    append_content(text, symbol);
  } else if (name == "b") {
    text += ' ';
  } else if (name == "j") {
    text += '+';
  } else if (name == "a") {
    text += '~';
  } else if (name == "t") {
    text += "<ANY_TAG>";
  } else if (name == "w") {
    text += "<ANY_CHAR>";
  } else if (name != "m") {
    symbol.fail_unexpected("text, s, b, g, j, a, m, t or w");
  }
}

void append_content(std::string& text, const Element& element) {
  const std::string_view raw = element.raw_text;
  std::size_t done = 0;
  for (const Element& child : element.children) {
    append_escaped(text, raw.substr(done, child.offset_in_parent - done));
    done = child.offset_in_parent;
    append_symbol(text, child);
  }
  append_escaped(text, raw.substr(done));
}

/// For any part of an entry but a paradigm.
DixPath path_of(const Element& part) {
  DixPath path;
  if (part.name == "p") {
    const std::vector<Element>& sides = part.parts();
    if (sides.size() != 2 || sides[0].name != "l" || sides[1].name != "r")
      part.fail("a pair must hold <l> and then <r>");
    append_content(path.left, sides[0]);
    append_content(path.right, sides[1]);
  } else if (part.name == "i" || part.name == "ig") {
    append_content(path.left, part);
    path.right = concat(part.name == "ig" ? "#" : "", path.left);
  } else if (part.name == "re") {
    path.has_regex = true;
  } else {
    part.fail_unexpected("p, i, ig, par or re");
  }
  return path;
}

Use restriction_of(const Element& entry) {
  const std::string restriction = entry.optional("r");
  if (restriction == "LR") return Use::kAnalysis;
  return restriction == "RL" ? Use::kGeneration : Use::kBoth;
}

/// Nothing for an entry that is left out. A variant is understood, but not written.
std::optional<Use> use_of(const Element& entry) {
  const auto has = [&entry](std::string_view name) { return !entry.optional(name).empty(); };
  const Use restriction = restriction_of(entry);
  const bool analysis_only = restriction == Use::kAnalysis || has("v") || has("vl");
  const bool generation_only = restriction == Use::kGeneration || has("vr");
  if (entry.optional("i") == "yes" || has("alt") || (analysis_only && generation_only))
    return std::nullopt;
  if (analysis_only) return Use::kAnalysis;
  return generation_only ? Use::kGeneration : Use::kBoth;
}

// lt-expand takes a one-way path on into a paradigm's two-way paths only if the entry itself has
// r="…". The list that it prints is what a dictionary means here, so this does the same.
DixPaths continued(const DixPaths& paths, const DixPaths& endings, bool entry_is_restricted) {
  DixPaths longer;
  longer.reserve(paths.size() * endings.size());
  for (const DixPath& path : paths) {
    for (const DixPath& ending : endings) {
      if (path.use != Use::kBoth && path.use != ending.use &&
          !(ending.use == Use::kBoth && entry_is_restricted))
        continue;
      longer.push_back({path.left + ending.left, path.right + ending.right,
                        path.use == Use::kBoth ? ending.use : path.use,
                        path.has_regex || ending.has_regex});
    }
  }
  return longer;
}

std::size_t text_size(const DixPath& path) { return path.left.size() + path.right.size(); }

}  // namespace

const DixExpander::Paradigm& DixExpander::paradigm_of(const Element& reference) const {
  const std::string name = reference.required("n");
  const auto found = paradigms_.find(name);
  if (found == paradigms_.end())
    reference.fail(concat("the paradigm ", quote(name), " is not defined before this line"));
  return found->second;
}

// By arithmetic alone, so that an explosion is refused before any of it is built.
void DixExpander::require_within_limits(const Element& entry) const {
  std::uint64_t paths = 1;
  std::uint64_t longest = 0;
  for (const Element& part : entry.parts()) {
    if (part.name == "par") {
      const Paradigm& paradigm = paradigm_of(part);
      paths *= paradigm.paths.size();
      longest += paradigm.longest;
    } else {
      longest += text_size(path_of(part));
    }
    if (paths > limits::kDixEntryPaths)
      fail("the entry expands to more than the limit of ", limits::kDixEntryPaths, " forms");
    if (paths * longest > limits::kDixBytes)
      fail("the entry expands to more than the limit of ", limits::kDixBytes, " bytes");
  }
}

DixPaths DixExpander::expand(const Element& entry) const {
  const std::optional<Use> use = use_of(entry);
  if (!use) return {};
  require_within_limits(entry);
  DixPaths paths{{"", "", *use}};
  for (const Element& part : entry.parts()) {
    if (part.name == "par") {
      paths = continued(paths, paradigm_of(part).paths, restriction_of(entry) != Use::kBoth);
      continue;
    }
    const DixPath piece = path_of(part);
    for (DixPath& path : paths) {
      path.left += piece.left;
      path.right += piece.right;
      path.has_regex |= piece.has_regex;
    }
  }
  return paths;
}

void DixExpander::add_to_paradigm(const std::string& name, const Element& entry) {
  // Once the limit has been passed, no further entry is expanded only to be refused.
  const auto require_room = [this] {
    if (paradigm_bytes_ > limits::kDixBytes)
      fail("the paradigms expand to more than the limit of ", limits::kDixBytes, " bytes");
  };
  require_room();
  DixPaths paths = expand(entry);
  for (const DixPath& path : paths) paradigm_bytes_ += sizeof(DixPath) + text_size(path);
  require_room();
  Paradigm& paradigm = paradigms_[name];
  for (const DixPath& path : paths) paradigm.longest = std::max(paradigm.longest, text_size(path));
  std::ranges::move(paths, std::back_inserter(paradigm.paths));
}

void expand_dix(ImportJob& job, TextReader& file,
                const std::function<void(std::size_t line, const DixPaths&)>& visit) {
  DixExpander expander;
  std::optional<std::string> paradigm;
  std::size_t with_regex = 0;
  std::uint64_t total = 0;

  const auto enter = [&](const Element& element, std::size_t depth) {
    const std::string& name = element.name;
    if (name == "pardef") {
      paradigm = element.required("n");
      expander.declare_paradigm(*paradigm);
    } else if (name == "section") {
      paradigm.reset();
    }
    return depth == 0 || name == "sdefs" || name == "pardefs" || name == "pardef" ||
           name == "section";
  };
  const auto record = [&](const Element& element) {
    if (element.name == "alphabet" || element.name == "sdef") return;
    DixPaths paths;
    job.read_row(file, element.line, [&] {
      if (element.name != "e") element.fail_unexpected("alphabet, sdef, pardef, section or e");
      if (paradigm) {
        expander.add_to_paradigm(*paradigm, element);
      } else {
        paths = expander.expand(element);
      }
    });
    total += paths.size();
    if (std::erase_if(paths, [](const DixPath& path) { return path.has_regex; }) > 0) ++with_regex;
    if (total > limits::kDixPaths) {
      file.fail_at(element.line, concat("the dictionary expands to more than the limit of ",
                                        limits::kDixPaths, " forms"));
    }
    if (!paths.empty()) visit(element.line, paths);
  };
  read_xml(file, {enter, record});

  if (with_regex > 0) {
    job.warn(concat(file.name(), ": skipped ", counted(with_regex, "entry", "entries"),
                    " with a regular expression"));
  }
  job.figures().skipped += with_regex;
}

}  // namespace lexkb
