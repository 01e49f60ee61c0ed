"""Results of footings and embankments."""

from sondage.store.schema import (
    RESULT_KEY,
    RESULT_ORDER,
    WARNINGS,
    Chart,
    Table,
    flag,
    number,
    text,
)

PRESSURE = number("pressure_kpa", "Gross pressure under the base", "kPa", "Gross pressure", 4)
WIDTH = number("width_m", "Width of the base", "m", "Width")
SETTLEMENT = number("settlement_mm", "Final settlement under the centre", "mm", "Settlement", 3)
BAND = (
    number("lower_mm", "Lower end of the 90 % band; NULL for a method of unknown scatter", "mm", "Lower", 2),
    number("upper_mm", "Upper end of the 90 % band; NULL for a method of unknown scatter", "mm", "Upper", 2),
)
ALLOWABLE = number("allowable_kpa", "Allowable gross pressure in service", "kPa", "Allowable, gross", 3)
NET_ALLOWABLE = number("net_allowable_kpa", "Allowable pressure less the overburden", "kPa", "Allowable, net", 3)
IN_RANGE = flag("in_range", "No record puts the case outside the method's range", "In range")
LIMIT = (
    number("allowable_settlement_mm", "Settlement that the structure can take", "mm", "Allowable settlement"),
    number("confidence", "Probability of staying within it; NULL for the method's own result", label="Confidence"),
)
BEARING_METHOD = text("bearing_method", "Method behind the bearing limit; NULL if none was checked", "Bearing method")
PRELIMINARY = flag("preliminary", "Rests on the published DPT calibration, or has no bearing check", "Preliminary")

FOOTING_SIZES = Table(
    "footing_sizes",
    "design",
    "result",
    "Smallest width",
    "The smallest width that carries a load, under both bearing and settlement",
    (
        *RESULT_KEY,
        number("load_kn", "Vertical service load; per metre for a strip", "kN", "Load"),
        number("width_m", "Smallest width; NULL if no width works, and the warnings say why", "m", "Width"),
        number("length_m", "Length of a rectangle of that width", "m", "Length", 3),
        text("governed_by", "What rules out the next narrower width", "Governed by"),
        PRESSURE,
        SETTLEMENT,
        *BAND,
        *LIMIT,
        number("bearing_limit_kpa", "Allowable gross pressure for bearing alone", "kPa", "By bearing", 3),
        BEARING_METHOD,
        PRELIMINARY,
        WARNINGS,
    ),
    RESULT_ORDER,
    headline=("width_m",),
)

ALLOWABLE_PRESSURES = Table(
    "allowable_pressures",
    "design",
    "result",
    "Allowable pressures",
    "The pressure that a footing of given width can take, under both bearing and settlement",
    (
        *RESULT_KEY,
        ALLOWABLE,
        NET_ALLOWABLE,
        text("governed_by", "bearing or settlement", "Governed by"),
        flag("selected", "The settlement method that sizing follows at this location", "Selected"),
        WIDTH,
        *LIMIT,
        number("settlement_limit_kpa", "Gross pressure that gives the allowable settlement", "kPa", "By settlement", 3),
        number("bearing_limit_kpa", "Allowable gross pressure for bearing alone", "kPa", "By bearing", 3),
        BEARING_METHOD,
        PRELIMINARY,
        WARNINGS,
    ),
    RESULT_ORDER,
    headline=("allowable_kpa",),
)

SETTLEMENTS = Table(
    "settlements",
    "design",
    "result",
    "Settlements",
    "Settlement of each footing and embankment, by each method",
    (
        *RESULT_KEY,
        PRESSURE,
        SETTLEMENT,
        *BAND,
        number("net_pressure_kpa", "Gross pressure less the effective overburden", "kPa", "Net pressure", 4),
        WIDTH,
        number("tested_share", "Share of the loaded zone's stress integral on tested ground", "", "Tested share", 2),
        number("exceedance_probability", "Probability of exceeding the allowable settlement", "", "Exceedance", 2),
        IN_RANGE,
        WARNINGS,
    ),
    (*RESULT_ORDER, "pressure_kpa"),
    headline=("settlement_mm",),
)

BEARING = Table(
    "bearing",
    "design",
    "result",
    "Bearing",
    "Bearing pressures of each footing: the vertical load over the whole area of the base",
    (
        *RESULT_KEY,
        number("ultimate_kpa", "Gross pressure at failure; NULL if the rule gives none", "kPa", "Ultimate, gross", 3),
        ALLOWABLE,
        NET_ALLOWABLE,
        number("design_kpa", "Gross design resistance at the ultimate limit state", "kPa", "ULS, gross", 3),
        WIDTH,
        IN_RANGE,
        WARNINGS,
    ),
    RESULT_ORDER,
    headline=("allowable_kpa",),
)

DIFFERENTIAL_SETTLEMENTS = Table(
    "differential_settlements",
    "design",
    "result",
    "Differential settlement",
    "Each location against its nearest neighbour, and the two extremes of each site, under the same load",
    (
        *RESULT_KEY,
        PRESSURE,
        text("other_location", "The location that settles less", "Against"),
        text("relation", "neighbours, or extremes of the site", "Relation"),
        number("difference_mm", "Difference between the two settlements", "mm", "Difference", 2),
        number("distance_m", "Distance between the two; NULL without coordinates", "m", "Distance", 3),
        number("distortion", "Difference over distance", "", "Distortion", 2),
        WARNINGS,
    ),
    (*RESULT_ORDER, "pressure_kpa", "relation", "other_location"),
)

