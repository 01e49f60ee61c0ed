"""What is said of a footing whose loads are given as permanent and variable, and of its partial factors."""

from sondage.messages import Message, Phrase, Weight

RULE_WITHOUT_PARTIAL_FACTORS = Message(
    "rule_without_partial_factors",
    Weight.MISSING,
    "This rule is made for an allowable pressure, and gives no resistance to which partial factors could be applied.",
    fr=(
        "Cette règle vise une pression admissible, et ne donne pas de résistance à laquelle appliquer des coefficients "
        "partiels."
    ),
)
BEARING_BY_ANNEX_D = Message(
    "bearing_by_annex_d",
    Weight.REMARK,
    "Bearing follows annex D of Eurocode 7 on characteristic strengths, by {approach} with the {annex} factors. The "
    "allowable pressure is the applied one over the highest utilisation.",
    fr=(
        "La portance suit l’annexe D de l’Eurocode 7 sur les résistances caractéristiques, par {approach} avec les "
        "coefficients {annex}. La pression admissible est la pression appliquée divisée par le plus fort taux de "
        "travail."
    ),
)
BEARING_BY_RESISTANCE_FACTORS = Message(
    "bearing_by_resistance_factors",
    Weight.ASSUMPTION,
    "This test gives no strength to factor, so its resistance is divided by {partial:g} and by a model factor of "
    "{model:g} at every ultimate limit state. The allowable pressure is the applied one over the highest utilisation.",
    fr=(
        "Cet essai ne donne pas de paramètre à pondérer : sa résistance est divisée par {partial} et par un "
        "coefficient de modèle de {model} à chaque état limite ultime. La pression admissible est la pression "
        "appliquée divisée par le plus fort taux de travail."
    ),
)
RESULTANT_OUTSIDE_BASE = Message(
    "resultant_outside_base",
    Weight.HAZARD,
    "The resultant of the loads falls outside the base, so the footing would overturn. Check the units of the "
    "moments, or enlarge the footing.",
    fr=(
        "La résultante des charges tombe hors de la base : la semelle se renverserait. Vérifiez les unités des "
        "moments, ou agrandissez la semelle."
    ),
)
BASE_LIFTS_IN_SERVICE = Message(
    "base_lifts_in_service",
    Weight.HAZARD,
    "The service loads can act outside the kern, so an edge of the base would lift. Eurocode 7 does not forbid it, but "
    "the tilt is not computed.",
    fr=(
        "Les charges de service peuvent agir hors du noyau central, et un bord de la base se soulèverait. L’Eurocode 7 "
        "ne l’interdit pas, mais la rotation n’est pas calculée."
    ),
)
SLIDING_WITHOUT_FRICTION = Message(
    "sliding_without_friction",
    Weight.MISSING,
    "Sliding cannot be checked, since the ground at the base has no friction angle. Give one, or base_friction_deg.",
    fr=(
        "Le glissement ne peut pas être vérifié, le sol d’assise n’ayant pas d’angle de frottement. Donnez-en un, ou "
        "base_friction_deg."
    ),
)
SLIDING_WITHOUT_CU = Message(
    "sliding_without_cu",
    Weight.MISSING,
    "Sliding cannot be checked in the short term, since the fine soil at the base has no undrained strength.",
    fr="Le glissement ne peut pas être vérifié à court terme, le sol fin d’assise n’ayant pas de cohésion non drainée.",
)
VERIFICATION_INCOMPLETE = Message(
    "footing_verification_incomplete",
    Weight.HAZARD,
    "A check that is due could not be made, so the footing is not shown to pass.",
    fr="Une vérification requise n’a pas pu être faite : la semelle n’est donc pas justifiée.",
)
CASE_WITHOUT_BEARING = Message(
    "case_without_bearing",
    Weight.MISSING,
    "Case '{case}' has no check of bearing anywhere. {why}",
    fr="Le cas '{case}' n’a de vérification de portance nulle part. {why}",
)
SETTLEMENT_ON_CHARACTERISTIC_MODULI = Message(
    "settlement_on_characteristic_moduli",
    Weight.ASSUMPTION,
    "The service check takes the characteristic moduli, on which the settlement is {settlement_mm:.3g} mm.",
    fr="La vérification en service prend les modules caractéristiques, qui donnent un tassement de {settlement_mm} mm.",
)
SETTLEMENT_CHECKED_ABOVE_MEDIAN = Message(
    "settlement_checked_above_median",
    Weight.ASSUMPTION,
    "The settlement that is listed is the likely one. The check takes a greater one, on the characteristic moduli. "
    "Your own moduli for the strata would replace both.",
    fr=(
        "Le tassement indiqué est le tassement probable. La vérification en retient un plus fort, sur les modules "
        "caractéristiques. Vos propres modules par couche remplaceraient les deux."
    ),
)


