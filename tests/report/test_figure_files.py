"""Figures that stand alone: in the report's folder, exported, and in Python."""

from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.figure import Figure as MatplotlibFigure
from matplotlib.image import imread

import sondage
from sondage.messages.numbers import Notation
from sondage.report.drawing import Figure, FigureAxis, Panel, Points, draw, without_heading
from sondage.report.drawing.plotting import rendered

pytestmark = pytest.mark.slow


def heading(file):
    return [text.text for text in ElementTree.parse(file).findall("{*}g[@class='heading']/{*}text")]


def written(figure):
    return [text.get_text() for text in figure.texts]


def test_every_file_of_the_report_bears_its_title_and_place_and_a_page_does_not_repeat_them(project):
    files = list((project / "reports" / "figures").iterdir())
    assert len(files) > 20
    assert [file.name for file in files if len(heading(file)) < 2] == []
    headings = [heading(file) for file in files]
    assert ["Compression curve", "site · =1+1 · <i>1"] in headings
    assert ["Creep curve", "site · SP1 · 4 m"] in headings
    assert "F<1>/.. · site · BH1" in [lines[-1] for lines in headings]
    assert "<b>Works</b> & co · F" in [lines[-1] for lines in headings]
    assert not any(
        '<g class="heading">' in page.read_text(encoding="utf-8") for page in project.glob("reports/pages/*")
    )


def test_a_heading_moves_nothing_in_either_renderer():
    parts = ("Title", FigureAxis("y"), [Panel(FigureAxis("x"), [Points([1, 2], [3, 4], "points")])])
    bare, alone = Figure(*parts), Figure(*parts, place="</g> & here")
    assert without_heading(draw(alone, Notation()), alone) == draw(bare, Notation())
    short, tall = (imread(BytesIO(rendered(figure, Notation(), "png"))) for figure in (bare, alone))
    assert tall[: -len(short)].min() < 0.5
    assert np.abs(tall[-len(short) :] - short).mean() < 0.002


def test_an_export_has_the_figures_of_the_report_with_no_dead_link(project, tmp_path):
    sondage.export_project(project, format="figures", output=tmp_path, file_type="svg")
    own = {file.name: heading(file) for file in (project / "reports" / "figures").iterdir()}
    assert {file.name: heading(file) for file in tmp_path.iterdir()} == own
    assert not any("href=" in file.read_text(encoding="utf-8") for file in tmp_path.iterdir())


@pytest.mark.parametrize(("options", "signature"), [([], b"\x89PNG"), (["--file-type", "pdf"], b"%PDF")])
def test_the_command_chooses_by_kind_and_location(project, tmp_path, cli, options, signature):
    choice = ["--location", "=1+1", "--figure", "log", "--figure", "hyperbola-line-*"]
    status, out, _ = cli("export", "-C", project, "--format", "figures", "--output", tmp_path, *choice, *options)
    assert (status, out.splitlines()[0]) == (1, "Figures: 2.")  # One file of the project is broken.
    assert sorted(file.name.partition("-site-")[0] for file in tmp_path.iterdir()) == ["hyperbola-line", "log"]
    assert all(file.read_bytes().startswith(signature) for file in tmp_path.iterdir())


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["figures", "--figure", "logs"], "Did you mean 'log'?"),
        (["figures", "--site", "Site"], "Did you mean 'site'?"),
        (["figures", "--location", "SP11"], "Did you mean 'SP1'?"),
        (["figures", "--file-type", "jpg"], "png, pdf, svg"),
        (["png"], "Use the format figures"),
        (["csv", "--site", "site"], "go with the format figures"),
    ],
)
def test_a_wrong_choice_says_what_to_write_and_writes_nothing(project, tmp_path, cli, options, said):
    status, _, error = cli("export", "-C", project, "--output", tmp_path / "out", "--format", *options)
    assert (status, said in error, list(tmp_path.iterdir())) == (2, True, [])


def test_a_location_beyond_the_limits_of_the_report_is_drawn_and_a_missing_letter_is_told(make_project, tmp_path):
    readings = "".join(f"{name},{depth},{depth + 2}\n" for name in ("A", "粘土") for depth in (1, 2))
    root = make_project({"s/p.csv": f"location,depth_m,qd_mpa\n{readings}"}, "[report]\nmax_pages = 1")
    with pytest.warns(sondage.SondageWarning, match="1 in all"):
        sondage.export_project(root, format="figures", output=tmp_path / "out", figures="log")
    assert len(list((tmp_path / "out").iterdir())) == 2


def test_a_log_holds_its_readings_and_shows_in_a_notebook(project):
    figure = sondage.plot.log("site", "BH1", project)
    assert isinstance(figure, MatplotlibFigure)
    assert written(figure) == ["Logs of BH1", "site · BH1"]
    [moduli] = [axes for axes in figure.axes if axes.get_xlabel() == "EM (MPa)"]
    assert [[8 + depth, depth] for depth in range(1, 19)] in [line.get_xydata().tolist() for line in moduli.lines]
    assert figure._repr_png_()[0].startswith(b"\x89PNG")


def test_a_specimen_a_correlation_and_any_other_figure(project):
    specimen = sondage.plot.specimen("site", "=1+1", "<i>1", project)
    assert written(specimen) == ["Compression curve", "site · =1+1 · <i>1"]
    assert [12.5 * 2**step for step in range(8)] in [list(line.get_xdata()) for line in specimen.axes[0].lines]
    assert written(sondage.plot.correlation("F", project, kind="histogram"))[0] == "Histogram of F"
    for kind in ("creep", "plan", "chart"):
        file = min(project.glob(f"reports/figures/{kind}-*"))
        assert written(sondage.plot.figure(file.name, project)) == heading(file)


def test_a_figure_that_does_not_exist_says_why(project):
    with pytest.raises(sondage.SondageError, match="oedometer_fits says why"):
        sondage.plot.specimen("site", "BH1", "short", project, kind="hyperbola")
    with pytest.raises(sondage.UsageError, match="Did you mean 'short'"):
        sondage.plot.specimen("site", "BH1", "shrt", project)
    with pytest.raises(sondage.UsageError, match="Did you mean 'EM/pl'"):
        sondage.plot.correlation("em/pl", project)
    with pytest.raises(sondage.UsageError, match="figures answer to 'log'"):
        sondage.plot.figure("log", project)
