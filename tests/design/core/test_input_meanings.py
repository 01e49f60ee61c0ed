"""Every setting of every kind of case has its meaning in both languages, for the calculation note."""

from typing import Literal, get_args, get_origin

import pytest
from pydantic import BaseModel

from docs.generate import descriptions
from sondage import catalogue
from sondage.catalogue.inputs import labels, meaning
from sondage.messages import declared
from sondage.report.pages import inputs
from sondage.settings import Settings

KINDS = [kind.name for kind in catalogue.kinds()]


def docstrings(section, prefix=""):
    for name, field in section.model_fields.items():
        within = [one for one in (field.annotation, *get_args(field.annotation)) if is_section(one)]
        if within and get_origin(field.annotation) is not list:
            yield from docstrings(within[0], f"{prefix}{name}.")
        elif name not in ("name", "note"):
            yield prefix + name, descriptions(section)[name]


def is_section(annotation):
    return get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel)


def settings_of(kind):
    return dict(docstrings(get_args(Settings.model_fields[kind].annotation)[0]))


@pytest.mark.parametrize("kind", KINDS)
def test_each_setting_has_its_docstring_and_its_french(kind):
    expected = settings_of(kind)
    assert {setting: str(meaning(kind, setting)) for setting in expected} == expected, "mend catalogue/inputs"
    assert [setting for setting in expected if meaning(kind, setting).wording("fr") in ("", expected[setting])] == []


def test_no_meaning_outlives_its_setting():
    used = {meaning(kind, setting).code for kind in KINDS for setting in settings_of(kind)}
    assert {code for code in declared() if code.startswith("input.")} == used


def models_in(annotation):
    return [annotation] if is_section(annotation) else [one for part in get_args(annotation) for one in models_in(part)]


def choices_in(annotation):
    if get_origin(annotation) is Literal:
        return [one for one in get_args(annotation) if isinstance(one, str)]
    return [one for part in get_args(annotation) for one in choices_in(part)]


def shown_fields(section, prefix=""):
    """The settings that a page may label, with the keys of the entries of a list."""
    for name, field in section.model_fields.items():
        within = models_in(field.annotation)
        if name not in ("name", "note") and (not within or get_origin(field.annotation) is list):
            yield prefix + name, field
        for model in within:
            yield from shown_fields(model, f"{prefix}{name}.")


@pytest.mark.parametrize("kind", KINDS)
def test_each_setting_has_a_label_and_each_choice_its_words(kind):
    fields = dict(shown_fields(get_args(Settings.model_fields[kind].annotation)[0]))
    assert [name for name in fields if not labels.label(kind, name)] == [], "mend catalogue/inputs/labels.py"
    worded = {value for words in inputs.VOCABULARIES for value in words}
    chosen = {name: field for name, field in fields.items() if not name.endswith(("method", "methods"))}
    assert [one for field in chosen.values() for one in choices_in(field.annotation) if one not in worded] == []


@pytest.mark.parametrize(
    ("setting", "unit"),
    [("concrete_kn_m3", "kN/m³"), ("limit_kn_m", "kN/m"), ("set_mm", "mm"), ("area_m2", "m²"), ("nq", "")],
)
def test_the_unit_is_the_end_of_the_name(setting, unit):
    assert labels.unit(setting) == unit


def test_the_loads_of_a_strip_are_per_metre():
    assert [labels.unit(name, per_metre=True) for name in ("load_kn", "moment_knm", "width_m")] == [
        "kN/m",
        "kN·m/m",
        "m",
    ]
