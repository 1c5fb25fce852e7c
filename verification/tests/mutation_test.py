"""Tests the parts of `./run mutate` that need no compiler."""

import sys
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "verification/mutation"))

from mutants import drawn, mutants_of  # noqa: E402
from mutate import Result, read_results, summary  # noqa: E402
from witness import differ  # noqa: E402


class Mutation(unittest.TestCase):
    def test_each_mutant_changes_one_thing_in_code(self):
        source = "// a + b\ntemplate <int N = 1 + 1>\nreturn larger(a + b, c);  // a * b"
        found = [mutant.applied_to(source).split("\n")[2] for mutant in mutants_of("f", source)]
        self.assertEqual(found, ["return larger(a - b, c);  ", "return smaller(a + b, c);  "])

    def test_a_seed_decides_the_order(self):
        first, again, other = (drawn(ROOT / "solvers", seed) for seed in (1, 1, 2))
        self.assertEqual(first, again)
        self.assertNotEqual(first[:100], other[:100])
        self.assertEqual(set(first), set(other))

    def test_round_off_is_no_change(self):
        def changed(text):
            return differ([[Decimal(2)]], [[Decimal(text)]], Decimal("1e-10"))

        self.assertFalse(changed("2.0000000000001"))
        self.assertTrue(changed("2.000001"))
        self.assertTrue(changed("nan"))

    def test_only_mutants_that_change_a_result_are_scored(self):
        outcomes = ["caught"] * 3 + ["survived", "equivalent", "invalid"]
        text = summary([Result("k", 1, "p", "f:1", "a", "b", outcome) for outcome in outcomes])
        self.assertIn("3 of 4 mutants that change a result are caught (75.0%)", text)

    def test_it_resumes_from_a_log_that_was_cut_off(self):
        line = ('{"key": "k", "seed": 1, "program": "p", "place": "f", "before": "{}", '
                '"after": "b"}')
        with tempfile.TemporaryDirectory() as folder:
            log = Path(folder) / "log"
            log.write_text("\n".join((line, line[:line.index("}") + 1], line)))
            self.assertEqual(len(read_results(log)), 2)


if __name__ == "__main__":
    unittest.main()
