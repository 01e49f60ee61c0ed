"""Tables of the soil models: what they are fitted to, their coefficients, and how they fare at sites left out."""

from sondage.store.schema import LOCATION, SITE, WARNINGS, Table, flag, integer, number, text
from sondage.store.tables.fits import DEPTH, N60, QT, SAMPLE
from sondage.store.tables.records import SAMPLES

PARAMETER = text("parameter", "constrained_modulus_kpa, cu_kpa, cc or preconsolidation_kpa", "Parameter")
SPECIMEN = (PARAMETER, SITE, LOCATION, SAMPLE, DEPTH)
SPECIMEN_KEY = ("parameter", "site", "location", "depth_m", "sample")
MEASURED = number("value", "What was measured, in the unit of the parameter's name", label="Measured", digits=3)

SOIL_OBSERVATIONS = Table(
    "soil_observations",
    "fit",
    "curve",
    "Observations for the soil models",
    "Each measured M, cu, Cc and σc, beside all else that is known at its depth",
    (
        *SPECIMEN,
        MEASURED,
        text("test", "Kind of test", "Test"),
        text("soil_class", "Class of the layer, else of the sample", "Class"),
        number("described_strength_kpa", "The cu that the description's words stand for", "kPa", "Described cu", 3),
        flag("organic", "The description speaks of peat or organic matter", "Organic"),
        SAMPLES.column("sigma_v0_kpa"),
        number("total_stress_kpa", "Total overburden stress", "kPa", "σv0", 3),
        N60,
        number("qd_mpa", "Mean qd of the nearest probing", "MPa", "qd", 3),
        QT,
        *map(SAMPLES.column, ("water_content_pct", "liquid_limit_pct", "plasticity_index_pct")),
        text("excluded", "Why it enters no model; NULL if it may", "Left out because"),
    ),
    SPECIMEN_KEY,
)

SOIL_MODEL_SETS = Table(
    "soil_model_sets",
    "fit",
    "detail",
    "Sets of soil models",
    "The soil models in use, and those fitted to the project's own records",
    (
        text("models", "project, shipped, or the name in a file", "Models"),
        flag("in_use", "Predictions use it", "In use"),
        text("document", "The set in full, as the JSON of its file", "Document"),
    ),
    ("models",),
)

POSITION = integer("position", "Order of presentation", "Order")
N = integer("n", "Values", "Values")

SOIL_MODELS = Table(
    "soil_models",
    "fit",
    "result",
    "Soil models",
    "Each model of each set. A prediction takes whichever applies and has the narrowest band",
    (
        SOIL_MODEL_SETS.column("models"),
        PARAMETER,
        POSITION,
        text("predictors", "What must be known, beside the stress and the class of soil", "Needs"),
        text("equation", "The median for clay, and the factors for other soils", "Equation"),
        number("between_sites", "Standard deviation of the logarithm between sites", label="Between sites", digits=2),
        number("within_sites", "Standard deviation of the logarithm within a site", label="Within a site", digits=2),
        N,
        integer("sites", "Independent sites among them", "Sites"),
        text("soils", "The classes of soil that it was fitted on", "Soils"),
        text("credit", "The records that it was fitted to", "Fitted to"),
    ),
    ("models", "parameter", "position"),
)

BAND = "Factor between a prediction and either end of its 90 % band"

SOIL_MODEL_VALIDATION = Table(
    "soil_model_validation",
    "fit",
    "result",
    "Validation of the soil models",
    "The project's models and their two challengers, at sites left out together with their duplicates",
    (
        PARAMETER,
        POSITION,
        text("subset", "The values that were predicted, or what was known of them", "Subset"),
        text("contender", "mixed model, textbook rule or tree ensemble", "Predicted by"),
        N,
        integer("sites", "Independent sites among them", "Sites"),
        integer("folds", "Fits made, each without some sites; NULL for a rule", "Folds"),
        number("log_error", "Root mean square of ln(measured / predicted)", label="Error", digits=2),
        number("bias", "Geometric mean of measured over predicted", label="Bias", digits=2),
        number("within_factor_2_pct", "Share within a factor 2 of the prediction", "%", "Within a factor 2", 2),
        number("band_factor", BAND, label="Band factor", digits=2),
        number("coverage_pct", "Share inside the 90 % band", "%", "In the band", 2),
        number("coverage_low_pct", "Lower end of its 95 % interval, from resampling sites", "%", "95 % from", 2),
        number("coverage_high_pct", "Upper end of that interval", "%", "95 % to", 2),
    ),
    ("parameter", "position"),
)

SOIL_MODEL_GAINS = Table(
    "soil_model_gains",
    "fit",
    "detail",
    "What each test adds",
    "The factor of the band without a test and with it, on the same values at sites left out",
    (
        PARAMETER,
        POSITION,
        text("test", "A predictor, or three local tests of the parameter itself", "Test"),
        N,
        number("first_from", "With only the stress and the class of soil", label="Alone: without", digits=3),
        number("first_to", "With those and this test", label="Alone: with", digits=3),
        number("last_from", "With all else that is known", label="Added: without", digits=3),
        number("last_to", "With this test too", label="Added: with", digits=3),
    ),
    ("parameter", "position"),
)

SOIL_PREDICTIONS = Table(
    "soil_predictions",
    "fit",
    "curve",
    "Predicted beside measured",
    "Each usable observation as a set of models predicts it with no local test; the project's without that site",
    (
        SOIL_MODEL_SETS.column("models"),
        *SPECIMEN,
        MEASURED,
        number("predicted", "The median of the model", label="Predicted", digits=3),
        number("lower", "Lower end of the 90 % band", label="From", digits=3),
        number("upper", "Upper end of the 90 % band", label="To", digits=3),
        WARNINGS,
    ),
    ("models", *SPECIMEN_KEY),
)
