"""Pressuremeter, standard penetration and cone penetration tests."""

import numpy as np

from sondage.ingest.cells import Labels
from sondage.ingest.readers.ags.delivery import LOCATION_HEADINGS, Delivery, blank
from sondage.ingest.readers.ags.group import Group, key_codes, matches, parent_rows
from sondage.ingest.reading import Cells
from sondage.methods.ragged import Floats, Mask, first_given, pick

GROUPS = frozenset({"PMMG", "PMMD", "PMTG", "PRTG", "ISPT", "SCPT", "STCN", "CPTT"})
MENARD_TYPE = r"\bMPM\b|m[eé]nard"
MENARD_MODULUS_PER_SHEAR_MODULUS = 2 * (1 + 0.33)  # EM is defined with a Poisson's ratio of 0.33.
TEST_DRIVE_MM = 300
SEATING_DRIVE_MM = 150
USUAL_BLOW_LIMIT = 50
SHORT_DRIVE = r"\d ?(?:/|for) ?(?:[12]?\d)?\d ?mm\W*(?:\(.*\))?$"  # As in `50/85mm` and `(9,8/50 for 252mm)`.


def add_records(delivery: Delivery) -> None:
    for group in delivery.each("PMMG"):
        _add_menard_results(delivery, group)
    for group in delivery.each("PMMD"):
        _add_menard_readings(delivery, group)
    for group in delivery.each("PMTG", "PRTG"):
        _add_other_pressuremeter_results(delivery, group)
    for group in delivery.each("ISPT"):
        _add_spt(delivery, group)
    for group in delivery.each("SCPT", "STCN", "CPTT"):
        _add_cpt(delivery, group)


def _add_menard_results(delivery: Delivery, group: Group) -> None:
    results = {
        "em_mpa": group.cells("PMMG_EM", unit="MPa"),
        "pl_mpa": group.cells("PMMG_MPL", unit="MPa"),
        "pf_mpa": group.cells("PMMG_PF", unit="MPa"),
    }
    empty = np.all([blank(column, len(group)) for column in results.values()], axis=0)
    group.report("note", "The Ménard test has no reported result; any readings in PMMD are reduced", "", empty)
    delivery.add("pmt", group, {"depth_m": group.cells("PMMG_DPTH", unit="m"), **results}, ~empty)


def _add_menard_readings(delivery: Delivery, group: Group) -> None:
    columns: dict[str, Cells | Labels | Floats | None] = {
        "depth_m": group.cells("PMMG_DPTH", unit="m"),
        "step": group.cells("PMMD_SEQ"),
        "pressure_mpa": group.cells("PMMD_P60S", "PMMD_P30S", unit="MPa"),
        "v30_cm3": group.cells("PMMD_V30S", unit="cm3"),
        "v60_cm3": group.cells("PMMD_V60S", unit="cm3"),
        "corrected_pressure_mpa": group.cells("PMMD_CP", unit="MPa"),
        "corrected_volume_cm3": group.cells("PMMD_CVOL", unit="cm3"),
    }
    if tests := delivery.get("PMMG"):
        both = (group, tests)
        key = key_codes(
            Labels.joined(*(part.labels(*LOCATION_HEADINGS) for part in both)),
            np.concatenate([part.numbers("PMMG_DPTH", unit="m") for part in both]),
            Labels.joined(*(part.labels("PMMG_TESN") for part in both)),
        )
        test = parent_rows(key[: len(group)], key[len(group) :])
        probe = tests.labels("PMMG_REF")
        columns["gauge_height_m"] = pick(tests.numbers("PMMG_DCU", unit="m"), test)
        columns["probe"] = Labels(np.append(probe.codes, np.int32(-1))[test], probe.names)
    delivery.add("pmt_readings", group, columns)


