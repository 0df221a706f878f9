#include "importers/mythes/mythes.hpp"

#include <algorithm>
#include <array>

#include "importers/record_intake.hpp"

namespace lexkb {
namespace {

struct Meaning {
  std::string_view label;
  std::string_view meaning;
};

/// The format leaves the labels to each thesaurus. One that is not here becomes the gloss.
constexpr auto kClasses = std::to_array<Meaning>({
    {"noun", "noun"},
    {"subst", "noun"},
    {"s", "noun"},
    {"nom", "noun"},
    {"verb", "verb"},
    {"verbe", "verb"},
    {"vb", "verb"},
    {"adj", "adjective"},
    {"adjectif", "adjective"},
    {"adv", "adverb"},
    {"adverbe", "adverb"},
    {"pron", "pronoun"},
    {"prep", "preposition"},
    {"conj", "conjunction"},
    {"interj", "interjection"},
    {"num", "numeral"},
});

constexpr auto kRelations = std::to_array<Meaning>({
    {"antonym", "antonym"},
    {"generic term", "hypernym"},
    {"oberbegriff", "hypernym"},
    {"unterbegriff", "hyponym"},
    {"related term", "related"},
    {"similar term", "related"},
});

std::string_view meaning_of(std::string_view label, std::span<const Meaning> meanings) {
  const auto found = std::ranges::find(meanings, ascii_lower(label), &Meaning::label);
  return found == meanings.end() ? "" : found->meaning;
}

/// The number of senses that follow `word|2`.
std::optional<std::uint32_t> sense_count(std::string_view line) {
  const std::size_t bar = line.rfind('|');
  return bar == std::string_view::npos ? std::nullopt : parse_number(trim(line.substr(bar + 1)));
}

/// Brackets before or after a word say how it is related, or how it is used.
void add_relation(Record& sense, std::string_view text) {
  std::vector<std::string_view> notes;
  std::string_view kind = "synonym";
  for (;;) {
    const bool leads = text.starts_with('(') && text.find(") ") != std::string_view::npos;
    const bool trails = text.ends_with(')') && text.find(" (") != std::string_view::npos;
    if (!leads && !trails) break;
    const std::size_t edge = leads ? text.find(") ") : text.rfind(" (");
    const std::string_view note =
        leads ? text.substr(1, edge - 1) : text.substr(edge + 2, text.size() - edge - 3);
    text = trim(leads ? text.substr(edge + 1) : text.substr(0, edge));
    const std::string_view named = meaning_of(note, kRelations);
    if (!named.empty()) kind = named;
    if (named.empty() || named == "related") notes.push_back(note);
  }
  if (text.empty()) return;
  Record& relation =
      sense.add("relation").set("target", squeeze(text)).set("kind", std::string(kind));
  if (!notes.empty()) relation.set("note", join(notes, "; "));
}

/// Adds a sense to the article of its class. Real thesauri have senses with a label and no word.
void add_sense(std::vector<Record>& articles, const std::string& lemma, std::string_view line) {
  const std::vector<std::string_view> cells = split(line, '|');
  std::string_view label = trim(cells.front());
  if (label.starts_with('(') && label.ends_with(')')) label = label.substr(1, label.size() - 2);
  const std::string word_class(meaning_of(label, kClasses));
  const Avt features = word_class.empty() ? Avt() : Avt({Attribute("class", {{word_class}})});

  auto article = std::ranges::find_if(
      articles, [&](const Record& each) { return each.tree("features") == features; });
  if (article == articles.end()) {
    article = articles.emplace(articles.end(), "articles");
    article->set("lemma", lemma).set("features", features);
  }
  Record& sense = article->add("sense");
  if (word_class.empty() && !label.empty() && label != "-") sense.set("gloss", squeeze(label));
  for (const std::string_view cell : std::span(cells).subspan(1)) add_relation(sense, trim(cell));
}

}  // namespace

bool is_mythes(std::string_view head) {
  std::vector<std::string_view> lines = split(head, '\n');
  std::erase_if(lines, [](std::string_view line) { return trim(line).empty(); });
  // The index beside a thesaurus has a number on its second line.
  return lines.size() > 2 && trim(lines[0]).find_first_of("| \t,;") == std::string_view::npos &&
         sense_count(lines[1]) && lines[2].find('|') != std::string_view::npos;
}

void read_mythes(ImportJob& job, TextReader& file) {
  RecordIntake intake(job, file, "articles");
  const auto next_line = [&file] {
    std::optional<std::string_view> line = file.next_line();
    while (line && trim(*line).empty()) line = file.next_line();
    return line;
  };
  next_line();  // The encoding, which the reader has seen.
  while (const std::optional<std::string_view> line = next_line()) {
    const std::size_t first_line = file.line();
    const std::optional<std::uint32_t> count = sense_count(*line);
    if (!count) {
      file.fail_at(first_line, concat("expected a word and the number of its senses, such as "
                                      "house|2, found ",
                                      quote(*line)));
    }
    const std::string lemma = squeeze(line->substr(0, line->rfind('|')));
    std::vector<Record> articles;
    for (std::uint32_t i = 0; i < *count; ++i) {
      const std::optional<std::string_view> sense = next_line();
      if (!sense || (sense_count(*sense) && std::ranges::count(*sense, '|') == 1 &&
                     !sense->starts_with('(') && !sense->starts_with('-'))) {
        file.fail_at(first_line,
                     concat(quote(lemma), " is said to have ", *count, " senses, but has ", i));
      }
      add_sense(articles, lemma, *sense);
    }
    if (lemma.empty()) {
      job.warn(file.placed(first_line, "skipped an entry without a word"));
      ++job.figures().skipped;
      continue;
    }
    for (Record& article : articles) intake.take(std::move(article), first_line);
  }
  intake.finish();
}

}  // namespace lexkb
