"""The working behind the results of footings and embankments: slices, and the curves that are drawn."""

from dataclasses import replace

from sondage.messages.compression import CURVE_STEPS_BACK
from sondage.messages.footing import SIZING_LINES
from sondage.messages.footing_finite_elements import TERMS
from sondage.store.schema import (
    RESULT_KEY,
    RESULT_ORDER,
    Chart,
    Table,
    number,
    text,
)
from sondage.store.tables.footings import BAND, PRESSURE, SETTLEMENT, WIDTH

SETTLEMENT_SLICES = Table(
    "settlement_slices",
    "design",
    "detail",
    "Slices",
    "The terms of each settlement that is summed over slices",
    (
        *RESULT_KEY,
        PRESSURE,
        number(
            "top_m", "Depth of the top, below ground", "m", "Top", 4, fr=("Profondeur du toit, sous le terrain", "Toit")
        ),
        number(
            "base_m",
            "Depth of the base, below ground",
            "m",
            "Base",
            4,
            fr=("Profondeur de la base, sous le terrain", "Base"),
        ),
        number(
            "counted_m",
            "Thickness that has a stiffness, read or assumed",
            "m",
            "Counted",
            3,
            fr=("Épaisseur qui a une raideur, mesurée ou supposée", "Comptée"),
        ),
        number(
            "sigma_v0_kpa",
            "Effective overburden stress at the middle",
            "kPa",
            "σ'v0",
            4,
            fr="Contrainte effective en place au milieu",
        ),
        number(
            "added_stress_kpa",
            "Added vertical stress at the middle",
            "kPa",
            "Δσ",
            4,
            fr="Supplément de contrainte verticale au milieu",
        ),
        number("qd_mpa", "Harmonic mean of qd", "MPa", "qd", 4, fr="Moyenne harmonique de qd"),
        number("blows", "Blows for 0.10 m", label="N10", digits=3, fr="Coups pour 0,10 m"),
        number("em_mpa", "Ménard modulus", "MPa", "EM", 4, fr="Module Ménard"),
        number("alpha", "Ménard's rheological factor", label="α", digits=3, fr="Coefficient rhéologique de Ménard"),
        number("e0", "Initial void ratio", label="e0", digits=4, fr="Indice des vides initial"),
        number("cc", "Compression index", label="Cc", digits=4, fr="Indice de compression"),
        number("cs", "Swelling index", label="Cs", digits=4, fr="Indice de gonflement"),
        number("preconsolidation_kpa", "Preconsolidation stress", "kPa", "σc", 4, fr="Contrainte de préconsolidation"),
        number(
            "modulus_kpa",
            "Secant constrained modulus, before any factor F or μ",
            "kPa",
            "M",
            4,
            fr="Module œdométrique sécant, avant tout facteur F ou μ",
        ),
        number(
            "settlement_mm",
            "Compression of the slice, with any factor F or μ",
            "mm",
            "Settlement",
            3,
            fr=("Tassement de la tranche, facteur F ou μ compris", "Tassement"),
        ),
        number(
            "mv_m2_mn",
            "Coefficient of volume compressibility",
            "m²/MN",
            "mv",
            3,
            fr="Coefficient de compressibilité volumique",
        ),
        number(
            "n60",
            "SPT count at 60 % of the energy",
            label="N60",
            digits=3,
            fr="Nombre de coups SPT à 60 % de l’énergie",
        ),
        number("qt_mpa", "Harmonic mean of qt", "MPa", "qt", 4, fr="Moyenne harmonique de qt"),
        number("corrected_n", "SPT count as it is averaged", label="N'", digits=3, fr="Valeur SPT corrigée"),
        number("qc_mpa", "Harmonic mean of qc", "MPa", "qc", 4, fr="Moyenne harmonique de qc"),
        number("young_modulus_kpa", "Drained Young's modulus", "kPa", "E'", 4, fr="Module d’Young drainé"),
        number("poisson_ratio", "Poisson's ratio", label="ν", digits=2, fr="Coefficient de Poisson"),
        number(
            "strain_influence",
            "Mean strain influence factor",
            label="Iz",
            digits=3,
            fr="Facteur d’influence moyen des déformations",
        ),
    ),
    (*RESULT_ORDER, "pressure_kpa", "top_m"),
    fr=("Tranches", "Termes de chaque tassement sommé par tranches"),
)

