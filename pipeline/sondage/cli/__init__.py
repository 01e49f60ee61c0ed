"""The command line: arguments, progress and printing. No engineering, and no heavy import until a command needs it."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from sondage import ctrl_c
from sondage._version import __version__
from sondage.cli import digitize, files, projects
from sondage.cli.printing import show
from sondage.errors import SondageError, UsageError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (
    *(projects.init, projects.run, projects.ingest, projects.fit, projects.design, projects.report),
    *(files.check, files.settle, digitize.digitize, projects.export, projects.clean),
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"sondage {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Ground-investigation records to a database, correlations, foundation designs and a report.

    Exit status: 0 done, perhaps with warnings; 1 an error, with everything else still built; 2 a wrong call or setting.
    """


def main() -> None:
    gc.set_threshold(100_000)  # Imports and rows make many objects and few cycles: looking for those wastes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The matrices are small, and its idle threads spin.
    for stream in (sys.stdout, sys.stderr):  # Redirected output on Windows would otherwise fail on Greek letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with ctrl_c.never_lost():
            app(prog_name="sondage")
    except KeyboardInterrupt:
        sys.exit(130)
    except SondageError as error:
        show(f"error: {error}", aside=True)
        sys.exit(2 if isinstance(error, UsageError) else 1)
    finally:
        gc.freeze()  # Spares the interpreter a last search through every object as it exits.
