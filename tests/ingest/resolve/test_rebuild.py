import os
import random

import pytest

from sondage.store import Database
from sondage.store.tables import all_tables

pytestmark = pytest.mark.slow


HEAD = "location,top_m,base_m,blows,rig\n"
LOG = HEAD + "A,0,0.1,3,DPH\nA,0.1,0.2,4,DPH\n"
CURVE = "location,sample,top_m,stress_kpa,void_ratio\nB,1,2,50,0.8\nB,1,2,100,0.7\nB,1,2,50,0.72\n"


def ags(project):
    return (
        f'"GROUP","PROJ"\n"HEADING","PROJ_ID"\n"DATA","{project}"\n\n"GROUP","LOCA"\n"HEADING","LOCA_ID"\n"DATA","A"\n'
    )


def sites(result):
    return [site for (site,) in result.rows("SELECT site FROM sites ORDER BY 1")]


def test_a_file_delivered_twice_counts_once(load):
    result = load({"a.csv": LOG, "a (2).csv": LOG, "c.csv": CURVE, "d.csv": CURVE})
    assert result.values("blows") == [3, 4]
    assert result.values("void_ratio", "oedometer_points") == [0.8, 0.7, 0.72]
    assert result.messages() == []
    assert len(result.messages("note")) == 2


def test_rows_pasted_twice_count_once(load):
    result = load({"a.csv": LOG + LOG.removeprefix(HEAD), "c.csv": CURVE + CURVE.partition("\n")[2]})
    assert result.values("blows") == [3, 4]
    assert result.values("void_ratio", "oedometer_points") == [0.8, 0.7, 0.72]


def test_a_revision_wins_and_both_places_are_named(load):
    result = load({"log_rev9.csv": LOG, "log_rev10.csv": LOG.replace(",4,", ",7,") + "A,0.2,0.3,9,DPH\n"})
    assert result.values("blows") == [3, 7, 9]
    [message] = result.messages()
    assert message.startswith("log_rev9.csv, row 3: Conflict: blows of A is 4 here and 7 in log_rev10.csv, row 3")


def test_a_conflict_shows_enough_digits_to_be_seen(load):
    result = load(
        {name: f"location,x_m,y_m\nA,{x_m},200000\n" for name, x_m in {"a.csv": 311616.25, "b.csv": 311616.4}.items()}
    )
    assert "311616.25 here and 311616.4 in b.csv" in result.messages()[0]


def test_a_revision_with_other_increments_does_not_double_the_log(load):
    result = load({"a.csv": LOG, "b.csv": HEAD + "A,0,0.2,7,DPH\n"})
    assert result.log() == [("A", 0, 0.2, 7)]
    assert "overlaps the one in b.csv, row 2" in result.messages()[0]


def test_a_revised_curve_is_never_mixed_with_the_first(load):
    result = load({"a.csv": CURVE, "b.csv": CURVE.replace("0.7\n", "0.6\n").rpartition("B,")[0]})
    assert result.values("void_ratio", "oedometer_points") == [0.8, 0.6]
    assert "a.csv, row 3: Conflict" in result.messages()[0]


def test_an_unnamed_probing_is_the_named_one_of_another_file(load):
    named = "location,probe,top_m,base_m,blows,rig\nA,T7,0,0.1,3,DPH\n"
    assert load({"a.csv": LOG, "b.csv": named}).values("probe") == ["T7", "T7"]


def test_files_complete_one_anothers_columns(load):
    result = load({"a.csv": "location,x_m\nA,1\n", "b.csv": "location,water_depth_m\nA,2\n"})
    assert result.rows("SELECT x_m, water_depth_m FROM locations") == [(1, 2)]
    assert result.messages("note", "warning") == []


def test_an_exact_revision_is_no_longer_a_bound(load):
    head = "location,depth_m,pl_mpa\n"
    result = load({"a.csv": head + "S,1,>3\nS,2,>4\n", "b.csv": head + "S,1,3.4\n"})
    assert result.rows("SELECT pl_mpa, pl_is_bound FROM pmt ORDER BY 1") == [(3.4, False), (4, True)]


