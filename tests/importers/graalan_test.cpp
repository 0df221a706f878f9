#include <regex>
#include <set>

#include "lexkb/check.hpp"
#include "lexkb/export.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

std::string lexicon(const std::string& content) {
  return "Section lexicon\nSource language RUM\n" + content + "\nend of section\n";
}

class GraalanTest : public KbTest {
 protected:
  Path text(const std::string& content) const { return write("a.graalan", content); }
  Strings glosses() const { return sql("SELECT lemma, gloss FROM dictionary"); }
};

TEST_F(GraalanTest, CarriesOutIncludesAndMacrosAndDropsComments) {
  std::filesystem::create_directory(folder / "parts");
  write("parts/macros.graalan",
        "Macro word(lemma, rest) Article $lemma $rest end of macro\n"
        "Macro twice(lemma)\n  $word($lemma, Sense \"a, (b\") /* not \"this\" */\n"
        "  $word($lemma, [class: noun, verb] Sense \"$c // &#x22;&amp; R&D\")\nend of macro\n");
  write("parts/more.graalan", "Include \"macros.graalan\" // beside this file\n");
  import({text("Include \"parts/macros.graalan\"\nInclude \"parts/more.graalan\"\n" +
               lexicon("$twice(\"om\")"))});
  EXPECT_THAT(glosses(), ElementsAre("om|a, (b", "om|$c // \"& R&D"));
  EXPECT_THAT(sql("SELECT DISTINCT place FROM articles"), ElementsAre("a.graalan:5"));
}

TEST_F(GraalanTest, AnErrorShowsItsPlaceThroughEachMacro) {
  write("m.graalan", "Macro inner(x)\n  Article $x Sens \"y\"\nend of macro\n");
  const std::string message = refusal({text(
      "Include \"m.graalan\"\nMacro outer $inner(\"ș\") end of macro\n" + lexicon("  $outer"))});
  EXPECT_THAT(message, AllOf(HasSubstr("m.graalan:2:14: expected"), HasSubstr("found 'Sens'"),
                             HasSubstr("    Article $x Sens \"y\"\n               ^"),
                             HasSubstr("a.graalan:2:13: in the macro inner, called here"),
                             HasSubstr("a.graalan:5:3: in the macro outer, called here")));
}

TEST_F(GraalanTest, AnErrorFoundAfterCompilingPointsIntoTheText) {
  EXPECT_THAT(
      refusal({text(lexicon("Root \"o\"\n  Article \"om\" Morphemes \"o\" + \"n\""))}),
      AllOf(HasSubstr("a.graalan:4:3: the morphemes spell \"on\""), HasSubstr("Article \"om\"")));
}

TEST_F(GraalanTest, RefusesWhatIsUnfinishedOrEndless) {
  write("b.graalan", "Include \"./a.graalan\"\n");
  std::string doubling = "Macro m0 end of macro\n";
  for (int i = 1; i < 60; ++i) {
    const std::string call = " $m" + std::to_string(i - 1);
    doubling.append("Macro m").append(std::to_string(i)).append(call + call + " end of macro\n");
  }
  for (const auto& [content, cause] : std::vector<std::pair<std::string, std::string>>{
           {"Include \"b.graalan\"", "b.graalan:1:1: this is a loop"},
           {"Macro a $b end of macro\nMacro b $a end of macro\n$a", "the macro a calls itself"},
           {doubling + "$m59", "expands past the limit"},
           {"Include \"none.graalan\"", "a.graalan:1:1: there is no file"},
           {"Macro a(x) $x end of macro\n$a(1, 2)", "takes 1 argument, not 2"},
           {"Macro a(x) $x end of macro\n$a(1", "never closed"},
           {"Macro a 1 end of macro\nMacro a 2 end of macro", "there is another macro"},
           {"Macro a", "has no `end of macro`"},
           {"$a", "no macro or parameter \"a\""},
           {"/* a", "never closed"},
           {"// nothing", "has no section"},
           {"Section verse", "expected one of alphabet"},
           {"Section lexicon Source language RUM\nRoot \"a\"\n\n",
            "a.graalan:2:9: expected `end of"},
           {lexicon("Root \"a"), "a.graalan:3:6: this quote is not closed"},
           {lexicon("Root \"&#0;\""), "is no letter"},
           {lexicon("") + replaced(lexicon(""), "RUM", "FRA"), "an earlier section is for ron"},
       }) {
    EXPECT_THAT(refusal({text(content)}), HasSubstr(cause)) << content;
  }
}

