import doctest
from pathlib import Path

import qdblas

MANUAL = Path(__file__).resolve().parents[3] / "docs/python.md"


def test_the_examples_print_what_they_show():
    for failed, tried in (doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8"),
                          doctest.testmod(qdblas)):
        assert tried > 0 and failed == 0