def test_strains_take_e0_from_the_sample_at_their_depth(load):
    curve = "location,top_m,stress_kpa,strain_pct\nB,2,50,0\nB,,100,10\n"
    result = load({"c.csv": curve, "s.csv": "location,sample,top_m,e0\nB,U3,2,1.0\n"})
    assert result.values("(sample, void_ratio)", "oedometer_points") == [("U3", 1.0), ("U3", pytest.approx(0.8))]
    assert "no e0" in load(curve).messages()[0]


def test_one_sample_name_at_two_depths_is_two_specimens(load):
    result = load(CURVE + "B,1,5,50,0.6\nB,1,5,100,0.5\n")
    assert result.values("(sample, top_m)", "samples") == [("1 at 2 m", 2), ("1 at 5 m", 5)]


def test_sites_come_from_the_column_the_folder_or_the_project(load):
    files = {"a.csv": LOG, "North/x/a.csv": LOG, "North/b.csv": "site,location\nOran,A\n", "p.ags": ags("P1")}
    files |= {"One/a.ags": ags("P2"), "Two/a.ags": ags("P3"), "Two/b.ags": ags("P4")}
    result = load(files)
    assert sites(result) == ["North", "One", "Oran", "P1", "Two/P3", "Two/P4", "default"]
    assert result.rows("SELECT count(*) FROM locations WHERE location = 'A'") == [(7,)]


@pytest.mark.parametrize(
    ("lines", "site"),
    [
        ('site = "Blida"', "Blida"),
        ('site_from = "file"\nsite_regex = "^([^_]+)_"', "Oran"),
        ('site_from = "sheet"', "Annaba"),
        ('site_from = "title"', "Sétif"),
        ('site_from = "A1"', "Sétif"),
        ('site_from = "B2"', "Tipaza"),
        ('sheet = "other"\nsite = "Blida"', "default"),
        ('site = "Blida"\n[site_aliases]\nBlida = "El Boulaida"', "El Boulaida"),
    ],
)
def test_settings_name_the_site(load, workbook, lines, site):
    book = workbook({"Annaba": [["Chantier : Sétif"], ["", "Tipaza"], ["top_m", "base_m", "qd_mpa"], [0, 1, 2]]})
    assert sites(load({"Oran_12.xlsx": book}, f'[[files]]\npattern = "*.XLSX"\n{lines}')) == [site]


@pytest.mark.parametrize(
    ("files", "fact"),
    [
        ({"El Hamiz/a.csv": LOG, "el-hamiz/a.csv": LOG + "\n"}, "nearly the same name"),
        ({"Boumerdes/a.csv": LOG, "Boumerdas/a.csv": LOG + "\n"}, "nearly the same name"),
        ({"Lot A/a.csv": LOG, "Lot B/a.csv": LOG}, "The same file"),
        ({"field/a.csv": LOG, "lab/a.csv": CURVE}, "cannot pair"),
    ],
)
def test_doubtful_sites_are_reported_with_the_setting_that_mends_them(load, files, fact):
    result = load(files)
    [message] = result.messages()
    assert fact in message
    mended = load(files, result.suggested_settings())
    assert len(sites(mended)) == 1
    assert mended.messages() == []


def test_locations_spelt_two_ways_stay_apart_with_a_warning(load):
    result = load("location,x_m\nPD 01,1\npd1,2\nPD10,3\n")
    assert len(result.values("location", "locations")) == 3
    assert "'PD 01' and 'pd1' have nearly the same name. If" in result.messages()[0]


def test_a_synthetic_file_labels_its_site(load):
    result = load(
        {"a/a.csv": "Synthetic example\n" + LOG, "b/b.csv": LOG, "c/c.csv": LOG + "\n"},
        '[[files]]\npattern = "c"\nsynthetic = true',
    )
    assert result.rows("SELECT synthetic FROM sites ORDER BY site") == [(True,), (False,), (True,)]


