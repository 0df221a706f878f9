#include "lexkb/dictionary.hpp"

#include "lexkb/annotator.hpp"
#include "lexkb/check.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class DictionaryTest : public KbTest {
 protected:
  void import_sample() const {
    Paths files = romanian_sections();
    files.push_back(source_path("examples/romanian/dictionary.graalan"));
    import(files);
  }

  Path lexicon(const std::string& content) const {
    return write("more.graalan",
                 "Section lexicon Source language RUM\n" + content + "\nend of section");
  }

  /// "lemma relation lemma".
  static Strings related(const Path& kb, std::string_view word) {
    Strings found;
    for (const Article& article : find_articles(KnowledgeBase::open(kb), word)) {
      std::vector<RelatedWord> words = article.implied;
      for (const Sense& sense : article.senses)
        words.insert(words.end(), sense.related.begin(), sense.related.end());
      for (const RelatedWord& each : words)
        found.push_back(article.lemma + ' ' + each.relation + ' ' + each.lemma);
    }
    return found;
  }

  /// "lemma numbers".
  Strings expressions_in(std::string_view text) const {
    Strings found;
    std::size_t number = 0;
    const std::vector<Sentence> sentences = Annotator(open()).annotate(text);
    for (const Token& token : sentences.at(0).tokens) {
      ++number;
      for (const Candidate& each : token.candidates) {
        const std::string line = each.lemma + ' ' + each.numbers(number);
        if (each.tokens > 1 && std::ranges::count(found, line) == 0) found.push_back(line);
      }
    }
    return found;
  }

  /// "fault kind place: message".
  Strings findings() const {
    Strings found;
    for (const Finding& each : check(open())) {
      found.push_back((each.is_fault ? "fault " : "unused ") + each.kind + ' ' + each.place + ": " +
                      each.message);
    }
    return found;
  }
};

TEST_F(DictionaryTest, AnswersForAnyFormAndInBothDirections) {
  import_sample();
  pack(open(), folder / "packed.lkb");
  for (const Path& kb : {kb_path, folder / "packed.lkb"}) {
    EXPECT_THAT(related(kb, "Caldele"), Contains("cald antonym rece"));
    EXPECT_THAT(related(kb, "reci"), ElementsAre("rece antonym cald"));
    EXPECT_THAT(related(kb, "copiii"),
                UnorderedElementsAre("copil hyponym băiat", "copil hypernym om"));
    EXPECT_THAT(related(kb, "lunii noi"), ElementsAre("lună nouă hypernym lună"));
    EXPECT_THAT(related(kb, "qqq"), IsEmpty());
  }
  const Article article = find_articles(open(), "călduțe").at(0);
  EXPECT_EQ(article.morphemes.at(1).kind, "suffix");
  EXPECT_EQ(find_articles(open(), "prietenii").at(0).etymology.transliteration, "prijatelĭ");
}

TEST_F(DictionaryTest, AnnotateFindsExpressionsInTheirInflectedForms) {
  import_sample();
  EXPECT_THAT(expressions_in("Ei fac parte din sat"), ElementsAre("face parte 2-3"));
  EXPECT_THAT(expressions_in("Dau azi drumul"), ElementsAre("da drumul 1,3"));
  EXPECT_THAT(expressions_in("Dau, drumul"), IsEmpty());
  EXPECT_THAT(expressions_in("Dau drumuri"), IsEmpty());
  EXPECT_THAT(expressions_in("zi de vară zi"), IsEmpty());
  const Candidate found = Annotator(open()).annotate("facem parte")[0].tokens[0].candidates.back();
  EXPECT_THAT(found.features.to_string(), AllOf(HasSubstr("verb"), HasSubstr("[number: plural]")));
}

TEST_F(DictionaryTest, AnExpressionMustBeOneTree) {
  for (const auto& [words, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"(A: "a" @r@ of B B: "b" @r@ of A)", "in a loop"},
           {R"(A: "a" "b" @r@ of A "c")", "not one tree"},
           {R"(A: "a" "b" @r@ of C)", "no word has the label \"C\""},
           {R"(A: "a" A: "b")", "two words have the label"},
           {R"("a")", "two words or more"},
       }) {
    EXPECT_THAT(refusal({lexicon("Expression \"x\": " + words)}),
                AllOf(HasSubstr("more.graalan:2:1:"), HasSubstr(cause)));
  }
}

TEST_F(DictionaryTest, ReadsAThesaurusInItsOwnEncoding) {
  import({write("th.dat",
                "ISO8859-1\r\ncaf\xe9|2\r\n(noun)|bar (generic term)|(rare) bistro\r\n-|noir "
                "(antonym)\r\n")},
         {.language = "fra"});
  EXPECT_THAT(sql("SELECT lemma, relation, target, note FROM semantic_relations"),
              ElementsAre("café|hypernym|bar|", "café|synonym|bistro|rare", "café|antonym|noir|"));
  EXPECT_THAT(related(kb_path, "bar"), ElementsAre("bar hyponym café"));
  EXPECT_THAT(refusal({write("cut.dat", "UTF-8\na|2\n-|b\nc|1\n-|d\n")}),
              HasSubstr("cut.dat:2: \"a\" is said to have 2 senses, but has 1"));
}

TEST_F(DictionaryTest, CheckReportsEachKindOfFaultWithItsPlace) {
  import_sample();
  import({lexicon(R"(Article "zmeu"
                     Article "om" [class: verb]
                     Article "sat" [colour: red][class: nuon] Synonym "cătun"
                     Article "apă" Morphemes "ap" + "ă"
                     Prefix "ne"
                     Expression "x": Lemma "da" "ortul")")});
  EXPECT_THAT(
      findings(),
      testing::IsSupersetOf({
          R"(fault lemma more.graalan:2: the lexicon lacks the lemma "zmeu")",
          R"(fault lemma more.graalan:3: no form of "om" is [class: verb])",
          R"(fault category more.graalan:4: the morphology lacks the category "colour")",
          R"(fault category more.graalan:4: the morphology's "class" lacks the value "nuon")",
          R"(fault lemma more.graalan:4: the lexicon lacks the lemma "cătun")",
          R"(fault morpheme more.graalan:5: the lexicon lacks the morpheme "ap")",
          R"(unused morpheme more.graalan:6: no entry has the morpheme "ne")",
          R"(fault form more.graalan:7: the lexicon lacks the form "ortul")",
      }));
}

TEST_F(DictionaryTest, CheckReportsWhatLenientAndSqlLeftBehind) {
  import_sample();
  import_tsv("zmeu\tzmeu\t[class: dragon]\n", {.lenient = true});
  sql("UPDATE operations SET text = 'x' WHERE text = 'le';"
      "UPDATE expression_words SET governor = 'Z' WHERE form = 'parte'");
  EXPECT_THAT(findings(), AllOf(Contains(HasSubstr("fault category entry \"zmeu\": does not fit")),
                                Contains(HasSubstr("fault edit rule")),
                                Contains(HasSubstr("no word has the label \"Z\""))));
  sql("DELETE FROM articles WHERE lemma = 'om'");
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("1 row refers to what the table articles lacks")));
}

}  // namespace
}  // namespace lexkb
