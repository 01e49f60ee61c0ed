"""Whether the ground suits a footing, why there is no width, and what a size rests on."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

VERDICTS = Vocabulary(
    "footing.verdict",
    {
        "sized": "dimensionnée",
        "no width works": "aucune largeur ne convient",
        "unsuitable ground": "terrain impropre",
    },
)
NO_SIZE = Message(
    "footing_has_no_size",
    Weight.HAZARD,
    "No width works for this footing.",
    fr="Aucune largeur ne convient pour cette semelle.",
)
GROUND_UNSUITABLE = Message(
    "ground_unsuitable",
    Weight.HAZARD,
    "The ground is unsuitable: the footing would load made ground, topsoil or peat.",
    fr="Le terrain est impropre : la semelle chargerait du remblai, de la terre végétale ou de la tourbe.",
)

# Made ground and peat.
BASE_IN_MADE_GROUND = Message(
    "base_in_made_ground",
    Weight.HAZARD,
    "Unsuitable ground: the base is in made ground or topsoil. {below}",
    fr="Terrain impropre : la base est dans du remblai ou de la terre végétale. {below}",
)
MADE_GROUND_LOADED = Message(
    "made_ground_loaded",
    Weight.HAZARD,
    "Unsuitable ground: the load reaches made ground or topsoil at {top_m:.2f} m. {below}",
    fr="Terrain impropre : la charge atteint du remblai ou de la terre végétale à {top_m} m. {below}",
)
PEAT_LOADED = Message(
    "peat_loaded",
    Weight.HAZARD,
    "Unsuitable ground: the load reaches peat at {top_m:.2f} m. {below}",
    fr="Terrain impropre : la charge atteint de la tourbe à {top_m} m. {below}",
)
NATURAL_GROUND_BEGINS = Phrase(
    "sizing.natural_ground_begins",
    "Natural ground begins at {depth_m:g} m.",
    fr="Le terrain naturel commence à {depth_m} m.",
)
NATURAL_GROUND_NOT_REACHED = Phrase(
    "sizing.natural_ground_not_reached",
    "The log ends at {depth_m:g} m without reaching natural ground.",
    fr="Le sondage s’arrête à {depth_m} m sans atteindre le terrain naturel.",
)
PEAT_ENDS = Phrase("sizing.peat_ends", "The peat ends at {depth_m:g} m.", fr="La tourbe s’arrête à {depth_m} m.")
PEAT_NOT_PASSED = Phrase(
    "sizing.peat_not_passed",
    "The log ends at {depth_m:g} m without reaching other natural ground.",
    fr="Le sondage s’arrête à {depth_m} m sans atteindre d’autre terrain naturel.",
)
UNSUITABLE_GROUND_INFERRED = Message(
    "unsuitable_ground_inferred",
    Weight.ASSUMPTION,
    "No log of this location shows that ground; it is inferred.",
    fr="Aucune coupe de ce sondage ne montre ce terrain ; il est déduit.",
)
UNSUITABLE_GROUND_ACCEPTED = Message(
    "unsuitable_ground_accepted",
    Weight.ASSUMPTION,
    "The case accepts this ground, so it is taken to behave as its parameters say, with no creep and no collapse.",
    fr="Le cas accepte ce terrain : il est supposé se comporter selon ses paramètres, sans fluage ni effondrement.",
)
NO_WIDTH_ABOVE_UNSUITABLE_GROUND = Message(
    "no_width_above_unsuitable_ground",
    Weight.MISSING,
    "The ground is unsuitable from a width of {width_m:g} m, and no narrower one was found to work.",
    fr="Le terrain est impropre dès une largeur de {width_m} m, et aucune largeur moindre ne convient.",
)
FOUND_DEEPER_OR_ACCEPT = Message(
    "found_deeper_or_accept",
    Weight.REMARK,
    "Found the footing below it, or set `accept_unsuitable_ground = true` to size it all the same.",
    fr="Fondez la semelle plus bas, ou indiquez `accept_unsuitable_ground = true` pour la dimensionner malgré tout.",
)

# Why there is no width.
LOG_TOO_SHORT = Message(
    "log_too_short_to_size",
    Weight.MISSING,
    "The log is too short to size the footing: it ends at {end_m:g} m, and a width of {width_m:g} m loads the ground "
    "down to {base_m:g} m.",
    fr=(
        "Le sondage est trop court pour dimensionner la semelle : il s’arrête à {end_m} m, et une largeur de "
        "{width_m} m charge le sol jusqu’à {base_m} m."
    ),
)
RECORDS_TOO_FEW = Message(
    "records_too_few_to_size",
    Weight.MISSING,
    "A wider footing may work, but no method can judge it from these records.",
    fr="Une semelle plus large peut convenir, mais aucune méthode ne peut en juger avec ces données.",
)
WIDEST_JUDGED_FAILS = Message(
    "widest_judged_fails",
    Weight.REMARK,
    "The widest footing that can be judged, {width_m:g} m, fails on {criterion}.",
    fr="La plus grande semelle qui puisse être jugée, de {width_m} m, échoue en {criterion}.",
)
NO_BEARING_RECORDS = Message(
    "no_bearing_records",
    Weight.MISSING,
    "There are no records from which a sizing method can compute a bearing pressure.",
    fr="Il n’y a pas de données qui permettent à une méthode de dimensionnement de calculer une portance.",
)
LOAD_MOSTLY_OWN_WEIGHT = Message(
    "load_mostly_own_weight",
    Weight.MISSING,
    "From a width of {width_m:g} m, the footing and its backfill would make up most of load_kn, which includes them, "
    "so that is no solution.",
    fr=(
        "À partir d’une largeur de {width_m} m, la semelle et ses terres feraient l’essentiel de load_kn, qui les "
        "comprend : ce n’est pas une solution."
    ),
)
SETTLEMENT_NIL = Message(
    "settlement_nil",
    Weight.MISSING,
    "The method {method} finds next to no settlement only because the loaded ground is taken not to compress, which "
    "is no ground for a size. Leave out allowable_settlement_mm to size on bearing alone.",
    fr=(
        "La méthode {method} ne trouve presque aucun tassement que parce que le sol chargé est tenu pour "
        "incompressible, ce qui ne fonde pas une largeur. Omettez allowable_settlement_mm pour dimensionner en "
        "portance seule."
    ),
)

# How far a size can be trusted.
SETTLEMENT_NOT_CHECKED = Message(
    "settlement_not_checked",
    Weight.HAZARD,
    "Preliminary: the footing is sized on bearing alone, and its settlement is not checked. Give "
    "allowable_settlement_mm to check it.",
    fr=(
        "Prédimensionnement : la semelle est dimensionnée en portance seule, et son tassement n’est pas vérifié. "
        "Indiquez allowable_settlement_mm pour le vérifier."
    ),
)
BEARING_NOT_MEASURED = Message(
    "bearing_not_measured",
    Weight.HAZARD,
    "Preliminary: bearing was not checked in finding this result, which rests on measurements alone. On the ground "
    "model, {method} allows {allowable_kpa:.0f} kPa.",
    fr=(
        "Prédimensionnement : la portance n’a pas été vérifiée pour obtenir ce résultat, qui ne repose que sur des "
        "mesures. Sur le modèle de sol, {method} admet {allowable_kpa} kPa."
    ),
)
WATER_WOULD_LOWER_BEARING = Message(
    "water_would_lower_bearing",
    Weight.HAZARD,
    "On the ground model, whose design water level is at {depth_m:.1f} m, {method} allows only {allowable_kpa:.0f} "
    "kPa. Give water_depth_m to settle it.",
    fr=(
        "Sur le modèle de sol, dont la nappe de calcul est à {depth_m} m, {method} n’admet que {allowable_kpa} kPa. "
        "Indiquez water_depth_m pour trancher."
    ),
)
OTHER_SETTLEMENT_STRICTER = Message(
    "other_settlement_stricter",
    Weight.HAZARD,
    "Another settlement method, {method}, gives {settlement_mm:.0f} mm; sizing_method would make it govern.",
    fr="Une autre méthode de tassement, {method}, donne {settlement_mm} mm ; sizing_method permet de la retenir.",
)
PRESSURE_HELD_BY_BETTER_METHOD = Message(
    "pressure_held_by_better_method",
    Weight.ASSUMPTION,
    "The pressure is held to {allowable_kpa:.0f} kPa, which the better-founded {method} allows at {width_m:g} m, the "
    "widest footing that it can judge.",
    fr=(
        "La pression est limitée à {allowable_kpa} kPa, ce qu’admet {method}, mieux fondée, à {width_m} m, la plus "
        "grande largeur qu’elle puisse juger."
    ),
)
CONTRADICTED_NEARBY = Message(
    "contradicted_nearby",
    Weight.HAZARD,
    "A better-founded test contradicts this result: at {location}, {distance_m:.0f} m away, {method} allows only "
    "{allowable_kpa:.0f} kPa under the same footing.",
    fr=(
        "Un essai mieux fondé contredit ce résultat : en {location}, à {distance_m} m, {method} n’admet que "
        "{allowable_kpa} kPa sous la même semelle."
    ),
)
CONTRADICTED_ON_SITE = Message(
    "contradicted_on_site",
    Weight.HAZARD,
    "A better-founded test contradicts this result: at {location}, whose distance is unknown, {method} allows only "
    "{allowable_kpa:.0f} kPa under the same footing.",
    fr=(
        "Un essai mieux fondé contredit ce résultat : en {location}, à une distance inconnue, {method} n’admet que "
        "{allowable_kpa} kPa sous la même semelle."
    ),
)
LEVEL_DIFFERS_NEARBY = Message(
    "level_differs_nearby",
    Weight.HAZARD,
    "The ground level differs by {step_m:.1f} m at {location}, {distance_m:.0f} m away, and this result is for level "
    "ground. Check the platform's level and the stability of the slope, and give slope_deg if one falls away.",
    fr=(
        "La cote du terrain diffère de {step_m} m en {location}, à {distance_m} m, et ce résultat vaut pour un terrain "
        "horizontal. Vérifiez la cote de la plateforme et la stabilité de la pente, et donnez slope_deg si elle "
        "descend depuis la semelle."
    ),
)

# Why the methods were chosen.
SETTLEMENT_BY = Phrase(
    "sizing.settlement_by",
    "Settlement by {method}, as {why}; its weakest evidence is {rung}.",
    fr="Tassement par {method}, car {why} ; sa donnée la plus faible est {rung}.",
)
BEARING_BY = Phrase(
    "sizing.bearing_by",
    "Bearing by {method}, as {why}; its weakest evidence is {rung}.",
    fr="Portance par {method}, car {why} ; sa donnée la plus faible est {rung}.",
)
GROUNDS = Vocabulary(
    "sizing.grounds",
    {
        "named": ("the case names it", "le cas la désigne"),
        "pressuremeter": (
            "pressuremeter tests cover the loaded zone",
            "des essais pressiométriques couvrent la zone chargée",
        ),
        "oedometer": (
            "oedometer results cover the loaded zone",
            "des résultats œdométriques couvrent la zone chargée",
        ),
        "calibrated": (
            "the loaded zone is within the range of its calibration",
            "la zone chargée est dans le domaine de son calage",
        ),
        "own modulus": (
            "Young's modulus is recorded through the loaded zone",
            "le module d’Young est renseigné dans toute la zone chargée",
        ),
        "cone in sand": (
            "the loaded zone is all granular and has cone readings",
            "la zone chargée est toute grenue et reconnue au pénétromètre statique",
        ),
        "blows in sand": (
            "the loaded zone is all granular and has blow counts",
            "la zone chargée est toute grenue et a des nombres de coups",
        ),
        "any ground": (
            "no method on one kind of test can judge the whole loaded zone",
            "aucune méthode propre à un essai ne peut juger toute la zone chargée",
        ),
        "cone": ("cone readings cover the loaded zone", "le pénétromètre statique couvre la zone chargée"),
        "strength": (
            "it allows the least of the checks on shear strength that apply",
            "c’est la plus faible des vérifications en résistance au cisaillement qui s’appliquent",
        ),
        "probing": (
            "only the dynamic probing covers the loaded zone",
            "seul le pénétromètre dynamique couvre la zone chargée",
        ),
    },
)
RUNGS = Vocabulary(
    "sizing.rung",
    {
        "given": ("the user's own value", "la valeur de l’utilisateur"),
        "measured": ("a value measured at this place", "une valeur mesurée en ce point"),
        "stratum": ("tests elsewhere in the stratum", "celle d’essais faits ailleurs dans la couche"),
        "correlation": ("a correlation", "une corrélation"),
        "description": ("the soil's description", "la description du sol"),
    },
)
