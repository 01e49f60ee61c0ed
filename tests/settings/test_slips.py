"""Settings of an absurd size or depth, and commas that were meant as part of a number."""

import pytest

import sondage
from docs.generate import sections
from sondage import UsageError
from sondage.settings import Settings, load_settings, parse_settings
from sondage.settings.commas import comma_problems

SECTIONS = dict(sections(Settings, ""))
FOOTING = '[[footing]]\nname = "F"\nwidth_m = 2\ndepth_m = 1\n'
PILE = '[[pile]]\nname = "P"\ncategory = "FB"\ndiameter_m = 0.6\nlengths_m = [10]\nspacing_m = 2\n'
COLUMNS = '[[stone_columns]]\nname = "S"\ndiameter_m = 0.8\nlength_m = 8\narea_ratio = 0.2\npressures_kpa = [60]\n'


def numbers(count):
    return str([1 + one / count for one in range(count)])


TOO_MUCH = {
    "rows": (PILE + "rows = 50_000\ncolumns = 50_000", "'P', rows: 50000 is not allowed"),
    "whole": ("[report]\nmax_pages = " + "9" * 25, f"max_pages: {'9' * 25} is not allowed"),
    "digits": ("[report]\nmax_pages = " + "9" * 5000, "too many digits"),
    "huge": (PILE + "load_kn = 1e300", "load_kn: 1e+300 is out of all proportion"),
    "rigid": (PILE + "young_modulus_kpa = 1e25", "young_modulus_kpa: 1e+25 is not allowed"),
    "tiny": (FOOTING + "pressures_kpa = [50, 1e-300]", "pressures_kpa: 1e-300 is out of all proportion"),
    "list": (
        FOOTING + f"pressures_kpa = {numbers(1001)}",
        "pressures_kpa: there are too many entries. Give at most 1,000",
    ),
    "quoted": (PILE + 'load_kn = "1e300"', "load_kn: 1e+300 is out of all proportion"),
    "in a table": ("[fit.class_widths]\nF = 1e-300", "class_widths: 1e-300 is out of all proportion"),
    "region": (f"[fit.regions]\nnorth = {['a'] * 100_001}", "north: there are too many entries"),
    "choice": (f"[fit.calibration]\nsite_update = {['a'] * 100_001}", "site_update: there are too many entries"),
    "k0": (
        COLUMNS + f"sensitivity_k0 = {numbers(101)}",
        "sensitivity_k0: there are too many entries. Give at most 100",
    ),
    "grid": (f"[fit.calibration]\nwidths_m = {numbers(40)}\nnet_pressures_kpa = {numbers(40)}", "1,600 footings"),
    "lists": ("\ntitle = " + "[" * 5000 + "]" * 5000, "line 2 nests more than 20 levels"),
    "tables": ("calibration = " + "{a = " * 5000 + "1" + "}" * 5000, "line 1 nests"),
    "key": ("calibration" + '."a"' * 5000 + " = 1", "line 1 nests"),
    "heading": ("[ground" + ".a" * 5000 + "]", "line 1 nests"),
}


@pytest.mark.parametrize(("settings", "words"), TOO_MUCH.values(), ids=TOO_MUCH)
def test_too_much_is_refused_in_a_short_message(make_project, settings, words):
    root = make_project({}, settings)
    with pytest.raises(UsageError) as raised:
        sondage.run(root)
    assert words in str(raised.value)
    assert len(str(raised.value)) < 600


def test_a_flood_of_mistakes_is_cut_short(written):
    with pytest.raises(UsageError) as raised:
        load_settings(written(f"[report]\nsites = {numbers(1000)}"))
    assert str(raised.value).splitlines()[50:] == ["And 950 more."]


def placed(heading, values):
    """The settings that hold these values under a heading such as [[ground.profiles.layers]]."""
    path = heading.strip("[]").split(".") if heading else []
    for depth in range(len(path), 0, -1):
        is_repeated = f"[[{'.'.join(path[:depth])}]]" in SECTIONS
        values = {path[depth - 1]: [values] if is_repeated else values}
    return values


@pytest.mark.parametrize("value", [10**400, -(10**400), [10**400], [[1]], {"a": 10**400}], ids=range(5))
def test_any_key_rejects_an_absurd_value_by_its_name(value):
    for heading, section in SECTIONS.items():
        for key in section.model_fields:
            if key not in ("reference", "revision", "date") or heading != "[report]":  # They take a number as text.
                with pytest.raises(UsageError, match=key):
                    parse_settings(placed(heading, {key: value}))


def test_deep_nesting_is_refused_in_a_project_that_has_run(make_project):
    root = make_project({"a.csv": "top_m,base_m,qd_mpa\n0,1,2\n"}, "")
    sondage.run(root, stage="ingest")
    (root / "sondage.toml").write_text(TOO_MUCH["lists"][0])
    with pytest.raises(UsageError, match="nests"):
        sondage.run(root, stage="ingest")


@pytest.fixture
def written(tmp_path):
    def write(text):
        (tmp_path / "sondage.toml").write_text(text, encoding="utf-8")
        return tmp_path / "sondage.toml"

    return write


def test_what_is_large_but_sensible_is_accepted(written):
    brackets = "[.{" * 50
    names = [f"BH{one}" for one in range(20_000)]
    text = f"title = '''{brackets}\n{brackets}''' # {brackets}\n[report]\nmax_pages = 999_999_999_999\n"
    text += PILE + f'rows = 400\ncolumns = 2000\nyoung_modulus_kpa = 1e14\nnote = "\\"{brackets}"\n'
    settings = load_settings(written(text + FOOTING + f"pressures_kpa = {numbers(1000)}\nlocations = {names}"))
    assert (len(settings.footing[0].locations), settings.pile[0].columns) == (20_000, 2000)


@pytest.mark.parametrize("typed", ["12,5", "1,250", "12,50", "7,5, 10", "100, 62,5", "12,5,15,5", "1,250,2,500"])
def test_a_comma_that_may_be_part_of_a_number_is_warned_of(written, typed):
    [problem] = comma_problems(written(FOOTING + f"pressures_kpa = [  # kPa\n{typed},\n]"))
    assert (problem.severity, problem.row) == ("warning", 6)


@pytest.mark.parametrize("typed", ["12, 5", "1, 250", "50,100", "500,1000", "1,2,3", "300,200,100", "0.5,1", "12.5,"])
def test_a_plain_list_is_not_warned_of(written, typed):
    assert comma_problems(written(FOOTING + f"pressures_kpa = [{typed}]")) == []


def test_texts_comments_pairs_and_pages_are_not_warned_of(written):
    text = 'title = "lengths_m = [12,5]"\n# lengths_m = [12,5]\n[[digitize]]\npattern = "*.pdf"\nkind = "dpt"\n'
    assert comma_problems(written(text + "y_limits = [0,5]\npages = [1,2]")) == []


def test_the_warning_stays_until_the_comma_is_mended(make_project):
    root = make_project({"a.csv": "top_m,base_m,qd_mpa\n0,1,2\n"}, FOOTING + "pressures_kpa = [2,500]")
    for _ in range(2):
        assert any("'2,500' is read as 2" in one for one in sondage.run(root, stage="ingest")["message"])
    assert "comma_parts_numbers" in set(sondage.table("notes", root)["code"])
    (root / "sondage.toml").write_text(FOOTING + "pressures_kpa = [2500]")
    assert not any("2,500" in one for one in sondage.run(root, stage="ingest")["message"])
