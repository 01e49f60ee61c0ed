"""A site as a contractor's AGS 4.2 file, with the usual flaws: blank blows in the pit, 64 kg for 63.5, no rod mass."""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Sequence

from sondage.example.campaign import INCREMENT_M, SAMPLE_LENGTH_M, Borehole, Site, Specimen
from sondage.example.wording import ENGLISH_SOILS, LABEL
from sondage.methods.constants import WATER_KN_M3
from sondage.methods.insitu import driving

PIT_DEPTH_M = 0.4
# Each heading is `NAME:TYPE` or `NAME:TYPE:UNIT`.
SAMPLE_KEY = "LOCA_ID:ID SAMP_TOP:2DP:m SAMP_REF:X SAMP_TYPE:PA SAMP_ID:ID"
SPECIMEN_KEY = f"{SAMPLE_KEY} SPEC_REF:X SPEC_DPTH:2DP:m"
HEADINGS = {
    "PROJ": "PROJ_ID:ID PROJ_NAME:X",
    "TRAN": "TRAN_ISNO:X TRAN_PROD:X TRAN_STAT:X TRAN_AGS:X",
    "LOCA": "LOCA_ID:ID LOCA_NATE:2DP:m LOCA_NATN:2DP:m LOCA_GL:2DP:m",
    "GEOL": "LOCA_ID:ID GEOL_TOP:2DP:m GEOL_BASE:2DP:m GEOL_DESC:X",
    "WSTG": "LOCA_ID:ID WSTG_DPTH:2DP:m",
    "DPRG": "LOCA_ID:ID DPRG_TESN:X DPRG_TYPE:PA DPRG_MASS:0DP:kg DPRG_DROP:0DP:mm DPRG_CONE:1DP:mm",
    "DPRB": "LOCA_ID:ID DPRG_TESN:X DPRB_DPTH:2DP:m DPRB_BLOW:0DP DPRB_INC:0DP:mm",
    "SAMP": f"{SAMPLE_KEY} SAMP_BASE:2DP:m",
    "LLPL": f"{SPECIMEN_KEY} LLPL_LL:0DP:% LLPL_PL:0DP:%",
    "TRIG": f"{SPECIMEN_KEY} TRIG_TYPE:PA",
    "TRIT": f"{SPECIMEN_KEY} TRIT_TESN:X TRIT_CU:0DP:kPa",
    "CONG": f"{SPECIMEN_KEY} CONG_MCI:1DP:% CONG_BDEN:2DP:Mg/m3 CONG_IVR:3DP CONG_PRCP:0DP:kPa",
    "CONS": f"{SPECIMEN_KEY} CONS_INCN:X CONS_INCF:0DP:kPa CONS_INCE:3DP CONS_CVRT:1DP:m2/yr",
    "PMMG": "LOCA_ID:ID PMMG_DPTH:2DP:m PMMG_TESN:X PMMG_EM:1DP:MPa PMMG_MPL:2DP:MPa",
    "ISPT": "LOCA_ID:ID ISPT_TOP:2DP:m ISPT_NVAL:0DP",
    "CPTT": "LOCA_ID:ID CPTG_TESN:X CPTT_DPTH:2DP:m CPTT_QC:2DP:MPa",
}
Row = tuple[str, Sequence[object]]


def as_ags(site: Site) -> bytes:
    groups: dict[str, list[Sequence[object]]] = {name: [] for name in HEADINGS}
    for name, values in _rows(site):
        groups[name].append(values)
    text = io.StringIO()
    for name, rows in groups.items():
        if rows:
            csv.writer(text, quoting=csv.QUOTE_ALL).writerows(_group(name, rows))
    return text.getvalue().encode()


def _group(name: str, rows: Iterable[Sequence[object]]) -> Iterator[Sequence[str]]:
    headings, types, units = zip(*(f"{heading}:".split(":")[:3] for heading in HEADINGS[name].split()), strict=True)
    yield from (("GROUP", name), ("HEADING", *headings), ("UNIT", *units), ("TYPE", *types))
    for row in rows:
        yield "DATA", *(_field(value, type_) for value, type_ in zip(row, types, strict=True))
    yield ()


def _field(value: object, type_: str) -> str:
    return f"{value:.{type_[0]}f}" if type_.endswith("DP") and value != "" else str(value)


def _rows(site: Site) -> Iterator[Row]:
    yield "PROJ", (site.name, LABEL)
    yield "TRAN", (1, "sondage example", "Synthetic", "4.2")
    for borehole in site.boreholes:
        name = borehole.place.name
        for place in (borehole.place, borehole.probing.place):
            yield "LOCA", (place.name, place.x_m, place.y_m, place.ground_level_m)
        yield "WSTG", (name, site.water_depth_m)
        for layer in site.layers:
            yield "GEOL", (name, layer.top_m, layer.base_m, ENGLISH_SOILS[layer.soil])
        yield from _probing_rows(site, borehole)
        for specimen in borehole.specimens:
            yield from _specimen_rows(name, specimen)
        yield from _in_situ_rows(borehole)


def _probing_rows(site: Site, borehole: Borehole) -> Iterator[Row]:
    probing = borehole.probing
    rig = driving.iso_rigs()[site.rig]
    cone_mm = 2000 * math.sqrt(rig["cone_area_cm2"] / 1e4 / math.pi)
    yield "DPRG", (probing.place.name, 1, site.rig, rig["hammer_kg"], 1000 * rig["drop_m"], cone_mm)
    for top_m, blows in zip(probing.top_m, probing.blows, strict=True):
        in_pit = site.untidy and top_m < PIT_DEPTH_M
        yield "DPRB", (probing.place.name, 1, top_m, "" if in_pit else blows, 1000 * INCREMENT_M)


def _specimen_rows(location: str, specimen: Specimen) -> Iterator[Row]:
    sample = (location, specimen.top_m, specimen.number, "U", "")
    key = (*sample, 1, specimen.top_m)
    density = specimen.unit_weight_kn_m3 / WATER_KN_M3
    yield "SAMP", (*sample, specimen.top_m + SAMPLE_LENGTH_M)
    yield "LLPL", (*key, specimen.liquid_limit_pct, specimen.plastic_limit_pct)
    yield "TRIG", (*key, "UU")
    yield "TRIT", (*key, 1, specimen.cu_kpa)
    yield "CONG", (*key, specimen.water_content_pct, density, specimen.e0, specimen.preconsolidation_kpa)
    for step, (stress_kpa, void_ratio) in enumerate(zip(specimen.stress_kpa, specimen.void_ratio, strict=True)):
        loading = step == 0 or stress_kpa > specimen.stress_kpa[step - 1]
        yield "CONS", (*key, step + 1, stress_kpa, void_ratio, specimen.cv_m2_year if loading else "")


def _in_situ_rows(borehole: Borehole) -> Iterator[Row]:
    tests = borehole.in_situ
    name = borehole.place.name
    if tests is None:
        return
    for depth_m, em_mpa, pl_mpa, n_spt in zip(tests.depth_m, tests.em_mpa, tests.pl_mpa, tests.n_spt, strict=True):
        yield "PMMG", (name, depth_m, 1, em_mpa, pl_mpa)
        yield "ISPT", (name, depth_m, n_spt)
    for depth_m, qc_mpa in zip(tests.cone_depth_m, tests.qc_mpa, strict=True):
        yield "CPTT", (name, 1, depth_m, qc_mpa)
