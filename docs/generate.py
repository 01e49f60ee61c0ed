"""Writes the references of settings, tables, commands, formulas and messages from their declarations: `make docs`."""

import ast
import dataclasses
import inspect
import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import typer
from pydantic import BaseModel
from pydantic.fields import FieldInfo

import sondage
from docs import scores
from sondage.cli import app
from sondage.messages import Message, Weight, declared
from sondage.settings import Settings
from sondage.settings.base import MAGNITUDES
from sondage.settings.loading import section_of
from sondage.store.tables import all_tables
from sondage.toml_text import DEEPEST_NESTING

FOLDER = Path(__file__).parent / "reference"
NOTICE = "<!-- Written by docs/generate.py from the declarations in the code. -->\n"
PLAIN = {str: "text", float: "number", int: "whole number", bool: "true or false"}
LIMITS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}
STAGES = {"project": "The project", "ingest": "Records", "fit": "Fits and correlations", "design": "Design results"}
FORMULAS_PREFACE = """\
# Formulas

`sondage.methods` offers the formulas that the designs use, one call each. Import a subject, as in
`from sondage.methods import shallow`. The examples below call its functions by their bare names.

- Arguments are scalars, lists, arrays or Series, which broadcast together by position. Scalars give a Python scalar,
  and anything else gives a numpy array. The name of a code, a test or a pile category is one value for the whole call,
  and a function that reads a curve takes one curve.
- The unit ends each name. The results of the pressuremeter, the cone and the dynamic probe are in MPa, as in a
  project's tables. Other stresses and moduli are in kPa. Settlements are in mm, and lateral deflections in m.
- `sigma_v0_kpa` is always the *effective* vertical stress before loading. `total_stress_kpa` is the total one, and
  `added_stress_kpa` is what a load adds.
- NaN stands for a value that is not known, and gives NaN wherever the answer depends on it. An impossible value
  raises a `ValueError` that names the argument, as do arrays whose shapes do not match. Give infinity only where a
  function offers it.
- A formula does not warn you when you leave the range of its source, so read the paragraph *Range*. A design does warn.
- Most formulas come through the [sources](#sources) listed at the end, and not from the original papers and standards.
"""
FORMULAS_SOURCES = """\
## Sources

- Goudjil and Mersel (2024), *Renforcement du sol par des pieux et colonnes ballastées, cas du tronçon PK-11 de la
  pénétrante autoroutière Ahnif-Bejaia*, master's thesis, University of Bejaia.
- Haouari (2014), *Analyse tridimensionnelle de la réponse d'un pieu isolé sous charge latérale*, magister thesis,
  University of Blida.
- Rahmani (2012), *Modélisation numérique de l'apport de l'essai DPT à l'étude du comportement des fondations
  superficielles*, magister thesis, University of Blida.
- Six (2006), *Analyse du comportement des colonnes ballastées : influence des conditions initiales*, PhD thesis, Lille.
- The French course on deep foundations does not state its author. The tables are those of its section 5.3.
- The chief open transcription of the French standards and of their Cerema guides is
  [ahmedksentini-bit/fondation](https://github.com/ahmedksentini-bit/fondation).
"""
WEIGHTS = {
    Weight.HAZARD: "A check fails, or the answer may be wrong on the unsafe side. Look at each one.",
    Weight.ASSUMPTION: "A value was taken that no record of this place gives. Confirm it, or supply the record.",
    Weight.MISSING: "There is no answer, or a record is left out, for want of something.",
    Weight.REMARK: "It is worth knowing, and is no cause for doubt.",
}


def settings_page() -> Iterator[str]:
    yield "# Settings\n"
    yield "`sondage.toml` is optional, and so is every key that has a default. An unknown key is an error."
    yield "A section in double brackets can be repeated. Units are in the names.\n"
    yield "Each count, list and table has the bound shown below, which also holds for an option or an argument that"
    yield f"stands for it. A number is 0, or from {MAGNITUDES[0]:g} to {MAGNITUDES[1]:g} in size."
    yield f"Brackets and dotted keys nest at most {DEEPEST_NESTING} deep.\n"
    yield "Decimals take a point: in a list, `[12,5]` and `[1,250]` are two numbers each, and bring a warning unless a"
    yield "space follows the comma.\n"
    for heading, section in sections(Settings, ""):
        yield f"## {f'`{heading}`' if heading else 'Top level'}\n"
        if heading:
            yield re.sub(r"^`[^`]+`: (.)", lambda found: found[1].upper(), _one_line(section.__doc__)) + "\n"
        yield "| key | takes | default | meaning |\n| --- | --- | --- | --- |"
        for name, field in section.model_fields.items():
            if not section_of(field.annotation):
                yield _row(
                    f"`{field.alias or name}`",
                    _takes(field.annotation, field.metadata),
                    _default(field),
                    descriptions(section)[name],
                )
        yield ""
        repeated = [
            f"{most_entries(field.metadata):,} of `{field.alias or name}`"
            for name, field in section.model_fields.items()
            if section_of(field.annotation) and get_origin(field.annotation) in (list, dict)
        ]
        if repeated:
            yield f"Of the sections that repeat within it, there are at most {', '.join(repeated)}.\n"


