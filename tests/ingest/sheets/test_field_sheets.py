"""Logs as they are booked in the field. Every sheet here is made up."""

import random

import pytest

from sondage.ingest.convert.soils import soil_class


@pytest.mark.parametrize(
    ("cell", "count", "is_refusal"),
    [
        *((cell, 11, False) for cell in ("4/5/6", "4-5-6", "4, 5, 6", "4,5,6", "4 5 6", "4+5+6", "(4-5-6)", "4-5-6-9")),
        *((cell, 11, False) for cell in ("N=11", "N = 11 (4,5,6)", "11 (4/5/6)", "1,3/2,3,3,3", "N=11 (1,3/2,3,3,3)")),
        ("4/15 + 5/16 + 6/14", 11, False),
        *((cell, 0, False) for cell in ("WOH", "w.o.r.", "HW", "PP", "WOH/450mm", "WOH-WOH-WOH")),
        ("WOH-1-2", 3, False),
        ("3/45cm", 2, False),
        ("12-30-50/75mm", 80, True),
        *((cell, 50, True) for cell in ('12-50/3"', "50/75mm", "50/10", "N=50/120mm")),
        ("20-35-R", 35, True),
    ],
)
def test_a_count_as_drillers_write_it(read, cell, count, is_refusal):
    result = read(f"depth_m\tn_spt\n1.5\t{cell}\n3.0\t8\n")
    assert (result.records("spt", "n_spt", "refusal")[0], result.codes) == ((count, 1 if is_refusal else None), [])


@pytest.mark.parametrize("cell", ["12/15", "2006-04-05", "4-5", "4/5/6/7/8", "4/x/6"])
def test_a_count_in_doubt_is_not_used(read, cell):
    result = read(f"depth_m\tn_spt\n1.5\t{cell}\n3.0\t8\n")
    assert (result.records("spt", "n_spt"), result.codes) == ([8], ["cell_not_a_number"])
    assert f"'{cell}'" in str(result.complaints[0].cause)


@pytest.mark.parametrize(
    "header",
    [
        "Depth (m),0-15 cm,15-30 cm,30-45 cm",
        "Depth (m),Blows 0-150mm,Blows 150-300mm,Blows 300-450mm",
        "Depth (m),1st 6 in,2nd 6 in,3rd 6 in",
        "SPT\nDepth (m),N1,N2,N3",
        "Essai SPT\nProfondeur (m),N0,N1,N2",
        "SPT\nDepth (m),Seating,Second drive,Third drive",
        "Profundidade (m),Golpes,,\n,1º 15 cm,2º 15 cm,3º 15 cm",
        "Depth (m),Blows,Blows,Blows\n,15 cm,15 cm,15 cm",
    ],
)
def test_the_drives_of_a_test_make_its_count(read, header):
    result = read(f"{header}\n1.5,2,3,5\n3,4,6,7\n4.5,20,50/80mm,\n")
    assert (result.kinds, result.codes) == ({"spt"}, [])
    assert result.records("spt", "n_spt", "refusal") == [(8, None), (13, None), (50, 1)]


def test_drives_are_taken_in_the_order_of_their_headings(read):
    assert read("30-45 cm,15-30 cm,0-15 cm,Depth (m)\n5,3,2,1.5\n7,6,4,3\n").records("spt", "n_spt") == [8, 13]


def test_a_total_beside_the_drives_is_the_count(read):
    result = read("Depth (m),0-15 cm,15-30 cm,30-45 cm,N\n1.5,2,3,5,8\n3,4,6,7,13\n")
    assert (result.kinds, result.records("spt", "n_spt")) == ({"spt"}, [8, 13])


def test_three_probings_are_not_three_drives(read):
    result = read("Dynamic probing: blows\nDepth (m),N1,N2,N3\n0.2,2,3,5\n0.4,4,6,7\n")
    assert result.kinds == {"dpt"}


def test_random_road_cone_sheets_give_back_their_sets(read):
    rng = random.Random(8)
    for _ in range(60):
        sets = [(rng.choice([1, 2, 5, 10]), rng.randint(4, 60)) for _ in range(rng.randint(5, 9))]
        blows, depths = ([sum(one[at] for one in sets[: row + 1]) for row in range(len(sets))] for at in (0, 1))
        zero = rng.choice([0, 35])
        heading = rng.choice(
            ["Scale reading (mm)", "Lectura (mm)"] if zero else ["Penetration (mm)", "Enfoncement cumulé (mm)"]
        )
        count, counts = rng.choice(
            [("Blows", [one[0] for one in sets]), ("Cumulative blows", blows), ("No. of blows", blows)]
        )
        opening = rng.choice([f"Zero reading (mm): {zero}\n{count},{heading}\n", f"{count},{heading}\n0,{zero}\n"])
        result = read(content := opening + "".join(f"{n},{zero + z}\n" for n, z in zip(counts, depths, strict=True)))
        true = [(round((z - step) / 1000, 6), z / 1000, n) for (n, step), z in zip(sets, depths, strict=True)]
        assert result.records("dpt", "top_m", "base_m", "blows") == true, content


@pytest.mark.parametrize(
    ("content", "bases_m", "code"),
    [
        ("Blows,Reading (mm)\n2,95\n2,140\n", [], "rule_without_zero"),
        ("Blows,Reading (mm)\n0,40\n2,95\n2,940\n2,60\n2,99\n", [0.055, 0.9], "penetration_falls"),
        ("Blows,Penetration (mm)\n5,40\n5,25\n5,30\n5,10\n", [0.04, 0.065, 0.095, 0.105], "penetration_summed"),
    ],
)
def test_a_road_cone_that_leaves_a_doubt_says_so(read, content, bases_m, code):
    result = read(content)
    assert (result.records("dpt", "base_m"), result.codes) == (bases_m, [code])


