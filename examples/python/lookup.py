"""Looks a word up, inflects its lemma, adds a word that inflects like it, and unifies two trees.

    python3 lookup.py ro.lkb casele clasă [--library build/liblexkb.so]
"""
import argparse
import ctypes
import ctypes.util
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_char_p, c_int, c_size_t, c_void_p
from typing import NamedTuple

# Each function's result and arguments, as in lexkb/lexkb.h. A `char*` that must be freed is a
# c_void_p here, because ctypes would copy a c_char_p and lose its address.
ERROR = ctypes.POINTER(c_void_p)
SIGNATURES = {
    "free": (None, c_void_p),
    "open": (c_void_p, c_char_p, ERROR),
    "close": (None, c_void_p),
    "refresh": (c_int, c_void_p, ERROR),
    "lookup": (c_int, c_void_p, c_char_p, c_void_p, c_void_p, ERROR),
    "inflect": (c_int, c_void_p, c_char_p, c_void_p, c_void_p, ERROR),
    "result_new": (c_void_p, ERROR),
    "result_free": (None, c_void_p),
    "result_size": (c_size_t, c_void_p),
    "result_form": (c_char_p, c_void_p, c_size_t),
    "result_lemma": (c_char_p, c_void_p, c_size_t),
    "result_features": (c_char_p, c_void_p, c_size_t),
    "editor_open": (c_void_p, c_char_p, ERROR),
    "editor_close": (None, c_void_p),
    "editor_add_like": (c_int, c_void_p, c_char_p, c_char_p, c_void_p, c_void_p, ERROR),
    "editor_commit": (c_int, c_void_p, ERROR),
    "avt_parse": (c_void_p, c_char_p, ERROR),
    "avt_free": (None, c_void_p),
    "avt_to_string": (c_void_p, c_void_p, ERROR),
    "avt_unify": (c_void_p, c_void_p, c_void_p, ERROR),
}
Argument = str | int | None


class LexkbError(Exception):
    """A call failed; the text is the library's message."""


class Analysis(NamedTuple):
    form: str
    lemma: str
    features: str


class Lexkb:
    """The shared library. Functions go by their names without `lexkb_`, and handles are ints."""

    def __init__(self, path: str) -> None:
        library = ctypes.CDLL(path)
        self.functions = {name: library["lexkb_" + name] for name in SIGNATURES}
        for name, function in self.functions.items():
            setattr(function, "restype", SIGNATURES[name][0])
            setattr(function, "argtypes", SIGNATURES[name][1:])

    def call(self, name: str, *arguments: Argument) -> int:
        """Calls a function that can fail, and raises its error."""
        error = c_void_p()
        encoded = [item.encode() if isinstance(item, str) else item for item in arguments]
        answer: int = self.functions[name](*encoded, ctypes.byref(error))
        if error.value:
            raise LexkbError(self.take_text(error.value))
        return answer

    def take_text(self, address: int) -> str:
        text = ctypes.string_at(address)
        self.functions["free"](address)
        return text.decode(errors="replace")

    @contextmanager
    def handle(self, make: str, release: str, *arguments: Argument) -> Iterator[int]:
        handle = self.call(make, *arguments)
        try:
            yield handle
        finally:
            self.functions[release](handle)

    def ask(self, question: str, kb: int, word: str, where: str = "true") -> list[Analysis]:
        """The question is "lookup" or "inflect"."""
        parts = [self.functions["result_" + part] for part in Analysis._fields]
        with (self.handle("avt_parse", "avt_free", where) as tree,
              self.handle("result_new", "result_free") as result):
            self.call(question, kb, word, tree, result)
            return [Analysis(*(part(result, index).decode() for part in parts))
                    for index in range(self.functions["result_size"](result))]

    def add_like(self, path: str, lemma: str, model: str) -> None:
        with self.handle("editor_open", "editor_close", path) as editor:
            self.call("editor_add_like", editor, lemma, model, None, None)
            self.call("editor_commit", editor)

    def unify(self, left_text: str, right_text: str) -> str:
        with (self.handle("avt_parse", "avt_free", left_text) as left,
              self.handle("avt_parse", "avt_free", right_text) as right,
              self.handle("avt_unify", "avt_free", left, right) as both):
            return self.take_text(self.call("avt_to_string", both))


def show(title: str, analyses: list[Analysis]) -> None:
    for analysis in analyses:
        print(title, *analysis, sep="\t")


def demonstrate(lexkb: Lexkb, path: str, word: str, new_lemma: str) -> None:
    with lexkb.handle("open", "close", path) as kb:
        analyses = lexkb.ask("lookup", kb, word)
        show("lookup", analyses)
        if analyses:
            lemma = analyses[0].lemma
            show("inflect", lexkb.ask("inflect", kb, lemma, "[number: plural]"))
            lexkb.add_like(path, new_lemma, lemma)
            lexkb.call("refresh", kb)
            show("added", lexkb.ask("inflect", kb, new_lemma, "[number: plural]"))
    both = lexkb.unify("[case: dative, genitive]", "[case: dative][number: plural]")
    print("unify", both, sep="\t")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("kb")
    parser.add_argument("word")
    parser.add_argument("new_lemma")
    parser.add_argument("--library", help="the shared library, if it is not installed")
    options = parser.parse_args()
    library = options.library or ctypes.util.find_library("lexkb")
    if library is None:
        parser.error("liblexkb is not installed; give its path with --library")
    try:
        demonstrate(Lexkb(library), options.kb, options.word, options.new_lemma)
    except (LexkbError, OSError) as error:
        sys.exit(f"lookup: {error}")


if __name__ == "__main__":
    main()
