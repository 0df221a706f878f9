#include "importers/graalan/expander.hpp"

#include <algorithm>

#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr auto kNowhere = std::string_view::npos;

void skip_space(std::string_view& text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
}

std::string_view take_label(std::string_view& text) {
  skip_space(text);
  const std::string_view label = first_label(text);
  text.remove_prefix(label.size());
  return label;
}

bool take(std::string_view& text, char mark) {
  if (!text.starts_with(mark)) return false;
  text.remove_prefix(1);
  return true;
}

std::filesystem::path identity_of(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::path real = std::filesystem::canonical(path, error);
  return error ? path : real;
}

}  // namespace

Expansion::Spot Expander::spot_of(const Passage& passage, std::string_view at) {
  return {passage.file, static_cast<std::size_t>(at.data() - passage.file->text.data()),
          passage.scope->call};
}

void Expander::fail_at(const Passage& passage, std::string_view at, std::string_view cause) const {
  throw PlacedError(result_.describe(spot_of(passage, at), cause));
}

std::size_t Expander::note_call(const Passage& passage, std::string_view at,
                                std::string_view macro) {
  result_.calls_.push_back({spot_of(passage, at), macro});
  return result_.calls_.size() - 1;
}

const Expansion::File& Expander::load(TextReader& reader) {
  File& file = result_.files_.emplace_back(File{reader.name(), ""});
  for (std::string_view block; !(block = reader.next_block()).empty();) {
    file.text += block;
    if (file.text.size() > limits::kExpandedBytes)
      fail_in(file.name, "is larger than the limit of ", limits::kExpandedBytes, " bytes");
  }
  file.text = to_nfc(file.text);
  // A no-break space, as text pasted from a document has, would otherwise be part of a label.
  bool in_quotes = false;
  for (std::size_t i = 0; i < file.text.size(); ++i) {
    in_quotes = file.text[i] != '\n' && in_quotes != (file.text[i] == '"');
    if (!in_quotes && file.text[i] == '\xc2' && file.text[i + 1] == '\xa0')
      file.text[i] = file.text[i + 1] = ' ';
  }
  file.line_starts = {0};
  for (std::size_t at = 0; (at = file.text.find('\n', at)) != kNowhere;)
    file.line_starts.push_back(++at);
  return file;
}

void Expander::run(TextReader& reader) {
  const File& file = load(reader);
  const Scope scope{.path = identity_of(file.name)};
  expand({&file, file.text, &scope});
}

std::size_t Expander::opaque_size(const Passage& passage, std::string_view rest) const {
  if (rest.starts_with('"')) {
    const std::size_t end = rest.find_first_of("\"\n", 1);
    return end != kNowhere && rest[end] == '"' ? end + 1 : 0;
  }
  const std::size_t size = comment_size(rest);
  if (size == kNowhere) fail_at(passage, rest, "this comment is never closed");
  return size;
}

void Expander::copy(const Passage& passage, std::string_view part) {
  if (part.empty()) return;
  result_.pieces_.push_back({result_.text_.size(), spot_of(passage, part)});
  result_.text_ += part;
}

void Expander::expand(const Passage& passage) {
  if (++depth_ > limits::kExpansionDepth) {
    fail_at(passage, passage.text,
            concat("macros and includes go deeper than the limit of ", limits::kExpansionDepth));
  }
  bytes_passed_ += passage.text.size();
  if (++steps_ > limits::kExpansions || bytes_passed_ > limits::kExpandedBytes) {
    fail_at(passage, passage.text,
            concat("the text expands past the limit of ", limits::kExpansions, " calls or ",
                   limits::kExpandedBytes, " bytes"));
  }
  std::string_view rest = passage.text;
  const char* pending = rest.data();
  const auto interrupt = [&](auto handle) {
    copy(passage, {pending, static_cast<std::size_t>(rest.data() - pending)});
    handle();
    pending = rest.data();
  };
  for (bool begins_line = true; !rest.empty();) {
    const std::string_view word = first_label(rest);
    const std::size_t opaque = opaque_size(passage, rest);
    const char first = rest.front();
    if (begins_line && word == "Macro") {
      interrupt([&] { define(passage, rest); });
    } else if (begins_line && word == "Include") {
      interrupt([&] { include(passage, rest); });
    } else if (first == '$') {
      interrupt([&] { substitute(passage, rest); });
    } else if (first == '/' && opaque > 0) {
      interrupt([&] { rest.remove_prefix(opaque); });
      result_.text_ += ' ';
    } else {
      rest.remove_prefix(std::max<std::size_t>({word.size(), opaque, 1}));
    }
    begins_line = first == '\n' || (begins_line && is_space(first));
  }
  interrupt([] {});
  --depth_;
}

