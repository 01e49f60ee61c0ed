"""What each location's records show of its soil: its log, else the soil named beside its tests, else its cone."""

import numpy as np
import pandas as pd

from sondage.ground.model.strata import wording
from sondage.ground.model.strata.classes import layer_classes
from sondage.ground.model.strata.grades import grade_of_cu, tested_grade
from sondage.ground.model.strata.made_ground import says_only_made_ground
from sondage.ground.model.strata.spans import (
    BORROWED_LOG,
    LOG,
    NO_SOIL,
    SOIL_OF_TESTS,
    UNGRADED,
    as_rows,
    holds_among,
    new_spans,
    overlaid,
    read_each,
)
from sondage.ground.profiles import Profiles
from sondage.ground.soils import MADE_GROUND, UNKNOWN, soil_names
from sondage.store.tables.records.layers import LAYERS

_OF_SOIL = ("soil", "soil_class", "geology", "legend")
_ALSO_READ = ("profile", "owner", "top_m", "base_m", "geology_2", "cu_kpa")
_PARAMETERS = [c.name for c in LAYERS.columns if c.sql_type == "DOUBLE" and c.name not in ("top_m", "base_m")]


def shown(profiles: Profiles, cone: pd.DataFrame) -> pd.DataFrame:
    """Spans that do not overlap, in the order of profile and depth."""
    count = len(profiles)
    log, named = overlaid(count, _logs(profiles)), _named_soils(profiles)
    best_first = (
        log[(log["soil_class"] != UNKNOWN) | log["void"]],
        named[named["soil_class"] != UNKNOWN],
        cone,
        log,
        _bare_layers(profiles),
        named,
    )
    return overlaid(count, *best_first)


def _logs(profiles: Profiles) -> pd.DataFrame:
    layers = profiles.records("layers", *_OF_SOIL)[[*_OF_SOIL, *_ALSO_READ]]
    layers = layers[layers[list(_OF_SOIL)].notna().any(axis=1) & (layers["base_m"] > layers["top_m"])]
    layers = layers.reset_index(drop=True)
    if layers.empty:
        return new_spans(layers, LOG)
    owner = pd.Index(profiles.rows).get_indexer(layers["owner"])
    is_own = owner == layers["profile"].to_numpy()
    own = layers[is_own].reset_index(drop=True)
    layer = np.searchsorted(own["profile"], owner) + layers.groupby("profile").cumcount().to_numpy()
    read = _read_layers(profiles, own).take(layer).reset_index(drop=True)
    found_by = np.where(is_own, LOG, BORROWED_LOG)
    return new_spans(layers, found_by, owner=layers["owner"], layer=layer, **dict(read.items()))


def _read_layers(profiles: Profiles, layers: pd.DataFrame) -> pd.DataFrame:
    """What each layer says of itself."""
    soil_class = layer_classes(layers, pd.factorize(profiles.locations["site"])[0][layers["profile"]])
    code = layers["geology"].astype(object).fillna("").to_numpy()
    geology = pd.Series(np.where(code == "", read_each(layers["soil"], wording.described_unit), code))
    unit = pd.Series(read_each(geology, wording.plain_code))
    adds_nothing = np.isin(soil_class, MADE_GROUND) & (read_each(unit, says_only_made_ground, bool) | (code == ""))
    read = _read_words(layers["soil"]).assign(soil_class=soil_class, geology=geology, unit=unit.mask(adds_nothing, ""))
    wordless = (read["grade"] == UNGRADED).to_numpy()
    read.loc[wordless, "grade"] = tested_grade(profiles, layers[wordless], soil_class[wordless])
    return read.assign(void=holds_among(soil_class == UNKNOWN, layers["soil"], wording.is_void))


def _read_words(descriptions: pd.Series) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "soil": read_each(descriptions, str),
            "grade": read_each(descriptions, wording.described_grade, int),
            "organic": read_each(descriptions, wording.described_organic, bool),
        }
    )


def _named_soils(profiles: Profiles) -> pd.DataFrame:
    soil = profiles.soil
    named = soil.where(pd.notna(soil.field("depth_m")) if "depth_m" in soil.records else np.empty(0, dtype=np.intp))
    rows = as_rows(named)
    soil_class = soil_names(named.value)
    words = dict(_read_words(rows["soil"]).items())
    return new_spans(rows, SOIL_OF_TESTS, owner=rows["owner"], soil_class=soil_class, **words)


def _bare_layers(profiles: Profiles) -> pd.DataFrame:
    """Layers that give parameters and name no soil."""
    layers = profiles.records("layers", *_PARAMETERS)
    layers = layers[layers[list(_OF_SOIL)].isna().all(axis=1)]
    return new_spans(layers, NO_SOIL, owner=layers["owner"], grade=grade_of_cu(layers["cu_kpa"]))
