#include <cstdlib>
#include <sstream>

#include "importers/conllu/ud_tags.hpp"
#include "importers/tags/tag_set.hpp"
#include "lexkb/conllu.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

std::string tags(const Avt& tree) {
  const UdTags found = ud_tags(tree);
  return concat(found.upos, ' ', found.feats);
}

std::string tags(std::string_view tree) { return tags(Avt::parse(tree)); }

void expect_round_trip(std::string_view upos, std::string_view feats) {
  EXPECT_EQ(tags(tree_of_ud(upos, feats)), concat(upos, ' ', feats));
}

std::string written(const std::vector<Sentence>& sentences, bool all_readings = false) {
  std::ostringstream out;
  ConlluWriter writer(out, all_readings);
  for (const Sentence& sentence : sentences) writer.write(sentence);
  return out.str();
}

TEST(UdTags, EveryTagOfTheTableComesBack) {
  for (const TagSet::Row& row : TagSet::universal_dependencies().rows()) {
    const bool is_feature = row.tag.find('=') != std::string_view::npos;
    expect_round_trip(is_feature ? "NOUN" : row.tag, is_feature ? row.tag : "_");
  }
  expect_round_trip("DET", "Number=Sing|Number[psor]=Plur|NumType=Ord|PronType=Int,Rel|Style=Arch");
  expect_round_trip("VERB", "Mood=Cnd|VerbForm=Part");
  expect_round_trip("PART", "Mood=Sub");
}

TEST(UdTags, EveryWordOfATreebankComesBack) {
  const char* data = std::getenv("LEXKB_DATA");
  const Path folder = (data != nullptr ? Path(data) : source_path("../shared/data")) / "ud";
  if (!std::filesystem::is_directory(folder)) GTEST_SKIP() << "there is no " << folder;
  std::size_t words = 0;
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    if (file.path().extension() != ".conllu") continue;
    const std::string text = read_file(file.path());
    for (const std::string_view line : split(text, '\n')) {
      const std::vector<std::string_view> cells = split(line, '\t');
      if (cells.size() != 10 || !parse_number(cells[0])) continue;
      expect_round_trip(cells[3], cells[5]);
      ++words;
    }
  }
  EXPECT_GT(words, 0U);
}

TEST(UdTags, OtherSourcesGetTheNearestTags) {
  EXPECT_EQ(tags("[class: verb][type: copula][mood: indicative][tense: simple-perfect]"),
            "AUX Mood=Ind|Tense=Past|VerbForm=Fin");
  EXPECT_EQ(tags("[class: article][case: nominative, accusative]"),
            "DET Case=Acc,Nom|PronType=Art");
  EXPECT_EQ(tags("[class: relative][type: adverbial]"), "ADV PronType=Rel");
  EXPECT_EQ(tags("[class: verb][type: auxiliary][mood: conditional]"), "AUX Mood=Cnd|VerbForm=Fin");
  EXPECT_EQ(tags("[class: conjunction]"), "CCONJ _");
  EXPECT_EQ(tags("[class: verb][finiteness: non-finite]"), "VERB VerbForm=Inf");
  EXPECT_EQ(tags("[class: verb][finiteness: non-finite][mood: participle]"), "VERB VerbForm=Part");
  EXPECT_EQ(tags("[class: adjective][mood: participle]"), "ADJ VerbForm=Part");
  EXPECT_EQ(tags("[class: noun[number: plural[case: genitive, dative]], verb[person: I]]"),
            "NOUN Case=Dat,Gen|Number=Plur");
}

TEST(UdTags, WhatUdCannotSayIsLeftOut) {
  EXPECT_EQ(tags(Avt()), "X _");
  EXPECT_EQ(tags(Avt::none()), "X _");
  EXPECT_EQ(tags("[class: ideophone][tone: High][Tone: low][Ton: Înalt][1st: Yes]"), "X _");
  EXPECT_EQ(tags("[class: noun][case: dative][Case: Dat, Acc]"), "NOUN Case=Acc,Dat");
}

TEST(ConlluWriter, WritesCommentsSpacesAndGuesses) {
  const Avt noun = Avt::parse("[class: noun][number: plural]");
  const Sentence first{{{"Ploi", true, {{"ploaie", noun}}},
                        {"zzz", false, {{"zzz", {}, true}}},
                        {"!", true, {{"!", Avt::parse("[class: punctuation]")}}}},
                       true};
  const Sentence second{{{"a\tb\n"}}};
  EXPECT_EQ(written({first, {}, second}),
            "# newpar\n# sent_id = 1\n# text = Ploi zzz!\n"
            "1\tPloi\tploaie\tNOUN\t_\tNumber=Plur\t_\t_\t_\t_\n"
            "2\tzzz\tzzz\tX\t_\t_\t_\t_\t_\tSpaceAfter=No|Guess=Yes\n"
            "3\t!\t!\tPUNCT\t_\t_\t_\t_\t_\t_\n\n"
            "# sent_id = 2\n# text = a b \n1\ta b \t_\tX\t_\t_\t_\t_\t_\t_\n\n");
}

TEST(ConlluWriter, AFormOfSeveralWordsIsOnlyANote) {
  const Candidate both{"de la", Avt::parse("[class: preposition]"), false, 2};
  EXPECT_THAT(written({{{{"x"}, {"de", true, {both}}, {"la"}}}}),
              HasSubstr("2\tde\t_\tX\t_\t_\t_\t_\t_\tMultiword=2-3/de%20la/ADP/_\n"));
}

TEST(ConlluWriter, HasRoomForAnyNumberOfTrees) {
  std::ostringstream out;
  ConlluWriter writer(out);
  for (int i = 0; i < 21'000; ++i) {
    const std::string feats = concat("Kind=", i % 20'500);
    out.str("");
    writer.write({{{"a", true, {{"a", tree_of_ud("NOUN", feats)}}}}});
    ASSERT_THAT(out.str(), HasSubstr(feats + '\t'));
  }
}

TEST(ConlluWriter, ListsEachReadingOnceAndEscaped) {
  const Token token{"a",
                    true,
                    {{"ă|=/;% \u00a0", Avt::parse("[class: noun][case: dative][number: plural]")},
                     {"b", Avt::parse("[class: verb][tone: high]"), true},
                     {"b", Avt::parse("[class: verb][tone: low]"), true}}};
  EXPECT_THAT(written({{{token}}}, true),
              HasSubstr("\tReadings=ă%7C%3D%2F%3B%25%20%C2%A0/NOUN/Case:Dat+Number:Plur;"
                        "b/VERB/_/guess\n"));
}

}  // namespace
}  // namespace lexkb