def _phrase(name: str, english: str, french: str) -> Phrase:
    return Phrase(f"eurocode_footing.{name}", english, fr=french)


WEIGHT = _phrase("weight", "Weight of the footing and its backfill", "Poids de la semelle et des terres")
UPLIFT = _phrase("uplift", "Uplift of the water on the base", "Sous-pression de l’eau sur la base")
AREA = _phrase("area", "Area of the base", "Surface de la base")
ON_PERMANENT = _phrase("on_permanent", "Factor on permanent loads", "Coefficient sur les charges permanentes")
ON_VARIABLE = _phrase("on_variable", "Factor on variable loads", "Coefficient sur les charges variables")
ON_PERMANENT_VERTICAL = _phrase(
    "on_permanent_vertical", "Factor on the permanent vertical load", "Coefficient sur la charge verticale permanente"
)
ON_VARIABLE_VERTICAL = _phrase(
    "on_variable_vertical", "Factor on the variable vertical load", "Coefficient sur la charge verticale variable"
)
ON_FRICTION = _phrase("on_friction", "Factor on tan φ'", "Coefficient sur tan φ'")
ON_COHESION = _phrase("on_cohesion", "Factor on c'", "Coefficient sur c'")
ON_CU = _phrase("on_cu", "Factor on cu", "Coefficient sur cu")
ON_RESISTANCE = _phrase("on_resistance", "Factor on the resistance", "Coefficient sur la résistance")
MODEL_FACTOR = _phrase("model_factor", "Model factor", "Coefficient de modèle")
VERTICAL = _phrase("vertical", "Design vertical load", "Charge verticale de calcul")
EFFECTIVE_VERTICAL = _phrase(
    "effective_vertical", "Design vertical load, less any uplift", "Charge verticale de calcul, déjaugée"
)
HORIZONTAL = _phrase("horizontal", "Design horizontal load", "Charge horizontale de calcul")
MOMENT_ACROSS = _phrase("moment_across", "Moment at the base, across", "Moment à la base, en largeur")
MOMENT_ALONG = _phrase("moment_along", "Moment at the base, along", "Moment à la base, en longueur")
OFFSET_ACROSS = _phrase("offset_across", "Eccentricity across the width", "Excentrement en largeur")
OFFSET_ALONG = _phrase("offset_along", "Eccentricity along the length", "Excentrement en longueur")
EFFECTIVE_LENGTH = _phrase("effective_length", "Effective length", "Longueur effective")
EFFECTIVE_AREA = _phrase("effective_area", "Effective area", "Surface effective")
DESIGN_COHESION = _phrase("design_cohesion", "Design cohesion", "Cohésion de calcul")
DESIGN_FRICTION = _phrase("design_friction", "Design friction angle", "Angle de frottement de calcul")
UNIT_WEIGHT = _phrase("unit_weight", "Effective unit weight of the layer", "Poids volumique effectif de la couche")
LAYER_STRESS = _phrase("layer_stress", "Effective stress on the layer", "Contrainte effective au toit de la couche")
BEARING_PRESSURE = _phrase(
    "bearing_pressure", "Resistance over the effective area", "Résistance rapportée à la surface effective"
)
NET_DESIGN_RESISTANCE = _phrase("net_design_resistance", "Net design resistance", "Résistance nette de calcul")
CARRIED = _phrase("carried", "Weight of the ground that was dug out", "Poids des terres excavées")
DESIGN_RESISTANCE = _phrase("design_resistance", "Design resistance", "Résistance de calcul")
BASE_FRICTION = _phrase(
    "base_friction", "Design friction angle of the base", "Angle de frottement de calcul de la base"
)
BASE_CU = _phrase("base_cu", "Design cu at the base", "Cohésion cu de calcul à la base")
CHARACTERISTIC_RATIO = _phrase(
    "characteristic_ratio",
    "Factor on s for the characteristic moduli, with z = {deviations:.3f}",
    "Facteur sur s pour les modules caractéristiques, avec z = {deviations}",
)
CHARACTERISTIC_SETTLEMENT = _phrase("characteristic_settlement", "Settlement that is checked", "Tassement vérifié")
SLIDING_IN = Phrase("eurocode_footing.sliding_in", "Sliding, {combination}", fr="Glissement, {combination}")
