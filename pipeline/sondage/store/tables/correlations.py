"""Tables of the correlations, of their checks, and of the calibrations."""

from sondage.store.schema import LOCATION, SITE, Table, flag, integer, number, text

NAME = text("name", "The correlation: its y over its x", "Correlation")
N = integer("n", "Values", "Values")
SITES = integer("sites", "Independent sites among them", "Sites")
VALUE = (
    NAME,
    SITE,
    text("location", "Borehole, sounding or profile", "Location"),
    text("item", "Sample, or footing and pressure", "Item"),
    number("depth_m", "Depth below ground", "m", "Depth"),
    number("x", "Explanatory value, in the unit of its label", label="x", digits=3),
    number("y", "Predicted value, in the unit of its label", label="y", digits=3),
)
PREDICTORS = ("x", "x2", "x3", "x4", "x5")
VALUE_KEY = ("name", "site", "location", "depth_m", "item", "x", "y")

CORRELATION_SUBJECTS = Table(
    "correlation_subjects",
    "fit",
    "detail",
    "Correlations tried",
    "Each correlation for which the records hold a value",
    (
        integer("position", "Order of presentation", "Order"),
        NAME,
        text("title", "What it relates", "Title"),
        text("x_label", "x, with its unit", "x"),
        text("y_label", "y, with its unit", "y"),
        integer("n", "Usable values", "Values"),
        SITES,
        integer("left_out", "Values that may not enter, and synthetic values beside real ones", "Left out"),
        number("published", "The published ratio, if there is one", label="Published"),
        flag("synthetic", "The values are made up", "Synthetic"),
    ),
    ("position",),
)

CORRELATIONS = Table(
    "correlations",
    "fit",
    "result",
    "Correlations",
    "Each estimate with its intervals",
    (
        NAME,
        text("model", "lognormal or gaussian_peak of y/x; power, y = a x^b; linear, y = a + b x; multiple", "Model"),
        text("scope", "all, a soil class, a region, or a value of the setting group_by", "Scope"),
        N,
        SITES,
        number("estimate", "The ratio y/x; for a power law or a line, b", label="Estimate", digits=4),
        number("ci_low", "Lower end of its 95 % confidence interval", label="95 % from", digits=3),
        number("ci_high", "Upper end of its 95 % confidence interval", label="95 % to", digits=3),
        number("pi_low", "Lower end of the 90 % interval of one ratio at a new site", label="New site from", digits=3),
        number("pi_high", "Upper end of the 90 % interval of one ratio at a new site", label="New site to", digits=3),
        number("intercept", "a of a power law or a line", label="a", digits=4),
        number("r_squared", "Share of the variance of y (ln y for a power law) explained", label="R²", digits=3),
        number("between_sites", "Standard deviation of the logarithm between sites", label="Between sites", digits=2),
        number("within_sites", "Standard deviation of the logarithm within a site", label="Within a site", digits=2),
        text("warnings", "What limits the estimate, in sentences separated by ' | '", "Warnings"),
    ),
    ("name", "model", "scope"),
)

CORRELATION_TERMS = Table(
    "correlation_terms",
    "fit",
    "detail",
    "Terms of the model",
    "With several predictors: the factor a and each exponent of y = a x^b x2^c …, which has an effect for each site",
    (
        NAME,
        text("scope", "all, a soil class, a region, or a value of the setting group_by", "Scope"),
        integer("position", "Order of presentation", "Order"),
        text("term", "a, or the predictor that the exponent belongs to", "Term"),
        number("estimate", "Its value", label="Estimate", digits=3),
        number("ci_low", "Lower end of its 95 % confidence interval", label="95 % from", digits=3),
        number("ci_high", "Upper end of its 95 % confidence interval", label="95 % to", digits=3),
    ),
    ("name", "position"),
)

INDIRECT_RATIOS = Table(
    "indirect_ratios",
    "fit",
    "result",
    "Ratios to qd, by way of the SPT",
    "A ratio to N divided by qd/N, beside the published ratio to qd. No specimen stood beside a probing for it",
    (
        NAME,
        text("via", "The correlation that was measured", "From"),
        number("per_blow_kpa", "Its ratio", "kPa", "Ratio to N", 3),
        number("qd_per_blow_kpa", "qd/N", "kPa", "qd/N", 3),
        text("conversion", "Where qd/N comes from: project or shipped", "qd/N from"),
        number("estimate", "The ratio to qd", label="Estimate", digits=2),
        number("ci_low", "Lower end of its 95 % interval, with the errors of both ratios", label="95 % from", digits=2),
        number("ci_high", "Upper end of that interval", label="95 % to", digits=2),
        number("published", "The published ratio", label="Published"),
    ),
    ("name",),
)

