"""Every count, list and table has a bound: in the file, on the command line and in Python."""

from typing import Annotated, Literal, get_args, get_origin

import numpy as np
import pytest
from pydantic import Field

import sondage
from docs.generate import most_entries, sections, unwrapped
from sondage.settings import Settings
from sondage.settings.base import Section

LOG = "top_m,base_m,qd_mpa\n0,10,4\n"
NO_COUNTS = {"category"}  # A number that names something.


def is_bounded(annotation, constraints=()):
    for kind, own in unwrapped(annotation, constraints):
        origin, arguments = get_origin(kind), get_args(kind)
        if kind is int and not any(hasattr(one, "le") or hasattr(one, "lt") for one in own):
            return False
        is_open = origin in (list, set, frozenset) or ... in arguments
        is_open |= origin is dict and get_origin(arguments[0]) is not Literal
        if is_open and most_entries(own) is None:
            return False
        if origin is not Literal and not all(map(is_bounded, arguments)):
            return False
    return True


def unbounded(root):
    return [
        f"{heading} {name}".strip()
        for heading, section in sections(root, "")
        for name, field in section.model_fields.items()
        if name not in NO_COUNTS and not is_bounded(field.annotation, field.metadata)
    ]


def test_every_count_list_and_table_of_the_settings_declares_a_bound():
    assert unbounded(Settings) == []


def test_a_missing_bound_is_found_wherever_it_lies():
    class Inner(Section):
        count: int | None = Field(None, ge=1)
        bounded: int | None = Field(None, le=9)

    class Outer(Section):
        inner: list[Inner] = Field(max_length=9)
        choice: bool | list[str]
        table: dict[str, float]
        in_a_table: dict[str, list[str]] = Field(max_length=9)
        in_a_list: Annotated[list[int], Field(max_length=9)] | None

    assert unbounded(Outer) == ["choice", "table", "in_a_table", "in_a_list", "[[inner]] count"]


def test_a_project_runs_with_its_counts_at_their_bounds(make_project):
    settings = f"""
        report = {{ max_pages = {10**18}, max_table_rows = {10**18} }}
        fit.specimens.minimum_points = {10**9}
        fit.calibration = {{ minimum_pairs = {10**9}, minimum_sites = {10**9} }}
        footing = [{{ name = "F", width_m = 1, depth_m = 1, pressures_kpa = [100], detailed_locations = {10**18} }}]
    """
    curve = "location,sample,top_m,stress_kpa,void_ratio\n" + "".join(
        f"A,U1,2,{25 * 2**step},{0.9 - 0.04 * step:.2f}\n" for step in range(6)
    )
    root = make_project({"A.csv": LOG, "curve.csv": curve}, settings)
    assert "error" not in set(sondage.run(root)["severity"])
    assert len(sondage.table("settlement_slices", root)) > 0
    assert len(sondage.table("oedometer_points", root)) == 6


def test_the_bounds_hold_for_options_and_arguments(tmp_path, cli):
    log = tmp_path / "log.csv"
    log.write_text(LOG)
    pressures_kpa = np.arange(1.0, 1002.0)
    with pytest.raises(sondage.UsageError, match=r"pressures_kpa: .* at most 1,000"):
        sondage.settle(log, width_m=1, depth_m=1, unit_weight_kn_m3=19, pressures_kpa=pressures_kpa)
    options = [f"--pressure={one}" for one in pressures_kpa]
    status, _, said = cli("settle", log, "--width=1", "--depth=1", "--unit-weight=19", *options)
    assert (status, said) == (2, "error: --pressure: there are too many entries. Give at most 1,000.\n")
    status, _, said = cli("digitize", log, "--kind=dpt", "--output", tmp_path / "out.csv", f"--page={10**20}")
    assert (status, "1000000000" in said) == (2, True)
