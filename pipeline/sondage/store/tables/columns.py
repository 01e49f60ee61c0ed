"""Results of stone columns, and of the comparison of foundations."""

from sondage.store.schema import (
    CASE_NAME,
    LOCATION,
    RESULT_KEY,
    RESULT_ORDER,
    SITE,
    WARNINGS,
    Chart,
    Table,
    flag,
    integer,
    number,
    text,
)

PRESSURE = number("pressure_kpa", "Load on the surface", "kPa", "q")
FACTOR = number("improvement_factor", "Untreated over treated settlement, of the treated depth", "", "Factor", 3)
SETTLEMENT = number(
    "settlement_mm",
    "Settlement with the ground under the toes; NULL where that ground is not known well enough",
    "mm",
    "Settlement",
    3,
)
BAND = (
    number("lower_mm", "Lower end of the 90 % band of a DPT settlement", "mm", "Lower", 3),
    number("upper_mm", "Upper end of that band", "mm", "Upper", 3),
)
TREATED = number("treated_depth_mm", "Compression of the treated depth alone", "mm", "Treated depth", 3)
MODULUS = text(
    "modulus", "Source of the soil's stiffness: young_modulus, pmt_layer_sum, oedometer or dpt", "Stiffness from"
)
SPACING = number("spacing_m", "Distance between axes", "m", "Spacing", 3)
AREA_RATIO = number("area_ratio", "Share of the plan that is stone", "", "Ac/A", 3)
QUANTITIES = (
    integer("column_count", "Columns over the treated area; NULL where that area is unknown", "Columns"),
    number("stone_m3", "Their theoretical volume; DTU 13.2 expects 1.5 times as much to be placed", "m³", "Stone", 3),
)
STRESSES = (
    number("column_stress_kpa", "Vertical stress added in the column", "kPa", "Δσ column", 4),
    number("soil_stress_kpa", "Vertical stress added in the soil", "kPa", "Δσ soil", 4),
    number("confinement_kpa", "Radial stress added at the wall of the column", "kPa", "Δp", 4),
    number("radial_strain_pct", "Bulging of the column", "%", "εr", 3),
    text("state", "elastic or yielded, where the method tells", "State"),
)
PLACE = (CASE_NAME, SITE, LOCATION)
CRITERION = text("criterion", "What is checked", "Check")
CHECK = (
    number("demand", "The stress, load, settlement or thickness that is checked", label="Value", digits=3),
    number("allowed", "The most that is allowed, with any safety factor", label="Allowed", digits=3),
    text("unit", "Unit of both", "Unit"),
    number(
        "utilisation", "Value over allowed; above 1 fails. NULL where nothing is allowed", label="Utilisation", digits=3
    ),
    flag("passes", "Whether the check is met", "Met"),
)
BY_PRESSURE = (*RESULT_ORDER, "pressure_kpa")

COLUMN_IMPROVEMENT = Table(
    "column_improvement",
    "design",
    "result",
    "Improvement by stone columns",
    "Improvement factor and settlement of treated ground, by method and load",
    (
        *RESULT_KEY,
        PRESSURE,
        FACTOR,
        SETTLEMENT,
        *BAND,
        TREATED,
        number("below_toes_mm", "Compression of the ground under the toes", "mm", "Under the toes", 3),
        number("untreated_mm", "Settlement with no columns, by the same stiffness", "mm", "Untreated", 3),
        number("stress_ratio", "Added stress in the column over that in the soil, in the top slice", "", "n", 3),
        MODULUS,
        number("tested_share", "Share of the added stress that falls on tested ground", label="Tested", digits=3),
        WARNINGS,
    ),
    BY_PRESSURE,
    headline=("improvement_factor", "settlement_mm"),
)

COLUMN_CHECKS = Table(
    "column_checks",
    "design",
    "result",
    "Checks of the columns",
    "Bulging, punching, service stress and weak ground, each at its worst depth",
    (*PLACE, PRESSURE, CRITERION, number("depth_m", "Depth that governs", "m", "Depth", 3), *CHECK, WARNINGS),
    ("case_name", "site", "location", "pressure_kpa", "criterion"),
    headline=("utilisation",),
)

COLUMN_SPACINGS = Table(
    "column_spacings",
    "design",
    "result",
    "Widest spacing",
    "The widest spacing, to 0.01 m, that meets the settlement limit; NULL if none does or no columns are needed",
    (*RESULT_KEY, PRESSURE, SPACING, AREA_RATIO, FACTOR, SETTLEMENT, *BAND, *QUANTITIES, WARNINGS),
    BY_PRESSURE,
    headline=("spacing_m",),
)

COLUMN_CONSOLIDATION = Table(
    "column_consolidation",
    "design",
    "result",
    "Radial consolidation",
    "Time for the treated depth to drain into the columns",
    (
        *RESULT_KEY,
        PRESSURE,
        number("t50_years", "Time to half the compression of the treated depth", "years", "t50", 2),
        number("t90_years", "Time to 90 % of it", "years", "t90", 2),
        number("ch_m2_year", "Lowest coefficient of horizontal consolidation", "m²/year", "ch", 3),
        WARNINGS,
    ),
    BY_PRESSURE,
    headline=("t90_years",),
)