def sections(section: type[BaseModel], heading: str) -> Iterator[tuple[str, type[BaseModel]]]:
    """Each section with its heading as it is typed, the top level first."""
    yield heading, section
    for name, field in section.model_fields.items():
        if inner := section_of(field.annotation):
            path = f"{heading.strip('[]')}.{field.alias or name}".lstrip(".")
            shapes = {list: f"[[{path}]]", dict: f"[{path}.NAME]"}
            yield from sections(inner, shapes.get(get_origin(field.annotation), f"[{path}]"))


@cache
def descriptions(section: type[BaseModel]) -> dict[str, str]:
    """The docstring under each field. pydantic can read them too, but would do so at the start of every command."""
    found = {}
    for parent in reversed(section.__mro__[: section.__mro__.index(BaseModel)]):
        for field, below in pairwise(ast.parse(inspect.getsource(parent)).body[0].body):
            if isinstance(field, ast.AnnAssign) and isinstance(below, ast.Expr):
                found[field.target.id] = _one_line(below.value.value)
    return found


def tables_page() -> Iterator[str]:
    yield "# Tables\n"
    yield "The database is `data/processed/sondage.duckdb`; any DuckDB client from 1.0 on opens it. Close it before a"
    yield "run. Tables, views and indexes that you add stay. The table `stages` says which results are current."
    yield "Other tables that are not listed here are bookkeeping, and may change. So are the columns whose names end in"
    yield "`_coded`: read the [codes of messages](messages.md) from the table `notes`.\n"
    for stage, title in STAGES.items():
        yield f"## {title}\n"
        for table in all_tables().values():
            if table.stage == stage and (table.role != "internal" or table.name == "stages"):
                yield f"### `{table.name}`\n\n{table.description}.\n"
                yield "| column | type | unit | meaning |\n| --- | --- | --- | --- |"
                yield from (_row(f"`{c.name}`", c.sql_type.lower(), c.unit, c.description) for c in table.columns)
                yield ""


def commands_page() -> Iterator[str]:
    yield "# Commands and Python\n"
    yield "Results go to standard output; progress and problems go to standard error. The exit status is 0 when the"
    yield "work is done, perhaps with warnings; 1 after an error, with everything else still built; and 2 for a wrong"
    yield "call or setting.\n"
    for name, command in commands().items():
        arguments = [p.metavar or p.name.upper() for p in command.params if p.param_type_name == "argument"]
        yield f"## `{' '.join(['sondage', name, *arguments])}`\n\n{_one_line(command.help)}\n"
        for option in (p for p in command.params if p.param_type_name == "option"):
            usage = " ".join(filter(None, [", ".join(option.opts), option.metavar]))
            yield f"- `{usage}`{' (required)' if option.required else ''}: {option.help}"
        yield ""
    yield "## Python\n\nOnly these names are public, and the formulas of [`sondage.methods`](methods.md).\n"
    public = {name: getattr(sondage, name) for name in sondage.__all__}
    public |= {f"plot.{name}": getattr(sondage.plot, name) for name in sondage.plot.__all__}
    for name, item in public.items():
        if inspect.isfunction(item):
            signature = re.sub(r"(: |-> )'([^']+)'", r"\1\2", str(inspect.signature(item)))
            yield f"### `sondage.{name}`\n\n    {name}{signature}\n\n{inspect.getdoc(item)}\n"
        elif inspect.isclass(item):
            yield f"### `sondage.{name}`\n\n{inspect.getdoc(item)}\n"


def methods_page() -> Iterator[str]:
    yield FORMULAS_PREFACE
    for subject, items in formulas().items():
        yield f"- **{subject}**: " + ", ".join(f"[`{name}`](#{subject}{name.lower()})" for name in items)
    yield ""
    for subject, items in formulas().items():
        yield f"## `{subject}`\n"
        yield from _paragraphs(getattr(sondage.methods, subject))
        for name, item in items.items():
            yield f"### `{subject}.{name}`\n"
            if inspect.isclass(item):
                yield from _paragraphs(item)
                yield "Its fields are " + ", ".join(f"`{field}`" for field in attributes(item)) + ".\n"
            else:
                yield f"{_call(name, item)}\n"
                yield from _paragraphs(item)
    yield FORMULAS_SOURCES


def _paragraphs(item: Any) -> Iterator[str]:
    for paragraph in inspect.getdoc(item).split("\n\n"):
        yield f"```pycon\n{paragraph}\n```\n" if paragraph.startswith(">>>") else f"{_as_markdown(paragraph)}\n"


