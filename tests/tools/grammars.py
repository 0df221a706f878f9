"""Small grammars for the tests of syntax."""
from program import imported, lexkb, scratch, tsv, write

GENDER_NUMBER = "[gender = masculine, feminine, neuter] [number = singular, plural]"
CONJUNCTS = """Rule R1: <e> ::=
  Alternant A1: Syntax L1: <e> Coordinate C(1) L2: "and" ! L3: <e> Coordinate C(2) Dependencies C: @and@(2)
  Alternant A2: Syntax L1: "x"
"""

# The verb below <predicate> governs the word before it, by a relation that the first rule defines.
EXTERNAL = """Rule R1: <s> ::= Alternant A1:
  Syntax L1: "what" Subordinate D L2: <predicate> External D Dependencies D: Definition @object@
Rule R2: <predicate> ::= Alternant A1:
  Syntax L1: "did" Governor V L2: <verb> Subordinate V External D Dependencies V: @verb@ D: Reference @object@
Rule R3: <verb> ::= Alternant A1: Syntax L1: "see" Governor D Dependencies D: Reference @object@
"""


def section(name, body, language="ENG", direction="right"):
    """A file whose body begins on line 2."""
    return write(f"{name}.graalan", f"Section {name} Source language RUM Exploitation language {language} "
                                    f"Source direction {direction}\n{body}\nend of section\n")


def syntax(rules, **header):
    return section("syntax", rules, **header)


def messages(language="ENG", **texts):
    return section("messages", "\n".join(f'Message {label}: "{text}"' for label, text in texts.items()), language)


def grammar(rules, *files):
    return imported(syntax(rules), *files)


def with_words(rows, *files):
    """A knowledge base of (form, lemma, tree) rows and more files."""
    kb = scratch("test.lkb")
    lexkb("import", kb, write("forms.tsv", "".join("\t".join(row) + "\n" for row in rows)), "--language", "ron")
    lexkb("import", kb, *files)
    return kb


def words(symbol, *terminals, features=""):
    """A rule with an alternant for each terminal."""
    alternants = " ".join(f'Alternant A{i}: Syntax "{word}"' for i, word in enumerate(terminals))
    return f"Rule {symbol.replace(' ', '-')}-{terminals[0]}: <{symbol}> {features} ::= {alternants}\n"


def parsed(kb, sentence, *options):
    return tsv("parse", kb, sentence, "--tokens", "--limit", "0", *options)


def trees(kb, sentence):
    return sorted(text for _, kind, text, _, _ in parsed(kb, sentence) if kind == "tree")


def labels(kb, sentence):
    return [label for _, kind, _, label, _ in parsed(kb, sentence) if kind == "message"]


def count(kb, sentence):
    return int(lexkb("parse", kb, sentence, "--tokens", "--count"))


def sentences(kb, tree):
    return sorted(text for _, text in tsv("generate", kb, tree, "--limit", "0"))
