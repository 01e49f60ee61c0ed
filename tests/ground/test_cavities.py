import numpy as np
import pytest

from sondage.ground.cautions import stress_cautions
from sondage.ground.model.cavities import shows_cavity
from sondage.ground.model.strata.rows import strata_rows
from sondage.messages.ground_model import CAVITY_LOGGED


@pytest.mark.parametrize(
    ("description", "shows"),
    [
        ("VOID", True),
        ("No recovery. Void.", True),
        ("Driller notes voids", True),
        ("Possible packed waste", True),
        ("Weak black COAL. Driller records workings.", True),
        ("Calcaire fracturé, cavité de 40 cm", True),
        ("Strong grey CONCRETE. 2% small to medium voids.", False),
        ("Grey LIMESTONE with small cavities", False),
        ("Intact COAL, no evidence of old workings", False),
        ("Soft CLAY of high void ratio", False),
        ("Zone of core loss", False),
    ],
)
def test_a_cavity_is_told_from_pores_and_from_its_denial(description, shows):
    assert shows_cavity(description) == shows


def test_a_deep_void_is_a_hazard_at_the_locations_that_may_be_near_it(ground):
    x_m = {"A": 0, "near": 40, "far": 60, "unplaced": None, "drain": 500, "by the drain": 510}
    layers = [{"location": name, "top_m": 0, "base_m": 21, "soil": "Stiff CLAY", "soil_class": "clay"} for name in x_m]
    layers += [{"top_m": 21, "base_m": 22, "soil": "Void"}, layers[0] | {"site": "t"}]
    layers.append({"location": "drain", "top_m": 1, "base_m": 1.5, "soil": "Void"})
    places = [{"location": name, "x_m": x, "y_m": 0} for name, x in x_m.items()]
    profiles = ground(layers=layers, locations=places)
    expected = {("s", "A"), ("s", "near"), ("s", "unplaced"), ("s", "drain")}

    rows = strata_rows(profiles, profiles.strata)
    warned = rows[[text.says(CAVITY_LOGGED) for text in rows["warnings"]]]
    assert set(zip(warned["site"], warned["location"], strict=True)) == expected
    assert set(warned["warnings"]) == {
        CAVITY_LOGGED(location="A", depth_m=21.0),
        CAVITY_LOGGED(location="drain", depth_m=1.0),
    }
    for number in profiles.numbers:  # One at a time, since no result may depend on its batch.
        alone = profiles.take([number])
        [place] = alone.locations[["site", "location"]].itertuples(index=False, name=None)
        assert stress_cautions(alone, np.array([0]), 2.0).says(CAVITY_LOGGED).tolist() == [place in expected]
