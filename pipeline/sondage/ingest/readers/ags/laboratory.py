"""Samples, with their index tests, densities and shear strengths."""

from dataclasses import replace

import numpy as np

from sondage.ingest.cells import Labels
from sondage.ingest.readers.ags import oedometer
from sondage.ingest.readers.ags.delivery import Delivery
from sondage.ingest.readers.ags.group import Group, first_rows, key_codes, matches, parent_rows
from sondage.ingest.readers.ags.specimens import Specimens, joined, specimens_of
from sondage.methods.ragged import Floats, first_given, pick

GRAVITY_M_S2 = 9.81
# Where several groups give one property of one specimen, the earliest here is used.
INDEX_GROUPS = ("LNMC", "LLPL", "LDEN", "CLSS")
SHEAR_GROUPS = ("TRIG", "TRIT", "TRIX", "TREG", "SHBG", "LVAN", "IVAN")
SUPPLEMENTARY_GROUPS = frozenset(SHEAR_GROUPS)
GROUPS = frozenset({"SAMP", "CONG", "CONS", *INDEX_GROUPS, *SHEAR_GROUPS})
TRIAXIAL_TYPES = {
    "UU": r"^UU|^QU|unconsolidated|quick",
    "UC": r"^UNC|^UC|unconfined",
    "CU": r"^C[AI]?U",
    "CD": r"^C[AI]?D",
}
Values = dict[str, Floats | Labels]


def add_records(delivery: Delivery) -> None:
    results: list[tuple[Group, Specimens, Values]] = []
    if tested := oedometer.add_records(delivery):
        group, specimens, e0 = tested
        results.append((group, specimens, {**_index_values(delivery, group), "e0": e0}))
    for group in delivery.each(*INDEX_GROUPS, "SAMP"):
        results.append((group, specimens_of(delivery, group).told_apart(), _index_values(delivery, group)))
    _add_samples(delivery, results)
    _add_shear_strengths(delivery)


def _index_values(delivery: Delivery, group: Group) -> Values:
    liquid_limit_pct = group.measured("LLPL_LL", "CLSS_LL", unit="%")
    plastic_limit_pct = _plastic_limit_pct(group)
    index_pct = group.numbers("LLPL_PI", "CLSS_PI", unit="%")
    if not delivery.own_columns:
        index_pct = first_given(index_pct, (liquid_limit_pct - plastic_limit_pct).round(6))
    density = group.measured("CONG_BDEN", "LDEN_BDEN", "CLSS_BDEN", unit="Mg/m3")
    return {
        "base_m": group.measured("SAMP_BASE" if group.name == "SAMP" else "SPEC_BASE", unit="m"),
        "soil": delivery.text(group, "SAMP_DESC", "SPEC_DESC"),
        "water_content_pct": group.measured("CONG_MCI", "LNMC_MC", "LDEN_MC", "CLSS_NMC", unit="%"),
        "unit_weight_kn_m3": (GRAVITY_M_S2 * density).round(7),
        "liquid_limit_pct": liquid_limit_pct,
        "plastic_limit_pct": plastic_limit_pct,
        "plasticity_index_pct": index_pct,
        "preconsolidation_kpa": group.measured("CONG_PRCP", unit="kPa"),  # User-defined, as AGS has no heading for it.
    }


def _plastic_limit_pct(group: Group) -> Floats:
    plastic = ~matches(group.labels("LLPL_PL", "CLSS_PL"), r"^n(?:on)?\W*p")
    values = np.full(len(group), np.nan)
    values[plastic] = group.where(plastic).measured("LLPL_PL", "CLSS_PL", unit="%")
    return values


def _add_samples(delivery: Delivery, results: list[tuple[Group, Specimens, Values]]) -> None:
    """Each test measures its own water content and density, so those of later groups are left out, not in conflict."""
    if not results:
        return
    everything = results[0][1]
    for _, specimens, _ in results[1:]:
        everything = everything.followed_by(specimens)
    keys = np.split(everything.key(), np.cumsum([len(group) for group, _, _ in results])[:-1])
    known: dict[str, np.ndarray] = {}
    for (group, specimens, values), key in zip(results, keys, strict=True):
        columns: Values = {"sample": specimens.name, "top_m": specimens.top_m}
        for name, column in values.items():
            earlier = known.setdefault(name, np.zeros(len(everything.top_m), dtype=bool))
            if isinstance(column, Labels):
                columns[name] = Labels(np.where(earlier[key], np.int32(-1), column.codes), column.names)
                earlier[key[column.codes >= 0]] = True
            else:
                columns[name] = np.where(earlier[key], np.nan, column)
                earlier[key[~np.isnan(column)]] = True
        # An export has the exact values under SAMP, and repeats some of them, rounded, for other programs.
        exact = delivery.own_columns.get("SAMP", {})
        delivery.add("samples", group, {name: column for name, column in columns.items() if name not in exact})


