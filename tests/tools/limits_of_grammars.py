"""Cases for the limits on parsing and generating."""
from limits import case, each, load_section, run

LINKED = "Dependencies D: @r@"


def rule(symbol, *alternants, features=""):
    return f"Rule {symbol}: <{symbol}> {features} ::= " + "".join(f"Alternant Syntax {a}\n" for a in alternants)


def syntax(*rules):
    return load_section("syntax", "".join(rules))


def chain(length):
    """From <c0> down to the word."""
    return each(rule("c№", "<c№+>"), length - 1) + rule(f"c{length - 1}", '"x"')


def parse(kb, tokens=1):
    assert run("parse", kb, "x " * tokens, "--tokens", "--limit", "1").startswith(b'"x"')


def generate(kb, tree):
    assert b"x" in run("generate", kb, "-", "--limit", "1", stdin=tree + "\n")


@case("kParseTokens")
def tokens_to_parse(n):
    parse(syntax(rule("s", f'"x" Governor D <s> Subordinate D {LINKED}', '"x"')), n)


@case("kChartEdges", 491, 494, slow=True)
def tokens_in_every_bracketing(n):
    parse(syntax(rule("s", "<s> <s> !", '"x"')), n)


def alternatives(name, count):
    """Values that stay apart, since each has something else below it."""
    return f"({name} = {each(f'v№ (below-{name} = w№)', count, ', ')})"


@case("kFeatureAlternatives", 100)
def hundreds_of_readings_of_a_phrase(n):
    a, b = f"[a = {each('v№', 100, ', ')}]", f"[b = {each('v№', n, ', ')}]"
    parse(syntax(rule("s", f"<a> {a} <b> {b} !", features=a + b), rule("a", '"x"', features=alternatives("a", 100)),
                 rule("b", '"x"', features=alternatives("b", n))), 2)


@case("kFeatureAlternatives", 100)
def hundreds_of_alternatives_of_a_rule(n):
    parse(syntax(rule("s", f'"x" {alternatives("a", 100)} {alternatives("b", n)}')))


@case("kDerivationDepth")
def rules_within_rules(n):
    parse(syntax(chain(n)))


@case("kDerivationNodes", 331, slow=True)
def rules_above_each_of_a_thousand_words(n):
    parse(syntax(rule("s", "<s> <c0> !", "<c0>"), chain(n)), 1000)


@case("kRuleDepth")
def levels_of_an_agreement(n):
    condition = "if (A (f = v) <- B (f = v)) true ("
    syntax(rule("s", f'A: "x" Governor D B: "x" Subordinate D {LINKED} Agreement {condition * n}OK{")" * n}'))


def handing_down(relations, takers):
    """Each external relation may get its subordinate from any of the takers."""
    labels = each("D№", relations, " ")
    definitions = each("D№: Definition @r№@ ", relations)
    return syntax(rule("s", f'"x" Governor {labels} {f"<t> External {labels} ! " * takers} Dependencies {definitions}',
                       '"x"'), rule("t", '"y"'))


@case("kRuleDepth")
def open_ends_of_an_alternant(n):
    parse(handing_down(n, 1))


@case("kExternalRelationSteps", 16, slow=True)
def external_relations_with_two_ways_each(n):
    parse(handing_down(n, 2))


@case("kDependencyDepth")
def levels_of_a_dependency_tree(n):
    generate(syntax(rule("s", f'"x" Governor D <s> Subordinate D {LINKED}', '"x"')),
             '"x"(@r@(' * (n - 1) + '"x"' + "))" * (n - 1))


@case("kDependents")
def dependents_of_a_word(n):
    generate(syntax(rule("s", f'<s> Governor D "x" Subordinate D {LINKED}', '"x"')),
             '"x"(' + each('@r@("x")', n, ", ") + ")")


@case("kGenerationDepth", 3999)
def rules_within_rules_to_generate(n):
    generate(syntax(chain(n)), '"x"')


@case("kGenerationSteps", 18, slow=True)
def dependents_in_any_order(n):
    kb = syntax(rule("s", f'<s> Governor D <w> Subordinate D {LINKED}', '"x"'),
                rule("w", *(f'"w{i}"' for i in range(n))))
    generate(kb, '"x"(' + each('@r@("w№")', n, ", ") + ")")


# Tree adjoining grammars

def tag_parse(trees, tokens=1):
    kb = load_section("trees", trees)
    assert b"no parse" not in run("tag", "parse", kb, "x " * tokens, "--tokens", "--limit", "1")


def tag_generate(trees, pieces):
    assert b"x" in run("tag", "generate", load_section("trees", trees), "--threads", "1", stdin=pieces + "\n")


@case("kElementaryTreeNodes")
def nodes_of_an_elementary_tree(n):
    tag_parse("Initial t " + "(s " * (n - 1) + '"x"' + ")" * (n - 1))


@case("kDerivationDepth", 1001)  # A substitution is a level of its own.
def levels_of_a_derived_tree(n):
    tag_parse(each("Initial t№ (c№ c№+!)\n", n - 2) + f'Initial last (c{n - 2} "x")')


@case("kSelectedTrees", 1000, slow=True)
def hundreds_of_trees_that_a_word_selects(n):
    tag_parse(each("Initial t№ Family f (s v<>)\n", 100) + 'Lemma "x" v Family f\n' + each('Form "x" v Top [a=№]\n', n))


@case("kTreeChartItems", 49, slow=True)
def trees_over_every_span(n):
    tag_parse('Initial one (s "x")\n' + each('Initial t№ (s s! "x")\n', n), 200)


@case("kTreeChartSteps", 2000, 2500, slow=True)
def readings_that_must_agree(n):
    tag_parse("Initial pair (s w! Top [a=?x] w! Top [a=?x])\n" + each('Initial t№ (w Top [a=№] "x")\n', n), 2)


@case("kStructureFeatures", 13, slow=True)
def words_that_double_the_structures_of_a_chart(n):
    growing = each('Initial t№ (w Top [a=[b№=?x]] w! Top [a=?x] "x")\n', 2)
    tag_parse(f'Initial all (s w!) Initial one (w Top [a=[{each("f№=1", 500, ", ")}]] "x")\n' + growing, n)


@case("kGenerationPieces")
def pieces_of_a_sentence(n):
    tag_generate('Initial last (s "x") Initial more (s "y" s!)',
                 f"p{n - 1}: last of p{n - 2}; p0: more; " + each("p№+: more of p№", n - 2, "; "))


@case("kDrafts", 7)
def modifiers_in_any_order(n):
    trees = 'Initial head (s "x") Auxiliary modifier Family f (s v<> s*)\n'
    words = each('Lemma "w№" v Family f Form "w№" v\n', n)
    tag_generate(trees + words, f"h: head takes {n}; " + each("m№: w№ of h", n, "; "))


@case("kDraftSteps", 9, slow=True)
def modifiers_that_are_alike(n):
    tag_generate('Initial head (s "x") Auxiliary modifier (s "y" s*)',
                 f"h: head takes {n}; " + each("m№: modifier of h takes 0", n, "; "))