CORRELATION_VALUES = Table(
    "correlation_values",
    "fit",
    "curve",
    "Values of the correlations",
    "Every point behind a correlation, and those that may not enter it",
    (
        *VALUE,
        text("soil_class", "Soil class", "Class"),
        text("partner", "Location of the other test, if the two were matched", "Partner"),
        text("excluded", "Why the point is not used; NULL if it is", "Left out because"),
        *(
            number(name, "A further explanatory value, in the order of the setting", label=name, digits=3)
            for name in PREDICTORS[1:]
        ),
        text("category", "Its value of the setting group_by, unless that is the soil", "Group"),
    ),
    VALUE_KEY,
)

CORRELATION_OUTLIERS = Table(
    "correlation_outliers",
    "fit",
    "detail",
    "Outliers",
    "Ratios more than 3.5 robust standard deviations from the median of the logarithms; they stay in every estimate",
    (*VALUE, number("ratio", "y/x", label="Ratio", digits=3)),
    VALUE_KEY,
)

CORRELATION_CURVES = Table(
    "correlation_curves",
    "fit",
    "curve",
    "Fitted and published curves",
    "Curves to draw through the values of each correlation",
    (
        NAME,
        text("curve", "lognormal, power, linear, or the formula and source of a published rule", "Curve"),
        flag("published", "It is a published rule, not a fit", "Published"),
        number("x", "x"),
        number("y", "y on the curve"),
        number("y_low", "Lower end of the 90 % interval at a new site"),
        number("y_high", "Upper end of the 90 % interval at a new site"),
    ),
    ("name", "published", "curve", "x"),
)

CORRELATION_CLASSES = Table(
    "correlation_classes",
    "fit",
    "curve",
    "Histograms",
    "Classes of the ratio y/x, with the count that each law expects",
    (
        NAME,
        number("low", "Lower end of the class"),
        number("high", "Upper end of the class"),
        integer("count", "Values in it"),
        number("normal", "Count under the normal law"),
        number("lognormal", "Count under the log-normal law"),
        number("gamma", "Count under the gamma law"),
        number("gaussian_peak", "Height of the Gaussian curve fitted to the counts"),
    ),
    ("name", "low"),
)

CORRELATION_PEAKS = Table(
    "correlation_peaks",
    "fit",
    "detail",
    "Gaussian peaks by class width",
    "How the peak of the Gaussian curve moves when the classes are halved and doubled",
    (
        NAME,
        number("class_width", "Width of the classes, counted from 0", label="Class width"),
        number("peak", "Centre of the curve; NULL if it has none above zero", label="Peak", digits=3),
        number("spread", "Its standard deviation", label="Spread", digits=3),
    ),
    ("name", "class_width"),
)

LAW = text("law", "normal, lognormal or gamma", "Law")

CORRELATION_LAWS = Table(
    "correlation_laws",
    "fit",
    "detail",
    "Laws compared",
    "Three laws fitted to the ratios by maximum likelihood; no p-value is given, as ratios of a site are dependent",
    (
        NAME,
        LAW,
        number("aic", "Akaike's criterion; the lowest is best", label="AIC", digits=4),
        number("aic_excess", "Its excess over the best law's", label="ΔAIC", digits=3),
        number("distance", "Kolmogorov's distance between the law and the ratios", label="Distance", digits=2),
    ),
    ("name", "aic"),
)

CORRELATION_QUANTILES = Table(
    "correlation_quantiles",
    "fit",
    "curve",
    "Q-Q points",
    "Up to 200 ordered ratios against the quantiles of each law",
    (NAME, LAW, number("expected", "Quantile of the law"), number("observed", "Ratio of that rank")),
    ("name", "law", "expected"),
)

CORRELATION_SITES = Table(
    "correlation_sites",
    "fit",
    "detail",
    "Estimates by site",
    "Each site's own ratio, and that ratio shrunk towards the mean of all sites",
    (
        NAME,
        SITE,
        N,
        number("observed", "Geometric mean of the site's ratios", label="Observed", digits=3),
        number("estimate", "The same, shrunk towards the mean of all sites", label="Estimate", digits=3),
        number("ci_low", "Lower end of its 95 % interval", label="95 % from", digits=3),
        number("ci_high", "Upper end of its 95 % interval", label="95 % to", digits=3),
    ),
    ("name", "site"),
)

