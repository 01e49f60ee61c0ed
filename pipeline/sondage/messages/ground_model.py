"""What is said of the parameters of the ground model, and of the results that lean on them."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

# The ladder of evidence, best first.
ORIGINS = Vocabulary(
    "rung",
    {
        "given": ("your own value", "valeur fournie"),
        "measured": ("a test at this place", "essai à cet endroit"),
        "stratum": ("tests in the same stratum", "essais dans la même formation"),
        "correlation": ("a correlation", "corrélation"),
        "description": ("the description", "description"),
    },
)
RULES = Vocabulary(
    "rule",
    {
        "record": ("as recorded", "tel que relevé"),
        "settings": ("the settings", "réglages"),
        "soil_model": ("fitted soil model", "modèle de sol ajusté"),
        "blow_count_limit": ("the most that N allows", "maximum permis par N"),
        "peck": ("Peck, Hanson and Thornburn", "Peck, Hanson et Thornburn"),
        "spt_modulus": ("E' = 1000 N60", "E' = 1000 N60"),
        "stroud": ("Stroud, E' = 900 N60", "Stroud, E' = 900 N60"),
        "plasticity": ("φ' from the plasticity", "φ' d’après la plasticité"),
        "cone": ("Robertson's rules for the cone", "règles de Robertson pour le pénétromètre statique"),
        "pressuremeter": ("from the pressuremeter", "d’après le pressiomètre"),
        "probing": ("equivalent of a probing", "équivalent d’un pénétromètre dynamique"),
        "saturation": ("saturated at its water content", "saturé à sa teneur en eau"),
        "elasticity": ("between E and M, by elasticity", "entre E et M, par l’élasticité"),
        "indices": ("from e0, Cc, Cs and σc", "d’après e0, Cc, Cs et σc"),
        "typical": ("typical of the soil", "valeur courante du sol"),
        "lower_bound": ("cautious lower bound", "borne inférieure prudente"),
    },
)
PARAMETERS = Vocabulary(
    "parameter",
    {
        "unit_weight_kn_m3": ("γ (kN/m³)", "γ (kN/m³)"),
        "cu_kpa": ("cu (kPa)", "cu (kPa)"),
        "friction_angle_deg": ("φ' (°)", "φ' (°)"),
        "constrained_modulus_kpa": ("M (kPa)", "M (kPa)"),
        "young_modulus_kpa": ("E' (kPa)", "E' (kPa)"),
    },
)
CONSTRAINED_MODULI = Phrase("records.constrained_moduli", "constrained moduli", fr="modules œdométriques")

# The weakest rung that a result leans on.
FROM_STRATUM = Message(
    "parameters_from_stratum",
    Weight.ASSUMPTION,
    "Some of the {records} were not measured here. They come from tests elsewhere in the same stratum.",
    fr="Une partie des {records} n’a pas été mesurée ici, et provient d’essais faits ailleurs dans la même formation.",
)
FROM_CORRELATION = Message(
    "parameters_from_correlation",
    Weight.ASSUMPTION,
    "Some of the {records} were not measured. They come from a correlation with an in-situ or an index test.",
    fr=(
        "Une partie des {records} n’a pas été mesurée, et provient d’une corrélation avec un essai en place ou "
        "d’identification."
    ),
)
FROM_DESCRIPTION = Message(
    "parameters_from_description",
    Weight.ASSUMPTION,
    "Some of the {records} rest on the description of the soil alone, with no test.",
    fr="Une partie des {records} repose sur la seule description du sol, sans aucun essai.",
)

ROCK_AT_LOWER_BOUND = Message(
    "rock_at_lower_bound",
    Weight.ASSUMPTION,
    "Rock and chalk take cautious lower bounds, not estimates. Cavities and joints are not considered.",
    fr=(
        "Le rocher et la craie prennent des bornes inférieures prudentes, et non des estimations. Les cavités et les "
        "discontinuités ne sont pas considérées."
    ),
)
YOUNG_MODULUS_BY_STROUD = Message(
    "young_modulus_by_stroud",
    Weight.REMARK,
    "E' of this clay is Stroud's, from the settlement of real foundations. It may exceed M, which stands for "
    "oedometer specimens that sampling softens.",
    fr=(
        "Le E' de cette argile est celui de Stroud, tiré du tassement de fondations réelles. Il peut dépasser M, qui "
        "représente des éprouvettes œdométriques ramollies par le prélèvement."
    ),
)
CAVITY_LOGGED = Message(
    "cavity_logged",
    Weight.HAZARD,
    "The log of {location} shows a void or old workings at {depth_m:g} m. No method allows for their collapse, which "
    "needs an assessment of its own.",
    fr=(
        "La coupe de {location} montre un vide ou d’anciens travaux souterrains à {depth_m} m. Aucune méthode ne tient "
        "compte de leur effondrement, qui demande une étude à part."
    ),
)
RUNGS_DISAGREE = Message(
    "evidence_disagrees",
    Weight.HAZARD,
    "The evidence on this ground disagrees: one of the tests or the description shows far weaker ground than the "
    "others. The cautious value is taken.",
    fr=(
        "Les données sur ce terrain se contredisent : un essai ou la description montre un terrain bien plus faible "
        "que les autres. La valeur prudente est retenue."
    ),
)
VALUE_CONTRADICTED = Message(
    "value_contradicted",
    Weight.HAZARD,
    "A penetration test or the description shows far weaker ground than this value, so design does not use it.",
    fr=(
        "Un essai de pénétration ou la description montre un terrain bien plus faible que cette valeur : le calcul ne "
        "l’utilise pas."
    ),
)
SOFT_GROUND_DERIVED = Message(
    "soft_ground_derived",
    Weight.HAZARD,
    "The ground is soft or organic, where derived values are least reliable. Test it before you rely on them.",
    fr=(
        "Le terrain est mou ou organique, là où les valeurs déduites sont les moins fiables. Faites-y des essais avant "
        "de vous y fier."
    ),
)
SOIL_UNKNOWN_IN_MODEL = Message(
    "soil_taken_as_the_worse",
    Weight.ASSUMPTION,
    "Where the records do not say what the soil is made of, it is taken as the worse of clay and sand.",
    fr="Là où les données n’indiquent pas la nature du sol, le plus défavorable de l’argile et du sable est retenu.",
)
STRATA_INFERRED = Message(
    "strata_inferred",
    Weight.ASSUMPTION,
    "This location has no soil log there, so its strata are inferred.",
    fr="Ce sondage n’a pas de coupe à cet endroit : ses formations sont déduites.",
)
MODEL_OUT_OF_REGION = Message(
    "soil_model_out_of_region",
    Weight.ASSUMPTION,
    "The site is not known to lie in the region that the soil models were fitted on. Tests at the site correct them.",
    fr=(
        "Rien n’indique que le site soit dans la région où les modèles de sol ont été ajustés. Des essais sur le site "
        "les corrigent."
    ),
)
MODEL_EXTRAPOLATED = Message(
    "soil_model_extrapolated",
    Weight.ASSUMPTION,
    "A test in this ground lies outside the range that the soil model was fitted on.",
    fr="Un essai dans ce terrain est hors de la plage sur laquelle le modèle de sol a été ajusté.",
)
MODEL_IS_SYNTHETIC = Message(
    "soil_model_is_synthetic",
    Weight.HAZARD,
    "The soil models were fitted on synthetic records.",
    fr="Les modèles de sol ont été ajustés sur des données synthétiques.",
)
UNIT_WEIGHTS_DERIVED = Message(
    "unit_weights_derived",
    Weight.REMARK,
    "Unit weights that were not measured are those of the ground model.",
    fr="Les poids volumiques non mesurés sont ceux du modèle de terrain.",
)
