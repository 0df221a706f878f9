#include "importers/lexicon_intake.hpp"
#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"

namespace lexkb {
namespace {

/// Differs for elements that differ. The separators are characters that XML cannot hold.
void append_markup(std::string& key, const Element& element) {
  (key += element.name) += '\1';
  for (const auto& [name, value] : element.attributes) (((key += name) += '\2') += value) += '\2';
  (key += element.raw_text) += element.children.empty() ? '\3' : '\4';
}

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

  /// A place names a rule only within one import. But if this file gives a stored entry the place
  /// that it had then, it is a new version of that wordlist, and the place means the same.
  std::vector<Draft> take_drafts(const TextReader& file) {
    StringMap<SharedRule> earlier;
    for (const auto& [draft, name] : unlinked_) {
      if (!earlier[name])
        earlier[name] = job_.stores().rules.find_by_place(drafts_[draft].entry.lemma, name);
    }
    for (const auto& [draft, name] : unlinked_) {
      if (!earlier[name]) {
        file.fail_at(drafts_[draft].line,
                     concat("there is no rule ", quote(name),
                            ", neither in these files nor in the knowledge base"));
      }
      drafts_[draft].entry.rule = earlier[name];
    }
    return std::move(drafts_);
  }

 private:
  SharedDescription describe(std::span<const Element> parts) {
    // Most words are described to the letter as an earlier one was.
    std::string key;
    for (const Element& part : parts) append_markup(key, part);
    if (const auto known = descriptions_.find(key); known != descriptions_.end())
      return known->second;

    for (const Element& part : parts) {
      // It decides which pairs are fixed, so no default is safe.
      if (part.name == "attribute") std::ignore = part.required("inflection");
    }
    std::vector<Pair> pairs = take_pairs(parts);
    if (!parts.empty()) parts.front().fail_unexpected("<attribute>");
    SharedDescription& description = descriptions_[key];
    description = std::make_shared<const Description>(std::move(pairs));
    return description;
  }

  void add_entry(const Element& word, std::string lemma, SharedDescription description) {
    word.allow_attributes({"rule"});
    latest_[lemma] = drafts_.size();
    Draft draft{{std::move(lemma), std::move(description)}, word.line};
    if (const std::optional<std::string> rule = word.find("rule")) {
      const std::string name(trim(*rule));
      draft.entry.rule = job_.find_rule(name);
      if (!draft.entry.rule) unlinked_.emplace_back(drafts_.size(), name);
    }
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
  std::vector<std::pair<std::size_t, std::string>> unlinked_;  // Drafts, and the rules they name.
  StringMap<std::size_t> latest_;
  StringMap<SharedDescription> descriptions_;
};

}  // namespace

bool is_wordlist(std::string_view head) { return xml_root_name(head) == "wordlist"; }

void read_wordlist(ImportJob& job, TextReader& file) {
  WordlistReader reader(job);
  read_section(job, file, Section::kLexicon, [&reader](const Element& word) { reader.read(word); });
  store_lexicon(job, file, reader.take_drafts(file));
}

}  // namespace lexkb
