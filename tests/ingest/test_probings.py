import pytest

HEAD = "location,top_m,base_m,blows,rig\n"


def one_depth(depths, blows=None, heading="blows", rig="DPH"):
    rows = zip(depths, blows or [5] * len(depths), strict=True)
    return f"depth_m,{heading},rig\n" + "".join(f"{depth},{count},{rig}\n" for depth, count in rows)


def ending_with(last):
    return HEAD + f"A,1.0,1.1,60,DPH\nA,1.1,{last},DPH\n"


def intervals(result):
    return [(top, base) for _, top, base, _ in result.log()]


def test_the_worked_example(load):
    result = load(HEAD + "A,4.8,5.0,10,DPSH-B\n")
    [(rd, qd, assumed)] = result.rows("SELECT rd_mpa, qd_mpa, assumed FROM dpt")
    assert (rd, qd) == (pytest.approx(11.68, abs=0.005), pytest.approx(5.556, abs=0.0005))
    assert "DPSH-B" in assumed
    assert "anvil 30 kg" in assumed


# 30 kg falling 0.2 m on 10 cm², 10 mm a blow: rd = 5.886 MPa. At 2.5 m, M' = 10 + 4 × 2.5 = 20 kg.
OWN_RIG = "[rigs.Mine]\nhammer_kg = 30\ndrop_m = 0.2\ncone_area_cm2 = 10\nanvil_kg = 10\nrod_kg_m = 4\n"


@pytest.mark.parametrize(
    ("lines", "qd_mpa"),
    [
        ("", 5.886 * 30 / 50),
        ("rod_length_m = 1", 5.886 * 30 / 52),
        ('formula = "gonin"', 5.886 * 0.8),
        ('formula = "crandall"\nelastic_set_mm = 4\nrestitution = 0.5', 5.886 * 10 / 12 * 35 / 50),
        ('formula = "delmag"\ndelmag_c_mm_m = 0.4', 5.886 * 10 / 11 * 30 / 50),
        # The root of q (0.01 + q × 2.5 × 10 / (2 × 5 × 210000)) = 0.035316.
        ('formula = "redtenbacher"\nrod_area_cm2 = 5', 3.516876),
    ],
)
def test_a_rig_of_ones_own(load, lines, qd_mpa):
    result = load(HEAD + "A,2.4,2.5,10,mine\n", OWN_RIG + lines)
    assert result.rows("SELECT rd_mpa, qd_mpa, assumed, rig FROM dpt") == [
        (pytest.approx(5.886), pytest.approx(qd_mpa), None, "Mine")
    ]


def test_the_file_wins_over_the_settings_and_the_iso_table(load):
    files = {"a.csv": HEAD + "A,4.8,5.0,10,DPSH-B\n", "rigs.csv": "location,anvil_kg,rod_kg_m\nA,6.5,6\n"}
    result = load(files, '[[files]]\nrig = "DPL"')
    assert result.values("qd_mpa") == [pytest.approx(11.680 * 63.5 / 100, rel=1e-4)]
    assert result.rows("SELECT rig, anvil_kg, formula FROM probes") == [("DPSH-B", 6.5, "dutch")]


def test_an_impossible_drop_is_reported_and_not_used(load):
    result = load("location,top_m,base_m,blows,rig,drop_mm\nA,4.8,5.0,10,DPSH-B,5\n")
    assert result.values("qd_mpa") == [pytest.approx(5.556, abs=0.0005)]
    assert "5 mm is not a possible" in result.messages()[0]


@pytest.mark.parametrize("rig", ["", "Pagani", "DPSH"])
def test_a_hammer_is_never_guessed(load, rig):
    content = HEAD + f"A,4.8,5.0,10,{rig}\n"
    result = load(content)
    assert result.rows("SELECT blows, qd_mpa FROM dpt") == [(10, None)]
    assert load(content, result.suggested_settings()).values("qd_mpa") == [pytest.approx(5.556, abs=0.0005)]


def test_rd_waits_for_a_setting_and_never_takes_the_factor_twice(load):
    content = "location,top_m,base_m,Rd (MPa),rig\nA,4.8,5.0,11.68,DPSH-B\n"
    result = load(content)
    assert result.rows("SELECT rd_mpa, qd_mpa FROM dpt") == [(11.68, None)]
    assert load(content, result.suggested_settings()).rows("SELECT rd_mpa, qd_mpa FROM dpt") == [(None, 11.68)]
    assert load(content, '[[files]]\nresistance = "rd"').values("qd_mpa") == [pytest.approx(5.556, abs=0.0005)]


def test_a_reported_qd_is_kept_and_checked_against_its_blows(load):
    result = load("location,top_m,base_m,blows,rig,qd_mpa\nA,4.8,5.0,10,DPSH-B,55.6\n")
    assert result.rows("SELECT qd_mpa, assumed FROM dpt") == [(55.6, None)]
    assert "5.56 MPa" in result.messages()[0]


