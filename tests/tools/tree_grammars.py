"""Small grammars for the tests of tree adjoining grammars."""
import functools
import itertools

from grammars import section
from program import ROOT, imported, lexkb, tsv


def tree_grammar(body):
    return imported(section("trees", body))


@functools.cache
def example(name):
    return imported(ROOT / f"examples/tag/{name}.graalan")


def shown_again(kb):
    """A knowledge base of the trees that `tag show` prints."""
    return tree_grammar(lexkb("tag", "show", kb))


def strings(letters, longest):
    return [" ".join(string) for size in range(1, longest + 1) for string in itertools.product(letters, repeat=size)]


def counts(kb, sentences, *options):
    """The number of derivations of each sentence that has any."""
    rows = tsv("tag", "parse", kb, "-", "--tokens", "--count", *options, stdin="\n".join(sentences) + "\n")
    assert len(rows) == len(sentences)
    return {sentence: int(count) for sentence, count in rows if count != "0"}


def accepted(kb, *sentences):
    return list(counts(kb, sentences))


def derived(kb, sentence, *options):
    return [tree for _, kind, _, tree in tsv("tag", "parse", kb, sentence, "--tokens", *options) if kind == "tree"]