VALIDATION = Table(
    "validation",
    "fit",
    "result",
    "Validation",
    "Predictions for each site from a fit that never saw it, held against what was found there",
    (
        NAME,
        integer("position", "Order of presentation", "Order"),
        text("band", "constant ratio, regression, regression with a site update, or several predictors", "Band"),
        text("subset", "all, or a range of the predicted settlement", "Subset"),
        N,
        integer("folds", "Fits made: one a site, or 5 groups of sites where there are more than 60", "Folds"),
        number("bias", "Geometric mean of found over predicted", label="Bias", digits=3),
        number("within_factor_2_pct", "Share within a factor 2 of the prediction", "%", "Within a factor 2", 3),
        number("coverage_pct", "Share inside the 90 % band", "%", "In the band", 3),
        integer("above", "Values above the band; 5 % are expected", "Above"),
        integer("below", "Values below the band; 5 % are expected", "Below"),
        number("band_ratio", "Geometric mean of the band's upper end over its lower", label="Band ratio", digits=3),
    ),
    ("name", "position"),
)

SETTLEMENT_COMPARISONS = Table(
    "settlement_comparisons",
    "fit",
    "detail",
    "Settlement comparisons",
    "Oedometer or measured settlements beside those of the calibrated method, for the same footings",
    (
        SITE,
        LOCATION,
        text("probe", "Location of the penetration test", "Probing"),
        text("reference", "computed or measured", "Reference"),
        number("width_m", "Width of the footing", "m", "B"),
        number("length_m", "Length of the footing", "m", "L"),
        number("depth_m", "Depth of its base", "m", "D"),
        number("net_pressure_kpa", "Net pressure", "kPa", "Net pressure", 3),
        number("reference_mm", "Reference settlement", "mm", "Reference", 3),
        number("dpt_mm", "Settlement from the calibration's test, before the factor F", "mm", "Before F", 3),
        text("calibration", "The calibration behind that settlement", "Calibration"),
        text("excluded", "Why the comparison is not used; NULL if it is", "Left out because"),
    ),
    ("site", "location", "probe", "reference", "width_m", "length_m", "depth_m", "net_pressure_kpa", "reference_mm"),
)

CALIBRATIONS = Table(
    "calibrations",
    "fit",
    "result",
    "Calibrations",
    "The calibration of Rahmani's settlement method, and its update at each site that has comparisons of its own",
    (
        text("site", "Site of the update; NULL for the calibration of the whole project", "Site"),
        flag("in_use", "Designs use it", "In use"),
        text("name", "Name of the calibration", "Calibration"),
        text("reference", "Whether its band speaks of computed or of measured settlements", "Reference"),
        number("modulus_ratio", "E0/qd; for the SPT E0/N in kPa, for the cone E0/qt", label="Ratio of E0", digits=3),
        number("preconsolidation_ratio", "σc/qd; likewise σc/N or σc/qt", label="Ratio of σc", digits=3),
        number("k_below", "k below the preconsolidation stress", label="k below", digits=3),
        number("k_above", "k above the preconsolidation stress", label="k above", digits=3),
        number("factor", "F", label="F", digits=3),
        integer("local_profiles", "Profiles of the site behind the update", "Local profiles"),
        number("lower_at_25_mm", "Lower end of the 90 % band of a result of 25 mm", "mm", "25 mm: from", 2),
        number("upper_at_25_mm", "Upper end of that band", "mm", "25 mm: to", 3),
        text("document", "The calibration in full, as the JSON of its file", "Document"),
        text("test", "The penetration test that it is for: dpt, spt or cpt", "Test"),
    ),
    ("site",),
)

FINDINGS = Table(
    "findings",
    "fit",
    "result",
    "Findings",
    "What the fits show, in sentences",
    (
        integer("position", "Order of presentation", "Order"),
        text("subject", "specimens, pairs, calibration, soil models, or a correlation or parameter", "Subject"),
        flag("caution", "It limits how far the results can be trusted", "Caution"),
        text("finding", "One or more sentences", "Finding"),
    ),
    ("position",),
)
