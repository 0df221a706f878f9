"""Loads the extension into the stock sqlite3 program."""
import os
import subprocess
import unittest
from pathlib import Path

from program import LEXKB, TIMEOUT, lexicon, lexkb, sample, scratch

EXTENSION = Path(LEXKB).with_name("lexkb_sqlite")
BINARY = ["avt_intersect", "avt_subtract", "avt_union", "avt_unify", "avt_unifiable", "avt_matches"]


def attempt(script, database=":memory:", folder=None):
    return subprocess.run(["sqlite3", "-init", os.devnull, "-batch", "-bail", database], cwd=folder,
                          input=f".load '{EXTENSION}'\n{script}\n", capture_output=True,
                          encoding="utf-8", errors="replace", timeout=TIMEOUT, check=False)


def rows(script, **options):
    done = attempt(script, **options)
    if done.returncode != 0:
        raise AssertionError(f"exit {done.returncode}: {done.stderr}")
    return done.stdout.splitlines()


def error(script, **options):
    done = attempt(script, **options)
    if done.returncode != 1:
        raise AssertionError(f"exit {done.returncode}, not 1: {done.stdout}")
    return done.stderr


def product(attributes, values):
    names = ", ".join(f"v{i}" for i in range(values))
    return "".join(f"[a{i}: {names}]" for i in range(attributes))


class Functions(unittest.TestCase):
    def test_operations_answer_as_the_program_does(self):
        left, right = "[a: x, y][b: u]", "[a: y, z][b: u]"
        for name in "intersect", "subtract", "union", "unify":
            self.assertEqual(rows(f"SELECT avt_{name}('{left}', '{right}');"),
                             lexkb("avt", name, left, right).splitlines())

    def test_tests_give_one_or_zero(self):
        self.assertEqual(rows("""
            SELECT avt_matches('[a: x, y][b: u]', '[a: x]'), avt_matches('[a: x]', '[a: x][b: u]'),
                   avt_unifiable('[a: x, y]', '[a: x]'), avt_unifiable('[a: x]', '[a: y]');"""),
                         ["1|0|1|0"])

    def test_a_count_is_an_integer_where_it_fits(self):
        for power, kind in (62, "integer"), (63, "text"), (100, "text"):
            self.assertEqual(rows(f"SELECT avt_count('{product(power, 2)}') AS n;"
                                  f"SELECT typeof(avt_count('{product(power, 2)}'));"),
                             [str(2**power), kind])

    def test_an_operand_may_be_an_expression(self):
        self.assertEqual(rows("SELECT avt_count('[a/x] * ([b/u] + [b/v])');"), ["2"])

    def test_null_gives_null(self):
        calls = ["avt_count(NULL)"] + [f"{name}({operands})" for name in BINARY
                                       for operands in ("NULL, 'true'", "'true', NULL")]
        self.assertEqual(rows("".join(f"SELECT typeof({call});" for call in calls)), ["null"] * 13)

    def test_a_bad_tree_is_an_error(self):
        for name in BINARY:
            self.assertRegex(error(f"SELECT {name}('true', '[a: ');"), f"{name}: .*column")
        for operand in "x'5bff3a785d'", "'[a: x]' || char(0) || 'y'", "12":
            self.assertIn("avt_count: ", error(f"SELECT avt_count({operand});"))

    def test_they_may_stand_in_an_untrusted_schema(self):
        self.assertEqual(rows("""
            PRAGMA trusted_schema = OFF;
            CREATE TABLE t (tree); CREATE INDEX i ON t (avt_count(tree));
            CREATE VIEW v AS SELECT ec FROM t, avt_ecs(tree);
            INSERT INTO t VALUES ('[a: x]'); SELECT * FROM v;"""), ["[a: x]"])

    def test_more_and_larger_trees_than_the_cache_holds(self):
        large = "[a: " + ", ".join(f"v{i}" for i in range(0, 600, 2)) + "]"
        self.assertEqual(rows(f"""
            SELECT sum(avt_matches('{large}', '[a: v' || value || ']')),
                   sum(avt_count('{large}' || '[b: w' || value || ']') = 300 AND value < 10)
            FROM generate_series(0, 599);
            SELECT sum(avt_matches('[a: v' || (value % 5000) || ']', '[a: v7]'))
            FROM generate_series(0, 9999);"""), ["300|10", "2"])

    def test_matches_finds_what_find_does(self):
        self.assertCountEqual(
            rows(".mode tabs\nSELECT form, lemma, features FROM forms"
                 " WHERE avt_matches(features, '[case: dative]');", database=sample()),
            lexkb("find", sample(), "[case: dative]", "--tsv").splitlines())


class Tables(unittest.TestCase):
    def test_ecs_and_paths(self):
        self.assertEqual(rows("SELECT * FROM avt_ecs('[a: x, y][b: u]');"),
                         ["[a: x][b: u]", "[a: y][b: u]"])
        self.assertEqual(rows("SELECT * FROM avt_paths('[a: x, y][b: u]');"),
                         ["[a: x]", "[a: y]", "[b: u]"])

    def test_a_limit_stops_the_stream(self):
        self.assertEqual(len(set(rows(f"SELECT ec FROM avt_ecs('{product(30, 10)}') LIMIT 3;"))), 3)

    def test_a_column_as_the_argument_in_either_order(self):
        for join in "t, avt_ecs(tree)", "avt_ecs(tree), t":
            self.assertEqual(rows(f"""
                CREATE TABLE t (tree);
                INSERT INTO t VALUES ('[a: x, y]'), (NULL), ('false'), ('[b: u]');
                SELECT t.rowid, ec FROM {join} WHERE ec = '[a: y]' OR ec > '[b';"""),
                             ["1|[a: y]", "4|[b: u]"])

    def test_null_gives_no_rows(self):
        self.assertEqual(rows("SELECT count(*) FROM avt_paths(NULL);"), ["0"])

    def test_a_bad_or_missing_tree_is_an_error(self):
        self.assertRegex(error("SELECT * FROM avt_ecs('[a: ');"), "avt_ecs: .*column")
        self.assertIn("avt_paths: give it a tree", error("SELECT * FROM avt_paths;"))


