#include <unordered_map>

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"

namespace lexkb {
namespace {

/// Up to this many values a tree reads better with its repeats written out.
constexpr std::uint64_t kPlainSize = 2'000;

/// A repeat of no more values than this is about as short as its label.
constexpr std::uint64_t kTinySize = 2;

struct Repeat {
  std::size_t uses = 0;
  std::size_t label = 0;
};

class NotationWriter {
 public:
  /// Counts the places that would write each part, so that `write` labels those with several.
  void find_repeats(const Avt& tree) {
    if (tree.attributes().size() > 1 && ++lists_[tree].uses > 1) return;
    for (const Attribute& attribute : tree.attributes()) {
      if (Avt({attribute}).size() <= kTinySize || ++attributes_[attribute].uses > 1) continue;
      for (const Value& value : attribute.values()) find_repeats(value.below);
    }
  }

  std::string text_of(const Avt& tree) {
    if (tree.attributes().empty()) return tree.is_true() ? "true" : "false";
    write(tree);
    return std::move(text_);
  }

 private:
  enum class Labelling { kNone, kDefined, kUsed };

  template <class Part>
  Labelling write_label(std::unordered_map<Part, Repeat>& repeats, const Part& part,
                        std::string_view opening) {
    const auto found = repeats.find(part);
    if (found == repeats.end() || found->second.uses < 2) return Labelling::kNone;
    std::size_t& label = found->second.label;
    const bool known = label != 0;
    if (!known) label = ++labels_;
    text_ += concat(opening, 'L', label, known ? "" : ":: ");
    return known ? Labelling::kUsed : Labelling::kDefined;
  }

  void write(const Avt& tree) {
    const Labelling labelling = write_label(lists_, tree, "{");
    if (labelling != Labelling::kUsed) {
      for (const Attribute& attribute : tree.attributes()) write(attribute);
    }
    if (labelling != Labelling::kNone) text_ += '}';
  }

  void write(const Attribute& attribute) {
    text_ += attribute.indexed() ? '[' : '(';
    if (write_label(attributes_, attribute, "") != Labelling::kUsed) {
      write_name(text_, attribute.name());
      std::string_view separator = ": ";
      for (const Value& value : attribute.values()) {
        text_ += separator;
        separator = ", ";
        write_name(text_, value.name);
        write(value.below);
      }
    }
    text_ += attribute.indexed() ? ']' : ')';
  }

  std::unordered_map<Avt, Repeat> lists_;
  std::unordered_map<Attribute, Repeat> attributes_;
  std::size_t labels_ = 0;
  std::string text_;
};

}  // namespace

void write_name(std::string& text, std::string_view name, std::string_view marks) {
  if (name.find_first_of(marks) == std::string_view::npos && squeeze(name) == name) {
    text += name;
    return;
  }
  text += '"';
  for (const char c : name) {
    const std::size_t special = std::string_view("\"\\\t\n\r").find(c);
    if (special != std::string_view::npos) text += '\\';
    text += special == std::string_view::npos ? c : "\"\\tnr"[special];
  }
  text += '"';
}

void require_unfoldable(const Avt& tree) {
  if (tree.size() > limits::kUnfoldedValues) {
    fail("written without labels, the tree has more values than the limit of ",
         limits::kUnfoldedValues);
  }
}

std::string write_without_labels(const Avt& tree) { return NotationWriter().text_of(tree); }

std::string Avt::to_string() const {
  NotationWriter writer;
  if (size() > kPlainSize) writer.find_repeats(*this);
  return writer.text_of(*this);
}

}  // namespace lexkb
