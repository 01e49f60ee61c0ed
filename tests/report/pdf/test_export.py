"""Whole documents."""

import json
import random
import re
import shutil
from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image

import sondage
from sondage import SondageError, SondageWarning, UsageError
from sondage.messages import declared

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[3]
CODE = ['#read("x")', "$a_b$", "<b>", "*bold*", "@preview/x", "// no comment", '"); panic("', "\\u{41}"]
PAD = "depth_m = 1.5\nload_kn = 550\nallowable_settlement_mm = 25\n"
FOOTINGS = f'[[footing]]\nname = "Sought"\n{PAD}'
TWO_WIDTHS = "".join(f'[[footing]]\nname = "B{width_m}"\nwidth_m = {width_m}\n{PAD}' for width_m in (1.5, 2.5))
SCHEDULE = '[[footing]]\nname = "Pads"\nschedule = "loads.csv"\ndepth_m = 1.5\nwidth_m = 2\ndesign_approach = "DA1"\n'
LAYERS = "location,top_m,base_m,soil,cu_kpa\nBH1,0,12,clay,80\n"


def school(root, settings, **files):
    (root / "data" / "raw").mkdir(parents=True)
    shutil.copy(ROOT / "docs" / "synthetic-school.ags", root / "data" / "raw")
    for name, text in {"sondage.toml": settings, **files}.items():
        (root / name).write_text(text, encoding="utf-8")
    sondage.run(root, stage="design")
    return root


@pytest.fixture(scope="module")
def footing(tmp_path_factory):
    return school(tmp_path_factory.mktemp("footing"), FOOTINGS)


def png(size=(300, 100), mode="RGB"):
    content = BytesIO()
    Image.new(mode, size).save(content, "PNG")
    return content.getvalue()


def test_the_title_block_and_the_frame_of_each_page(footing, printed, tmp_path):
    (tmp_path / "logo.png").write_bytes(png())
    (tmp_path / "brief.md").write_text("# Our brief\n\nÉté : σ'v0 ≤ 100 kPa, γ₁.", encoding="utf-8")
    block = {
        "client": "The council",
        "reference": "J-104",
        "revision": 2,
        "author": "A. Author",
        "checker": "C. Hecker",
    }
    document = printed(footing, title="School", report=block | {"logo": "logo.png", "text": "brief.md"})
    assert all(str(value) in document.pages[0] for value in block.values())
    assert document.pages[0].count("Signature") == 2
    assert [one.type for one in document.document[0].get_objects()].count(3) == 1  # PDFium's number for an image.
    chapters = [title for level, title in document.outline if not level]
    assert chapters == [
        "1 Summary",
        "2 Our brief",
        "3 Ground model: SCHOOL",
        "4 Conclusions",
        "5 Calculation notes",
        "6 Sources and limits",
    ]
    assert "Été : σ'v0 ≤ 100 kPa, γ₁." in document
    for number, page in enumerate(document.pages, 1):
        assert f"Page {number} of {len(document.pages)}" in page
        assert "J-104 · revision 2" in page or number == 1


@pytest.mark.parametrize("language", ["en", "fr"])
def test_one_footing_on_six_holes_takes_twelve_pages_at_most(footing, printed, language):
    document = printed(footing, language=language)
    assert len(document.pages) <= 12
    assert document.overflows() == ""
    assert ("2,25 m" if language == "fr" else "2.25 m") in document  # The tutorial's widest pad.


def hazards(root):
    """The longest fixed words of each kind of hazard, less those whose sense the conclusion's sentence gives."""
    notes = sondage.table("notes", root).query("weight == 'hazard'")
    codes = notes[~notes["subject"].isin(["case_conclusions", "verifications", "findings", "correlations"])]["code"]
    return [max(re.split(r"\{.*?\}", declared()[code].english), key=len) for code in set(codes)]


def test_two_widths_take_twelve_pages_at_most_and_lose_no_failure_or_hazard(tmp_path, printed):
    root = school(tmp_path / "school", TWO_WIDTHS)
    document = printed(root)
    assert len(document.pages) <= 12
    failing = sondage.table("location_answers", root).query("verdict == 'fails'")["location"]
    assert len(failing) > 1
    assert all(f"{location} fails" in document for location in failing)
    assert len(hazards(root)) > 5
    assert [words for words in hazards(root) if words not in document] == []


@pytest.mark.parametrize("name", ["archive/5441.ags", "ags4/Wigan Depot.ags"])
def test_one_footing_on_a_real_site_of_20_or_100_holes_takes_twelve_pages_at_most(name, shared, make_project, printed):
    root = make_project({"site.ags": (shared / "public-data" / name).read_bytes()}, FOOTINGS)
    sondage.run(root, stage="design")
    document = printed(root)
    assert len(document.pages) <= 12
    assert [words for words in hazards(root) if words not in document] == []
    assert document.overflows() == ""