def test_a_correction_applies_only_where_asked_and_only_to_the_printed_value(load):
    pmt = "location,depth_m,pl_bar\nS,1,84\nS,2,9\nS,3,7\n"
    corrections = "file,row,column,printed,corrected,reason,applied\n"
    corrections += "pmt.csv,2,pl_bar,84.0,8.4,Point lost,true\n"
    corrections += "pmt.csv,3,pl_bar,9,6,Unsure,false\npmt.csv,4,pl_bar,70,1,Stale,true\n"
    result = load({"s/pmt.csv": pmt, "s/corrections.csv": corrections})
    assert result.values("pl_mpa", "pmt") == [0.84, 0.9, 0.7]
    assert "s/pmt.csv, row 4" in result.messages("error")[0]
    assert load({"s/pmt.csv": pmt}).values("pl_mpa", "pmt") == [8.4, 0.9, 0.7]


def test_only_changed_files_are_read_and_only_their_sites_change(load, monkeypatch):
    from sondage.ingest.staging import changes as staging

    files = {"a/a.csv": LOG, "b/b.csv": LOG + "\n"}
    before = dict(load(files).rows("SELECT site, fingerprint FROM sites"))
    read, original = [], staging.read_input
    monkeypatch.setattr(staging, "read_input", lambda item, *rest: read.append(item.name) or original(item, *rest))
    after = dict(load(files | {"b/b.csv": LOG.replace(",4,", ",5,")}).rows("SELECT site, fingerprint FROM sites"))
    assert read == ["b/b.csv"]
    assert (after["a"] == before["a"], after["b"] == before["b"]) == (True, False)


CONTENTS = [
    LOG,
    LOG.replace(",4,", ",7,") + "B,0,0.1,x,\nC,0,0.1,3,\nD,0,0.1,3,\n",
    HEAD + "A,0,0.2,7,mine\n",
    CURVE,
    CURVE.replace("0.72", "0.73"),
    "site,location,x_m\nn,A,1\ns,A,2\n,B,3\n",
    "location,anvil_kg\nA,5\n",
    "file,row,column,printed,corrected,reason,applied\n1.csv,2,blows,3,30,Slip,yes\n",
    ags("P1"),
    ags("P2"),
    "",
]
SETTINGS = [
    "",
    '[[files]]\npattern = "n"\nrig = "DPL"',
    '[site_aliases]\nn = "s"',
    '[rigs.mine]\nlike = "DPM"\n[[files]]\npattern = "2.csv"\nignore = true',
]


def tables(db):
    names = [name for name, table in all_tables().items() if table.stage == "ingest"]
    return {name: db.rows(f"SELECT * FROM {name} ORDER BY ALL") for name in [*names, "problems"]}


@pytest.mark.parametrize("seed", range(int(os.environ.get("SONDAGE_SEEDS", "1"))))
def test_any_sequence_of_changes_ends_as_a_run_from_nothing(load, monkeypatch, seed):
    rng = random.Random(seed)
    names = [f"{folder}{number}.csv" for folder in ("", "n/", "s/") for number in (1, 2, 3)]
    files, settings = {name: rng.choice(CONTENTS) for name in rng.sample(names, 7)}, ""
    for step in range(1, 9):
        old = rng.choice(sorted(files))
        match rng.choice(["change", "change", "rename", "delete", "settings"]):
            case "change":
                files[rng.choice(names)] = rng.choice(CONTENTS)
            case "rename":
                files[rng.choice(names)] = files.pop(old)
            case "delete" if len(files) > 1:
                del files[old]
            case _:
                settings = rng.choice(SETTINGS)
        incremental = load(files, settings).db
        if step % 4 == 0:
            with Database.memory() as fresh, monkeypatch.context() as patch:
                patch.setattr("sondage.ingest.resolve.batches.BATCH_ROWS", 12)  # Nor may the batches matter.
                load(dict(reversed(files.items())), settings, fresh)
                assert tables(incremental) == tables(fresh)
