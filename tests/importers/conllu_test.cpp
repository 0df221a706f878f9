#include "importers/conllu/ud_tags.hpp"
#include "kb/text/strings.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

std::string row(std::string_view id, std::string_view form, std::string_view lemma,
                std::string_view upos, std::string_view feats = "_") {
  return concat(id, '\t', form, '\t', lemma, '\t', upos, "\t_\t", feats, "\t_\t_\t_\t_\n");
}

class ConlluTest : public KbTest {
 protected:
  static Strings ranking(const Path& kb) {
    const Analyzer analyzer(KnowledgeBase::open(kb));
    Strings ranked;
    for (const Analysis& each : analyzer.lookup("vin"))
      ranked.push_back(concat(each.lemma, each.count));
    return ranked;
  }

  const std::string noun = row("1", "vin", "vin", "NOUN") + "\n";
  const std::string verb = row("1", "vin", "veni", "VERB") + "\n";
};

TEST(UdTags, AreReadableAndLoseNothing) {
  EXPECT_EQ(tree_of_ud("NOUN", "Case=Acc,Nom|Number=Plur").to_string(),
            "[class: noun][case: accusative, nominative][number: plural]");
  EXPECT_EQ(tree_of_ud("DET", "NumType=Ord|PronType=Dem|Style=Arch").to_string(),
            "[class: determiner][type: ordinal][PronType: Dem][Style: Arch]");
}

TEST_F(ConlluTest, CountsRankReadingsAndAreKeptForEachSource) {
  import({write("a.conllu", "# text = vin\n" + noun + verb + verb)}, {.language = "ro"});
  EXPECT_THAT(ranking(kb_path), ElementsAre("veni2", "vin1"));
  import({write("a.conllu", replaced("# text = vin\n" + noun + verb + verb, "\n", "\r\n"))});
  EXPECT_THAT(ranking(kb_path), ElementsAre("veni2", "vin1"));
  import({write("b.conllu", noun + noun)});
  EXPECT_THAT(ranking(kb_path), ElementsAre("vin3", "veni2"));

  pack(open(), folder / "packed.lkb");
  run_sql(folder / "packed.lkb", "DELETE FROM lookup_index");
  EXPECT_THAT(ranking(folder / "packed.lkb"), ElementsAre("vin3", "veni2"));

  import({write("a.conllu", verb)}, {.replace = true});
  EXPECT_THAT(ranking(kb_path), ElementsAre("vin2", "veni1"));
}

TEST_F(ConlluTest, SkipsAloudWhatIsNoAnalysis) {
  const ImportReport report =
      import({write("a.conllu", row("1-2", "du", "_", "_") + row("1", "de", "de", "ADP") +
                                    row("2", "le", "_", "DET"))},
             {.language = "fr"});
  EXPECT_THAT(report.warnings,
              ElementsAre(HasSubstr("1 row of multiword"), HasSubstr("1 row without a lemma")));
  EXPECT_THAT(content(), ElementsAre("de\tde\t[class: preposition]"));
}

TEST_F(ConlluTest, ABadRowNamesItsLine) {
  EXPECT_THAT(refusal({write("a.conllu", noun + "1\tx\tx\n" + row("1", "x", "x", "X", "Case"))},
                      {.language = "ro"}),
              AllOf(HasSubstr("a.conllu:3: expected ten columns"),
                    HasSubstr("a.conllu:4: expected a feature")));
}

}  // namespace
}  // namespace lexkb
