"""DataFrames in the public functions, and arguments of the wrong type."""

import inspect
import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import sondage
from sondage.methods import shallow

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::sondage.SondageWarning")]

NOTEBOOK = Path(__file__).parents[2] / "docs" / "notebook.ipynb"
FOOTING = {"width_m": 2, "depth_m": 1, "pressures_kpa": np.array([100, 150]), "unit_weight_kn_m3": 19}
PROBING = pd.DataFrame({"location": "P1", "depth_m": np.arange(1, 41) / 4, "qd (bar)": 31.125 + np.arange(40)})


def planted():
    """Eight sites with ten values each, at which cu = 5 N."""
    rng = np.random.default_rng(20)
    blows = rng.integers(5, 40, 80)
    scatter = np.repeat(rng.normal(0, 0.2, 8), 10) + rng.normal(0, 0.15, 80)
    strengths = (5 * blows * np.exp(scatter)).round(1)
    return pd.DataFrame({"job": np.repeat(list("abcdefgh"), 10), "N": blows, "cu": strengths})


@pytest.mark.parametrize(
    "frame",
    [
        PROBING,
        PROBING.set_index(["location", "depth_m"]),
        PROBING.set_index("depth_m", drop=False).convert_dtypes(),
        PROBING.set_axis(pd.MultiIndex.from_tuples([("Sondage", ""), ("Profondeur", "m"), ("qd", "bar")]), axis=1),
    ],
)
def test_a_frame_settles_as_a_file_in_other_units_does(tmp_path, frame):
    rows = "".join(f"P1,{step * 25},{(30.125 + step) / 10}\n" for step in range(1, 41))
    (tmp_path / "p.csv").write_text(f"location,depth (cm),qd_mpa\n{rows}")
    pd.testing.assert_frame_equal(sondage.settle(frame, **FOOTING), sondage.settle(tmp_path / "p.csv", **FOOTING))


def test_the_unit_of_a_frame_is_never_guessed():
    with pytest.raises(sondage.SondageError, match=r"(?s)^DataFrame\.csv, column 'qd'.*\nDataFrame\.csv: no probing"):
        sondage.settle(PROBING.rename(columns={"qd (bar)": "qd"}), **FOOTING)


def test_frames_and_files_are_checked_together(tmp_path):
    PROBING.head(5).to_csv(tmp_path / "p.csv", index=False)
    spoilt = PROBING.astype({"qd (bar)": object})
    spoilt.loc[3, "qd (bar)"] = "abc"
    found = sondage.check(PROBING, tmp_path / "p.csv", spoilt)
    assert list(found["path"]) == ["DataFrame.csv", "p.csv", "DataFrame-2.csv"]
    assert [records["dpt"] for records in found["records"]] == [40, 5, 39]
    assert (5, "qd (bar)") in [(problem["row"], problem["column"]) for problem in found["problems"][2]]


def test_a_correlation_of_balanced_sites_is_students_interval_on_their_means():
    frame = planted()
    found = sondage.correlate(frame, y="cu", x="N", site="job").set_index("model").loc["lognormal"]
    means = np.log(frame["cu"] / frame["N"]).groupby(frame["job"]).mean()
    expected = np.exp([means.mean(), *stats.t.interval(0.95, 7, means.mean(), stats.sem(means))])
    assert found[["estimate", "ci_low", "ci_high"]].tolist() == pytest.approx(expected, rel=1e-4)
    assert (found["n"], found["sites"]) == (80, 8)


def test_a_frame_gives_what_a_project_gives_for_the_same_values(make_project):
    frame = planted().assign(pl=lambda rows: rows["N"] / 16, em=lambda rows: rows["cu"] / 8)
    records = frame.assign(location="B", depth_m=np.tile(np.arange(1, 11), 8))[
        ["job", "location", "depth_m", "em", "pl"]
    ]
    root = make_project(
        {"p.csv": records.to_csv(index=False, header=["site", "location", "depth_m", "em_mpa", "pl_mpa"])}
    )
    sondage.run(root, stage="fit")
    for table in ("correlations", "validation"):
        stored = sondage.table(table, root).query("name == 'EM/pl'").select_dtypes("number").reset_index(drop=True)
        found = sondage.correlate(frame, y="em", x="pl", site="job", table=table)
        assert len(stored)
        pd.testing.assert_frame_equal(found[stored.columns], stored, rtol=1e-4, check_dtype=False)