TEST_F(GraalanTest, ImportingTwiceChangesNothingAndReplaceTakesTheNewVersion) {
  const Path file = text(lexicon(R"(Article "a" Sense "1" Article "b" Sense "2")"));
  import({file});
  EXPECT_EQ(import({file}).files.at(0).known, 2);
  text(lexicon(R"(Article "c" Sense "3" Article "a" Sense "1")"));
  const ImportedFile figures = import({file}, {.replace = true}).files.at(0);
  EXPECT_THAT((std::vector{figures.added, figures.known, figures.removed}), ElementsAre(1, 1, 1));
  EXPECT_THAT(glosses(), ElementsAre("c|3", "a|1"));
}

TEST_F(GraalanTest, ANewRecordDoesNotInheritThePartsOfOneDeletedInSql) {
  import({text(lexicon(R"(Article "a" Sense "1")"))});
  sql("DELETE FROM articles");
  import({text(lexicon(R"(Article "b" Sense "2")"))});
  EXPECT_THAT(glosses(), ElementsAre("b|2"));
}

TEST_F(GraalanTest, XmlThatDoesNotFitTheTablesIsRefused) {
  const auto refusal_of = [&](const std::string& content) {
    return refusal({write("d.xml", "<articles sourceLanguage='ro'>\n" + content + "</articles>")});
  };
  EXPECT_THAT(refusal_of("<morpheme text='a' kind='stem'/>"),
              HasSubstr("d.xml:2: kind=\"stem\" must"));
  EXPECT_THAT(refusal_of("<article lema='a'/>"), HasSubstr("has no attribute \"lema\""));
  EXPECT_THAT(refusal_of("<article/>"), HasSubstr("needs the attribute lemma"));
  EXPECT_THAT(refusal_of("<article lemma='a' features='[a'/>"), HasSubstr("d.xml:2: column 3"));
  EXPECT_THAT(refusal_of("<sense/>"), HasSubstr("expected <article> or"));
}

Paths whole_sample() {
  Paths files;
  for (const auto& entry : std::filesystem::directory_iterator(source_path("examples/romanian"))) {
    if (entry.path().extension() == ".graalan") files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

/// Each value of an attribute and each text that the files have, in no order.
std::set<std::string> statements_of(const Paths& files) {
  std::set<std::string> found;
  const std::regex statement(R"re(\w+="[^"]*"|>[^<>\n]+<)re");
  for (const Path& file : files) {
    const std::string xml = read_file(file);
    for (std::sregex_iterator each(xml.begin(), xml.end(), statement), end; each != end; ++each) {
      if (each->str().find("anguage=") == std::string::npos) found.insert(each->str());
    }
  }
  return found;
}

TEST_F(GraalanTest, NothingIsLostFromTextToXmlToKnowledgeBaseToXml) {
  import(whole_sample());
  const Paths direct = export_sections(open(), folder / "direct");
  const Paths compiled = compile_files(whole_sample(), folder / "compiled");
  EXPECT_THAT(statements_of(direct), testing::IsSupersetOf(statements_of(compiled)));

  int round = 0;
  for (const Paths& files : {compiled, direct}) {
    const Path again = folder / std::to_string(++round);
    import_files(again.string() + ".lkb", files);
    for (const Path& file : export_sections(KnowledgeBase::open(again.string() + ".lkb"), again))
      EXPECT_EQ(read_file(file), read_file(folder / "direct" / file.filename())) << file;
  }
}

TEST_F(GraalanTest, TheSampleIsCoherentWorkingAndPacked) {
  import(whole_sample());
  pack(open(), folder / "packed.lkb");
  for (const Path& path : {kb_path, folder / "packed.lkb"}) {
    for (const Finding& finding : check(KnowledgeBase::open(path)))
      EXPECT_FALSE(finding.is_fault) << finding.place << ": " << finding.message;
  }
}

}  // namespace
}  // namespace lexkb
