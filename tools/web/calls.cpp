// The only unit that compiles nlohmann-json, which is slow; so its two helpers are headers.
#include "tools/web/calls.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <sstream>
#include <unordered_map>
#include <utility>

#include "lexkb/algebra.hpp"
#include "lexkb/conllu.hpp"
#include "tools/cli/io/text.hpp"
#include "tools/web/answers.hpp"
#include "tools/web/http.hpp"
#include "tools/web/requests.hpp"

namespace lexkb::web {
namespace {

constexpr std::size_t kFormsOnPage = 50;
constexpr std::size_t kParsesShown = 10;

Json about(Workbench& bench, const Json& /*request*/) {
  Json figures = Json::object();
  for (const Info::Figure& figure : bench.kb().info().figures) figures[figure.name] = figure.count;
  return {{"path", bench.file().string()},
          {"language", bench.kb().language()},
          {"figures", std::move(figures)},
          {"editable", bench.is_editable()},
          {"maxTextBytes", kMaxTextBytes}};
}

Json search(Workbench& bench, const Json& request) {
  const std::string& word = word_in(request, "word");
  Json readings = Json::array();
  std::vector<std::string> suggestions;
  for (const Analysis& analysis : bench.analyzer().lookup_loosely(word))
    readings.push_back(reading_json(analysis));
  if (readings.empty() && !word.empty()) {
    for (const Guess& guess : bench.guesser().guess(word))
      readings.push_back(reading_json(word, guess.lemma, guess.features, true));
    suggestions = bench.speller().suggest(word);
  }
  return {{"readings", std::move(readings)},
          {"suggestions", suggestions},
          {"completions", bench.speller().complete(word)}};
}

Json paradigms(Workbench& bench, const Json& request) {
  const Avt reading = Avt::parse(text_in(request, "tree"));
  const Analyzer analyzer = bench.analyzer();
  Json list = Json::array();
  std::set<std::string> seen;
  for (const Entry& entry : bench.kb().entries(word_in(request, "lemma"))) {
    // Entries with the same fixed features cannot be told apart, and share a table.
    if (!matches(reading, entry.fixed_features)) continue;
    if (!seen.insert(entry.fixed_features.to_string()).second) continue;
    std::vector<Form> forms;
    for (const Analysis& form : analyzer.inflect(entry.lemma, entry.fixed_features))
      forms.push_back({form.form.to_string(), form.features.tree()});
    list.push_back(paradigm_json(entry, forms, bench.kb()));
  }
  return list;
}

Json annotate(Workbench& bench, const Json& request) {
  Json features = Json::array();
  std::unordered_map<Avt, std::size_t> numbers;
  const auto candidate_json = [&](const Candidate& candidate) {
    const auto [number, is_new] = numbers.try_emplace(candidate.features, numbers.size());
    if (is_new) features.push_back(features_json(candidate.features));
    return Json::array(
        {candidate.lemma, number->second, candidate.is_guess, candidate.tokens, candidate.skipped});
  };
  Json sentences = Json::array();
  for (const Sentence& sentence : bench.annotator().annotate(text_in(request, "text"))) {
    Json tokens = Json::array();
    for (const Token& token : sentence.tokens) {
      Json candidates = Json::array();
      for (const Candidate& each : token.candidates) candidates.push_back(candidate_json(each));
      tokens.push_back({{"form", token.form}, {"candidates", std::move(candidates)}});
    }
    sentences.push_back({{"text", sentence.text()}, {"tokens", std::move(tokens)}});
  }
  return {{"features", std::move(features)}, {"sentences", std::move(sentences)}};
}

void put_first(const Json& choice, std::vector<Sentence>& sentences) {
  const std::size_t sentence = index_in(choice, "sentence");
  const std::size_t token = index_in(choice, "token");
  if (sentence >= sentences.size() || token >= sentences[sentence].tokens.size())
    throw Refusal(Status::kConflict, "a choice is for a word that the text does not have");
  const std::string& lemma = text_in(choice, "lemma");
  const std::string& tree = text_in(choice, "tree");
  Token& word = sentences[sentence].tokens[token];
  const auto chosen = std::ranges::find_if(word.candidates, [&](const Candidate& each) {
    return each.tokens == 1 && each.lemma == lemma && each.features.to_string() == tree;
  });
  if (chosen == word.candidates.end())
    throw Refusal(Status::kConflict, cli::quote(word.form) + " does not have the chosen reading");
  std::rotate(word.candidates.begin(), chosen, chosen + 1);
}

Json conllu(Workbench& bench, const Json& request) {
  std::vector<Sentence> sentences = bench.annotator().annotate(text_in(request, "text"));
  for (const Json& choice : list_in(request, "choices")) put_first(choice, sentences);
  std::ostringstream out;
  {
    ConlluWriter writer(out);
    for (const Sentence& sentence : sentences) writer.write(sentence);
  }
  return out.str();
}

Json parse_sentence(Workbench& bench, const Json& request) {
  if (!bench.has_grammar()) return nullptr;
  const std::vector<std::string> tokens = tokens_in(request);
  Parses parses = bench.grammar().parse(tokens);
  Json result = {{"count", parses.count().to_string()},
                 {"messages", messages_json(parses.messages())}};
  if (const std::optional<DeadEnd> end = parses.dead_end())
    result["deadEnd"] = {{"token", end->token}, {"expected", end->expected}};
  Json& list = result["parses"] = Json::array();
  while (list.size() < kParsesShown) {
    const std::optional<Parse> next = parses.next();
    if (!next) break;
    list.push_back({{"arcs", arcs_json(next->tree, tokens.size())},
                    {"messages", messages_json(next->messages)}});
  }
  return result;
}

Json categories(Workbench& bench, const Json& /*request*/) {
  SharedAttributes attributes;
  Json top = attributes.add(bench.categories());
  return {{"top", std::move(top)},
          {"attributes", attributes.list()},
          {"isConfigurator", bench.kb().has_tree("configurator")}};
}

Json forms(Workbench& bench, const Json& request) {
  const std::size_t page = index_in(request, "page");
  Json readings = Json::array();
  std::size_t total = 0;
  bench.analyzer().find(filter_of(list_in(request, "filter")), [&](const Analysis& analysis) {
    if (total++ / kFormsOnPage == page) readings.push_back(reading_json(analysis));
  });
  return {{"readings", std::move(readings)}, {"total", total}, {"pageSize", kFormsOnPage}};
}

Json models(Workbench& bench, const Json& request) {
  Json list = Json::array();
  std::set<std::string> lemmas;
  const auto offer = [&](const std::string& lemma) {
    if (!lemmas.insert(lemma).second) return;
    for (const Entry& entry : bench.kb().entries(lemma)) {
      Json model = entry_json(entry);
      if (std::find(list.begin(), list.end(), model) == list.end())
        list.push_back(std::move(model));
    }
  };
  const std::string& word = word_in(request, "word");
  offer(word);
  for (const Analysis& each : bench.analyzer().lookup_loosely(word)) offer(std::string(each.lemma));
  return list;
}

Json add(Workbench& bench, const Json& request) {
  if (!bench.is_editable())
    throw Refusal(Status::kForbidden, "the server was started without --edit");
  const std::string& model = word_in(request, "model");
  Entry entry{word_in(request, "lemma"), {}, Avt::parse(text_in(request, "tree")), {}};
  const bool save = member(request, "save", Json::value_t::boolean, "true or false").get<bool>();
  for (const Entry& each : bench.kb().entries(model)) {
    if (each.fixed_features == entry.fixed_features) entry.features = each.features;
  }
  const bool has_homonym = !bench.kb().entries(entry.lemma).empty();

  std::vector<Form> added;
  {
    Editor editor(bench.file());
    added = editor.add_like(entry.lemma, model, entry.fixed_features);
    if (save) editor.commit();
  }
  return {{"paradigm", paradigm_json(entry, added, bench.kb())}, {"hasHomonym", has_homonym}};
}

}  // namespace

std::string answer(Workbench& bench, std::string_view call, std::string_view body) {
  static const std::map<std::string_view, Json (*)(Workbench&, const Json&)> kCalls = {
      {"about", about},         {"search", search}, {"paradigms", paradigms},
      {"annotate", annotate},   {"conllu", conllu}, {"categories", categories},
      {"forms", forms},         {"models", models}, {"add", add},
      {"parse", parse_sentence}};
  const auto found = kCalls.find(call);
  if (found == kCalls.end()) throw Refusal(Status::kNotFound, "there is no such call");
  const Json request = parse_request(body);
  bench.refresh();
  // A file's name need not be UTF-8.
  return found->second(bench, request).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace lexkb::web