def test_rows_that_are_left_out_are_counted_and_a_force_is_no_factor():
    frame = planted().rename(columns={"cu": "F (kN)"})
    frame.loc[[0, 1], "F (kN)"] = np.nan, 0
    frame.loc[2, "job"] = None
    with pytest.warns(sondage.SondageWarning) as said:
        found = sondage.correlate(frame.set_index("job"), y="F (kN)", x="N", site="job")
    assert [str(one.message).rpartition(": ")[2] for one in said[:2]] == ["2 of 80.", "1 of 80."]
    assert {one.filename for one in said} == {__file__}
    assert (set(found["n"]), set(found["model"])) == ({77}, {"lognormal", "linear", "power"})


def fit_and_warnings(frame, **names):
    with pytest.warns(sondage.SondageWarning) as said:
        found = sondage.correlate(frame, **{"y": "cu (kPa)", "x": "N", "site": "job"} | names)
    return found.query("model == 'lognormal' and scope == 'all'").iloc[0], " ".join(str(one.message) for one in said)


@pytest.mark.parametrize(("heading", "per_kpa"), [("cu (kPa)", 1), ("Su (MPa)", 1e-3), ("cu_kpa", 1)])
def test_a_frame_is_screened_as_a_project_is(heading, per_kpa):
    frame = planted().assign(soil="Firm CLAY", condition="undisturbed", refusal=False)
    frame.loc[[0, 1], "cu"] = 90_000, 300  # Pa for kPa; and too strong for a peat, though not for a clay.
    frame.loc[1, "soil"] = "PEAT"
    frame.loc[2, "condition"] = "Remoulded"
    frame.loc[3, "refusal"] = True
    frame[heading] = per_kpa * frame["cu"]
    found, said = fit_and_warnings(frame, y=heading)
    sound, _ = fit_and_warnings(planted()[4:], y="cu")
    assert (found["n"], found["estimate"]) == (76, pytest.approx(per_kpa * sound["estimate"]))
    assert "implausible value are left out: 2 of 80. In row 0, cu_kpa = 9e+04" in said
    assert "not screened" not in said


def test_a_column_with_no_unit_is_not_screened_and_says_so():
    found, said = fit_and_warnings(planted().assign(cu=lambda rows: 1000 * rows["cu"]), y="cu")
    assert found["n"] == 80
    assert "Column 'cu' is not screened" in said
    assert "Column 'N'" not in said


def test_ground_delivered_twice_counts_once_in_a_frame():
    frame = planted().rename(columns={"cu": "cu (kPa)"})
    first = frame.drop(index=9)
    again = frame[3:10].assign(job="a, phase 2")  # Six rows of the site, and one that its first delivery lacks.
    found, said = fit_and_warnings(pd.concat([first, again]))
    whole, _ = fit_and_warnings(planted(), y="cu")
    columns = ["n", "sites", "estimate", "ci_low", "pi_high"]
    assert found[columns].tolist() == pytest.approx(whole[columns].tolist())
    assert "6 of 86. Such sites count as one: 'a, phase 2' repeats 'a'." in said


def test_sites_whose_rounded_values_coincide_by_chance_stay_apart():
    rng = np.random.default_rng(5)
    jobs = np.repeat(np.arange(7), [400, 4, 4, 4, 4, 4, 4])
    frame = pd.DataFrame({"job": jobs, "N": rng.integers(8, 16, 424), "cu": 25 * rng.integers(1, 6, 424)})
    found, _ = fit_and_warnings(frame, y="cu")
    assert (found["n"], found["sites"]) == (424, 7)


