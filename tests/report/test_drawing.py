import re
from xml.etree import ElementTree

import numpy as np
import pytest

from sondage.messages.numbers import Notation
from sondage.report.drawing import Area, Figure, FigureAxis, Panel, Points, Polyline, draw
from sondage.report.drawing.scales import extent, fit_scale
from sondage.report.drawing.style import style_of

SVG = "{http://www.w3.org/2000/svg}"


def parsed(marks, x=FigureAxis("x"), y=FigureAxis("y"), mark=".", **more):  # noqa: B008
    return ElementTree.fromstring(draw(Figure("title", y, [Panel(x, marks)], **more), Notation(mark)))


def places(root):
    paths = (path for path in root.iter(f"{SVG}path") if path.find(f"{SVG}title") is not None)
    return [tuple(map(float, re.match(r"M(\S+) ([\d.]+)", path.get("d")).groups())) for path in paths]


def test_points_lie_at_the_ticks_that_bear_their_values():
    root = parsed(
        [Points([10, 1000], [2, 4], tips=["a", "b"])], FigureAxis("x", log=True), FigureAxis("y", downwards=True)
    )
    ticks = {text.text: (float(text.get("x")), float(text.get("y"))) for text in root.iter(f"{SVG}text")}
    (x1, y1), (x2, y2) = places(root)
    assert (x1, x2) == pytest.approx((ticks["10"][0], ticks["1\u202f000"][0]), abs=0.1)
    assert (y1, y2) == pytest.approx((ticks["2.0"][1] - 4, ticks["4.0"][1] - 4), abs=0.1)
    assert y2 > y1  # Depth grows downwards.


def test_a_plan_has_one_scale_in_both_directions():
    root = parsed([Points([0, 30, 0], [0, 0, 30], tips=["o", "east", "north"])], equal_scales=True, width=800)
    origin, east, north = places(root)
    assert east[0] - origin[0] == pytest.approx(origin[1] - north[1], abs=0.2)


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", "$a_b$", "a & b", '"x"'])
def test_labels_stay_text(name):
    root = parsed([Points([1, 2], [1, 2], name, tips=[name] * 2)], FigureAxis(name))
    assert [text.text for text in root.iter(f"{SVG}text")].count(name) == 2


def test_control_characters_do_not_break_the_file():
    assert "a\ufffdb" in "".join(parsed([Points([1], [1], "a\x00b")]).itertext())


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(
    "values", [[], [None], [0, 0], [5], [-1, 0], [1e-30, 1e30], [float("inf"), 1], [1e308, -1e308], [7, 7 + 1e-15]]
)
def test_awkward_values_never_give_an_unreadable_coordinate(values, log):
    marks = [Polyline(values, values, markers=True), Points(values, values), Area(values, values)]
    root = parsed(marks, FigureAxis("x", log), FigureAxis("y", log))
    assert not re.search("nan|inf", "".join(path.get("d") for path in root.iter(f"{SVG}path")))


@pytest.mark.parametrize("log", [False, True])
def test_scales_hold_their_data_and_label_it_twice_at_least(log):
    rng = np.random.default_rng(5)
    for _ in range(300):
        values = 10 ** rng.uniform(-3, 5) * (1 + 10 ** rng.uniform(-2, 3) * rng.random(4))
        scale = fit_scale(FigureAxis(log=log), extent(FigureAxis(log=log), values), (0, 300), 62, Notation())
        labels = [text for _, text in scale.ticks if text]
        assert scale.low <= values.min() <= values.max() <= scale.high
        assert 2 <= len(labels) == len(set(labels)) <= 10


def test_a_missing_value_breaks_the_line():
    [line] = [
        path
        for path in parsed([Polyline([1, 2, None, 3, 4], [1] * 5)]).iter(f"{SVG}path")
        if path.get("stroke-width") == "1.7"
    ]
    assert line.get("d").count("M") == 2


def test_the_white_rims_of_a_dense_cloud_lie_under_its_markers():
    paths = parsed([Points([1] * 50, np.linspace(1, 2, 50))]).iter(f"{SVG}path")
    assert [path.get("paint-order") for path in paths if path.get("stroke") == "#fff"] == ["stroke"]


def test_a_smoothed_line_follows_a_bell_whose_top_lies_between_two_points():
    def bell(x):
        return 20 * np.exp(-(((np.asarray(x) - 10) / 3) ** 2) / 2)

    middles = np.arange(1, 24, 2)
    line = Polyline(middles.tolist(), bell(middles).tolist()).smoothed()
    np.testing.assert_allclose(line.y[::8], bell(middles))
    np.testing.assert_allclose(line.y, bell(line.x), atol=0.1)  # Straight lines would miss the top by 1.08.


def test_a_smoothed_line_never_dips_below_zero_and_keeps_its_gaps():
    assert min(Polyline(range(6), [0, 0, 50, 1, 0, 0]).smoothed().y) >= 0
    assert Polyline(range(4), [1, None, 3, 2]).smoothed().y == [1, None, 3, 2]


def test_series_differ_without_colour():
    styles = [style_of(index) for index in range(6)]
    assert len({style.dash for style in styles}) == len({style.shape for style in styles}) == 6


def test_the_key_follows_the_data_and_the_language():
    def key(value, language="en"):
        return Figure(
            "t", FigureAxis(), [Panel(FigureAxis(), [Polyline([0.0] * 2000, [0.0] * 1000 + [value] + [0.0] * 999)])]
        ).key(language)

    assert key(1.0) == key(1.0)
    assert len({key(1.0), key(1.0000001), key(1.0, "fr")}) == 3
