#include "importers/lexicon_intake.hpp"
#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"

namespace lexkb {
namespace {

class WordlistReader {
 public:
  explicit WordlistReader(ImportJob& job) : job_(job) {}

  void read(const Element& word) {
    if (word.name != "word") word.fail_unexpected("<word> or <labelDictionary>");
    std::span<const Element> parts = word.parts();
    if (parts.empty() || parts.front().name != "form")
      word.fail("<word> must begin with its <form>");
    const Element& form = parts.front();
    form.allow_attributes({"lexicon"});
    std::string spelling(trim(form.text()));
    require_word(spelling, "form");
    SharedDescription description = describe(parts.subspan(1));

    const Listing listing = form.choice("lexicon", kListingNames);
    if (listing == Listing::kEntry) {
      add_entry(word, std::move(spelling), std::move(description));
    } else {
      entry_for(word).supplements.push_back({std::move(spelling), listing, std::move(description)});
    }
  }

  std::vector<Draft> take_drafts() { return std::move(drafts_); }

 private:
  SharedDescription describe(std::span<const Element> parts) {
    for (const Element& part : parts) {
      // It decides which pairs are fixed, so no default is safe.
      if (part.name == "attribute") std::ignore = part.required("inflection");
    }
    std::vector<Pair> pairs = take_pairs(parts);
    if (!parts.empty()) parts.front().fail_unexpected("<attribute>");
    SharedDescription& description = descriptions_[pairs];
    if (!description) description = std::make_shared<const Description>(std::move(pairs));
    return description;
  }

  void add_entry(const Element& word, std::string lemma, SharedDescription description) {
    word.allow_attributes({"rule"});
    latest_[lemma] = drafts_.size();
    Draft draft{{std::move(lemma), std::move(description)}, word.line};
    if (const std::optional<std::string> rule = word.find("rule"))
      draft.entry.rule = job_.find_rule(std::string(trim(*rule)));
    drafts_.push_back(std::move(draft));
  }

  EntryRecord& entry_for(const Element& supplement) {
    supplement.allow_attributes({"lemma"});
    if (const std::optional<std::string> lemma = supplement.find("lemma")) {
      const auto found = latest_.find(trim(*lemma));
      if (found == latest_.end())
        supplement.fail(concat("no earlier entry of this file is spelled ", quote(*lemma)));
      return drafts_[found->second].entry;
    }
    if (drafts_.empty())
      supplement.fail("this form belongs to the entry before it, but there is none");
    return drafts_.back().entry;
  }

  ImportJob& job_;
  std::vector<Draft> drafts_;
  StringMap<std::size_t> latest_;
  std::map<std::vector<Pair>, SharedDescription> descriptions_;
};

}  // namespace

bool is_wordlist(std::string_view head) { return xml_root_name(head) == "wordlist"; }

void read_wordlist(ImportJob& job, TextReader& file) {
  WordlistReader reader(job);
  read_section(job, file, Section::kLexicon, [&reader](const Element& word) { reader.read(word); });
  store_lexicon(job, file, reader.take_drafts());
}

}  // namespace lexkb