COLUMN_ACCEPTANCE = Table(
    "column_acceptance",
    "design",
    "result",
    "Acceptance of finished columns",
    "Control tests on the axis of a column, from 1 m down to its toe, against the minima of DTU 13.2",
    (
        *RESULT_KEY,
        text("verdict", "accepted, rejected, or inconclusive", "Verdict"),
        integer("readings", "Readings in that range", "Readings"),
        integer("readings_below", "Those under the minimum", "Too low"),
        number("lowest", "The lowest of them", label="Lowest", digits=3),
        number("required", "The minimum", label="Required"),
        text("unit", "Unit of both", "Unit"),
        number("depth_m", "Depth of the lowest", "m", "Depth", 3),
        WARNINGS,
    ),
    RESULT_ORDER,
    headline=("readings_below",),
)

COLUMN_SLICES = Table(
    "column_slices",
    "design",
    "detail",
    "Slices of the cell",
    "The treated depth, slice by slice",
    (
        *RESULT_KEY,
        PRESSURE,
        number("top_m", "Top of the slice", "m", "Top", 4),
        number("base_m", "Base of the slice", "m", "Base", 4),
        number("sigma_v0_kpa", "Effective vertical stress in the soil before loading", "kPa", "σ'v0", 4),
        number("modulus_kpa", "Constrained modulus of the soil", "kPa", "M", 4),
        number("added_stress_kpa", "Stress added on the whole cell", "kPa", "Δσ", 4),
        *STRESSES,
        number("yield_load_kpa", "Stress on the cell at which the column yields here", "kPa", "Yields at", 3),
        number("improvement_factor", "Untreated over treated compression of the slice", "", "Factor", 3),
        number("settlement_mm", "Compression of the slice", "mm", "Compression", 3),
    ),
    (*BY_PRESSURE, "top_m"),
)

COLUMN_SENSITIVITY = Table(
    "column_sensitivity",
    "design",
    "detail",
    "Sensitivity to K0",
    "The slice method with other horizontal stresses after installation",
    (
        *RESULT_KEY,
        PRESSURE,
        number("k0", "Horizontal over vertical effective stress after installation", "", "K0"),
        FACTOR,
        TREATED,
        SETTLEMENT,
        *BAND,
    ),
    (*BY_PRESSURE, "k0"),
    (Chart("Improvement against K0", "k0", "improvement_factor", series=("pressure_kpa",)),),
)

COLUMN_LOAD_CURVES = Table(
    "column_load_curves",
    "design",
    "curve",
    "Improvement against load",
    "The improvement factor by each method, up to the largest load",
    (*RESULT_KEY, PRESSURE, FACTOR, TREATED),
    BY_PRESSURE,
    (Chart("Improvement against load", "pressure_kpa", "improvement_factor"),),
)

COLUMN_SPACING_CURVES = Table(
    "column_spacing_curves",
    "design",
    "curve",
    "Improvement against spacing",
    "The design method at spacings of 1.25 to 5 diameters",
    (*RESULT_KEY, PRESSURE, SPACING, AREA_RATIO, FACTOR, SETTLEMENT, *BAND),
    (*BY_PRESSURE, "spacing_m"),
    (
        Chart("Improvement against spacing", "spacing_m", "improvement_factor", series=("pressure_kpa",)),
        Chart(
            "Settlement against spacing",
            "spacing_m",
            "settlement_mm",
            series=("pressure_kpa",),
            band=("lower_mm", "upper_mm"),
            y_down=True,
        ),
    ),
)

COLUMN_STRESS_CURVES = Table(
    "column_stress_curves",
    "design",
    "curve",
    "Stresses in the cell",
    "State and stresses against depth by the slice method, at five steps up to the largest load",
    (*RESULT_KEY, PRESSURE, number("depth_m", "Middle of the slice", "m", "Depth", 4), *STRESSES),
    (*BY_PRESSURE, "depth_m"),
    tuple(Chart(shown.description, shown.name, "depth_m", ("pressure_kpa",), y_down=True) for shown in STRESSES[:4]),
)

OPTION = (
    *PLACE,
    integer("position", "Order of the options"),
    text("option", "untreated, stone_columns or piles", "Option"),
    number("length_m", "Length of the columns or piles", "m", "Length"),
)

FOUNDATION_OPTIONS = Table(
    "foundation_options",
    "design",
    "result",
    "Foundations side by side",
    "One embankment on untreated ground, stone columns and piles, with the same ground, stiffness and depth",
    (
        *OPTION,
        number("diameter_m", "Their diameter", "m", "Diameter"),
        SPACING,
        number("settlement_mm", "Settlement on the axis; NULL where none was computed", "mm", "Settlement", 3),
        *BAND,
        text("verdict", "fails, incomplete (a check or the settlement is missing), or passes", "Checks"),
        integer("element_count", "Columns or piles over the treated area; NULL where that is unknown", "Number"),
        number("total_length_m", "Their total length", "m", "Total length", 3),
        number("volume_m3", "Their theoretical volume, without any slab or blanket", "m³", "Volume", 3),
        number("volume_m3_per_m2", "That volume for a square metre of plan", "m³/m²", "Volume in plan", 3),
        MODULUS,
        text("not_checked", "What this comparison leaves to the engineer", "Left to check"),
        WARNINGS,
    ),
    ("case_name", "site", "location", "position"),
    (
        Chart(
            "Settlement of each option",
            "option",
            "settlement_mm",
            series=("length_m", "verdict"),
            band=("lower_mm", "upper_mm"),
            style="bars",
        ),
    ),
    headline=("settlement_mm",),
)

FOUNDATION_CHECKS = Table(
    "foundation_checks",
    "design",
    "result",
    "Checks of each option",
    "The checks behind each verdict, as the cases that are compared give them",
    (*OPTION, CRITERION, *CHECK),
    ("case_name", "site", "location", "position", "criterion"),
    headline=("utilisation",),
)
