import pytest

import sondage

FILL = "[[embankment]]\nname = 'A'\nheight_m = 30\ncrest_width_m = 20\nside_slope = 2\nunit_weight_kn_m3 = 20\n"
FOOTING = "[[footing]]\nname = 'A'\ndepth_m = 1\n"
SIZED = FOOTING + "allowable_settlement_mm = 25\nmax_width_m = 1.5\n"
TESTS = "location,depth_m,em_mpa,pl_net_mpa,soil\n" + "".join(f"P,{depth},10,1,clay\n" for depth in range(1, 16))


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (FILL, "Case 'A' has no settlement anywhere. For pmt_layer_sum:"),
        (FILL + "calculation_depth_m = 15\n", None),
        (SIZED + "load_kn = 50000\n", "Case 'A' has no width anywhere."),
        (SIZED + "load_kn = 200\n", None),
        (FOOTING + "width_m = 1\npressures_kpa = [100]\nmethods = ['pmt_nf_p94_261']\n", None),
    ],
)
def test_a_case_warns_when_its_own_question_is_answered_nowhere(make_project, settings, expected):
    problems = sondage.run(make_project({"pmt.csv": TESTS}, settings), stage="design").query("path == 'sondage.toml'")
    assert [(row.severity, row.cause[: len(expected or "")]) for row in problems.itertuples()] == (
        [("warning", expected)] if expected else []
    )


def test_a_gap_above_the_log_is_not_told_to_test_deeper(make_project):
    log = "top_m,base_m,qd_mpa\n2,20,5\n"
    problems = sondage.run(
        make_project({"P.csv": log}, FOOTING + "width_m = 2\npressures_kpa = [100]\nmethods = ['dpt']")
    )
    [cause] = problems.query("severity == 'error'")["cause"]
    assert "leave 1 m untested" in cause
    assert cause.endswith("lower that level, or give untested_modulus_kpa.")


def test_a_case_is_not_hidden_behind_the_warnings_of_many_files(make_project, cli):
    files = {f"log{number}.csv": "top_m,base_m,blows\n0,0.1,5\n" for number in range(25)}  # Each lacks a rig.
    status, _, err = cli("design", "-C", make_project(files | {"pmt.csv": TESTS}, FILL))
    assert (status, "has no settlement anywhere" in err, "Not shown: 6 warnings" in err) == (0, True, True)
