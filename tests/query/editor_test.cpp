#include "lexkb/editor.hpp"

#include "lexkb/algebra.hpp"
#include "lexkb/export.hpp"
#include "lexkb/paradigms.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class EditorTest : public KbTest {
 protected:
  template <class Change>
  void edit(Change change) {
    Editor editor(kb_path);
    change(editor);
    editor.commit();
  }
};

TEST_F(EditorTest, AddsAWordInThreeWays) {
  import(french_sections());
  KnowledgeBase kb = open();
  edit([](Editor& editor) {
    EXPECT_EQ(editor.add_like("canal", "cheval").at(1).spelling, "canaux");
    editor.add_by_rule("le\u0301ser", "céder", Avt::parse("[class: verb]"));
    editor.add_forms("bail", {{"bail", Avt::parse("[class: noun][number: singular]")},
                              {"baux", Avt::parse("[class: noun][number: plural]")}});
  });
  kb.refresh();
  EXPECT_THAT(texts_of(Analyzer(kb).lookup("canaux")),
              ElementsAre("canaux canal [class: noun][gender: masculine][number: plural]"));
  EXPECT_THAT(forms_of("léser"), ElementsAre("léser", "lèse"));
  EXPECT_EQ(kb.entries("léser").at(0).features, Avt::parse("[class: verb][mood: infinitive]"));
  EXPECT_THAT(forms_of("bail"), ElementsAre("bail", "baux"));
  EXPECT_TRUE(kb.info().index_current);
  EXPECT_EQ(content_of(through_xml()), content());
}

TEST_F(EditorTest, ChangesNothingWithoutCommitOrTwice) {
  import(french_sections());
  const Strings before = content();
  Editor(kb_path).add_like("canal", "cheval");
  edit([](Editor& editor) { editor.add_like("journal", "cheval"); });
  EXPECT_EQ(content(), before);
  EXPECT_THAT(sql("SELECT count(*) FROM lemmas"), ElementsAre("8"));
}

TEST_F(EditorTest, RefusesWithTheCause) {
  import(french_sections());
  Editor editor(kb_path);
  EXPECT_THAT(error_of([&] { editor.add_like("x", "rien"); }), HasSubstr("has no lemma \"rien\""));
  EXPECT_THAT(error_of([&] { editor.add_like("pot", "pomme de terre"); }),
              HasSubstr("reaches outside \"pot\""));
  EXPECT_THAT(error_of([&] { editor.add_like("a\tb", "prix"); }), HasSubstr("control character"));
  EXPECT_THAT(error_of([&] { editor.put_tree("configurator", Avt::parse("[a: b]")); }),
              HasSubstr("would not fit"));
  EXPECT_THAT(error_of([&] { editor.add_by_rule("x", "none", {}); }), HasSubstr("has no rule"));
  EXPECT_THAT(error_of([&] {
                editor.add_forms("x", {{"x", Avt::parse("[class: adverb]")}});
              }),
              HasSubstr("does not have [class: adverb]"));
  EXPECT_THAT(error_of([&] { editor.remove("prix", Avt::parse("[class: verb]")); }),
              HasSubstr("no entry of \"prix\" matches"));
}

TEST_F(EditorTest, HomonymsAreChosenByTheirFeatures) {
  import_tsv("sare\tsare\t[class: noun]\nsare\tsare\t[class: verb]\n");
  edit([](Editor& editor) {
    EXPECT_EQ(editor.add_like("mare", "sare").size(), 2);
    EXPECT_EQ(editor.remove("mare", Avt::parse("[class: verb]")), 1);
    EXPECT_EQ(editor.remove("sare"), 2);
  });
  EXPECT_THAT(content(), ElementsAre("mare\tmare\t[class: noun]"));
  EXPECT_THAT(sql("SELECT value FROM avt_nodes; PRAGMA foreign_key_check"), ElementsAre("noun"));
}

TEST_F(EditorTest, ManyAdditionsEndInANewIndex) {
  import(french_sections());
  for (int i = 0; i < 70; ++i)
    edit([i](Editor& editor) { editor.add_like(std::to_string(i) + "al", "cheval"); });
  EXPECT_LT(std::stoi(sql("SELECT count(*) FROM stale_lemmas").at(0)), 10);
  EXPECT_EQ(lookup("3aux").size() + lookup("69aux").size(), 2);
}

TEST_F(EditorTest, AnInferredConfiguratorBranchesWhereTheDataDoes) {
  import({source_path("tests/data/french/forms.tsv")}, {.language = "fra"});
  edit([](Editor& editor) { editor.infer_configurator(); });
  EXPECT_THAT(find_gaps(open(), "cheval"), IsEmpty());
  EXPECT_EQ(export_sections(open(), folder / "out").size(), 3);
  EXPECT_EQ(content_of(through_xml()), content());
  import_files(folder / "written.lkb", french_sections());
  EXPECT_TRUE(equivalent(open().tree("configurator"),
                         KnowledgeBase::open(folder / "written.lkb").tree("configurator")));
  EXPECT_THAT(error_of([&] { Editor(folder / "written.lkb").infer_configurator(); }),
              HasSubstr("--replace"));
}

TEST_F(EditorTest, AnyLexiconFitsItsInferredConfigurator) {
  import_tsv(
      "a\ta\t[class: x, y][n: 1]\nb\tb\t(n: 2)[k: 1[j: 1], 2]\nc\tc\ttrue\nd\td\t[class: y][m: "
      "1]\n");
  edit([](Editor& editor) { EXPECT_TRUE(well_formed(editor.infer_configurator())); });
  EXPECT_EQ(content_of(through_xml()).size(), 5);
}

}  // namespace
}  // namespace lexkb
