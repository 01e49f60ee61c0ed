"""Where finite elements run, what is kept of them, and how they reach the note and VTK. The records are made up."""

import meshio
import numpy as np
import pytest
from pytest import approx

import sondage
from sondage import workers
from sondage.design.finite import running
from sondage.errors import SondageError, UsageError
from sondage.fem import Model
from sondage.project import runner
from sondage.settings import parse_settings
from sondage.store import Database

HEADER = "location,top_m,base_m,soil_class,young_modulus_kpa,cu_kpa\n"
FILES = {
    "east/layers.csv": HEADER + "E1,0,6,clay,5000,60\nE/2,0,6,clay,3000,30\n",
    "west/layers.csv": HEADER + "W1,0,6,clay,2000,25\nW2,0,6,clay,4000,50\n",
}
CASE = """
[[stone_columns]]
name = "Slab"
diameter_m = 0.8
length_m = 3
area_ratio = 0.2
pressures_kpa = [40]
methods = ["slices"]
sensitivity_k0 = []
finite_elements = true
mesh_fineness = 0.5
"""


def rows(root, sql):
    with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
        return db.rows(sql)


@pytest.fixture
def solved(monkeypatch):
    """The jobs that have run in this process."""
    jobs, do = [], running._do
    monkeypatch.setattr(running, "cores", lambda: 1)
    monkeypatch.setattr(running, "_do", lambda job, progress: jobs.append(job) or do(job, progress))
    return jobs


def test_each_site_is_solved_where_it_governs_and_again_only_when_its_inputs_change(make_project, contents, solved):
    root = make_project(FILES, CASE)
    tasks = []
    runner.run(root, "design", lambda task, done, total: tasks.append(task))
    governing = rows(root, "SELECT site, governing_location FROM case_conclusions ORDER BY site")
    said = "SELECT site, location FROM notes WHERE code = 'solved_at_governing_location' ORDER BY site"
    assert rows(root, said) == governing == [("east", "E/2"), ("west", "W1")]
    assert len(solved) == 2
    assert any(task.startswith("Finite elements, Slab") for task in tasks)

    changed = FILES | {"west/layers.csv": FILES["west/layers.csv"].replace("4000,50", "1500,20")}
    settings = CASE + '[[footing]]\nname = "Pad"\nwidth_m = 1\ndepth_m = 1\npressures_kpa = [50]\n'
    sondage.run(make_project(changed, settings), stage="design")
    assert len(solved) == 3
    assert rows(root, said) == [("east", "E/2"), ("west", "W2")]
    fresh = make_project(changed, settings, name="fresh")
    sondage.run(fresh, stage="design")
    for table in ("column_improvement", "finite_element_solves", "finite_element_fields", "finite_element_layers"):
        assert contents(root)[table] == contents(fresh)[table]


def test_a_model_that_breaks_while_it_is_solved_declines_its_location_alone(make_project, solved, monkeypatch):
    box = Model.box
    monkeypatch.setattr(
        Model, "box", lambda model, **how: None if model.materials.young_kpa.min() < 2500 else box(model, **how)
    )
    root = make_project(FILES, CASE)
    sondage.run(root, stage="design")
    assert rows(root, "SELECT DISTINCT location FROM notes WHERE code = 'model_not_built'") == [("W1",)]
    assert rows(root, "SELECT location FROM finite_element_solves") == [("E/2",)]


def test_locations_solved_by_workers_give_the_same_tables(make_project, contents, monkeypatch):
    alone, together = (make_project(FILES, CASE + 'finite_element_locations = "all"', name) for name in "ab")
    monkeypatch.setattr(running, "cores", lambda: 1)
    sondage.run(alone, stage="design")
    for module in (running, workers):
        monkeypatch.setattr(module, "cores", lambda: 2)
    sondage.run(together, stage="design")
    assert len(contents(alone)["finite_element_solves"]) == 4
    assert contents(together) == contents(alone)


def test_a_named_location_is_drawn_in_its_note_and_exported_the_right_way_up(make_project, tmp_path):
    root = make_project(FILES, CASE + 'finite_element_locations = ["E/2", "E9"]')
    sondage.run(root)
    assert rows(root, "SELECT count(*) FROM notes WHERE code = 'case_names_unknown_place'") == [(1,)]
    [figure] = (root / "reports" / "figures").glob("field-*")
    assert sum(figure.name in page.read_text(encoding="utf-8") for page in (root / "reports").rglob("note-*")) == 1

    sondage.export_project(root, format="vtk", output=tmp_path / "fields")
    [file] = (tmp_path / "fields").iterdir()
    mesh = meshio.read(file)
    [(settlement_mm,)] = rows(root, "SELECT settlement_mm FROM column_improvement WHERE method = 'finite_elements'")
    at_surface = mesh.points[:, 1] == 0
    assert mesh.points[:, 1].min() == approx(-6)
    assert mesh.point_data["displacement_m"][at_surface, 1] == approx(-settlement_mm / 1000, rel=1e-5)
    assert mesh.cells[0].type == "quad8"
    assert np.all(mesh.cell_data["vertical_stress_kpa"][0] > 0)


def test_an_export_with_no_field_says_how_to_get_one(make_project, tmp_path):
    with pytest.raises(SondageError, match="finite_elements = true"):
        sondage.export_project(make_project(FILES), format="vtk", output=tmp_path / "fields")


@pytest.mark.parametrize(
    ("more", "complaint"),
    [
        ({"mesh_fineness": 2}, "mesh_fineness needs finite_elements = true"),
        ({"finite_elements": True, "finite_element_locations": "BH1"}, "or a list of names"),
        ({"finite_elements": True, "finite_element_locations": []}, "or a list of names"),
        ({"finite_elements": True, "finite_element_locations": ["A"], "locations": ["B"]}, "must also list"),
        ({"finite_elements": True, "schedule": "loads.csv", "load_kn": None}, "does not go with schedule"),
    ],
)
def test_settings_that_cannot_hold_are_explained(more, complaint):
    with pytest.raises(UsageError, match=complaint):
        parse_settings({"footing": [{"name": "Pad", "depth_m": 1, "load_kn": 500} | more]})
