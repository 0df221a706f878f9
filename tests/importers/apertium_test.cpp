#include "importers/apertium/apertium.hpp"

#include <sstream>

#include "kb/text/strings.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kNoun = R"(<pardef n="n">
<e><p><l/><r><s n="n"/><s n="sg"/></r></p></e></pardef><pardef n="n">
<e r="LR"><p><l>z</l><r><s n="n"/><s n="pl"/></r></p></e>
<e r="RL"><p><l>s</l><r><s n="n"/><s n="pl"/></r></p></e></pardef>)";

class ApertiumTest : public KbTest {
 protected:
  Path dix(std::string_view entries, std::string_view paradigms = kNoun) const {
    return write("a.dix", concat("<dictionary><pardefs>", paradigms, "</pardefs><section>\n",
                                 entries, "</section></dictionary>"));
  }

  static Strings listing(const Path& kb) {
    std::ostringstream out;
    write_apertium(KnowledgeBase::open(kb), out);
    return sorted_lines(out.str());
  }

  const ImportOptions english{.language = "eng"};
};

TEST_F(ApertiumTest, ExpandsAsLtExpandDoes) {
  const ImportReport report = import({dix(R"(<e><i><a/>c<m/>at</i><par n="n"/></e>
<e r="LR"><i>a:b</i><ig><b/>c</ig><par n="n"/></e>
<e v="x"><i>v</i><par n="n"/></e> <e alt="x"><i>alt</i></e> <e i="yes"><i>no</i></e>
<e><re>[0-9]</re><par n="n"/></e>)")},
                                     english);
  EXPECT_THAT(listing(kb_path),
              UnorderedElementsAre("~cat:~cat<n><sg>", "~catz:>:~cat<n><pl>", "~cats:<:~cat<n><pl>",
                                   "a\\:b c:>:a\\:b# c<n><sg>", "a\\:b cz:>:a\\:b# c<n><pl>",
                                   "vz:>:v<n><pl>"));
  EXPECT_THAT(report.warnings, Contains(HasSubstr("1 entry with a regular expression")));
  EXPECT_THAT(lookup("catz"), ElementsAre("catz cat [class: noun][number: plural]"));
  EXPECT_THAT(lookup("cats"), IsEmpty());
}

TEST_F(ApertiumTest, AListComesBackAsItWentInAndThroughXml) {
  const std::string list =
      "take it up:take<vblex><inf>+it<prn># up\nl'eau:le<det><pref>+eau<n><mf><odd><sg><pl>\n"
      "mix-up:mix<n>#-up\n's:<gen>\nde~l:de<pr>\nsome:some<det><ind>\nsome:some<det><ind><ind>\n";
  import({write("a.txt", list)}, english);
  EXPECT_EQ(listing(kb_path), sorted_lines(list));
  EXPECT_EQ(listing(through_xml()), sorted_lines(list));
  EXPECT_THAT(lookup("take it up"), ElementsAre("take it up take up [class: verb][mood: infinitive]"
                                                "[part 2: it][part 2 class: pronoun]"));
  EXPECT_THAT(lookup("l'eau"),
              ElementsAre(AllOf(HasSubstr(" eau [class: noun][gender: masculine, feminine]"),
                                HasSubstr("[tag odd: yes][number: singular][number 2: plural]"),
                                HasSubstr("[part 1: le]"))));
  EXPECT_THAT(lookup("some"), ElementsAre("some some [class: determiner][type: indefinite]"));
}

TEST_F(ApertiumTest, ReadsTheColumnOrderOfLtParadigm) {
  import({write("a.txt", "cat<n><pl>:cats\n")}, english);
  EXPECT_THAT(listing(kb_path), ElementsAre("cats:cat<n><pl>"));
}

TEST_F(ApertiumTest, ExportsOtherLexiconsThroughTheTable) {
  import_tsv("b\ta\t[class: verb][mood: indicative][tense: present][person: I, II][x: y]\n");
  EXPECT_THAT(listing(kb_path),
              ElementsAre("b:a<vblex><pri><p1><x=y>", "b:a<vblex><pri><p2><x=y>"));
}

TEST_F(ApertiumTest, AnUnknownParadigmIsABadRow) {
  const Path file = dix(R"(<e><i>a</i><par n="x"/></e><e><i>b</i><par n="n"/></e>)");
  EXPECT_THAT(refusal({file}, english), HasSubstr("a.dix:5: the paradigm"));
  EXPECT_EQ(import({file}, {.language = "eng", .lenient = true}).files.at(0).added, 1);
}

TEST_F(ApertiumTest, RefusesAnExplosionAndABilingualDictionaryOfUnknownLanguages) {
  std::string entry = "<e>";
  for (int i = 0; i < 40; ++i) entry += R"(<par n="n"/>)";
  EXPECT_THAT(refusal({dix(entry + "</e>")}, english), HasSubstr("limit"));
  EXPECT_THAT(refusal({dix(R"(<e><i>a<s n="n"/></i></e>)")}, english), HasSubstr("bilingual"));
}

}  // namespace
}  // namespace lexkb
