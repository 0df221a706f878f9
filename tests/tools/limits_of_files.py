"""Cases for the limits on words, lexicons and the files that hold them."""
from limits import KIB, MIB, case, each, load, load_section, run, section
from program import sample

ROW = "1\ta\ta\tNOUN\t_\t_\t_\t_\t_\t_\n"


def padded(before, after, size):
    return before + " " * (size - len(before) - len(after)) + after


@case("kWordBytes")
def bytes_of_a_form(n):
    load("a.tsv", "a" * n + "\ta\t[a: b]\n")


@case("kWordBytes")
def bytes_of_a_lemma(n):
    load("a.tsv", "a\t" + "a" * n + "\t[a: b]\n")


@case("kWordBytes")
def bytes_of_a_word_to_transcribe(n):
    run("transcribe", sample(), "a" * n)


@case("kWordBytes")
def bytes_of_a_hyphenation_pattern(n):
    load("hyph.dic", "UTF-8\nb1c\na1" + "a" * (n - 2) + "\n")


@case("kAnalysisValues")
def values_of_an_analysis(n):
    load("a.tsv", f"a\ta\t[a: {each('v№', n, ', ')}]\n")


@case("kAnalysisValues")
def tags_of_unimorph(n):
    load("a.tsv", f"a\ta\tN;{each('X№', n - 1, ';')}\n", "--format", "unimorph")


@case("kAnalysisValues")
def pairs_of_an_entry(n):
    load_section("lexicon", f'Entry "a" {each("[a№: b]", n)}')


@case("kFormsOfALemma", slow=True)
def forms_of_a_lemma(n):
    load("a.tsv", each("a№\ta\t[a: b]\n", n))


@case("kFormsOfALemma", 250)
def thousands_of_inflections_in_a_compound_rule(n):
    load_section("inflection", f"Rule part: {each('[a: v№] keep ', 1000)} Rule whole = {each('part', n, ' + ')}")


@case("kLemmas", slow=True)
def lemmas(n):
    load("a.tsv", each("a№\ta№\t[a: b]\n", n))


@case("kExpressionWords")
def words_of_an_expression(n):
    load_section("lexicon", 'Expression "a" [class: verb]: ' + '"a" ' * n)


@case("kLineBytes")
def bytes_of_a_line(n):
    load("a.conllu", ROW + "\n" + padded("#", "x", n) + "\n" + ROW)


@case("kInputLineBytes")
def bytes_of_a_line_of_standard_input(n):
    run("avt", "count", "-", stdin=padded("[a:", "b]", n) + "\n")


@case("kRowLines")
def lines_of_a_row(n):
    load("a.csv", 'form,lemma,note\nb,b,c\na,a,"' + each("x", n, "\n") + '"\n')


@case("kConlluSentenceBytes")
def bytes_of_a_sentence_of_conllu(n):
    run("annotate", sample(), "-", stdin=padded("# text = a", "\n" + ROW, n))


@case("kSentenceTokens", cuts=True)
def tokens_of_a_sentence_of_text(n):
    return run("annotate", sample(), "-", "--tsv", stdin="om " * n).count(b"\n1\t") + 1


@case("kTranslationChoices", cuts=True)
def forms_of_a_translation(n):
    source = load_section("correspondences", 'Target language FRA Expression "a" "b" = "c" Lemma "d"')
    target = load("a.tsv", each("d№\td\t[a: b]\n", n), language="fra")
    return run("translate", source, "a b", "--to", target, "--tsv").count(b"\n")


# XML

@case("kLineBytes")
def bytes_of_the_text_of_an_element(n):
    load("a.xml", f"<wordlist source_language='RUM'><word><form lexicon='entry'>{'a':{n}}</form></word></wordlist>")


@case("kXmlTagBytes", above=4 * MIB + 257 * KIB)  # It is checked after each block of the file.
def bytes_of_a_comment(n):
    load("a.xml", f"<wordlist source_language='RUM'>{padded('<!--', '-->', n)}</wordlist>")


@case("kXmlNumber")
def number_in_an_attribute(n):
    load("a.xml", "<inflectionRules source_language='RUM'><rule><inflection><attribute>a</attribute><value>b</value>"
                  f"<insert from='end' position='{n}'>a</insert></inflection></rule></inflectionRules>")


def xmg_entry(nodes, more=""):
    category = "<narg><fs><f name='cat'><sym value='s'/></f></fs></narg>"
    return (f"<grammar><entry name='a'><family>a</family><tree id='a'>{f'<node>{category}' * (nodes - 1)}"
            f"<node type='anchor'>{category}{'</node>' * nodes}</tree>{more}</entry></grammar>")


