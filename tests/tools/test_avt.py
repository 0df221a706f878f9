import unittest

from program import attempt, document, failure, lexkb, sample, scratch, tsv, usage_error


class Avt(unittest.TestCase):
    def test_each_dash_takes_a_line(self):
        self.assertEqual(lexkb("avt", "count", "-", stdin="[a: 1, 2]\n[a: 1]\n"), "2\n1\n")
        self.assertEqual(lexkb("avt", "unify", "[b: 1]", "-", stdin="[a: 1]\ntrue\n"), "[b: 1][a: 1]\n[b: 1]\n")
        self.assertEqual(lexkb("avt", "union", "-", "-", stdin="[a: 1]\n[a: 2]\n"), "[a: 1, 2]\n")
        self.assertIn("standard input:2: column 3", failure("avt", "count", "-", stdin="true\n[a\n"))

    def test_false_is_an_answer_with_a_reason(self):
        done = attempt("avt", "wellformed", "[a: 1, 1]")
        self.assertEqual((done.returncode, done.stdout), (0, "false\n"))
        self.assertIn("rule (d)", done.stderr)
        self.assertIn("cannot agree", document("avt", "compatible", "[a: 1]", "[a: 2]")[0]["reason"])

    def test_a_listing_stops_at_its_limit(self):
        huge = "".join(f"[a{i}: 1, 2]" for i in range(100))
        self.assertEqual(len(tsv("avt", "ecs", huge, "--limit", "3")), 3)
        self.assertEqual(document("avt", "count", huge), [{"count": str(2 ** 100)}])
        self.assertIn("whole number", usage_error("avt", "ecs", huge, "--limit", "few"))

    def test_stored_trees_need_a_knowledge_base(self):
        kb = scratch("trees.lkb")
        lexkb("avt", "put", "two", "-", "--kb", kb, stdin="[a: 1, 2]\n")
        self.assertEqual(lexkb("avt", "count", "@two", "--kb", kb), "2\n")
        self.assertIn("it has two", failure("avt", "count", "@three", "--kb", kb))
        self.assertIn("--kb", failure("avt", "count", "@two"))

    def test_gaps_lists_only_entries_that_have_them(self):
        self.assertEqual([row[0] for row in tsv("gaps", sample())], ["aur"])
        self.assertEqual(document("gaps", sample(), "aur")[0]["count"], "8")
        self.assertEqual(document("gaps", sample(), "om"), [])