def test_a_call_with_too_many_or_too_few_arguments_shows_how_to_call():
    for arguments in ([planted(), "cu", "N"], [planted()]):
        with pytest.raises(sondage.UsageError, match=r"Call it as correlate\(frame, y=..., x=...\)"):
            sondage.correlate(*arguments)


def test_several_predictors_recover_their_exponents():
    frame = planted().assign(stress=np.random.default_rng(3).uniform(20, 400, 80))
    frame["cu"] *= frame["stress"] ** 0.5
    terms = sondage.correlate(frame, y="cu", x=["N", "stress"], site="job", table="correlation_terms")
    assert terms.set_index("term")["estimate"][["N", "stress"]].tolist() == pytest.approx([1, 0.5], abs=0.08)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"y": "Cu"}, "Did you mean 'cu'"),
        ({"y": "job"}, "Row 0, column 'job'"),
        ({"y": "N"}, "twice"),
        ({"x": []}, "from 1 to 5"),
        ({"table": "validaton"}, "Did you mean 'validation'"),
        ({"sites": "job"}, "Did you mean 'site'"),
        ({"frame": planted().head(2)}, "too few"),
        ({"frame": planted().assign(N=np.inf)}, "'inf' is not a usable number"),
        ({"frame": planted().assign(N=True)}, "takes numbers"),
    ],
)
def test_a_correlation_that_cannot_be_made_says_why(change, said):
    with pytest.raises(sondage.SondageError, match=said):
        sondage.correlate(**{"frame": planted(), "y": "cu", "x": "N"} | change)


def public_functions():
    items = [getattr(module, name) for module in (sondage, sondage.plot) for name in module.__all__]
    return list(filter(inspect.isfunction, items))


@pytest.mark.parametrize("function", public_functions(), ids=lambda function: function.__name__)
@pytest.mark.parametrize("wrong", [object(), b"bytes", [[1]], "a\0b", 1j], ids=lambda wrong: type(wrong).__name__)
def test_every_argument_refuses_a_wrong_type_by_name(function, wrong):
    right = {"float": 1.0, "Sequence[float]": [1.0], "pd.DataFrame": PROBING}
    parameters = [one for one in inspect.signature(function).parameters.values() if one.kind is not one.VAR_KEYWORD]
    needed = {
        one.name: right.get(one.annotation.split(" | ")[0], "text")
        for one in parameters
        if one.default is one.empty and one.kind is not one.VAR_POSITIONAL
    }
    for one in parameters:
        positional, named = ([wrong], {}) if one.kind is one.VAR_POSITIONAL else ([], {one.name: wrong})
        with pytest.raises(sondage.UsageError, match=f"{one.name} takes"):
            function(*positional, **needed | named)


def test_a_wrong_type_in_a_formula_is_a_usage_error_and_still_a_value_error():
    with pytest.raises(sondage.UsageError, match="slope_deg") as caught:
        shallow.pmt_slope_factor("30", distance_m=0, width_m=2, embedment_m=0, frictional=False)
    assert isinstance(caught.value, ValueError)


def test_the_notebook_holds_no_output_and_runs(python, tmp_path):
    cells = [cell for cell in json.loads(NOTEBOOK.read_text(encoding="utf-8"))["cells"] if cell["cell_type"] == "code"]
    assert [(cell["outputs"], cell["execution_count"]) for cell in cells] == [([], None)] * len(cells)
    script = []
    for cell in cells:  # The last line of each is what a notebook shows.
        *body, last = cell["source"]
        script += [*body, f"shown = {last}\n", "print(type(shown).__name__, hasattr(shown, '_repr_png_'))\n"]
    (tmp_path / "cells.py").write_text("".join(script), encoding="utf-8")
    shutil.copy(NOTEBOOK.with_name("synthetic-school.ags"), tmp_path)
    done = python("cells.py", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    kinds = [tuple(line.split()) for line in done.stdout.splitlines()]
    assert (len(kinds), kinds.count(("Sheet", "True")), kinds.count(("DataFrame", "False"))) == (6, 2, 3)
