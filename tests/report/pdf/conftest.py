import pytest

from sondage.report import pdf
from sondage.settings import load_settings, parse_settings
from sondage.store import Database


class Printed:
    """The text of a PDF. `in` ignores white space, headers and footers, since a line or a page may break anywhere."""

    def __init__(self, content):
        pdfium = pytest.importorskip("pypdfium2", reason="the extra 'digitize' is not installed")
        self.content = content
        self.document = pdfium.PdfDocument(content)
        self.pages = [page.get_textpage().get_text_range() for page in self.document]
        inside = [page.get_textpage().get_text_bounded(bottom=50, top=page.get_height() - 55) for page in self.document]
        self._body = self.squeezed("".join(inside))
        self.outline = [(item.level, item.get_title()) for item in self.document.get_toc()]

    def __contains__(self, text):
        return self.squeezed(text) in self._body

    def on_every_page(self, text):
        return all(self.squeezed(text) in self.squeezed(page) for page in self.pages)

    def overflows(self):
        """The characters that stand in the side margins, or off the page."""
        found = []
        for page in self.document:
            text = page.get_textpage()
            for at in range(text.count_chars()):
                left, bottom, right, _ = text.get_charbox(at)
                if text.get_text_range(at, 1).strip() and (left < 45 or right > page.get_width() - 45 or bottom < 15):
                    found.append(text.get_text_range(at, 1))
        return "".join(found)

    @staticmethod
    def squeezed(text):
        return "".join(
            text.replace("\ufffe", "-").replace("\2", "-").split()
        )  # PDFium's marks for a hyphen that ends a line.


@pytest.fixture(scope="session")
def read():
    return Printed


@pytest.fixture
def printed(tmp_path):
    """The PDF of a project that has been run, under its own settings or others. Own files lie in `tmp_path`."""

    def write(root, **given):
        settings = parse_settings(given) if given else load_settings(root / "sondage.toml")
        output = tmp_path / "report.pdf"
        with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
            pdf.write(db, settings, pdf.read_own_files(settings.report, tmp_path, output), output)
        return Printed(output.read_bytes())

    return write


@pytest.fixture
def typeset():
    """The PDF of whatever a function adds to an empty body."""
    from sondage.report.language import Locale
    from sondage.report.pdf.body import Body
    from sondage.report.pdf.tables import MARGIN_PT
    from sondage.report.pdf.typesetting import compiled

    def write(fill, language="en", figures=None):
        body = Body(Locale(language), lambda picture: figures[picture.path])
        fill(body)
        cover = dict.fromkeys(("kind", "signature", "unsigned"), "") | {"logo": None, "title": [], "title_size": 20}
        cover |= {"facts": [], "boxes": [["", []]] * 4}
        frame = dict.fromkeys(("title", "footer", "page_of", "stamp", "contents"), "") | {"header": ["", ""]}
        frame |= {"language": language, "authors": [], "margin": MARGIN_PT, "cover": cover}
        return Printed(compiled(frame | {"blocks": body.finished()}, body.images))

    return write