CONSOLIDATION_TIMES = Table(
    "consolidation_times",
    "design",
    "result",
    "Time of consolidation",
    "When half and nine tenths of the final settlement are reached, by Terzaghi's theory",
    (
        *RESULT_KEY,
        PRESSURE,
        number("t50_years", "Time to half of the settlement", "years", "t50", 2),
        number("t90_years", "Time to nine tenths of the settlement", "years", "t90", 2),
        number("drainage_path_m", "Drainage path of the slowest bed", "m", "Drainage path", 3),
        number("cv_m2_year", "Equivalent coefficient of consolidation of that bed", "m²/year", "cv", 2),
        WARNINGS,
    ),
    (*RESULT_ORDER, "pressure_kpa"),
    headline=("t90_years",),
)

PUNCHING = Table(
    "punching",
    "design",
    "result",
    "Punching",
    "Short-term resistance of the weakest ground under an embankment, against the load of the fill",
    (
        *RESULT_KEY,
        PRESSURE,
        number("resistance_kpa", "Pressure at which the weakest ground fails", "kPa", "Resistance", 3),
        number("safety_factor", "Resistance over pressure", label="Safety factor", digits=3),
        number("depth_m", "Middle of the weakest ground", "m", "Depth", 3),
        number("strength_kpa", "Its cu or its net limit pressure", "kPa", "Strength", 3),
        WARNINGS,
    ),
    RESULT_ORDER,
    headline=("safety_factor",),
)

SETTLEMENT_SLICES = Table(
    "settlement_slices",
    "design",
    "detail",
    "Slices",
    "The terms of each settlement that is summed over slices",
    (
        *RESULT_KEY,
        PRESSURE,
        number("top_m", "Depth of the top, below ground", "m", "Top", 4),
        number("base_m", "Depth of the base, below ground", "m", "Base", 4),
        number("counted_m", "Thickness that has a stiffness, read or assumed", "m", "Counted", 3),
        number("sigma_v0_kpa", "Effective overburden stress at the middle", "kPa", "σ'v0", 4),
        number("added_stress_kpa", "Added vertical stress at the middle", "kPa", "Δσ", 4),
        number("qd_mpa", "Harmonic mean of qd", "MPa", "qd", 4),
        number("blows", "Blows for 0.10 m", label="N10", digits=3),
        number("em_mpa", "Ménard modulus", "MPa", "EM", 4),
        number("alpha", "Ménard's rheological factor", label="α", digits=3),
        number("e0", "Initial void ratio", label="e0", digits=4),
        number("cc", "Compression index", label="Cc", digits=4),
        number("cs", "Swelling index", label="Cs", digits=4),
        number("preconsolidation_kpa", "Preconsolidation stress", "kPa", "σc", 4),
        number("modulus_kpa", "Secant constrained modulus, before any factor F or μ", "kPa", "E", 4),
        number("settlement_mm", "Compression of the slice, with any factor F or μ", "mm", "Settlement", 3),
        number("mv_m2_mn", "Coefficient of volume compressibility", "m²/MN", "mv", 3),
        number("n60", "SPT count at 60 % of the energy", label="N60", digits=3),
        number("qt_mpa", "Harmonic mean of qt", "MPa", "qt", 4),
    ),
    (*RESULT_ORDER, "pressure_kpa", "top_m"),
)

SETTLEMENT_CURVES = Table(
    "settlement_curves",
    "design",
    "curve",
    "Load against settlement",
    "Settlement of a footing from the overburden up to its highest pressure",
    (*RESULT_KEY, PRESSURE, SETTLEMENT, *BAND),
    (*RESULT_ORDER, "pressure_kpa"),
    (Chart("Load against settlement", "pressure_kpa", "settlement_mm", band=("lower_mm", "upper_mm"), y_down=True),),
)

SIZING_CURVES = Table(
    "sizing_curves",
    "design",
    "curve",
    "Allowable pressure against width",
    "The limits that settlement and bearing set at each width, by the methods that sizing follows",
    (
        *RESULT_KEY,
        text("line", "settlement limit, bearing limit, or the applied load, which has no method", "Line"),
        WIDTH,
        PRESSURE,
    ),
    (*RESULT_ORDER, "width_m"),
    (Chart("Allowable pressure against width", "width_m", "pressure_kpa", series=("line", "method"), log_y=True),),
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
        number("time_years", "Time since loading", "years", "Time", 3),
        number("settlement_mm", "Settlement at that time", "mm", "Settlement", 3),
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
        ),
    ),
)

EMBANKMENT_SECTIONS = Table(
    "embankment_sections",
    "design",
    "curve",
    "Settlement across the section",
    "Settlement of the ground surface across an embankment",
    (
        *RESULT_KEY,
        number("offset_m", "Distance from the axis", "m", "Offset"),
        number("settlement_mm", "Final settlement at that offset", "mm", "Settlement", 3),
        *BAND,
    ),
    (*RESULT_ORDER, "offset_m"),
    (Chart("Settlement across the section", "offset_m", "settlement_mm", band=("lower_mm", "upper_mm"), y_down=True),),
)
