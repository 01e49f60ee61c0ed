"""How a calculation note sets out its slices and what it could not compute."""

import re

from sondage.catalogue.footing import FOOTING
from sondage.messages import SPACE, joined
from sondage.messages.pile.resistance import LENGTH_DECLINED, NOT_IN_F62
from sondage.messages.pile.settlement import NO_MODULUS, OVERLOADED
from sondage.report.pages.skipped import _across_lengths


def test_a_method_heads_its_slices_with_the_symbol_of_its_formula():
    sums = {method: re.search(r"Σ H Δσ / (\w)", method.formulas.english) for method in FOOTING.methods}
    symbols = {method: found[1] for method, found in sums.items() if found}
    assert set(symbols.values()) == {"E", "M"}
    assert {method: method.modulus_symbol for method in symbols} == symbols


def test_lengths_that_are_declined_for_one_reason_share_a_row():
    rows = [
        {"method": method, "reason": joined([LENGTH_DECLINED(length_m=length_m), reason], SPACE)}
        for method, length_m, reason in (
            ("a", 12.5, NO_MODULUS),
            ("a", 8, NO_MODULUS),
            ("a", 20, NOT_IN_F62),
            ("b", 8, NO_MODULUS),
        )
    ]
    merged, *others = _across_lengths(rows)
    assert str(merged["reason"]) == f"No result for the lengths 8 m, 12.5 m. {NO_MODULUS}"
    assert others == rows[2:]


def test_figures_that_differ_are_those_of_the_shortest_and_of_one_location_alone():
    reasons = {length_m: OVERLOADED(load_kn=900, resistance_kn=50 * length_m) for length_m in (10, 8)}
    rows = [{"method": "a", "reason": joined([LENGTH_DECLINED(length_m=at), reasons[at]], SPACE)} for at in reasons]
    assert _across_lengths(rows) == rows
    [merged] = _across_lengths([row | {"location": "A"} for row in rows])
    assert str(merged["reason"]).endswith(f"8 m, 10 m; the figures are those of the shortest. {reasons[8]}")