def create(kb):
    return f"""CREATE VIRTUAL TABLE t USING fts5(body, prefix = 2, tokenize = "lexkb '{kb}'");"""


def search(text, *queries, kb=None):
    """The text as each query highlights it, or "" where it is not found."""
    script = create(kb or sample()) + f"INSERT INTO t VALUES (CAST(x'{text.encode().hex()}' AS TEXT));"
    for query in queries:
        literal = query.replace("'", "''")
        script += f"SELECT (SELECT highlight(t, 0, '<', '>') FROM t('{literal}'));"
    return rows(script + "INSERT INTO t (t) VALUES ('integrity-check');")


class Tokenizer(unittest.TestCase):
    def test_any_form_finds_any_other_however_it_is_written(self):
        spellings = ["Țările", "Ţările", "ȚĂRILE", "T\u0326a\u0306rile", "ță\u00adrile"]
        for word in spellings:
            self.assertEqual(search(f"„{word}” de Jos", "țării", "ţării", "țară", "casă", *spellings),
                             [f"„<{word}>” de Jos"] * 3 + [""] + [f"„<{word}>” de Jos"] * 5)

    def test_unknown_words_are_found_as_spelled_in_any_case(self):
        self.assertEqual(search("Xyzzy😀Москва हिन्दी 42", "XYZZY", "москва", "हिन्दी", "42", "xyzz"),
                         ["<Xyzzy>😀Москва हिन्दी 42", "Xyzzy😀<Москва> हिन्दी 42",
                          "Xyzzy😀Москва <हिन्दी> 42", "Xyzzy😀Москва हिन्दी <42>", ""])

    def test_each_lemma_of_an_ambiguous_form_counts(self):
        self.assertEqual(search("noi", "nou", "nouă"), ["<noi>"] * 2)
        self.assertEqual(search("noul", "noi"), ["<noul>"])

    def test_phrases(self):
        self.assertEqual(search("Ploile țărilor noi", '"ploaie țară"', '"țară ploaie"', '"ploaie nou"'),
                         ["<Ploile țărilor> noi", "", ""])

    def test_a_prefix_is_not_taken_for_a_word(self):
        self.assertEqual(search("Ploile țărilor", "țăr*", "ţăr*", "pl*", '"ploaie țări"*', "ploii*"),
                         ["Ploile <țărilor>"] * 2 + ["<Ploile> țărilor", "<Ploile țărilor>", ""])

    def test_hyphens_and_apostrophes(self):
        kb = lexicon(*[(form, lemma, "[class: word]") for form, lemma in [
            ("BBC-ului", "BBC"), ("Coca-Colei", "Coca-Cola"), ("l'", "le"), ("țara", "țară"),
            ("-mi", "eu"), ("României", "România")]])
        for text, query, found in [
                ("a BBC-ului", "bbc", "a <BBC-ului>"), ("a Coca-Colei", '"Coca-Cola"', "a <Coca-Colei>"),
                ("l’homme", "le", "<l>’homme"), ("l’homme", '"l\'homme"', "<l’homme>"),
                ("țara-mi", "țară", "<țara>-mi"), ("țara-mi", "eu", "țara-<mi>"),
                ("-foo--bar-", '"foo bar"', "-<foo--bar>-"), ("ROMÂNIEI", "românia", "<ROMÂNIEI>")]:
            self.assertEqual(search(text, query, kb=kb), [found])

    def test_invalid_bytes_part_words(self):
        text = b"\xff" + "țara".encode() + b"\xc8 foo\xe2\x80"
        self.assertEqual(rows(create(sample()) + f"""
            INSERT INTO t VALUES (CAST(x'{text.hex()}' AS TEXT)), (''), (NULL), (hex(zeroblob(99999)));
            SELECT hex(highlight(t, 0, '<', '>')) FROM t('țării foo');"""),
                         [(b"\xff" + "<țara>".encode() + b"\xc8 <foo>\xe2\x80").hex().upper()])

    def test_a_relative_path_and_a_later_connection(self):
        place = {"database": scratch("texts.db"), "folder": sample().parent}
        rows(create(sample().name) + "INSERT INTO t VALUES ('țara'), ('țările');", **place)
        self.assertEqual(rows("DELETE FROM t WHERE rowid = 1; SELECT * FROM t('țării');", **place),
                         ["țările"])

    def test_rebuilding_takes_in_a_new_word(self):
        kb, database = lexicon(("casa", "casă", "[class: noun]")), scratch("texts.db")
        query = "SELECT count(*) FROM t('masă');"
        self.assertEqual(rows(create(kb) + "INSERT INTO t VALUES ('masa');" + query, database=database), ["0"])
        lexkb("add", kb, "masă", "--like", "casă")
        self.assertEqual(rows("INSERT INTO t (t) VALUES ('rebuild');" + query, database=database), ["1"])

    def test_the_log_says_why_there_is_no_tokenizer(self):
        missing = scratch("missing.lkb")
        self.assertRegex(error(".log stderr\n" + create(missing)), "lexkb: .*missing.lkb")
        self.assertFalse(missing.exists())
        self.assertIn("name one knowledge base",
                      error(".log stderr\nCREATE VIRTUAL TABLE t USING fts5(body, tokenize = lexkb);"))