void Expander::define(const Passage& passage, std::string_view& rest) {
  const std::string_view start = rest;
  take_label(rest);
  const std::string_view name = take_label(rest);
  if (name.empty()) fail_at(passage, rest, "expected the name of the macro");
  Macro macro;
  for (bool more = take(rest, '('); more;) {
    macro.parameters.push_back(take_label(rest));
    skip_space(rest);
    more = take(rest, ',');
    if (macro.parameters.back().empty() || (!more && !take(rest, ')')))
      fail_at(passage, rest, "expected parameters, such as (stem, ending)");
  }
  const std::string_view body = rest;
  for (;;) {
    if (rest.empty()) fail_at(passage, start, "this macro has no `end of macro`");
    std::string_view after = rest;
    if (rest.starts_with("end") && take_label(after) == "end" && take_label(after) == "of" &&
        take_label(after) == "macro") {
      macro.body = {passage.file, trim(body.substr(0, body.size() - rest.size()))};
      if (macro.body.text.empty()) macro.body.text = body.substr(0, 0);
      rest = after;
      break;
    }
    rest.remove_prefix(
        std::max<std::size_t>({first_label(rest).size(), opaque_size(passage, rest), 1}));
  }
  // A file of macros may well be included twice.
  const Macro& known = macros_.try_emplace(name, macro).first->second;
  if (known.parameters != macro.parameters || known.body.text != macro.body.text)
    fail_at(passage, name, concat("there is another macro ", quote(name)));
}

void Expander::include(const Passage& passage, std::string_view& rest) {
  const std::string_view start = rest;
  take_label(rest);
  skip_space(rest);
  const std::size_t size = rest.starts_with('"') ? opaque_size(passage, rest) : 0;
  if (size < 3) fail_at(passage, rest, "expected the name of a file, in quotes");
  std::string name(rest.substr(1, size - 2));
  std::ranges::replace(name, '\\', '/');
  rest.remove_prefix(size);

  const std::filesystem::path path = std::filesystem::path(passage.file->name).parent_path() / name;
  Scope scope{.outer = passage.scope, .path = identity_of(path)};
  for (const Scope* outer = passage.scope; outer != nullptr; outer = outer->outer) {
    if (outer->path == scope.path)
      fail_at(passage, start, concat("this is a loop: ", quote(name), " includes itself"));
  }
  const File*& file = files_by_path_[scope.path];
  if (file == nullptr) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error))
      fail_at(passage, start, concat("there is no file ", path.string()));
    TextReader reader(path, encoding_);
    file = &load(reader);
  }
  scope.call = note_call(passage, start, "");
  expand({file, file->text, &scope});
  result_.text_ += '\n';
}

std::vector<Expander::Passage> Expander::take_arguments(const Passage& passage,
                                                        std::string_view& rest) const {
  const std::string_view opening = rest;
  if (!take(rest, '(')) return {};
  std::vector<Passage> arguments;
  std::size_t depth = 0;
  for (std::string_view from = rest;;) {
    if (rest.empty()) fail_at(passage, opening, "this bracket is never closed");
    const char c = rest.front();
    if (depth == 0 && (c == ',' || c == ')')) {
      const std::string_view text = trim(from.substr(0, from.size() - rest.size()));
      arguments.push_back({passage.file, text.empty() ? from.substr(0, 0) : text, passage.scope});
      from = rest = rest.substr(1);
      if (c == ')') return arguments;
      continue;
    }
    if (c == '(' || c == '[' || c == '{') ++depth;
    if (depth > 0 && (c == ')' || c == ']' || c == '}')) --depth;
    rest.remove_prefix(std::max<std::size_t>(opaque_size(passage, rest), 1));
  }
}

void Expander::substitute(const Passage& passage, std::string_view& rest) {
  const std::string_view start = rest;
  const std::string_view name = first_label(rest.substr(1));
  rest.remove_prefix(1 + name.size());
  if (const Macro* within = passage.scope->macro) {
    const auto parameter = std::ranges::find(within->parameters, name);
    if (parameter != within->parameters.end()) {
      return expand(
          passage.scope
              ->arguments[static_cast<std::size_t>(parameter - within->parameters.begin())]);
    }
  }
  const auto found = macros_.find(name);
  if (found == macros_.end())
    fail_at(passage, start, concat("no macro or parameter ", quote(name), " is defined before"));
  const Macro& macro = found->second;
  for (const Scope* outer = passage.scope; outer != nullptr; outer = outer->outer) {
    if (outer->macro == &macro)
      fail_at(passage, start, concat("this is a loop: the macro ", name, " calls itself"));
  }
  Scope scope{.outer = passage.scope, .macro = &macro};
  if (!macro.parameters.empty()) scope.arguments = take_arguments(passage, rest);
  if (scope.arguments.size() != macro.parameters.size()) {
    fail_at(passage, start,
            concat("the macro ", name, " takes ",
                   counted(macro.parameters.size(), "argument", "arguments"), ", not ",
                   scope.arguments.size()));
  }
  scope.call = note_call(passage, start, name);
  expand({macro.body.file, macro.body.text, &scope});
}

}  // namespace lexkb
