#include "tools/cli/parsing.hpp"

#include "tools/cli/io/items.hpp"
#include "tools/cli/tokenizer.hpp"

namespace lexkb::cli {

void require_one_format(const Arguments& arguments) {
  std::vector<std::string_view> given;
  for (const std::string_view option : {"--conllu", "--dot"}) {
    if (arguments.has(option)) given.push_back(option);
  }
  if (arguments.style != Style::kPeople) {
    given.emplace_back(arguments.style == Style::kJson ? "--json" : "--tsv");
  } else if (arguments.has("--count")) {
    given.emplace_back("--count");
  }
  if (given.size() > 1) throw UsageError(join(given, " and ") + " exclude each other");
}

void for_each_sentence(const KnowledgeBase& kb, const Arguments& arguments, Output& out,
                       const std::function<void(const Sentence&)>& visit) {
  Tokenizer tokenizer(kb, arguments);
  Items texts(arguments.operands_from(1), [&] { out.flush(); });
  while (const std::optional<std::string_view> text = texts.next()) {
    const Sentence sentence = tokenizer.split(*text);
    try {
      visit(sentence);
    } catch (const Error& error) {
      throw Error(texts.place() + ": " + error.what());
    }
  }
}

void write_count(const Sentence& sentence, const Count& count, Style style, JsonLines& json,
                 Output& out) {
  if (style == Style::kJson)
    return json.add(Json::object({{"sentence", sentence.text()}, {"count", count.to_string()}}));
  if (style == Style::kTsv) out << Field{sentence.text()} << '\t';
  out << count.to_string() << '\n';
}

void report_unlisted(std::uint64_t listed, const Count& count, Output& out) {
  if (count == Count(listed)) return;
  out.flush();
  report(std::to_string(listed) + " of " + count.to_string() + " parses; --limit 0 shows all");
}

}  // namespace lexkb::cli