def test_a_schedule_lists_every_column_and_each_check_that_fails(tmp_path, printed):
    loads = "Column,Gk (kN),Qk (kN)\n" + "".join(f"C{at}x,{100 + 25 * at},50\n" for at in range(50))
    root = school(tmp_path / "school", SCHEDULE, **{"loads.csv": loads})
    document = printed(root)
    assert all(f"C{at}x" in document for at in range(50))
    failed = sondage.table("verifications", root).query("selected and not passes")["utilisation"]
    assert len(failed) > 30
    assert all(f"{value:#.3g}" in document for value in failed)
    assert "Working of C" in document
    assert "Design resistance" in document
    assert document.overflows() == ""


def test_a_case_on_many_sites_concludes_on_each_and_has_notes_at_the_worst(make_project, printed):
    rows = "".join(f"S{cu_kpa},BH1,0,12,clay,{cu_kpa}\n" for cu_kpa in (20, 25, 30, 35, 200))
    case = '[[footing]]\nname = "F"\nwidth_m = 2\ndepth_m = 1\npressures_kpa = [150]\n'
    root = make_project({"layers.csv": "site,location,top_m,base_m,soil,cu_kpa\n" + rows}, case)
    sondage.run(root, stage="design")
    document = printed(root)
    assert all(f"S{cu_kpa} fails" in document for cu_kpa in (20, 25, 30, 35))
    assert [title.split()[-1] for _, title in document.outline if "F at BH1" in title] == ["(S20)", "(S25)", "(S30)"]
    assert "The ground model of 2 of the 5 sites" in document


def test_the_same_inputs_give_the_same_bytes(footing, python, tmp_path):
    sondage.export_project(footing, format="pdf", output=tmp_path / "one.pdf")
    done = python("-m", "sondage", "export", "-C", footing, "--format", "pdf", "--output", tmp_path / "new" / "two.pdf")
    assert done.returncode == 0
    assert (tmp_path / "one.pdf").read_bytes() == (tmp_path / "new" / "two.pdf").read_bytes()
    assert b"CreationDate" not in (tmp_path / "one.pdf").read_bytes()


def test_text_that_looks_like_code_stays_text_wherever_it_stands(make_project, read, tmp_path):
    def quoted(text):
        return '"{}"'.format(text.replace('"', '""'))

    rows = [f"{quoted('S ' + CODE[0])},{quoted('L' + text)},0,12,clay,80" for text in CODE]
    everything = " ".join(CODE)
    entries = "".join(f"{name} = {json.dumps(f'{name} {everything}')}\n" for name in ("client", "author", "checker"))
    settings = f"title = {json.dumps('title ' + everything)}\n[report]\ntext = 'own.md'\n{entries}"
    settings += f"[[footing]]\nname = {json.dumps('case ' + everything)}\nnote = {json.dumps('note ' + everything)}\n"
    settings += "width_m = 2\ndepth_m = 1\npressures_kpa = [100]\n"
    settings += f"[[ground.strata]]\nname = {json.dumps('stratum ' + CODE[1] + CODE[2])}\ntakes = ['Stiff clay']\n"
    root = make_project({"layers.csv": "site,location,top_m,base_m,soil,cu_kpa\n" + "\n".join(rows)}, settings)
    (root / "x").write_text("SECRET", encoding="utf-8")
    (root / "own.md").write_text('# own #read("x")\n\nown $a_b$ <b>bold</b> #include "x"', encoding="utf-8")
    sondage.export_project(root, format="pdf", output=tmp_path / "report.pdf")
    document = read((tmp_path / "report.pdf").read_bytes())
    expected = [f"{name} {everything}" for name in ("title", "client", "author", "checker", "case", "note")]
    expected += ['S #read("x")', 'own #read("x")', 'own $a_b$ <b>bold</b> #include "x"', "stratum $a_b$<b>"]
    assert [text for text in (*expected, *(f"L{text}" for text in CODE)) if text not in document] == []
    assert "SECRET" not in document


def test_awkward_names_stay_within_the_page(project, printed):
    document = printed(project)
    assert "<b>Works</b> & co" in document
    assert "<script>alert(1)</script>" in document
    assert "bad & broken.csv" in document  # Its error is listed.
    assert document.overflows() == ""


