"""Times NLTK's unification for unify_bench.cpp.

Usage: unify_peer.py STRUCTURES, which has one a line, to be taken in pairs. Prints the seconds, and then
each pair's result.
"""
import sys
import time
from pathlib import Path

from nltk.featstruct import FeatStruct


def main():
    structures = [FeatStruct(line) for line in Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()]
    pairs = list(zip(structures[::2], structures[1::2]))
    start = time.perf_counter()
    results = [left.unify(right) for left, right in pairs]
    print(time.perf_counter() - start)
    for result in results:
        print("false" if result is None else repr(result))


if __name__ == "__main__":
    main()