SETTLEMENT_CURVES = Table(
    "settlement_curves",
    "design",
    "curve",
    "Load against settlement",
    "Settlement of a footing from the overburden up to its highest pressure",
    (*RESULT_KEY, PRESSURE, SETTLEMENT, *BAND),
    (*RESULT_ORDER, "pressure_kpa"),
    (
        Chart(
            "Load against settlement",
            "pressure_kpa",
            "settlement_mm",
            band=("lower_mm", "upper_mm"),
            y_down=True,
            fr="Courbe charge-tassement",
            why_it_steps_back=CURVE_STEPS_BACK,
        ),
    ),
    fr=("Courbe charge-tassement", "Tassement d’une semelle, du poids des terres à sa plus forte pression"),
)

FAILURE_CURVES = Table(
    "failure_curves",
    "design",
    "curve",
    "Load against settlement, to failure",
    "Settlement of a footing by finite elements, from the overburden to within 1 % of failure",
    (
        *RESULT_KEY,
        text("term", "long term or short term", "Term", fr=("long terme ou court terme", "Échéance"), terms=TERMS),
        PRESSURE,
        replace(SETTLEMENT, description="Settlement in that term", fr=("Tassement à cette échéance", "Tassement")),
    ),
    (*RESULT_ORDER, "term", "settlement_mm"),
    (
        Chart(
            "Load against settlement, to failure",
            "pressure_kpa",
            "settlement_mm",
            series=("term",),
            y_down=True,
            fr="Courbe charge-tassement jusqu’à la rupture",
        ),
    ),
    fr=(
        "Courbe charge-tassement jusqu’à la rupture",
        "Tassement d’une semelle par éléments finis, du poids des terres à moins de 1 % de la rupture",
    ),
)

SIZING_CURVES = Table(
    "sizing_curves",
    "design",
    "curve",
    "Allowable pressure against width",
    "The limits that settlement and bearing set at each width, by the methods that sizing follows",
    (
        *RESULT_KEY,
        text(
            "line",
            "settlement limit, bearing limit, or the applied load, which has no method",
            "Line",
            fr=("limite de tassement, limite de portance, ou charge appliquée, qui n’a pas de méthode", "Courbe"),
            terms=SIZING_LINES,
        ),
        WIDTH,
        PRESSURE,
    ),
    (*RESULT_ORDER, "width_m"),
    (
        Chart(
            "Allowable pressure against width",
            "width_m",
            "pressure_kpa",
            series=("line", "method"),
            log_y=True,
            fr="Pression admissible selon la largeur",
        ),
    ),
    fr=(
        "Pression admissible selon la largeur",
        "Limites de tassement et de portance à chaque largeur, par les méthodes que suit le dimensionnement",
    ),
)

CONSOLIDATION_CURVES = Table(
    "consolidation_curves",
    "design",
    "curve",
    "Settlement against time",
    "Settlement after the highest pressure is applied at once",
    (
        *RESULT_KEY,
        PRESSURE,
        number(
            "time_years", "Time since loading", "years", "Time", 3, fr=("Temps écoulé depuis le chargement", "Temps")
        ),
        number(
            "settlement_mm",
            "Settlement at that time",
            "mm",
            "Settlement",
            3,
            fr=("Tassement à cette date", "Tassement"),
        ),
        *BAND,
    ),
    (*RESULT_ORDER, "time_years"),
    (
        Chart(
            "Settlement against time",
            "time_years",
            "settlement_mm",
            band=("lower_mm", "upper_mm"),
            y_down=True,
            log_x=True,
            fr="Tassement en fonction du temps",
        ),
    ),
    fr=("Tassement en fonction du temps", "Tassement après application instantanée de la plus forte pression"),
)

EMBANKMENT_SECTIONS = Table(
    "embankment_sections",
    "design",
    "curve",
    "Settlement across the section",
    "Settlement of the ground surface across an embankment",
    (
        *RESULT_KEY,
        number("offset_m", "Distance from the axis", "m", "Offset", fr=("Distance à l’axe", "Distance à l’axe")),
        number(
            "settlement_mm",
            "Final settlement at that offset",
            "mm",
            "Settlement",
            3,
            fr=("Tassement final à cette distance", "Tassement"),
        ),
        *BAND,
    ),
    (*RESULT_ORDER, "offset_m"),
    (
        Chart(
            "Settlement across the section",
            "offset_m",
            "settlement_mm",
            band=("lower_mm", "upper_mm"),
            y_down=True,
            fr="Tassement sur le profil en travers",
        ),
    ),
    fr=("Tassement sur le profil en travers", "Tassement de la surface du sol en travers d’un remblai"),
)
