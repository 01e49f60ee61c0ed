"""The figure model as matplotlib draws it."""

import base64
import os
import re
import subprocess
import sys
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from matplotlib.image import imread

import sondage
from sondage.messages.numbers import Notation
from sondage.report.drawing import (
    Area,
    Contours,
    Figure,
    FigureAxis,
    Intervals,
    Labels,
    Panel,
    Points,
    Polyline,
    ReferenceLine,
    Sticks,
    StrataColumn,
    draw,
    style,
)
from sondage.report.drawing.plotting import plotted, rendered, save

pytestmark = pytest.mark.slow


FRENCH = Notation(",")
DEPTH = FigureAxis("Depth", downwards=True, zero=True)
SQUARE = {"x": [0, 4, 4, 0], "y": [0, 0, 2, 2], "triangles": [[0, 1, 2], [0, 2, 3]]}


def figure_of(*marks, x=FigureAxis("x"), y=FigureAxis("y"), **more):  # noqa: B008
    return Figure("Title", y, [Panel(x, marks)], **more)


def texts(labels):
    return [label.get_text() for label in labels]


def test_each_mark_holds_its_data_and_has_its_entry_in_the_legend():
    sheet = plotted(
        figure_of(
            Polyline([1, 2, None, 4], [5, 6, 7, 8], "line"),
            Points([1.5], [6.5], "points", hollow=True),
            Points([], [], "no points"),
            Intervals([1, 2], [3, 4], [5, 6], "ranges"),
            ReferenceLine(x=2.5, label="upright"),
            ReferenceLine(y=7.5, label="level"),
            Area.between([1, 2], [5, 6], [7, 8], "band"),
            stamp="Synthetic data",
        ),
        FRENCH,
    )
    [axes] = sheet.axes
    lines = {line.get_label(): line for line in axes.lines}
    np.testing.assert_array_equal(lines["line"].get_xydata(), [[1, 5], [2, 6], [np.nan, 7], [4, 8]])
    np.testing.assert_array_equal(lines["points"].get_xydata(), [[1.5, 6.5]])
    assert (lines["points"].get_linestyle(), lines["points"].get_markerfacecolor()) == ("None", "white")
    np.testing.assert_array_equal(lines["ranges"].get_xdata(), [1, 3, np.nan, 2, 4, np.nan])
    assert list(lines["upright"].get_xdata()) == [2.5, 2.5]
    assert list(lines["level"].get_ydata()) == [7.5, 7.5]
    np.testing.assert_array_equal(axes.patches[0].get_xy(), [[1, 5], [2, 6], [2, 8], [1, 7], [1, 5]])
    assert texts(sheet.legends[0].get_texts()) == ["line", "points", "ranges", "upright", "level", "band"]
    assert texts(sheet.texts) == ["Synthetic data"]


def test_a_log_has_its_scales_on_top_its_depths_downwards_and_the_readers_notation():
    strata = StrataColumn([0, 1], [1, 2], ["clay", "sand"], ["Soft clay", "Sand"])
    readings = Points([0.1, 1000], [0.5, 2], names=["U1", "U2"])
    panels = [Panel(None, [strata], "Soil"), Panel(FigureAxis("qd", log=True), [readings])]
    soil, log = plotted(Figure("Logs", DEPTH, panels, 600, 300), FRENCH).axes
    assert soil.get_ylim() == log.get_ylim() == (2, 0)
    assert texts(soil.get_yticklabels()) == ["0,0", "0,5", "1,0", "1,5", "2,0"]
    assert (soil.get_xlabel(), soil.get_ylabel()) == ("Soil", "Depth")
    assert [(strip.get_y(), strip.get_height()) for strip in soil.patches] == [(0, 1), (1, 1)]
    assert texts(soil.texts) == ["Soft clay", "Sand"]
    assert (log.get_xscale(), log.xaxis.get_label_position()) == ("log", "top")
    assert texts(log.get_xticklabels()) == ["0,1", "1", "10", "100", "1\u202f000"]
    assert texts(log.texts) == ["U1", "U2"]


