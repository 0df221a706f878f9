"""Times NLTK's FeatureChartParser for parse_bench.cpp, on the grammar of parse_grammar.graalan.

Usage: parse_peer.py LEXICAL_RULES SENTENCES. Prints the seconds, and then each sentence's parses.
"""
import sys
import time
from pathlib import Path

from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser

RULES = """
S -> NP[number=?n] VP[number=?n]
NP[gender=?g, number=?n] -> noun[gender=?g, number=?n]
NP[gender=?g, number=?n] -> NP[gender=?g, number=?n] adjective[gender=?g, number=?n]
NP[gender=?g, number=?n] -> NP[gender=?g, number=?n] PP
NP[gender=masculine, number=plural] -> NP 'și' NP
PP -> 'cu' NP
VP[number=?n] -> verb[number=?n] NP
VP[number=?n] -> VP[number=?n] PP
"""


def main():
    lexical_rules, text = (Path(name).read_text(encoding="utf-8") for name in sys.argv[1:])
    grammar = FeatureGrammar.fromstring(RULES + lexical_rules)
    parser = FeatureChartParser(grammar)
    sentences = [line.split() for line in text.splitlines()]
    start = time.perf_counter()
    charts = [parser.chart_parse(tokens) for tokens in sentences]
    print(time.perf_counter() - start)
    for chart in charts:
        print(sum(1 for _ in chart.parses(grammar.start())))


if __name__ == "__main__":
    main()
