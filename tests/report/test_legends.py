"""The boxes that a real browser gives the entries of legends and the headings of figures."""

from itertools import combinations

import pytest

from sondage.messages.numbers import Notation
from sondage.report.drawing import Figure, FigureAxis, Panel, Polyline, draw

pytestmark = pytest.mark.slow

LEAST_GAP = 6  # In the figure's own units.
# The figure's own choice, then what a system falls back on. The last is as wide as DejaVu Sans where that is absent.
FONTS = ["", "font-family: 'DejaVu Sans', Verdana", "font-family: serif", "font-family: Arial; letter-spacing: .04em"]
BOXES = """selector => Array.from(document.querySelectorAll('svg'), (svg) => {
    const frame = svg.getBoundingClientRect(), scale = svg.viewBox.baseVal.width / frame.width;
    const boxes = Array.from(svg.querySelectorAll(selector), (item) => {
        const box = item.getBoundingClientRect();
        const edges = [box.left - frame.left, box.top - frame.top, box.right - frame.left, box.bottom - frame.top];
        return [item.textContent, ...edges.map((edge) => edge * scale)];
    });
    return [frame.width * scale, frame.height * scale, boxes];
})"""


def faults(tab, selector):
    """The texts that touch another or leave their figure, and how many were measured."""
    found, count = [], 0
    for width, height, boxes in tab.evaluate(BOXES, selector):
        count += len(boxes)
        found += [text for text, left, top, right, base in boxes if min(left, top, width - right, height - base) < -0.5]
        for one, other in combinations(boxes, 2):
            across = max(one[1], other[1]) - min(one[3], other[3])
            down = max(one[2], other[2]) - min(one[4], other[4])
            if across < LEAST_GAP and down < -1:
                found.append((one[0], other[0]))
    return found, count


def use_font(tab, font):
    tab.evaluate("font => document.querySelectorAll('svg').forEach((svg) => svg.setAttribute('style', font))", font)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_entry_of_a_legend_touches_another_on_a_desk_or_a_phone(rewrite, tmp_path, page, language):
    reports = rewrite(tmp_path, language=language)
    measured = 0
    for kind in ("site", "location", "specimen", "test", "correlation", "note"):
        largest = max(reports.glob(f"pages/{kind}-*"), key=lambda file: (file.stat().st_size, file.name))
        page.goto(largest.as_uri())
        page.evaluate("document.querySelectorAll('details').forEach((fold) => { fold.open = true; })")
        for width_px in (1280, 360):
            page.set_viewport_size({"width": width_px, "height": 800})
            for font in FONTS:
                use_font(page, font)
                found, count = faults(page, "g.entry")
                assert found == [], (kind, width_px, font)
                measured += count
    assert measured > 200


def test_long_and_wide_names_keep_within_their_figure(page):
    labels = [
        "WWWWWW MMMM",
        "mmmmmmmm",
        "Œuvre ÉTÉ",
        "0000000000",
        "粘土と砂の互層",
        "W" * 200,
        "word " * 60,
        "i",
        "%@%@%@%@",
    ]
    lines = [Polyline([0, 1], [0, 1], label, style) for style, label in enumerate(labels)]
    figure = Figure("MADE GROUND " * 20, FigureAxis(), [Panel(FigureAxis(), lines)], 300, place="W" * 200)
    page.set_content(draw(figure, Notation()))
    for font in FONTS[:3]:
        use_font(page, font)
        assert faults(page, "g.entry") == ([], len(labels))
        assert faults(page, "g.heading text") == ([], 6)
