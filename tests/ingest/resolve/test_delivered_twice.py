"""The same ground under two project names."""

import numpy as np
import pytest

import sondage


def site(name, seed, *, east=451_000.0, holes=("BH1", "BH2"), placed=True, tests=6):
    rng = np.random.default_rng(seed)
    counts = rng.integers(5, 45, (len(holes), 8))
    spt = [f"{hole},{depth + 1},{counts[at, depth]}" for at, hole in enumerate(holes) for depth in range(tests)]
    places = [f"{hole},{east + 30 * at},203000" for at, hole in enumerate(holes)]
    files = {f"{name}/spt.csv": "\n".join(["location,depth_m,n_spt", *spt])}
    return files | ({f"{name}/places.csv": "\n".join(["location,x_m,y_m", *places])} if placed else {})


def outcome(make_project, files):
    problems = sondage.run(root := make_project(files), stage="ingest")
    copies = sondage.table("duplicate_locations", root)[["site", "location", "kept_site", "kept_location"]]
    return [tuple(row) for row in copies.to_numpy()], [text for text in problems["message"] if "site_aliases" in text]


def test_renamed_holes_at_the_same_spot_are_found_and_the_fuller_copy_is_kept(make_project):
    files = site("draft", 1, tests=4) | site("final", 1, east=451_000.4, holes=("A", "B"), tests=8)
    copies, [warning] = outcome(make_project, files)
    assert copies == [("draft", "BH1", "final", "A"), ("draft", "BH2", "final", "B")]
    assert "'draft'" in warning
    assert "'final'" in warning


@pytest.mark.parametrize("east", [451_001.0, 451_003.0])
def test_twins_are_found_wherever_the_squares_of_the_search_fall(make_project, east):
    files = site("draft", 1, east=east, holes=("BH1",)) | site("final", 1, east=east + 1.9, holes=("A",), tests=8)
    assert outcome(make_project, files)[0] == [("draft", "BH1", "final", "A")]


def test_without_coordinates_a_name_and_a_whole_series_are_enough(make_project):
    files = site("one", 1, placed=False) | site("two", 1) | site("three", 2, placed=False)
    assert outcome(make_project, files)[0] == [("two", "BH1", "one", "BH1"), ("two", "BH2", "one", "BH2")]


@pytest.mark.parametrize("other", [site("two", 2), site("two", 1, east=460_000.0)], ids=["records", "coordinates"])
def test_sites_that_differ_in_either_way_are_not_twins(make_project, other):
    assert outcome(make_project, site("one", 1) | other) == ([], [])


def test_a_survey_with_no_records_in_common_links_the_sites_and_shares_nothing(make_project):
    files = site("one", 1) | {"two/places.csv": site("two", 1)["two/places.csv"]}
    assert len(outcome(make_project, files)[1]) == 1
    assert list(sondage.table("duplicate_locations", make_project())["shared_records"]) == [0, 0]


@pytest.mark.parametrize(("east", "suggested"), [(451_020, True), (470_000, False)])
def test_an_alias_is_suggested_only_between_sites_that_may_be_one(make_project, east, suggested):
    files = {
        "lab/curve.csv": "location,sample,stress_kpa,void_ratio\nBH1,1,50,0.8\nBH1,1,100,0.7\n",
        "lab/places.csv": "location,x_m,y_m\nBH1,451000,203000\n",
        "field/probing.csv": "location,depth_m,qd_mpa\nDP1,0.2,3\nDP1,0.4,4\n",
        "field/places.csv": f"location,x_m,y_m\nDP1,{east},203000\n",
    }
    assert any("site_aliases" in warning for warning in outcome(make_project, files)[1]) == suggested


def test_tests_that_only_one_copy_holds_still_count(make_project):
    strengths = "location,sample,top_m,cu_kpa\nBH1,U1,2.5,60\nBH1,U2,4.5,80\n"
    curve = "location,sample,top_m,stress_kpa,mv_m2_mn\n" + "".join(f"BH1,U,3.5,{50 * 2**n},0.2\n" for n in range(4))
    files = site("one", 1) | site("two", 1) | {"one/lab.csv": strengths, "two/curve.csv": curve}
    sondage.run(root := make_project(files), stage="fit")
    counted = sondage.table("correlation_values", root).query("excluded.isna()")
    assert sorted(counted["name"] + " at " + counted["site"]) == ["M/N at two", "cu/N at one", "cu/N at one"]


def test_probings_with_no_coordinates_are_found_by_their_logs(make_project):
    log = "location,depth_m,qd_mpa\n" + "".join(f"P1,{n / 5},{2 + n % 7}\n" for n in range(1, 20))
    assert outcome(make_project, {"one/log.csv": log, "two/log.csv": log + "\n"})[0] == [("two", "P1", "one", "P1")]