def test_blows_that_are_numbered_beside_unequal_depths_are_a_running_total(read):
    result = read("Blow No.,Depth (mm)\n0,0\n1,25\n2,48\n3,66\n4,90\n5,104\n")
    assert (result.records("dpt", "blows"), result.codes) == ([1] * 5, ["blows_taken_as_totals"])
    assert read("Blows,Depth (mm)\n1,100\n2,200\n3,300\n4,400\n6,500\n").records("dpt", "blows") == [1, 2, 3, 4, 6]


def test_drives_in_the_cells_show_an_spt(read):
    assert read("Depth (m),N\n1.5,4/5/6\n3,7/9/12\n").records("spt", "n_spt") == [11, 21]


def test_a_lone_quote_in_a_text_file_is_a_ditto_mark(read):
    result = read('location;top_m;base_m;soil\nA;0;1;clay\n";1;2;"\n";2;3;sand\n')
    assert result.records("layers", "location", "soil") == [("A", "clay"), ("A", "clay"), ("A", "sand")]


def test_a_log_folded_on_each_page_is_one_log(read):
    header = "Tiefe (m);N10;;Tiefe (m);N10\n"
    result = read(f"{header}0,1;1;;0,3;3\n0,2;2;;0,4;4\n{header}0,5;5;;0,7;7\n0,6;6;;;\n")
    assert (result.records("dpt", "blows"), result.codes) == ([1, 2, 3, 4, 5, 6, 7], [])


def test_folds_at_the_same_depths_are_logs_of_their_own(read):
    result = read("Depth (m),N10,Depth (m),N10\n0.1,1,0.1,7\n0.2,2,0.2,8\n0.3,3,0.3,9\n")
    assert (result.records("dpt", "location"), result.codes) == (["log"] * 3 + ["log (2)"] * 3, ["depths_start_again"])


@pytest.mark.parametrize(("first_m", "codes"), [(0.02, []), (4.02, ["depths_negative_may_be_levels"])])
def test_negative_depths_are_turned_and_doubted_if_they_start_deep(read, first_m, codes):
    result = read(f"depth (m),qc_mpa\n-{first_m},1\n-{first_m + 0.02:.2f},2\n")
    assert (result.records("cpt", "depth_m")[0], result.codes) == (first_m, codes)


@pytest.mark.parametrize(
    ("content", "depths_m", "codes"),
    [
        ("location,GL (m),Water level (m AOD)\nA,45,44.5\n", [0.5], []),
        ("location,GL (m),Cote de la nappe (m)\nA,45,44.5\n", [0.5], []),
        ("Cote TN : 45 m NGF\nNiveau d'eau : 44,5 m NGF\ndepth_m;qc_mpa\n1;2\n2;3\n", [0.5], []),
        ("location,Water level (mOD)\nA,44.5\n", [None], ["water_level_unused"]),
        ("location,GL (m),Water level (m)\nA,45,44.5\n", [44.5], ["water_may_be_a_level"]),
        ("location,GL (m),Water level (m)\nA,45,4.5\n", [4.5], []),
    ],
)
def test_water_that_is_given_as_a_level(read, content, depths_m, codes):
    result = read(content)
    assert (result.records("locations", "water_depth_m"), result.codes) == (depths_m, codes)


def test_ditto_marks_repeat_names_soils_and_numbers(read):
    result = read("location;top_m;base_m;soil;cu_kpa\nA;0;1;clay;idem\n〃;1;2;Idem;40\nditto;2;3;sand;''\n")
    assert result.records("layers", "location", "soil", "cu_kpa") == [
        ("A", "clay", None),
        ("A", "clay", 40),
        ("A", "sand", 40),
    ]
    assert result.codes == ["ditto_of_nothing"]


@pytest.mark.parametrize(("cells", "kept"), [((9999, 120), [None, 120]), ((9999, 9800), [9999, 9800])])
def test_nines_are_void_only_where_they_stand_out(read, cells, kept):
    assert read("depth_m,qc_mpa,u2_kpa\n1,20,{}\n2,20,{}\n".format(*cells)).records("cpt", "u2_kpa") == kept


@pytest.mark.parametrize(
    ("soil", "descriptions"),
    [
        ("clay", ["Arcilla arenosa con gravas", "argila siltosa", "Argille limose", "sandiger Ton mit Kies"]),
        ("sand", ["arena con limo", "Areia argilosa", "sabbia con ghiaia", "Feinsand, schluffig"]),
        ("fill", ["Relleno de arena", "aterro argiloso", "Terreno di riporto", "Auffüllung, Sand"]),
        ("topsoil", ["Tierra vegetal", "terreno vegetale", "Mutterboden"]),
    ],
)
def test_soils_in_other_languages(soil, descriptions):
    assert {soil_class(description) for description in descriptions} == {soil}


def test_no_column_is_proposed_as_soil_unless_it_names_one(read):
    assert not read("Depth (ft),Energy\n0-10,low\n10-20,high\n20-30,high\n").proposed()


def test_an_english_word_is_not_taken_for_a_foreign_soil():
    assert soil_class("Assumed zone of core loss") is None