def test_arabic_is_printed_and_chinese_is_spelt_out_with_a_warning(make_project, read, tmp_path):
    root = make_project({"layers.csv": LAYERS + "北1,0,12,clay,80\n南1,0,12,clay,80\n"}, 'title = "بجاية"')
    with pytest.warns(SondageWarning, match="lack 2 of the characters") as warned:
        sondage.export_project(root, format="pdf", output=tmp_path / "report.pdf")
    document = read((tmp_path / "report.pdf").read_bytes())
    assert set("بجاية") <= set(document.pages[0])
    assert "[U+5317]1" in document
    assert "[U+5357]1" in document
    assert not [one for one in warned if "Glyph" in str(one.message)]


def test_a_correlation_project_gives_the_statistical_report_marked_synthetic_on_each_page(make_project, printed):
    rng = random.Random(3)
    limits = [(site, depth_m, rng.uniform(0.5, 2)) for site in "ABCDE" for depth_m in range(1, 9)]
    rows = [f"{site},SP1,{depth_m},{pl * rng.uniform(7, 15):.2f},{pl:.2f}" for site, depth_m, pl in limits]
    records = "\n".join(["site,location,depth_m,em_mpa,pl_mpa", *rows, "A,SP1,9,30,>3"])
    root = make_project({"pmt.csv": records}, '[[files]]\npattern = "*"\nsynthetic = true')
    sondage.run(root, stage="design")
    document = printed(root)
    assert "Statistical report" in document.pages[0]
    titles = " ".join(title for _, title in document.outline)
    assert all(word in titles for word in ("Data", "Exclusions", "EM/pl", "Distribution", "Estimates", "Validation"))
    assert "EM/pl 1 1 A value is only a bound" in document
    assert document.on_every_page("Synthetic data: made up for demonstration")
    assert document.overflows() == ""


def test_a_project_with_no_records_still_gives_a_document(make_project, read, tmp_path):
    sondage.export_project(make_project(), format="pdf", output=tmp_path / "report.pdf")
    assert "No file was read." in read((tmp_path / "report.pdf").read_bytes())


@pytest.mark.parametrize(
    ("setting", "content", "cause"),
    [
        ("logo", None, "does not exist"),
        ("logo", lambda: png() + bytes(5_000_000), "too large: it has 5,0"),
        ("logo", lambda: png((6000, 6000), "1"), "too large: it has over 25,000,000 pixels"),
        ("logo", lambda: png((20_000, 20_000), "1"), "too large: it has over 25,000,000 pixels"),
        ("logo", lambda: png()[:80], "damaged"),
        ("logo", lambda: b"", "damaged"),
        ("logo", lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "no PNG or JPEG"),
        ("text", None, "does not exist"),
        ("text", "folder", "not an ordinary file"),
        ("text", lambda: "One\nÉté".encode("cp1252"), "UTF-8 text at line 2"),
        ("text", lambda: b"PK\3\4\0\0", "not a text file"),
        ("text", lambda: b"a" * 1_000_001, "too large"),
    ],
)
def test_a_bad_logo_or_text_is_a_clear_error_and_the_previous_pdf_stays(setting, content, cause, make_project, cli):
    root = make_project({"layers.csv": LAYERS}, f'[report]\n{setting} = "own"')
    if content == "folder":
        (root / "own").mkdir()
    elif content:
        (root / "own").write_bytes(content())
    (root / "report.pdf").write_bytes(b"previous")
    status, _, err = cli("export", "-C", root, "--format", "pdf", "--output", root / "report.pdf")
    assert (status, cause in err, f"the {setting} under [report]" in err) == (2, True, True), err
    assert (root / "report.pdf").read_bytes() == b"previous"


def test_the_output_replaces_neither_the_users_text_nor_a_folder(make_project):
    root = make_project(settings='[report]\ntext = "own.md"')
    (root / "own.md").write_text("Mine", encoding="utf-8")
    for output, cause in ((root / "own.md", "is also the output"), (root, "is a folder")):
        with pytest.raises(UsageError, match=cause):
            sondage.export_project(root, format="pdf", output=output)
    assert (root / "own.md").read_text(encoding="utf-8") == "Mine"


def test_a_pdf_that_a_viewer_holds_stays_whole(footing, tmp_path, monkeypatch):
    def refuse(source, target):
        raise PermissionError(13, "Access is denied")

    (tmp_path / "report.pdf").write_bytes(b"previous")
    monkeypatch.setattr("sondage.export.destination.move", refuse)
    with pytest.raises(SondageError, match="Close any program that has it open"):
        sondage.export_project(footing, format="pdf", output=tmp_path / "report.pdf")
    assert [(file.name, file.read_bytes()) for file in tmp_path.iterdir()] == [("report.pdf", b"previous")]