def test_both_renderers_draw_sticks_and_leave_out_a_label_that_would_cover_another():
    sticks = Sticks([10, 90], [50, 48], [45, 40], "Till", "#b99a7c", "clay")
    figure = figure_of(sticks, Labels([10, 10, 10], [49, 48.99, 46], ["first", "covered", "clear"]))
    sheet = plotted(figure, FRENCH)
    [axes] = sheet.axes
    assert [(strip.get_y(), strip.get_height()) for strip in axes.patches] == [(50, -5), (48, -8)]
    assert [strip.get_center()[0] for strip in axes.patches] == pytest.approx([10, 90])
    assert (texts(axes.texts), texts(sheet.legends[0].get_texts())) == (["first", "clear"], ["Till"])
    written = {text.text for text in ElementTree.fromstring(draw(figure, FRENCH)).findall(".//{*}text")}
    assert written & {"first", "covered", "clear", "Till"} == {"first", "clear", "Till"}


def test_every_soil_has_a_hatch_of_its_own():
    soils = list(style.HATCHES)
    strata = StrataColumn(range(len(soils)), range(1, len(soils) + 1), soils, soils)
    [axes] = plotted(figure_of(strata, x=None, y=DEPTH), FRENCH).axes
    assert len({strip.get_hatch() for strip in axes.patches} - {None}) == len(soils)


def test_categories_name_their_rows_from_the_top():
    names = FigureAxis(downwards=True, categories=["first", "second"])
    [axes] = plotted(figure_of(Intervals([0, 0], [3, 4], [0, 1]), y=names), FRENCH).axes
    assert dict(zip(axes.get_yticks(), texts(axes.get_yticklabels()), strict=True)) == {0: "first", 1: "second"}
    assert axes.yaxis_inverted()


def test_a_plan_has_one_scale_and_its_points_lie_where_the_svg_puts_them():
    figure = figure_of(Points([0, 30, 0], [0, 0, 30], tips=["o", "east", "north"]), equal_scales=True, width=800)
    sheet = plotted(figure, FRENCH)
    pixels = sheet.axes[0].transData.transform([[0, 0], [30, 0], [0, 30]])
    assert pixels[1, 0] - pixels[0, 0] == pytest.approx(pixels[2, 1] - pixels[0, 1])
    in_svg = np.array(re.findall(r'd="M([\d.]+) ([\d.]+)[^"]*"><title>', draw(figure, FRENCH)), dtype=float)
    np.testing.assert_allclose(np.column_stack([pixels[:, 0], sheet.bbox.height - pixels[:, 1]]), in_svg, atol=0.06)


@pytest.mark.parametrize("name", [r"$\nonsense{$", "_hidden"])
def test_names_are_neither_formulas_nor_dropped(name):
    marks = (
        Points([1, 2], [0, 0], name, names=[name] * 2),
        Contours.on_triangles(**SQUARE, values=range(4), quantity=name),
    )
    sheet = plotted(figure_of(*marks, x=FigureAxis(name), y=FigureAxis(name, categories=[name]), stamp=name), FRENCH)
    sheet.savefig(BytesIO(), format="png")
    assert texts(sheet.legends[0].get_texts()) == [name]


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("values", [[], [None], [-1, 0], [float("inf"), 1], [1e308, -1e308]])
def test_awkward_values_leave_gaps(values, log):
    marks = [Polyline(values, values, markers=True), Points(values, values), Area(values, values)]
    sheet = plotted(figure_of(*marks, x=FigureAxis("x", log), y=FigureAxis("y", log)), FRENCH)
    sheet.draw_without_rendering()
    assert np.isfinite([*sheet.axes[0].get_xlim(), *sheet.axes[0].get_ylim()]).all()


def band_limits(axes):
    """The least and the greatest x of each band."""
    [bands] = axes.collections
    return [(path.vertices[:, 0].min(), path.vertices[:, 0].max()) for path in bands.get_paths() if len(path.vertices)]


@pytest.mark.parametrize(
    "field",
    [
        Contours.on_grid([0, 2, 4], [0, 2], [[0, 0.5, 1], [0, 0.5, 1]], "s (mm)", [0, 0.25, 1]),
        Contours.on_triangles(**SQUARE, values=[0, 1, 1, 0], quantity="s (mm)", levels=[0, 0.25, 1]),
    ],
    ids=["grid", "triangles"],
)
def test_the_bands_of_a_field_that_rises_with_x_meet_where_it_has_their_level(field):
    axes, bar = plotted(figure_of(field), FRENCH).axes
    np.testing.assert_allclose(band_limits(axes), [(0, 1), (1, 4)])  # The field is x / 4.
    assert texts(bar.get_yticklabels()) == ["0", "0,25", "1"]
    assert bar.get_ylabel() == "s (mm)"
    assert axes.get_position().x1 < bar.get_position().x0 < bar.get_position().x1 < 1


