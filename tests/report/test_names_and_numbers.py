import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sondage.messages.numbers import Notation, typed_decimals
from sondage.report.names import natural_order, slug


def test_names_that_a_file_system_would_merge_stay_apart():
    names = ["BH1", "bh1", "a/b", "a b", "a\\b", "é", "e", "", ".", "..", "x" * 300, "y" + "x" * 300]
    assert len({slug("log", "site", name).lower() for name in names}) == len(names)
    assert slug("log", "a b", "c") != slug("log", "a", "b c")


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.text(), st.text())
def test_any_name_gives_a_short_portable_file_name(site, location):
    assert re.fullmatch(r"log-[a-z0-9-]{10,60}", slug("log", site, location))


def test_numbers_in_names_sort_by_value():
    assert sorted(["BH10", "bh2", "BH1", "A"], key=natural_order) == ["A", "BH1", "bh2", "BH10"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (141.337, "141"),
        (5.55612, "5.56"),
        (0.0800123, "0.0800"),
        (9.9996, "10.0"),
        (9993.3, "9 993"),
        (123456.7, "123 500"),
        (-0.00012345, "−0.000123"),
        (1.2345e-9, "1.23e-9"),
        (0.0, "0"),
        (float("inf"), "∞"),
    ],
)
def test_computed_values_keep_three_digits(value, text):
    assert Notation().significant(value) == text.replace(" ", "\u202f")


def test_french_has_decimal_commas_and_zero_has_no_sign():
    assert Notation(",").fixed(1234.5, 2) == "1\u202f234,50"
    assert Notation().fixed(-0.0001, 2) == "0.00"


@pytest.mark.parametrize(
    ("values", "decimals"), [([1, 20], 0), ([0.1 + 0.2, 1.25], 2), ([0.652], 3), ([1 / 3, 2], None), ([1e-9], None)]
)
def test_typed_values_are_told_from_computed_ones(values, decimals):
    assert typed_decimals(values) == decimals


def test_a_short_decimal_that_exceeds_its_digits_is_rounded():
    assert [Notation()(value, 4) for value in (60.1714, 15.85, 250000)] == ["60.17", "15.85", "250\u202f000"]