@case("kXmlDepth")
def levels_of_elements(n):
    load("a.xml", xmg_entry(1, "<semantics>" * (n - 2) + "</semantics>" * (n - 2)))


@case("kElementaryTreeNodes")
def nodes_of_a_tree_of_xmg(n):
    load("a.xml", xmg_entry(n))


@case("kTreeDepth")
def levels_of_a_configurator(n):
    levels = each("<attribute><name>a№</name><value><name>b</name>", n) + "</value></attribute>" * n
    load("a.xml", f"<configurator sourceLanguage='RUM'>{levels}</configurator>")


@case("kRuleDepth")
def levels_of_a_condition_in_xml(n):
    condition = "<not>" * (n - 1) + "<is>a</is>" + "</not>" * (n - 1)
    load("a.xml", "<inflectionRules source_language='RUM'><rule><inflection><attribute>a</attribute><value>b</value>"
                  f"<condition>{condition}</condition></inflection></rule></inflectionRules>")


# Apertium

def dix(paradigms="", entries=""):
    """With a paradigm `p` of a thousand endings."""
    endings = each("<e><p><l>-№</l><r><s n='n'/></r></p></e>", 1000)
    load("a.dix", f"<dictionary><pardefs><pardef n='p'>{endings}</pardef><pardef n='q'>{paradigms}</pardef></pardefs>"
                  f"<section id='main' type='standard'><e><i>a</i><par n='p'/></e>{entries}</section></dictionary>")


@case("kDixEntryPaths", 1000, slow=True)
def thousands_of_forms_of_an_entry(n):
    dix(each("<e><i>a№</i></e>", n), "<e><par n='q'/><par n='p'/></e>")


@case("kDixPaths", 10_000, slow=True)
def thousands_of_forms_of_a_dictionary(n):
    dix(entries=each("<e><i>a№</i><par n='p'/></e>", n - 1))


@case("kDixBytes", 268)
def megabytes_of_an_entry(n):
    dix(entries=f"<e><re>a</re><i>{'a' * 500 * n}</i><par n='p'/></e>")


@case("kDixBytes", 267, slow=True)
def megabytes_of_paradigms(n):
    dix(f"<e><i>{'a' * 462}</i><par n='p'/></e>" * n)


# GRAALAN

def with_macros(text):
    load_section("lexicon", text + ' Entry "a" [a: b]')


@case("kExpandedBytes", slow=True)
def bytes_of_a_file_of_text(n):
    load("a.graalan", padded(section("lexicon", 'Entry "a" [a: b]') + "/*", "*/", n))


@case("kExpandedBytes", 254)
def mebibytes_of_macros(n):
    with_macros(f"Macro m {padded('/*', '*/', MIB)} end of macro\n" + "$m " * n)


@case("kExpansions", 1_999_999)  # The file itself is the first.
def calls_of_macros(n):
    with_macros("Macro m end of macro\n" + "$m " * n)


@case("kExpansionDepth")
def levels_of_macros(n):
    with_macros("Macro m0 end of macro\n" + each("Macro m№+ $m№ end of macro\n", n - 2) + f"$m{n - 2}")


@case("kRuleDepth")
def levels_of_compound_rules(n):
    load_section("inflection", "Rule r0: [a: b] keep " + each("Rule r№+ = r№ ", n))


@case("kRuleDepth")
def levels_of_a_basic_rule(n):
    load_section("inflection", "Rule r: " + each("[a№: b] {", n - 1) + "[a: b] keep" + "}" * (n - 1))


@case("kRuleDepth")
def levels_of_a_condition(n):
    load_section("inflection", "Rule r: [a: b] if " + "not " * (n - 1) + 'is "a" then keep')


@case("kRuleDepth")
def levels_of_a_morphology(n):
    load_section("morphology", each("[a№: b", n) + "]" * n)


@case("kUnfoldedValues", 1000, slow=True)
def thousands_of_names_that_labels_repeat_in_a_morphology(n):
    load_section("morphology", f"[a: first[L:: b: {each('v№', 999, ', ')}], {each('v№[L]', n, ', ')}]")


@case("kUnfoldedElements", 5005, slow=True)
def thousands_of_elements_of_rules(n):
    load_section("inflection", "Rule r: " + 'append "a" ' * 332 + "{" + each("[a: v№] keep ", n) + "}")
