#include <atomic>
#include <random>
#include <set>
#include <thread>

#include "kb/text/strings.hpp"
#include "lexkb/editor.hpp"
#include "lexkb/paradigms.hpp"
#include "tests/support/allocations.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using IndexTest = KbTest;

Strings root_texts(const std::vector<Root>& roots) {
  Strings texts;
  for (const Root& root : roots) texts.push_back(root.text + ": " + join(root.forms, " "));
  return texts;
}

TEST_F(IndexTest, TheRootsOfAllerAreThePapers) {
  import(french_sections());
  sql("DELETE FROM forms WHERE lemma = 'aller' AND features NOT LIKE '%present%'");
  EXPECT_THAT(root_texts(find_roots(open(), "aller", 1)),
              ElementsAre("all: allez allons", "v: va vais vas vont"));
  EXPECT_THAT(root_texts(find_roots(open(), "aller")),
              ElementsAre("all: allez allons", "va: va vais vas", "vont: vont"));
  EXPECT_THAT(sql("SELECT root FROM roots WHERE lemma = 'aller'"),
              ElementsAre("all", "va", "vont"));
  EXPECT_THAT(sql("UPDATE settings SET value = 1 WHERE name = 'min_root_length'; SELECT root FROM "
                  "roots WHERE lemma = 'aller'"),
              ElementsAre("all", "v"));
}

// A tiny alphabet makes crowded and nested roots; the long words go past what is hashed.
TEST_F(IndexTest, AgreesWithAPlainMapOnRandomLexicons) {
  std::mt19937 random(1);
  const auto word = [&random] {
    std::string text(random() % 8 == 0 ? 31 : 0, 'a');
    for (std::size_t size = 1 + random() % 6; size > 0; --size)
      text += Strings{"a", "ă", "â"}[random() % 3];
    return text;
  };
  std::string rows;
  std::map<std::string, std::set<std::string>> by_form;
  std::map<std::string, std::set<std::string>> by_lemma;
  for (int i = 0; i < 3'000; ++i) {
    const std::string lemma = word();
    const std::string form = random() % 2 == 0 ? word() : lemma + word();
    const std::string tree = concat("[class: ", random() % 2, "][n: ", random() % 3, ']');
    rows += concat(form, '\t', lemma, '\t', tree, '\n');
    by_lemma[lemma].insert(*by_form[form].insert(concat(form, ' ', lemma, ' ', tree)).first);
  }
  import_tsv(rows);
  const Analyzer analyzer(open());
  for (int i = 0; i < 2'000; ++i) by_form[word() + word()];
  for (const auto& [form, expected] : by_form) {
    ASSERT_THAT(texts_of(analyzer.lookup(form)), testing::UnorderedElementsAreArray(expected));
  }
  for (const auto& [lemma, expected] : by_lemma) {
    ASSERT_THAT(texts_of(analyzer.inflect(lemma)), testing::UnorderedElementsAreArray(expected));
  }
}

TEST_F(IndexTest, ALookupAllocatesNothing) {
  import(romanian_sections());
  sql("UPDATE forms SET form = 'ploaja' WHERE form = 'ploaia'");
  const Analyzer analyzer(open());
  std::vector<Analysis> found;
  found.reserve(100);
  std::size_t answers = 0;
  const std::size_t before = allocation_count();
  for (const char* word :
       {"ploile", "ploaja", "Ploile", "ŢĂRILE", "t\u0326ara", "necunoscut", ","}) {
    analyzer.lookup(word, found);
    answers += found.empty() ? 0U : 1U;
  }
  analyzer.inflect("veni", found);
  EXPECT_EQ(allocation_count(), before);
  EXPECT_EQ(answers, 5);
  EXPECT_FALSE(analyzer.lookup("ploile").empty());
  EXPECT_GT(allocation_count(), before);
}

TEST_F(IndexTest, AReaderNeverWritesToGetPastAStaleIndex) {
  import(romanian_sections());
  sql("UPDATE forms SET form = form || 'x'");
  const std::string image = read_file(kb_path);
  const Analyzer analyzer(KnowledgeBase::open_buffer(std::as_bytes(std::span(image))));
  EXPECT_THAT(analyzer.lookup("ploile"), IsEmpty());
  EXPECT_EQ(analyzer.lookup("ploilex").size(), 1);
  EXPECT_FALSE(open().info().index_current);
  EXPECT_TRUE(read_file(kb_path) == image);
  Editor(kb_path).commit();
  EXPECT_TRUE(open().info().index_current);
  EXPECT_EQ(lookup("ploilex").size(), 1);
}

TEST_F(IndexTest, ADamagedIndexIsBuiltAgainFromTheTables) {
  import(french_sections());
  sql("UPDATE lookup_index SET bytes = substr(bytes, 1, 200)");
  EXPECT_EQ(lookup("yeux").size(), 1);
}

TEST_F(IndexTest, ThreadsShareOneKnowledgeBase) {
  import(romanian_sections());
  KnowledgeBase kb = open();
  const Strings forms = sql("SELECT DISTINCT form FROM forms WHERE lemma <> 'om'");
  std::atomic<std::size_t> wrong = 0;
  std::vector<std::thread> threads(4);
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
      for (const std::string& form : forms) {
        const Analyzer analyzer(kb);
        const std::vector<Analysis> found = analyzer.lookup(form);
        if (found.empty() || found[0].features.tree().find("class") == nullptr) ++wrong;
      }
    });
  }
  sql("DELETE FROM forms WHERE lemma = 'om'");
  EXPECT_TRUE(kb.refresh());
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(wrong, 0);
}

}  // namespace
}  // namespace lexkb