@pytest.mark.parametrize(
    ("depths", "blows", "expected", "is_said"),
    [
        ([0, 0.2], [3, 4], [(0, 0.2), (0.2, 0.4)], False),
        ([0.2, 0.4], [3, 4], [(0, 0.2), (0.2, 0.4)], False),
        ([0, 0.2, 0.4], [0, 3, 4], [(0, 0.2), (0.2, 0.4)], False),
        ([1.2, 1.4], [3, 4], [(1, 1.2), (1.2, 1.4)], True),
    ],
)
def test_one_depth_is_a_top_or_a_base_by_where_the_log_starts(load, depths, blows, expected, is_said):
    result = load(one_depth(depths, blows))
    assert intervals(result) == expected
    assert any('depth = "top"' in message for message in result.messages()) == is_said
    assert ("bases" in result.values("assumed")[0]) == is_said


def test_an_empty_row_at_the_surface_gives_bases(load):
    result = load(one_depth([0, 0.2, 0.4], ["", 3, 4]))
    assert intervals(result) == [(0, 0.2), (0.2, 0.4)]
    assert result.messages() == []


def test_a_setting_says_that_depths_are_tops(load):
    assert intervals(load(one_depth([1.2, 1.4]), '[[files]]\ndepth = "top"')) == [(1.2, 1.4), (1.4, 1.6)]


def test_a_point_reading_stands_for_the_ground_halfway_to_its_neighbours(load):
    assert intervals(load(one_depth([1, 2, 4], heading="qd_mpa"))) == [(0.5, 1.5), (1.5, 3), (3, 5)]


def test_missing_and_blank_rows_leave_a_gap_and_do_not_stretch_their_neighbours(load):
    result = load(one_depth([0.1, 0.2, 0.3, 0.4, 0.8, 0.9], [5, "", 5, 5, 5, 5]))
    assert intervals(result) == [(0, 0.1), (0.2, 0.3), (0.3, 0.4), (0.7, 0.8), (0.8, 0.9)]
    assert [message[:14] for message in result.messages()] == ["log.csv, row 3", "log.csv, row 6"]


def test_an_increment_may_change_along_a_log(load):
    assert intervals(load(one_depth([0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9])))[-3:] == [(0.4, 0.5), (0.5, 0.7), (0.7, 0.9)]


def test_stated_increments_that_disagree_with_the_depths_give_no_qd_until_a_setting_decides(load):
    content = "top_m,increment_mm,blows,rig\n1.0,10,5,DPH\n1.1,10,5,DPH\n1.2,10,5,DPH\n"
    result = load(content)
    assert result.values("(blows, rd_mpa, qd_mpa, disputed)") == [(5, None, None, True)] * 3
    assert "10 mm are stated on rows 100 mm apart" in result.messages()[0]
    rd_mpa = 50 * 9.81 * 0.5 / 15e-4 / 0.02 / 1e6
    assert load(content, result.suggested_settings()).values("rd_mpa") == pytest.approx([rd_mpa] * 3)
    assert load(content, '[[files]]\nincrements = "stated"').values("rd_mpa") == pytest.approx([10 * rd_mpa] * 3)


@pytest.mark.parametrize("depths", ["0.2,5\n0.4,5\n", "0.1,5\n0.2,5\n"])
def test_the_increment_of_a_heading_is_checked_too(load, depths):
    heading = "N10" if depths.startswith("0.2") else "N20"
    assert load(f"depth_m,{heading}\n{depths}", '[[files]]\nrig = "DPH"').values("qd_mpa") == [None, None]


REFUSALS = [
    ("1.2,>50", 1.2, 50, True),
    ("1.2,50/75mm", 1.175, 50, True),
    ("1.2,refus", 1.2, None, False),
    ("1.1,30", 1.1, 30, False),
    ("1.2,55", 1.2, 55, True),
]


@pytest.fixture(scope="module")
def refusals(load_each):
    return load_each([ending_with(case[0]) for case in REFUSALS])


@pytest.mark.parametrize(
    ("last", "base_m", "blows", "has_qd"),
    REFUSALS,
)
def test_refusals(refusals, last, base_m, blows, has_qd):
    result = refusals[ending_with(last)]
    assert result.values("refusal") == [False, True]
    assert result.values("(base_m, blows, qd_mpa IS NOT NULL)")[1] == (base_m, blows, has_qd)


def test_blows_at_a_repeated_last_depth_made_no_advance(load):
    assert load(one_depth([0.1, 0.2, 0.2], [5, 9, 30])).values("(top_m, base_m, refusal)")[1:] == [
        (0.1, 0.2, False),
        (0.2, 0.2, True),
    ]


def test_zero_blows_give_zero_and_opening_zeros_are_remarked(load):
    result = load(one_depth([0.1, 0.2, 0.3, 0.4], [0, 0, 30, 0]))
    assert result.values("(qd_mpa = 0, small_set)") == [(True, False), (True, False), (False, True), (True, False)]
    assert "pre-drilled hole. This concerns 2 rows: 2 to 3" in result.messages("note")[0]


def test_blows_and_rd_with_no_rig_are_offered_both_ways_to_a_qd(load):
    [message] = load("top_m,base_m,blows,Rd (MPa)\n0,0.2,5,2.5\n").messages()
    assert 'rig = "DPSH-B"' in message
    assert 'resistance = "qd"' in message