def _add_other_pressuremeter_results(delivery: Delivery, group: Group) -> None:
    """These groups serve every kind of pressuremeter, and their modulus is a shear modulus."""
    kind = group.labels("PMTG_TYPE", "PRTD_TYPE", "PRTG_TYPE")
    menard = matches(kind, MENARD_TYPE)
    for code in np.unique(kind.codes[~menard]):
        cause = (
            f"The pressuremeter is of type '{kind.names[code] if code >= 0 else ''}', not Ménard's, so its shear "
            "modulus and limit pressure are not stored as EM and pl"
        )
        group.report("warning", cause, "If it is a Ménard test, set its type to MPM", kind.codes == code)
    group = group.where(menard)
    if not len(group):
        return
    shear_modulus_mpa = group.measured("PMTG_GI", "PRTG_GIAA", unit="MPa")
    if "em_mpa" not in delivery.own_columns.get(group.name, {}):
        cause = "EM is taken as 2.66 times the initial shear modulus that the file gives"
        group.report("note", cause, "", ~np.isnan(shear_modulus_mpa), group.find("PMTG_GI", "PRTG_GIAA"))
    columns = {
        "depth_m": group.cells("PMTG_DPTH", "PRTD_DPTH", "PRTG_DPTH", unit="m"),
        "em_mpa": (MENARD_MODULUS_PER_SHEAR_MODULUS * shear_modulus_mpa).round(8),
        "pl_mpa": group.cells("PMTG_PL", "PRTG_PLAA", unit="kPa"),
    }
    delivery.add("pmt", group, columns)


def _add_spt(delivery: Delivery, group: Group) -> None:
    n_value = group.cells("ISPT_NVAL")
    written = ~blank(n_value, len(group))
    test_blows = first_given(group.numbers("ISPT_MAIN"), _total(group, "ISPT_INC", None))
    stopped = _stopped_short(group, written, test_blows)
    depth = group.cells("ISPT_TOP", unit="m")
    delivery.add("spt", group, {"depth_m": depth, "n_spt": n_value, "refusal": np.where(stopped, 1, np.nan)}, written)
    # The dictionary leaves ISPT_NVAL empty for a drive that stopped short; its blows are then a lower bound.
    blows = Cells(np.where(stopped & (test_blows == 0), np.nan, test_blows), "ISPT_MAIN")
    delivery.add("spt", group, {"depth_m": depth, "n_spt": blows, "refusal": stopped}, ~written)


def _total(group: Group, prefix: str, unit: str | None) -> Floats:
    """The sum over the four increments of the test drive, which follow the two of the seating drive."""
    parts = np.array([group.numbers(f"{prefix}{number}", unit=unit) for number in range(3, 7)])
    return np.where(np.isnan(parts).all(axis=0), np.nan, np.nansum(parts, axis=0))


def _stopped_short(group: Group, has_n: Mask, test_blows: Floats) -> Mask:
    """Whether the test drive ended before 300 mm, by the most direct evidence that each row has."""
    drive_mm, total_mm = _total(group, "ISPT_PEN", "mm"), group.numbers("ISPT_NPEN", unit="mm")
    seating_blows = first_given(group.numbers("ISPT_SEAT"), group.numbers("ISPT_INC1"))
    many_blows = (test_blows >= USUAL_BLOW_LIMIT) | (~(test_blows > 0) & (seating_blows >= USUAL_BLOW_LIMIT / 2))
    many_blows |= matches(group.labels("ISPT_NVAL"), r"^(?:[5-9]\d|\d{3})\b")
    evidence: list[tuple[Mask, Mask | bool]] = [
        (drive_mm > 0, drive_mm < TEST_DRIVE_MM),
        (total_mm >= TEST_DRIVE_MM + SEATING_DRIVE_MM, False),
        (matches(group.labels("ISPT_REP"), SHORT_DRIVE), True),
        ((total_mm == TEST_DRIVE_MM) & has_n, False),  # Some files leave the seating drive out of the total.
        (total_mm > 0, True),
        ((total_mm == 0) | (drive_mm == 0) | ~has_n, many_blows),
    ]
    return np.select([known for known, _ in evidence], [verdict for _, verdict in evidence], False)


def _add_cpt(delivery: Delivery, group: Group) -> None:
    depth = group.cells(f"{group.name}_DPTH", unit="m")
    if group.find("CPTT_PLEN") and blank(depth, len(group)).all():
        depth = group.cells("CPTT_PLEN", unit="m")
    columns = {
        "depth_m": depth,
        "qc_mpa": group.cells("SCPT_RES", "STCN_RES", "CPTT_QC", unit="MPa"),
        "fs_kpa": group.cells("SCPT_FRES", "STCN_FRES", "CPTT_FS", unit="kPa" if group.name == "STCN" else "MPa"),
    }
    delivery.add("cpt", group, columns)
