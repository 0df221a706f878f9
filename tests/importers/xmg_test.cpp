#include "kb/text/strings.hpp"
#include "lexkb/tag.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using Xml = std::string;

Xml xmg_f(std::string_view name, const Xml& value) {
  return concat("<f name='", name, "'>", value, "</f>");
}
Xml xmg_is(std::string_view name, std::string_view atom) {
  return xmg_f(name, concat("<sym value='", atom, "'/>"));
}
Xml xmg_fs(const Xml& features) { return concat("<fs>", features, "</fs>"); }

Xml xmg_node(std::string_view type, const Xml& features, const Xml& children = "") {
  return concat("<node type='", type, "'><narg>", xmg_fs(features), "</narg>", children, "</node>");
}
Xml xmg_cat(std::string_view type, std::string_view category, const Xml& children = "") {
  return xmg_node(type, xmg_is("cat", category), children);
}
Xml xmg_entry(std::string_view name, const Xml& root) {
  return concat("<entry name='", name, "'><tree>", root, "</tree></entry>\n");
}

class XmgTest : public KbTest {
 protected:
  Path grammar(const Xml& entries) const {
    return write("grammar.xml", concat("<grammar>\n", entries, "</grammar>"));
  }

  static Paths english() {
    const Path data = source_path("tests/data/xmg");
    return {data / "morph.xml", data / "grammar.xml", data / "lemma.xml"};
  }

  TagParses parse(std::string_view sentence) const {
    Strings tokens;
    for (const std::string_view word : split(sentence, ' ')) tokens.emplace_back(word);
    return TagGrammar(open()).parse(tokens);
  }
  std::string count(std::string_view sentence) const { return parse(sentence).count().to_string(); }
};

TEST_F(XmgTest, ThreeFilesMakeAGrammar) {
  import(english());
  const std::optional<TagParse> first = parse("dogs sleep").next();
  ASSERT_TRUE(first);
  EXPECT_EQ(first->derivation.to_string(), "n0V_1<sleep>(1↓ noun_0<dogs>)");
  EXPECT_EQ(first->derived.to_string(), "(s (np (n dogs)) (vp (v sleep)))");
  EXPECT_EQ(count("dogs see cats near dogs"), "2");
  EXPECT_EQ(count("dogs see cats near dogs near cats"), "5");
}

TEST_F(XmgTest, AgreementPassesThroughAnAdjunction) {
  import(english());
  EXPECT_EQ(count("she sleeps near cats"), "1");
  EXPECT_EQ(count("she sleep near cats"), "0");
  EXPECT_EQ(count("sheep sleeps"), "1");
  EXPECT_EQ(count("sheep sleep"), "1");
}

TEST_F(XmgTest, ALemmaHasFiltersEquationsAndCoanchors) {
  import(english());
  EXPECT_EQ(count("see cats"), "1");
  EXPECT_EQ(count("resemble cats"), "0");
  EXPECT_EQ(count("dogs resemble cats"), "1");
  EXPECT_EQ(count("dogs see she"), "0");
  EXPECT_EQ(count("dogs resemble she"), "1");
  EXPECT_EQ(count("dogs wake up"), "1");
  EXPECT_EQ(count("dogs wake near"), "0");
}

TEST_F(XmgTest, NeedsNoLanguageAndTakesALaterOne) {
  import(english());
  EXPECT_EQ(open().language(), "und");
  EXPECT_EQ(run_sql(through_xml(), "SELECT * FROM tag_trees"), sql("SELECT * FROM tag_trees"));
  import(french_sections());
  for (const ImportedFile& file : import(english()).files) EXPECT_EQ(file.added, 0) << file.name;
  EXPECT_EQ(open().language(), "fra");
}

TEST_F(XmgTest, TreesOfOneNameMakeTheCopyLanguage) {
  const auto copying = [](std::string_view word) {
    const Xml rest = xmg_cat("foot", "s") + xmg_cat("flex", word);
    return xmg_entry("copy",
                     xmg_cat("nadj", "s", xmg_cat("lex", word) + xmg_cat("std", "s", rest)));
  };
  const Xml nothing = xmg_node("lex", xmg_is("cat", "x") + xmg_is("phon", "e"));
  import(
      {grammar(copying("a") + copying("e") + xmg_entry("copy_2", xmg_cat("std", "s", nothing)))});
  EXPECT_THAT(sql("SELECT name FROM elementary_trees ORDER BY id"),
              ElementsAre("copy", "copy_2", "copy_2_2"));
  EXPECT_EQ(count("a e e a e e"), "1");
  EXPECT_EQ(count("a e e a"), "0");
}

TEST_F(XmgTest, NodesBecomeRows) {
  const Xml variable = xmg_f("cat", "<sym varname='@C'/>");
  const Xml numbers = xmg_f("cat", "<vAlt><sym value='1'/><sym value='2'/></vAlt>");
  const Xml own_top =
      xmg_is("cat", "v") + xmg_is("k", "a") + xmg_f("top", xmg_fs(xmg_is("k", "b")));
  import({grammar(xmg_entry(
      "t", xmg_node("std", variable,
                    xmg_node("std", variable + xmg_is("k", "a")) + xmg_node("nadjanc", own_top) +
                        xmg_node("nadjcoanc", numbers) + xmg_node("subst", "") +
                        xmg_node("std", xmg_f("bot", xmg_fs(xmg_is("cat", "p"))) +
                                            xmg_is("phon", "to")))))});
  EXPECT_THAT(
      sql("SELECT kind, category, word, top, bottom, adjunction FROM tag_trees"),
      ElementsAre("inner|?x1||||", "substitution|?x1||[k='a']||", "anchor|v||[k='b']|[k='a']|null",
                  "coanchor|'1'|2||||null", "substitution|?any4||||",
                  "inner|p||[phon='to']|[cat='p', phon='to']|", "word||to|||"));
}

TEST_F(XmgTest, AnIllFormedTreeIsRefusedByName) {
  const Xml word = xmg_cat("lex", "a");
  const Xml foot = xmg_cat("foot", "s");
  const auto refused = [&](const Xml& children) {
    return refusal({grammar(xmg_entry("bad", xmg_cat("std", "s", children)))});
  };
  EXPECT_THAT(refused(foot + word + foot),
              HasSubstr("grammar.xml:2: the tree \"bad\": it has two feet"));
  EXPECT_THAT(refused(xmg_cat("foot", "np") + word), HasSubstr("differ in category"));
  EXPECT_THAT(refused(xmg_cat("subst", "np", word)), HasSubstr("a substitution node has children"));
  EXPECT_THAT(refused(xmg_cat("star", "np")),
              HasSubstr("grammar.xml:2: the tree \"bad\": \"star\" is no"));
  EXPECT_THAT(refused(xmg_node("lex", "")), HasSubstr("a lex node needs one word"));
}

TEST_F(XmgTest, ALenientImportSkipsWhatIsNoTreeOfATag) {
  const Xml good = xmg_entry("good", xmg_cat("std", "s", xmg_cat("lex", "a")));
  ImportOptions options;
  options.lenient = true;
  const ImportReport report =
      import({grammar(concat(xmg_entry("bad", xmg_cat("foot", "s")), "<entry name='frame'/>",
                             "<mcset id='pair'>", good, good, "</mcset>", good))},
             options);
  EXPECT_EQ(report.files[0].skipped, 3);
  EXPECT_EQ(count("a"), "1");
}

}  // namespace
}  // namespace lexkb
