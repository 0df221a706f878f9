#include <algorithm>
#include <ostream>

#include "importers/conllu/conllu_line.hpp"
#include "importers/conllu/conllu_sentences.hpp"
#include "kb/limits.hpp"
#include "lexkb/conllu.hpp"

namespace lexkb {
namespace {

/// Judges by the first line that is not a comment. kByContent means that more text is needed.
TextFormat format_of(std::string_view head, bool is_all) {
  bool has_sentence_comment = false;
  while (!head.empty()) {
    const std::size_t end = std::min(head.find('\n'), head.size());
    const bool is_whole = is_all || end < head.size();
    const std::string_view line = trim(head.substr(0, end));
    head.remove_prefix(std::min(end + 1, head.size()));
    if (line.empty() || line.starts_with('#')) {
      has_sentence_comment |= line.starts_with("# sent_id") || line.starts_with("# text =");
      continue;
    }
    // Even a broken row is CoNLL-U if the comments or most of its tabs say so, and is best refused.
    if (has_sentence_comment) return TextFormat::kConllu;
    const std::size_t after_id = line.find_first_not_of("0123456789-.");
    if (!is_digit(line.front()) || (after_id < line.size() && line[after_id] != '\t'))
      return TextFormat::kPlain;
    if (!is_whole) return TextFormat::kByContent;
    const auto tabs = std::ranges::count(line, '\t');
    const bool is_row = tabs == ConlluLine::kColumns - 1 ||
                        (tabs > ConlluLine::kColumns / 2 && line.starts_with("1\t"));
    return is_row ? TextFormat::kConllu : TextFormat::kPlain;
  }
  if (!is_all) return TextFormat::kByContent;
  return has_sentence_comment ? TextFormat::kConllu : TextFormat::kPlain;
}

/// Visits each annotated sentence in the way of the file's format.
void read_sentences(const KnowledgeBase& kb, const std::filesystem::path& path,
                    const AnnotateOptions& options, const Annotator::Visit& visit_plain,
                    const ConlluSentences::Visit& visit_conllu) {
  TextReader file(path, options.encoding, Pace::kAsItArrives);
  Annotator annotator(kb);
  const auto next_block = [&] {
    if (options.before_reading) options.before_reading();
    return file.next_block();
  };

  std::string head;
  TextFormat format = options.format;
  do {
    const std::string_view block = next_block();
    head += block;
    if (format == TextFormat::kByContent)
      format = format_of(head, block.empty() || head.size() > limits::kConlluSentenceBytes);
  } while (format == TextFormat::kByContent);

  if (format == TextFormat::kPlain) {
    for (std::string_view block = head; !block.empty(); block = next_block())
      annotator.feed(block, visit_plain);
    annotator.finish(visit_plain);
    return;
  }
  ConlluSentences sentences(file, [&](ConlluSentence& sentence) {
    if (!sentence.words().tokens.empty()) annotator.annotate(sentence.words());
    visit_conllu(sentence);
  });
  for (std::string_view block = head; !block.empty(); block = next_block()) sentences.feed(block);
  sentences.finish();
}

}  // namespace

void annotate_file(const KnowledgeBase& kb, const std::filesystem::path& file, std::ostream& out,
                   const AnnotateOptions& options) {
  ConlluWriter writer(out, options.all_readings);
  WordColumns columns(options.all_readings);
  std::string lines;
  read_sentences(
      kb, file, options, [&](Sentence& sentence) { writer.write(sentence); },
      [&](ConlluSentence& sentence) {
        lines.clear();
        sentence.append_to(lines, columns);
        out.write(lines.data(), static_cast<std::streamsize>(lines.size()));
      });
}

void annotate_file(const KnowledgeBase& kb, const std::filesystem::path& file,
                   const Annotator::Visit& visit, const AnnotateOptions& options) {
  read_sentences(kb, file, options, visit, [&](ConlluSentence& sentence) {
    if (!sentence.words().tokens.empty()) visit(sentence.words());
  });
}

}  // namespace lexkb
