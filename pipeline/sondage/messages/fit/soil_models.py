"""What is said of the soil models as they are fitted and validated."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

SHIPPED_SOIL_MODELS_IN_USE = Message(
    "shipped_soil_models_in_use",
    Weight.REMARK,
    "The shipped soil models are in use.",
    fr="Les modèles de sol fournis sont utilisés.",
)
NAMED_SOIL_MODELS_IN_USE = Message(
    "named_soil_models_in_use",
    Weight.REMARK,
    "The soil models '{name}' are in use.",
    fr="Les modèles de sol '{name}' sont utilisés.",
)
OWN_SOIL_MODELS_FITTED = Message(
    "own_soil_models_fitted",
    Weight.REMARK,
    "The project's own records give models of {parameters}.",
    fr="Les données du projet donnent des modèles de {parameters}.",
)
OWN_SOIL_MODELS_UNUSED = Message(
    "own_soil_models_unused",
    Weight.REMARK,
    'To use those, set soil_models = "project".',
    fr='Pour les utiliser, indiquez soil_models = "project".',
)
SOIL_MODELS_SYNTHETIC = Message(
    "soil_models_synthetic",
    Weight.HAZARD,
    "Models of synthetic records say nothing about real ground.",
    fr="Des modèles tirés de données synthétiques ne disent rien d’un terrain réel.",
)
SHIPPED_SOIL_MODEL_STANDS_IN = Message(
    "shipped_soil_model_stands_in",
    Weight.ASSUMPTION,
    "The records are too thin for a soil model of {parameters}, so the shipped one stands in.",
    fr="Les données sont trop maigres pour un modèle de sol de {parameters} : le modèle fourni le remplace.",
    remedy="A model needs tests from {sites} sites; the table soil_observations lists those that count.",
    fr_remedy="Un modèle demande des essais de {sites} sites ; la table soil_observations liste ceux qui comptent.",
)

# Fitting.
SOIL_MODEL_VALUES_COUNTED = Message(
    "soil_model_values_counted",
    Weight.REMARK,
    "Usable values in fine soil: {count}; sites: {sites}.",
    fr="Valeurs utilisables en sol fin : {count} ; sites : {sites}.",
)
SOIL_MODEL_TOO_FEW_VALUES = Message(
    "soil_model_too_few_values",
    Weight.MISSING,
    "That is too few for a model, which takes {needed} values from {sites} sites.",
    fr="C’est trop peu pour un modèle, qui demande {needed} valeurs de {sites} sites.",
)
SOIL_MODELS_THINNED = Message(
    "soil_models_thinned",
    Weight.REMARK,
    "To save time, the models take one site in {stride}.",
    fr="Pour gagner du temps, les modèles prennent un site sur {stride}.",
)
SOIL_MODEL_PREDICTOR_TOO_THIN = Message(
    "soil_model_predictor_too_thin",
    Weight.MISSING,
    "There are too few values or sites for a model on {predictor}, so a simpler one stands in.",
    fr="Il y a trop peu de valeurs ou de sites pour un modèle en {predictor} : un modèle plus simple le remplace.",
)
SOIL_MODEL_WRONG_SIGN = Message(
    "soil_model_wrong_sign",
    Weight.REMARK,
    "A model on {predictor} would favour softer ground, so a simpler one stands in.",
    fr="Un modèle en {predictor} avantagerait les sols plus mous : un modèle plus simple le remplace.",
)
SOIL_MODEL_NOT_CONVERGED = Message(
    "soil_model_not_converged",
    Weight.MISSING,
    "The model on {predictors} does not converge, so a simpler one stands in.",
    fr="Le modèle en {predictors} ne converge pas : un modèle plus simple le remplace.",
)
SOIL_FACTOR = Phrase("soil_model.soil_factor", "{soil}: × {factor:.2f}", fr="{soil} : × {factor}")
ORGANIC = Phrase("soil_model.organic", "organic", fr="organique")

# Validation.
SOIL_MODEL_NOT_VALIDATED = Message(
    "soil_model_not_validated",
    Weight.HAZARD,
    "With one site left out too few remain, so the band of this model has not been validated.",
    fr="Sans l’un des sites il en reste trop peu : la fourchette de ce modèle n’a pas été validée.",
)
SOIL_MODEL_ERROR = Message(
    "soil_model_error",
    Weight.REMARK,
    "At sites left out, the error is {model_error:.2f} for the model and {trees_error:.2f} for the tree ensemble.",
    fr=(
        "Sur les sites laissés de côté, l’erreur est de {model_error} pour le modèle et de {trees_error} pour "
        "l’ensemble d’arbres."
    ),
)
SOIL_MODEL_BAND = Message(
    "soil_model_band",
    Weight.REMARK,
    "The band is a factor {factor:.1f} each way, and holds {coverage_pct:.0f} % of the values (95 % interval "
    "{low_pct:.0f} to {high_pct:.0f} %).",
    fr=(
        "La fourchette s’étend d’un facteur {factor} de chaque côté et contient {coverage_pct} % des valeurs "
        "(intervalle à 95 % : {low_pct} à {high_pct} %)."
    ),
)
SOIL_MODEL_COVERAGE_OFF_TARGET = Message(
    "soil_model_coverage_off_target",
    Weight.HAZARD,
    "A 90 % band should hold {low_pct} to {high_pct} %.",
    fr="Une fourchette à 90 % devrait en contenir {low_pct} à {high_pct} %.",
)
TEXTBOOK_RULE_ERROR = Message(
    "textbook_rule_error",
    Weight.REMARK,
    "On the {count} values where the textbook rule applies, its error is {rule_error:.2f} and the model's "
    "{model_error:.2f}.",
    fr=(
        "Sur les {count} valeurs où la règle usuelle s’applique, son erreur est de {rule_error} et celle du modèle de "
        "{model_error}."
    ),
)
TEXTBOOK_RULE_STATED = Message(
    "textbook_rule_stated", Weight.REMARK, "The rule is: {rule}.", fr="La règle est : {rule}."
)
SOIL_MODEL_BIASED_IN_SOFT_GROUND = Message(
    "soil_model_biased_in_soft_ground",
    Weight.HAZARD,
    "In soft ground and with no laboratory test, the {count} values are typically {bias:.2f} times the prediction.",
    fr="En sol mou et sans essai de laboratoire, les {count} valeurs valent en général {bias} fois la prévision.",
)
SOIL_MODEL_NO_TEST_HELPS = Message(
    "soil_model_no_test_helps",
    Weight.REMARK,
    "No index or penetration test narrows the band by more than a trifle.",
    fr="Aucun essai d’identification ou de pénétration ne resserre notablement la fourchette.",
)
SOIL_MODEL_BEST_TEST = Message(
    "soil_model_best_test",
    Weight.REMARK,
    "The test that adds most is {test}: it takes the band from a factor {before:.1f} to {after:.1f}.",
    fr="L’essai qui apporte le plus est {test} : il ramène la fourchette d’un facteur {before} à {after}.",
)
SOIL_MODEL_LOCAL_TESTS_GAIN = Message(
    "soil_model_local_tests_gain",
    Weight.REMARK,
    "Three tests at the site itself take it from {before:.1f} to {after:.1f}.",
    fr="Trois essais sur le site même le ramènent de {before} à {after}.",
)
LOCAL_TESTS = Phrase("soil_model.local_tests", "three tests at the site", fr="trois essais sur le site")

# The models in use, held against the project's tests.
SOIL_MODELS_DO_NOT_APPLY = Message(
    "soil_models_do_not_apply",
    Weight.MISSING,
    "None of the models in use applies to these values.",
    fr="Aucun des modèles utilisés ne s’applique à ces valeurs.",
)
SOIL_MODELS_CHECKED = Message(
    "soil_models_checked",
    Weight.REMARK,
    "The band of the models in use holds {inside} of the project's {count} values, which are typically {bias:.2f} "
    "times the prediction.",
    fr=(
        "La fourchette des modèles utilisés contient {inside} des {count} valeurs du projet, qui valent en général "
        "{bias} fois la prévision."
    ),
)
SOIL_MODELS_UNSAFE_HERE = Message(
    "soil_models_unsafe_here",
    Weight.HAZARD,
    "The models err on the unsafe side here.",
    fr="Les modèles se trompent ici dans le sens de l’insécurité.",
)
SOIL_MODELS_CHECK_MAY_BE_DEPENDENT = Message(
    "soil_models_check_may_be_dependent",
    Weight.REMARK,
    "That is an independent check only if the models were fitted to other records.",
    fr="Ce contrôle n’est indépendant que si les modèles ont été ajustés sur d’autres données.",
)
SOIL_MODELS_OUT_OF_RANGE = Message(
    "soil_models_out_of_range",
    Weight.HAZARD,
    "Values outside the soils or the ranges of the models in use: {count}.",
    fr="Valeurs hors des sols ou des plages des modèles utilisés : {count}.",
)
SOIL_MODELS_OUT_OF_REGION = Message(
    "soil_models_out_of_region",
    Weight.ASSUMPTION,
    "Values at places that are not known to lie in the region of the models in use: {count}.",
    fr="Valeurs en des points dont on ne sait pas s’ils sont dans la région des modèles utilisés : {count}.",
)
SOIL_MODELS_REGION = Message(
    "soil_models_region", Weight.REMARK, "That region is: {region}.", fr="Cette région est : {region}."
)

PREDICTOR_TESTS = Vocabulary(
    "soil_model_test",
    {
        "n60": ("an SPT", "un SPT"),
        "qd_mpa": ("a probing", "un sondage dynamique"),
        "net_cone_kpa": ("a cone", "un sondage statique"),
        "described_strength_kpa": ("a strength word in the log", "un terme de consistance dans la coupe"),
        "water_content_pct": ("a water content", "une teneur en eau"),
        "liquid_limit_pct": ("a liquid limit", "une limite de liquidité"),
    },
)
TEXTBOOK_RULES = Vocabulary(
    "textbook_rule",
    {
        "constrained_modulus_kpa": (
            "M = (435 + 56000/Ip^2.07) N60 (Stroud and Butler, 1975), else from qt (Robertson, 2009)",
            "M = (435 + 56000/Ip^2,07) N60 (Stroud et Butler, 1975), sinon d’après qt (Robertson, 2009)",
        ),
        "cu_kpa": (
            "cu = (4.36 + 8910/Ip³) N60 (Stroud and Butler, 1975), else (qt − σv0)/14 (Robertson, 2009)",
            "cu = (4,36 + 8910/Ip³) N60 (Stroud et Butler, 1975), sinon (qt − σv0)/14 (Robertson, 2009)",
        ),
        "cc": ("Cc = 0.009 (wL − 10) (Terzaghi and Peck, 1967)", "Cc = 0,009 (wL − 10) (Terzaghi et Peck, 1967)"),
        "preconsolidation_kpa": (
            "σc = 0.33 (qt − σv0), else 47 N60 (Kulhawy and Mayne, 1990)",
            "σc = 0,33 (qt − σv0), sinon 47 N60 (Kulhawy et Mayne, 1990)",
        ),
    },
)