def _add_shear_strengths(delivery: Delivery) -> None:
    """Each result is a specimen of its own, named after its test, so that no two kinds of test are ever mixed."""
    general = delivery.get("TRIG")
    for group in delivery.each(*SHEAR_GROUPS):
        specimens = specimens_of(delivery, group)
        test = _shear_test(group)
        values = {
            "cu_kpa": group.measured("TRIG_CU", "LVAN_VNPK", "IVAN_IVAN", unit="kPa"),
            "cohesion_kpa": group.numbers("TRIG_COH", "TREG_COH", "SHBG_PCOH", unit="kPa"),
            "friction_angle_deg": group.numbers("TRIG_PHI", "TREG_PHI", "SHBG_PHI", unit="deg"),
        }
        if group.name in ("TRIT", "TRIX"):
            test, values["cu_kpa"] = _first_stage(delivery, group, specimens, general)
        placeholder = (np.nan_to_num(values["cohesion_kpa"]) == 0) & (values["friction_angle_deg"] == 0)
        values["cohesion_kpa"][placeholder] = values["friction_angle_deg"][placeholder] = np.nan
        suffix = test.renamed(lambda name: f" {name}").otherwise(Labels.constant(" triaxial", len(group)))
        reference = joined(specimens.reference, group.labels("IVAN_TESN", "IVAN_REF"))
        named = replace(specimens, name=joined(specimens.name, suffix), reference=reference).told_apart()
        columns = {"sample": named.name, "top_m": named.top_m, "shear_test": test, **values}
        delivery.add("samples", group, columns, ~np.isnan(first_given(*values.values())))


def _shear_test(group: Group) -> Labels:
    if fixed := {"SHBG": "shear box", "LVAN": "vane", "IVAN": "vane"}.get(group.name):
        return Labels.constant(fixed, len(group))
    written = group.labels("TRIG_TYPE", "TREG_TYPE")
    codes = np.select(
        [matches(written, pattern) for pattern in TRIAXIAL_TYPES.values()], range(len(TRIAXIAL_TYPES)), -1
    )
    return Labels(codes.astype(np.int32), list(TRIAXIAL_TYPES))


def _first_stage(
    delivery: Delivery, stages: Group, specimens: Specimens, general: Group | None
) -> tuple[Labels, Floats]:
    """The test's type, and cu on its first stage: later stages shear a specimen that has already failed."""
    test = Labels.constant(None, len(stages))
    reported = np.zeros(len(stages), dtype=bool)
    if general:
        both = specimens.followed_by(specimens_of(delivery, general.quiet()))
        key = key_codes(both.location, both.name, both.reference)
        parent = parent_rows(key[: len(stages)], key[len(stages) :])
        types = _shear_test(general)
        test = Labels(np.append(types.codes, np.int32(-1))[parent], types.names)
        reported = pick(general.quiet().numbers("TRIG_CU", unit="kPa"), parent) > 0
    half_deviator_kpa = stages.measured("TRIT_DEVF", "TRIX_DEVF", unit="kPa") / 2
    undrained = np.where(matches(test, "^U"), half_deviator_kpa, np.nan)
    cu_kpa = first_given(stages.measured("TRIT_CU", "TRIX_CU", unit="kPa"), undrained)
    cu_kpa[reported | matches(test, "^CD")] = np.nan
    order = np.lexsort((stages.quiet().numbers("TRIT_TESN", "TRIX_TESN"), np.isnan(cu_kpa)))
    first = order[first_rows(key_codes(specimens.location, specimens.name, specimens.reference)[order])]
    return test, np.where(np.isin(np.arange(len(stages)), first), cu_kpa, np.nan)