@pytest.mark.parametrize(("low", "high"), [(0.13, 0.87), (-42, 7), (5, 5), (0, 0)])
def test_default_levels_span_the_field(low, high):
    axes, _ = plotted(figure_of(Contours.on_grid([0, 1], [0, 1], [[low, high]] * 2, "s")), FRENCH).axes
    levels = axes.collections[0].levels
    assert levels[0] <= low <= high <= levels[-1]
    assert 2 <= len(levels) <= 15


def test_a_triangle_with_an_unknown_value_stays_blank():
    field = Contours.on_triangles(**SQUARE, values=[0, 1, 1, np.nan], quantity="s", levels=[-1, 2])
    [band] = plotted(figure_of(field), FRENCH).axes[0].collections[0].get_paths()
    assert band.contains_point((3, 0.5))
    assert not band.contains_point((1, 1.5))
    unknown = Contours.on_triangles(**SQUARE, values=[np.nan] * 4, quantity="s")
    assert len(plotted(figure_of(unknown), FRENCH).axes) == 1


def test_a_field_of_the_wrong_shape_is_rejected():
    with pytest.raises(ValueError, match="a row for each y"):
        Contours.on_grid([0, 1, 2], [0, 1], np.zeros((3, 2)), "s")
    with pytest.raises(ValueError, match="a value for each node"):
        Contours.on_triangles(**SQUARE, values=[1, 2], quantity="s")


def test_the_key_follows_one_value_deep_within_a_large_field():
    def key(value):
        values = np.zeros((50, 50))
        values[25, 25] = value
        return figure_of(Contours.on_grid(np.arange(50), np.arange(50), values, "s")).key("en")

    assert key(1) != key(2)


def test_in_a_page_a_figure_with_contours_is_an_svg_that_holds_its_image():
    figure = figure_of(Contours.on_triangles(**SQUARE, values=range(4), quantity="s"), Points([1], [1], "a"), stamp="b")
    root = ElementTree.fromstring(draw(figure, FRENCH))
    image = imread(BytesIO(base64.b64decode(root.find("{*}image").get("href").removeprefix("data:image/png;base64,"))))
    assert image.shape[:2] == (2 * int(root.get("height")), 2 * figure.width)


@pytest.mark.parametrize(("suffix", "signature"), [("png", b"\x89PNG"), ("pdf", b"%PDF")])
def test_a_saved_figure_depends_neither_on_the_date_nor_on_the_users_settings(tmp_path, monkeypatch, suffix, signature):
    figure = figure_of(Polyline([1, 2], [3, 4], "σ'v0"))
    first = rendered(figure, FRENCH, suffix)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    with matplotlib.rc_context({"savefig.bbox": "tight", "font.weight": "bold"}):
        save(figure, FRENCH, tmp_path / f"figure.{suffix}")
        assert matplotlib.rcParams["savefig.bbox"] == "tight"
    assert first.startswith(signature)
    assert (tmp_path / f"figure.{suffix}").read_bytes() == first


def test_another_format_is_rejected(tmp_path):
    with pytest.raises(ValueError, match=r"\.png or \.pdf"):
        save(figure_of(), FRENCH, tmp_path / "figure.jpg")


IMPORTS = """
import sys
from sondage.messages import numbers
from sondage.report import drawing
print("matplotlib" in sys.modules)
from sondage.report.drawing.plotting import rendered
rendered(drawing.Figure("t", drawing.FigureAxis(), [drawing.Panel(None, [])]), numbers.Notation(), "png")
print("matplotlib.pyplot" in sys.modules)
"""


def test_the_report_imports_no_matplotlib_and_the_renderer_no_pyplot():
    environment = os.environ | {"PYTHONPATH": str(Path(sondage.__file__).parents[1])}
    assert subprocess.check_output([sys.executable, "-c", IMPORTS], env=environment).split() == [b"False", b"False"]
