"""The layers that a mesh takes from the ground model. The records are made up."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from sondage.design.core import Results
from sondage.design.finite import ModelPlace, soil_layers
from sondage.ground import Profiles
from sondage.messages import NOTHING, Declined
from sondage.settings import parse_settings
from sondage.store import Database
from sondage.store.tables import all_tables

FILL = {"name": "fill", "height_m": 2, "unit_weight_kn_m3": 20, "crest_width_m": 5, "side_slope": 2}


def clay(top_m, base_m, **more):
    given = {"young_modulus_kpa": 4000.0, "cu_kpa": 40.0, "friction_angle_deg": 24.0, "unit_weight_kn_m3": 18.0}
    return {"top_m": top_m, "base_m": base_m, "soil_class": "clay"} | given | more


def sand(top_m, base_m, **more):
    return clay(top_m, base_m, **{"soil_class": "sand", "cu_kpa": np.nan, "friction_angle_deg": 33.0} | more)


@pytest.fixture(scope="module")
def read():
    tables = all_tables()
    with Database.memory() as db:
        db.insert(tables["locations"], pd.DataFrame({"site": ["s"], "location": ["A"]}))

        def layers_of(rows, depth_m=10, case=None, derive=True, **options):
            settings = parse_settings({"embankment": [FILL | (case or {})], "ground": {"derive": derive}})
            db.replace(tables["layers"], pd.DataFrame(rows).assign(site="s", location="A"))
            profiles = Profiles.load(db, settings).with_water(2.0)
            [fill] = settings.embankment
            place = ModelPlace(fill, profiles, Results(fill, profiles), None, None, NOTHING)
            return soil_layers(place, depth_m, **options)

        yield layers_of


def codes(text):
    return {message.code for message in text.messages}


def reason(read, *arguments, **options):
    with pytest.raises(Declined) as declined:
        read(*arguments, **options)
    return declined.value.reason


def test_layers_follow_the_strata_the_water_and_the_cuts(read):
    layers = read([clay(0, 4), sand(4, 12, young_modulus_kpa=30_000.0)], cuts_m=[7], strengths=["undrained"])
    assert layers.edges_m.tolist() == [0, 2, 4, 7, 10]
    assert layers.young_modulus_kpa == approx([4000, 4000, 30_000, 30_000])
    assert layers.cu_kpa == approx([40, 40, np.nan, np.nan], nan_ok=True)
    assert layers.friction_angle_deg == approx([np.nan, np.nan, 33, 33], nan_ok=True)
    assert set(layers.stiffness_origin) == set(layers.strength_origin) == {"given"}


def test_derived_values_carry_their_origin_and_its_caution(read):
    layers = read([{"top_m": 0, "base_m": 12, "soil": "Firm CLAY", "soil_class": "clay"}], strengths=["drained"])
    assert set(layers.stiffness_origin) == {"description"}
    assert "parameters_from_description" in codes(layers.cautions)
    assert np.isfinite(layers.friction_angle_deg + layers.cohesion_kpa).all()


def test_only_given_strengths_are_taken_if_the_model_asks(read):
    rows = [clay(0, 4), clay(4, 12, friction_angle_deg=np.nan)]
    layers = read(rows, strengths=["drained"], given_strengths_only=True)
    assert layers.friction_angle_deg == approx([24, 24, np.nan], nan_ok=True)


@pytest.mark.parametrize("seed", range(4))
def test_however_thin_the_beds_no_layer_is_a_sliver_and_the_compliance_is_kept(read, seed):
    rng = np.random.default_rng(seed)
    edges_m = np.cumsum([0, *rng.choice([0.02, 0.07, 0.3, 1.1], 30)]).round(2)
    moduli_kpa = rng.uniform(2000, 9000, 30).round()
    rows = [clay(*edges_m[at : at + 2], young_modulus_kpa=moduli_kpa[at]) for at in range(30)]
    layers = read(rows, edges_m[-1])
    assert np.diff(layers.edges_m).min() > 0.0999
    assert (np.diff(layers.edges_m) / layers.young_modulus_kpa).sum() == approx((np.diff(edges_m) / moduli_kpa).sum())


def test_a_weak_seam_that_is_too_thin_to_mesh_is_a_hazard(read):
    rows = [clay(0, 4), clay(4, 4.04, soil_class="peat", cu_kpa=8.0, unit_weight_kn_m3=12.0), clay(4.04, 12)]
    assert {"layer_too_thin_to_mesh", "weak_seam_not_meshed"} <= codes(read(rows, strengths=["undrained"]).cautions)


def test_a_missing_parameter_is_named_with_its_depths(read):
    rows = [clay(0, 4), sand(4, 6, friction_angle_deg=np.nan), clay(6, 12)]
    why = reason(read, rows, derive=False, strengths=["undrained"])
    assert why.code == "mesh_lacks_parameter"
    assert [why.parameters[name] for name in ("column", "top_m", "base_m")] == ["friction_angle_deg", 4, 6]
    assert "mesh_gap_bridged" in codes(read(rows, derive=False, strengths=["undrained"], logged_to_m=3).cautions)


def test_a_poisson_ratio_of_a_half_is_refused_only_within_the_mesh(read):
    rows = [clay(0, 4), clay(4, 12, poisson_ratio=0.5)]
    assert reason(read, rows).code == "mesh_poisson_ratio_undrained"
    assert len(read(rows, 4)) == 2


def test_ground_below_the_log_is_never_taken_as_rigid_unless_the_case_says_so(read):
    rows = [clay(0, 6)]
    assert reason(read, rows).code == "log_too_short_to_mesh"
    carried = read(rows, logged_to_m=5, strengths=["undrained"])
    assert (carried.base_m[-1], carried.cu_kpa[-1], carried.young_modulus_kpa[-1]) == approx((10, 40, 4000))
    assert "mesh_below_log" in codes(carried.cautions)
    assert read(rows, case={"untested_ground": "rigid"}).base_m[-1] == 6
    assumed = read([clay(0, 6, poisson_ratio=0.0)], case={"untested_modulus_kpa": 9000})
    assert assumed.young_modulus_kpa[-1] == approx(9000)
