"""Each limit from just below and just above. `./run test-limits` adds the slow cases."""
import os
import re
import unittest

import limits_of_files  # noqa: F401 (these three fill the table)
import limits_of_grammars  # noqa: F401
import limits_of_trees  # noqa: F401
from limits import CASES, LIBRARY_LIMITS, LIMITS, MIB, Refused, caps
from program import ROOT

# Address space, which is more than the memory in use, and seconds of processor time.
QUICK_CAPS = 1024 * MIB, 10
SLOW_CAPS = 3072 * MIB, 120


class Table(unittest.TestCase):
    def test_every_constant_has_a_case(self):
        self.assertGreater(len(LIBRARY_LIMITS), 40)
        self.assertEqual({case.limit for case in CASES}, set(LIMITS))

    def test_the_manual_has_every_constant_with_its_value(self):
        rows = re.findall(r"\| ([\d,]+)( MiB)?[^|]*\| `(k\w+)` \|", (ROOT / "docs/limits.md").read_text())
        documented = [(name, int(number.replace(",", "")) * (MIB if unit else 1)) for number, unit, name in rows]
        self.assertCountEqual(documented, LIBRARY_LIMITS.items())


class Limits(unittest.TestCase):
    """Has a test for each case."""


def make_test(case):
    @unittest.skipIf(case.slow and not os.environ.get("LEXKB_SLOW_TESTS"), "slow")
    def test(self):
        limit = LIMITS[case.limit]
        with caps(*(SLOW_CAPS if case.slow else QUICK_CAPS)):
            kept = case.attempt(case.below)
            if case.cuts:
                self.assertEqual((kept, case.attempt(case.above)), (limit, limit))
            else:
                self.assertRaisesRegex(Refused, rf"(limit|than|most|within|to|or)( of| is)? {limit}\b",
                                       case.attempt, case.above)
    return test


for each_case in CASES:
    setattr(Limits, f"test_{each_case.attempt.__name__}", make_test(each_case))
