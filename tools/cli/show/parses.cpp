#include "tools/cli/show/parses.hpp"

#include <algorithm>
#include <array>

#include "lexkb/conllu.hpp"

namespace lexkb::cli {
namespace {

constexpr std::size_t kExpectedShown = 12;

std::string describe_range(TokenRange range, const Sentence& sentence) {
  if (range.end == 0) return "at the start";
  if (range.begin == range.end)
    return "after " + describe_range({range.end - 1, range.end}, sentence);
  std::string numbers = std::to_string(range.begin + 1);
  if (range.end > range.begin + 1) numbers += '-' + std::to_string(range.end);
  std::vector<std::string_view> forms;
  for (std::size_t i = range.begin; i < range.end; ++i) forms.emplace_back(sentence.tokens[i].form);
  return numbers + ' ' + quote(join(forms, " "));
}

std::string describe_stop(std::size_t token, const Sentence& sentence) {
  if (sentence.tokens.empty()) return "the sentence is empty";
  if (token < sentence.tokens.size())
    return "stopped at " + describe_range({token, token + 1}, sentence);
  return "the sentence ends " + describe_range({token, token}, sentence);
}

/// The first token and the last. In a gap, the last is the one before the first.
Json range_json(TokenRange range) {
  return Json::object({{"first", range.begin + 1}, {"last", range.end}});
}

Json tree_json(const DependencyTree& tree) {
  constexpr std::array<std::string_view, 3> kKinds{"word", "coordination", "missing"};
  Json json =
      Json::object({{"kind", kKinds.at(static_cast<std::size_t>(tree.kind))}, {"name", tree.name}});
  if (!tree.relation.empty()) json.set("relation", tree.relation);
  if (!tree.lemma.empty()) json.set("lemma", tree.lemma);
  if (tree.features) {
    json.set("features", tree.features->to_string());
    json.set("pairs", pairs_json(*tree.features));
  }
  const auto add_trees = [&json](std::string_view name, const std::vector<DependencyTree>& trees) {
    Json list = Json::array();
    for (const DependencyTree& each : trees) list.push(tree_json(each));
    json.set(name, list);
  };
  if (tree.kind == DependencyTree::Kind::kCoordination) {
    add_trees("conjuncts", tree.conjuncts);
  } else {
    json.set("tokens", range_json(tree.tokens));
  }
  add_trees("dependents", tree.dependents);
  return json;
}

/// Notes each word that has a reading at its first token.
void find_readings(const DependencyTree& tree, std::vector<const DependencyTree*>& words) {
  if (!tree.lemma.empty()) words.at(tree.tokens.begin) = &tree;
  for (const DependencyTree& each : tree.conjuncts) find_readings(each, words);
  for (const DependencyTree& each : tree.dependents) find_readings(each, words);
}

std::size_t head_number(const Arc& arc) { return arc.head ? *arc.head + 1 : 0; }

void write_reading_columns(const DependencyTree* word, Output& out) {
  if (word == nullptr) {
    out << "_\t_\t_\t_";
    return;
  }
  const UdTags tags = ud_tags(word->features.value_or(Avt()));
  out << Field{word->lemma} << '\t' << tags.upos << "\t_\t" << Field{tags.feats};
}

void write_arc_columns(Arc arc, Output& out) {
  std::ranges::replace(arc.relation, ' ', '_');  // The format allows no space in DEPREL.
  out << std::to_string(head_number(arc)) << '\t' << Field{arc.relation};
}

}  // namespace

std::string words_concerned(const Message& message, const Sentence& sentence) {
  std::vector<std::string> ranges;
  ranges.reserve(message.words.size());
  for (const TokenRange range : message.words) ranges.push_back(describe_range(range, sentence));
  return join(ranges, ", ");
}

std::string describe_message(const Message& message, const Sentence& sentence) {
  if (message.words.empty()) return message.text;
  return message.text + " (" + words_concerned(message, sentence) + ')';
}

std::string describe_dead_end(const std::optional<DeadEnd>& dead_end, const Sentence& sentence) {
  if (!dead_end) return "a rule rejects the sentence";
  const std::string place = describe_stop(dead_end->token, sentence);
  const std::span<const std::string> expected = dead_end->expected;
  if (expected.empty()) return place + "; no rule goes on from there";
  const std::size_t shown = std::min(expected.size(), kExpectedShown);
  const std::size_t more = expected.size() - shown;
  return place + "; expected " + join(expected.first(shown), " or ") +
         (more > 0 ? " or one of " + std::to_string(more) + " more" : "");
}

Json parse_json(const Parse& parse, const Sentence& sentence) {
  Json arcs = Json::array();
  for (const Arc& arc : arcs_of(parse.tree, sentence.tokens.size()))
    arcs.push(Json::object({{"head", head_number(arc)}, {"relation", arc.relation}}));
  return Json::object({{"brackets", parse.tree.to_string()},
                       {"tree", tree_json(parse.tree)},
                       {"arcs", arcs},
                       {"messages", messages_json(parse.messages)}});
}

Json messages_json(std::span<const Message> messages) {
  Json list = Json::array();
  for (const Message& message : messages) {
    Json words = Json::array();
    for (const TokenRange range : message.words) words.push(range_json(range));
    list.push(Json::object({{"label", message.label}, {"text", message.text}, {"words", words}}));
  }
  return list;
}

Json dead_end_json(const DeadEnd& dead_end) {
  return Json::object(
      {{"token", dead_end.token + 1}, {"expected", Json::array(dead_end.expected)}});
}

void write_conllu_rows(const Sentence& sentence, const DependencyTree* tree, Output& out) {
  std::vector<const DependencyTree*> words(sentence.tokens.size());
  std::vector<Arc> arcs;
  if (tree != nullptr) {
    find_readings(*tree, words);
    arcs = arcs_of(*tree, words.size());
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Token& token = sentence.tokens[i];
    out << std::to_string(i + 1) << '\t' << Field{token.form} << '\t';
    write_reading_columns(words[i], out);
    out << '\t';
    if (arcs.empty()) {
      out << "_\t_";
    } else {
      write_arc_columns(arcs[i], out);
    }
    const bool is_joined = !token.space_after && i + 1 < words.size();
    out << (is_joined ? "\t_\tSpaceAfter=No\n" : "\t_\t_\n");
  }
}

}  // namespace lexkb::cli
