#include <algorithm>
#include <array>
#include <filesystem>
#include <utility>

#include "importers/apertium/apertium.hpp"
#include "importers/apertium/expander.hpp"
#include "importers/apertium/symbols.hpp"
#include "importers/record_intake.hpp"
#include "importers/xml/xml_reader.hpp"
#include "kb/text/language.hpp"
#include "kb/text/unicode.hpp"
#include "query/translation/features.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::size_t kLeft = 0;
constexpr std::size_t kRight = 1;

struct Side {
  std::string lemma;
  std::size_t head_size = 0;  ///< The rest of the lemma is a multiword's invariable tail.
  Avt features = {};

  [[nodiscard]] bool has_tail() const { return head_size < lemma.size(); }
};

struct LemmaPair {
  std::array<Side, 2> sides;
  Use use = Use::kBoth;
  std::size_t line = 0;
};

/// <GD> and <ND> say that the other side does not decide, which a missing attribute says too.
bool is_determined(const Attribute& attribute) {
  return attribute.values().front().name != "undetermined";
}

Side side_of(std::string_view analysis, StringMap<Avt>& trees) {
  const std::string text = to_nfc(analysis);
  const std::vector<Segment> segments = segments_of(text);
  const Abstraction lemma = abstract_lemma(segments);
  const auto [tree, is_new] = trees.try_emplace(lemma.pattern);
  if (is_new) tree->second = attributes_where(tree_of_segments(segments), is_determined);

  Side side{squeeze(lemma.word), 0, tree->second};
  const std::string_view main = segments[main_part(segments)].text;
  const std::string head = squeeze(plain_text(main.substr(0, find_unescaped(main, '#'))));
  side.head_size = side.lemma.starts_with(head + ' ') ? head.size() : side.lemma.size();
  return side;
}

std::vector<LemmaPair> read_pairs(ImportJob& job, TextReader& file) {
  std::vector<LemmaPair> pairs;
  StringMap<Avt> trees;
  std::size_t wordless = 0;
  expand_dix(job, file, [&](std::size_t line, const DixPaths& paths) {
    for (const DixPath& path : paths) {
      job.read_row(file, line, [&] {
        LemmaPair pair{{side_of(path.left, trees), side_of(path.right, trees)}, path.use, line};
        if (pair.sides[kLeft].lemma.empty() || pair.sides[kRight].lemma.empty()) {
          ++wordless;
        } else {
          pairs.push_back(std::move(pair));
        }
      });
    }
  });
  if (wordless > 0) {
    job.warn(concat(file.name(), ": skipped ", counted(wordless, "pair", "pairs"),
                    " without a word on one side"));
  }
  job.figures().skipped += wordless;
  return pairs;
}

/// Two letters or three, and maybe a variant, as in `cat_valencia`.
bool is_language_code(std::string_view text) {
  const std::string_view code = text.substr(0, text.find('_'));
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || c == '_'; };
  return (code.size() == 2 || code.size() == 3) && std::ranges::all_of(text, is_letter);
}

/// The left and the right one from `es-ro.dix` or `apertium-spa-ron.spa-ron.dix`; else none.
std::vector<std::string> languages_in_name(const std::string& path) {
  const std::string name = ascii_lower(std::filesystem::path(path).filename().string());
  std::vector<std::string> languages;
  for (std::string_view part : split(name, '.')) {
    if (part.starts_with("apertium-")) part.remove_prefix(part.find('-') + 1);
    const std::vector<std::string_view> codes = split(part, '-');
    if (codes.size() == 2 && std::ranges::all_of(codes, is_language_code))
      languages = {canonical_language(codes[kLeft]), canonical_language(codes[kRight])};
  }
  return languages;
}