def formulas() -> dict[str, dict[str, Any]]:
    """The public functions and classes of each subject."""
    subjects = {name: getattr(sondage.methods, name) for name in sondage.methods.__all__}
    return {name: {key: getattr(module, key) for key in sorted(module.__all__)} for name, module in subjects.items()}


def _call(name: str, item: Any) -> str:
    """A function with its arguments and their defaults."""
    parameters = [one.replace(annotation=one.empty) for one in inspect.signature(item).parameters.values()]
    call = f"{name}{inspect.Signature(parameters)}".replace(repr(1 / 3), "1/3")
    return f"```python\n{textwrap.fill(call, 116, subsequent_indent='    ')}\n```"


def attributes(result: type) -> list[str]:
    properties = [name for name, value in vars(result).items() if isinstance(value, property) and name[0] != "_"]
    return [field.name for field in dataclasses.fields(result)] + properties


def _as_markdown(paragraph: str) -> str:
    """Symbols such as pl* must not turn into emphasis. Code stays as it is."""
    if paragraph.startswith("    "):
        return paragraph
    pieces = paragraph.split("`")
    pieces[::2] = [re.sub(r"([*<|])", r"\\\1", piece) for piece in pieces[::2]]
    return re.sub(r"^(Source|Range):", r"*\1:*", "`".join(pieces), flags=re.MULTILINE)


def messages_page() -> Iterator[str]:
    yield "# Messages\n"
    yield "Every warning, reason and problem is also a row of the table [`notes`](tables.md#notes), with its code, its"
    yield "weight and its parameters. Test the code or the weight, never the words: a code keeps its meaning, while its"
    yield "sentence may be reworded and its weight corrected.\n"
    yield "    SELECT case_name, site, location, message FROM notes WHERE weight = 'hazard'\n"
    yield "A settlement under a pressure that you list is not a check, so it has no note when it exceeds"
    yield "`allowable_settlement_mm`. Read that limit from `allowable_pressures`.\n"
    for weight, meaning in WEIGHTS.items():
        yield f"## {weight}\n\n{meaning}\n\n| code | message |\n| --- | --- |"
        for message in (one for one in messages() if one.weight is weight):
            words = re.sub(r"\{\w+:[^{}|]*\|([^{}]*)\}", r"\1", message.english)
            yield _row(f"`{message.code}`", re.sub(r"\{(\w+)[^{}]*\}", r"{\1}", words).replace("*", r"\*"))
        yield ""


def messages() -> list[Message]:
    return [phrase for _, phrase in sorted(declared().items()) if isinstance(phrase, Message)]


def commands() -> dict[str, Any]:
    return typer.main.get_command(app).commands


def pages() -> dict[str, str]:
    writers = {
        "settings.md": settings_page,
        "tables.md": tables_page,
        "commands.md": commands_page,
        "methods.md": methods_page,
        "messages.md": messages_page,
    }
    return {name: "\n".join([NOTICE, *lines()]).rstrip() + "\n" for name, lines in writers.items()}


def unwrapped(annotation: Any, constraints: Sequence[Any] = ()) -> Iterator[tuple[Any, list[Any]]]:
    """Each type that a setting may have, with the constraints on it."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        own = [one for extra in arguments[1:] for one in (extra.metadata if isinstance(extra, FieldInfo) else [extra])]
        yield from unwrapped(arguments[0], [*own, *constraints])
    elif origin in (Union, UnionType):
        for argument in arguments:
            yield from unwrapped(argument, constraints)
    elif annotation is not NoneType:
        yield annotation, list(constraints)


def most_entries(constraints: Sequence[Any]) -> int | None:
    return next((one.max_length for one in constraints if hasattr(one, "max_length")), None)


def _takes(annotation: Any, constraints: Sequence[Any] = ()) -> str:
    return " or ".join(_type_name(*choice) for choice in unwrapped(annotation, constraints))


def _type_name(kind: Any, constraints: Sequence[Any]) -> str:
    origin, arguments = get_origin(kind), get_args(kind)
    most = most_entries(constraints)
    if origin is Literal:
        return ", ".join(f"`{json.dumps(value)}`" for value in arguments)
    if origin is tuple:
        return f"list of {len(arguments)}: {_takes(arguments[0])}"
    if origin is list:
        return f"list of at most {most:,}: {_takes(arguments[0])}"
    if origin is dict:
        return f"table of at most {most or len(get_args(arguments[0])):,}: {_takes(arguments[1])}"
    if most:
        return f"text of at most {most:,} characters"
    limits = [f"{sign} {getattr(m, key):g}" for m in constraints for key, sign in LIMITS.items() if hasattr(m, key)]
    return ", ".join([PLAIN.get(kind, "text"), *limits])


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return "required"
    value = field.get_default(call_default_factory=True)
    return "" if value in (None, "", [], {}, ()) else f"`{json.dumps(value, ensure_ascii=False)}`"


def _one_line(text: str | None) -> str:
    return " ".join((text or "").split())


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
    scores.PAGE.write_text(scores.page(), encoding="utf-8", newline="\n")
