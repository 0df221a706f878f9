// An English tree adjoining grammar for the benchmark. As in a metagrammar, a verb's family has a
// tree for each voice and each way to move an argument.
#pragma once

#include <string>
#include <vector>

#include "kb/text/strings.hpp"

namespace lexkb {

struct Voice {
  std::string family;
  std::string verb_form;
  std::vector<std::string> complements;  ///< The preposition before each, if any.
};

inline constexpr std::string_view kBenchModifiers = R"(
Initial noun Family noun (np Bottom [agr=?a, -wh, -det] n<> Top [agr=?a])
Initial question Family question (np Bottom [agr=[num=sg], +wh, +det] n<>)
Auxiliary compound Family noun (n Bottom [agr=?a] n<> NA Top [agr=[num=sg]] n* Top [agr=?a])
Auxiliary adjective Family adjective (n Bottom [agr=?a] a<> n* Top [agr=?a])
Auxiliary determiner Family determiner
  (np Bottom [agr=?a, -wh, +det] d<> Top [agr=?a] np* Top [agr=?a, -det])
Auxiliary of_noun Family preposition
  (np Bottom [agr=?a, wh=?w, +det] np* Top [agr=?a, wh=?w] (pp p<> object: np!))
Auxiliary of_verb Family preposition
  (vp Bottom [agr=?a, form=?f] vp* Top [agr=?a, form=?f] (pp p<> object: np!))
Auxiliary of_clause Family preposition (s (pp p<> object: np!) s*)
Auxiliary before Family adverb (vp Bottom [agr=?a, form=?f] adv<> vp* Top [agr=?a, form=?f])
Auxiliary after Family adverb (vp Bottom [agr=?a, form=?f] vp* Top [agr=?a, form=?f] adv<>)
Auxiliary passive Family be (vp Bottom [agr=?a, form=finite] v<> Top [agr=?a] vp* Top [form=passive])
Lemma "be" v Family be  Form "is" of "be" v Bottom [agr=[num=sg]]
Form "are" of "be" v Bottom [agr=[num=pl]]
Lemma "what" n Family question  Form "what" of "what" n
)";

/// The argument `gap` is empty; the subject is 0.
inline std::string bench_clause(const Voice& voice, std::size_t gap) {
  constexpr std::string_view kTrace = "(np NA \"\")";
  std::string text = concat(
      "(s ",
      gap == 0 ? "(np NA Top [agr=?moved] Bottom [agr=?a] \"\")" : "subject: np! Top [agr=?a, -wh]",
      " (vp Top [agr=?a, form=finite] Bottom [agr=?b, form=?f]",
      " v<> Top [agr=?b, form=?f] Bottom [form=", voice.verb_form, ']');
  for (std::size_t i = 1; i <= voice.complements.size(); ++i) {
    const std::string phrase =
        gap == i ? std::string(kTrace) : concat("object", i, ": np! Top [-wh]");
    const std::string& preposition = voice.complements[i - 1];
    text += preposition.empty() ? ' ' + phrase : concat(" (pp \"", preposition, "\" ", phrase, ')');
  }
  return text + "))";
}

inline std::string bench_verb_trees() {
  const std::vector<Voice> voices{{"intransitive", "finite", {}},
                                  {"transitive", "finite", {""}},
                                  {"transitive", "passive", {}},
                                  {"transitive", "passive", {"by"}},
                                  {"ditransitive", "finite", {"", ""}},
                                  {"ditransitive", "finite", {"", "to"}},
                                  {"ditransitive", "passive", {"to"}},
                                  {"ditransitive", "passive", {"", "by"}},
                                  {"ditransitive", "passive", {"to", "by"}}};
  constexpr std::string_view kRelative = "(np Bottom [agr=?moved, -wh, +det] np* Top [agr=?moved]";
  const std::vector<std::string_view> fronts{"np! Top [agr=?moved, +wh]",
                                             R"(np! Top [agr=?moved, -wh] ",")",
                                             R"("it" "is" np! Top [agr=?moved] "that")"};
  std::string text;
  std::size_t trees = 0;
  for (const Voice& voice : voices) {
    const auto add = [&](std::string_view keyword, const std::string& tree) {
      text += concat(keyword, " tree", ++trees, " Family ", voice.family, ' ', tree, '\n');
    };
    add("Initial", bench_clause(voice, voice.complements.size() + 1));
    for (std::size_t gap = 0; gap <= voice.complements.size(); ++gap) {
      const std::string clause = bench_clause(voice, gap);
      for (const std::string_view front : fronts)
        add("Initial", concat("(s ", front, ' ', clause, ')'));
      for (const std::string_view pronoun : {"that", "which"})
        add("Auxiliary", concat(kRelative, " \"", pronoun, "\" ", clause, ')'));
    }
  }
  return text;
}

/// Every noun is a verb too, and every verb has three families.
inline std::string bench_words() {
  std::string text;
  const auto lemma = [&](std::string_view word, std::string_view category,
                         std::string_view family) {
    text += concat("Lemma \"", word, "\" ", category, " Family ", family, '\n');
  };
  const auto form = [&](std::string_view word, std::string_view ending, std::string_view rest) {
    text += concat("Form \"", word, ending, "\" of \"", word, "\" ", rest, '\n');
  };
  for (const std::string_view word :
       split("guard report mail visit pilot park hand plant market garden train", ' ')) {
    lemma(word, "n", "noun");
    for (const char* family : {"intransitive", "transitive", "ditransitive"})
      lemma(word, "v", family);
    form(word, "", "n Bottom [agr=[num=sg]]");
    form(word, "s", "n Bottom [agr=[num=pl]]");
    form(word, "", "v Bottom [agr=[num=pl], form=finite]");
    form(word, "s", "v Bottom [agr=[num=sg], form=finite]");
    form(word, "ed", "v Bottom [form=finite|passive]");
  }
  const auto uninflected = [&](std::string_view words, std::string_view category,
                               std::string_view family) {
    for (const std::string_view word : split(words, ' ')) {
      lemma(word, category, family);
      form(word, "", category);
    }
  };
  uninflected("the that", "d", "determiner");
  uninflected("old new", "a", "adjective");
  uninflected("to by in near with", "p", "preposition");
  uninflected("often", "adv", "adverb");
  return text;
}

inline std::string bench_tree_grammar() {
  return concat("Section trees Source language ENG\n", bench_verb_trees(), kBenchModifiers,
                bench_words(), "end of section\n");
}

}  // namespace lexkb