/// Related languages share words, so the lexicon must know one side far better than the other.
std::size_t side_in_lexicon(ImportJob& job, const TextReader& file,
                            const std::vector<LemmaPair>& pairs, const std::string& own,
                            const std::string& target) {
  std::array<std::size_t, 2> known{};
  for (const LemmaPair& pair : pairs) {
    for (const std::size_t side : {kLeft, kRight}) {
      if (!job.stores().entries.ids_of(pair.sides.at(side).lemma).empty()) ++known.at(side);
    }
  }
  if (known[kLeft] > 2 * known[kRight]) return kLeft;
  if (known[kRight] > 2 * known[kLeft]) return kRight;
  fail_in(file.name(), "neither its name nor the lexicon shows which side is ", own,
          "; import a lexicon first, or name the file ", own, '-', target,
          ".dix if that is the left side and ", target, '-', own, ".dix if it is the right");
}

void add_words(Record& expression, std::string_view element, const Side& side) {
  expression.add(element)
      .set("lemma", side.lemma.substr(0, side.head_size))
      .set("features", side.features);
  if (!side.has_tail()) return;
  for (const std::string_view word :
       split(std::string_view(side.lemma).substr(side.head_size + 1), ' '))
    expression.add(element).set("form", std::string(word));
}

Record record_of(const LemmaPair& pair, std::size_t own_side, const std::string& language) {
  const Side& source = pair.sides.at(own_side);
  const Side& target = pair.sides.at(1 - own_side);
  const bool is_expression = source.has_tail() || target.has_tail();
  Record record(is_expression ? "expression_correspondences" : "word_correspondences");
  record.set("lemma", source.lemma).set("language", language);
  if (pair.use != Use::kBoth) {
    const bool leaves_own_side = (pair.use == Use::kAnalysis) == (own_side == kLeft);
    record.set("direction", std::string(leaves_own_side ? "forward" : "backward"));
  }
  if (is_expression) {
    add_words(record, "source", source);
    add_words(record, "target", target);
  } else {
    record.set("features", source.features)
        .set("target", target.lemma)
        .set("target_features", target.features);
  }
  return record;
}

}  // namespace

bool is_bilingual_dix(std::string_view head) {
  if (xml_root_name(head) != "dictionary") return false;
  // The left side of a monolingual dictionary is a form, which has no tags.
  std::size_t sides = 0;
  std::size_t tagged = 0;
  for (const char name : {'l', 'i'}) {
    const std::string opening = concat('<', name, '>');
    for (std::size_t at = head.find(opening), end = 0; at != kNone; at = head.find(opening, end)) {
      end = head.find(concat("</", name, '>'), at);
      if (end == kNone) break;
      // A stem before a paradigm says nothing: its tags may be there.
      const std::string_view side = head.substr(at, end - at);
      const bool has_tags = side.find("<s ") != kNone;
      if (has_tags) ++tagged;
      if (has_tags || (name == 'l' && side != opening)) ++sides;
    }
  }
  return 2 * tagged >= sides && tagged > 0;
}

void read_bilingual_dix(ImportJob& job, TextReader& file) {
  const std::string own = job.stores().settings.language();
  if (own.empty())
    fail_in(file.name(), "is bilingual; give the knowledge base's own language with --language");
  const std::vector<std::string> named = languages_in_name(file.name());
  std::optional<std::size_t> own_side;
  if (const auto found = std::ranges::find(named, own); found != named.end())
    own_side = found == named.begin() ? kLeft : kRight;

  std::string target = own_side ? named[1 - *own_side] : "";
  if (!job.options().target_language.empty())
    target = canonical_language(job.options().target_language);
  if (target.empty()) {
    fail_in(file.name(), "is bilingual, and its name does not pair ", own,
            " with another language; give that one with --target-language");
  }

  const std::vector<LemmaPair> pairs = read_pairs(job, file);
  const std::size_t side = own_side ? *own_side : side_in_lexicon(job, file, pairs, own, target);
  RecordIntake intake(job, file, "correspondences");
  for (const LemmaPair& pair : pairs)
    job.read_row(file, pair.line, [&] { intake.take(record_of(pair, side, target), pair.line); });
  intake.finish();
}

}  // namespace lexkb
