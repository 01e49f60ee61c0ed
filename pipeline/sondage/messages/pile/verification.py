"""What is said of the checks of a pile by Eurocode 7, and of the method that decides."""

from sondage.messages import Message, Phrase, Weight

ON_CHARACTERISTIC_STRENGTHS = Message(
    "pile_on_characteristic_strengths",
    Weight.REMARK,
    "The design resistance takes the characteristic strengths in place of the medians.",
    fr="La résistance de calcul prend les valeurs caractéristiques à la place des médianes.",
)
SERVICEABILITY_STATED = Message(
    "pile_serviceability_stated",
    Weight.ASSUMPTION,
    "The lower factors hold only if serviceability is verified, as the case states: by load tests, or by a reliable "
    "prediction of settlement.",
    fr=(
        "Les coefficients réduits supposent l’état limite de service vérifié, comme le cas l’indique : par des essais "
        "de chargement, ou par une prévision fiable du tassement."
    ),
)
LOAD_TEST_STATED = Message(
    "pile_load_test_stated",
    Weight.ASSUMPTION,
    "The lower model factor holds only if a maintained load test reaches the calculated resistance, as the case "
    "states.",
    fr=(
        "Le coefficient de modèle réduit suppose qu’un essai de chargement par paliers atteint la résistance "
        "calculée, comme le cas l’indique."
    ),
)
SETTLEMENT_NOT_CHECKED = Message(
    "pile_settlement_not_checked",
    Weight.HAZARD,
    "No method gives the settlement of this pile, so it is not held to allowable_settlement_mm.",
    fr="Aucune méthode ne donne le tassement de ce pieu : il n’est pas comparé à allowable_settlement_mm.",
)
GROUP_SETTLEMENT_NOT_CHECKED = Message(
    "pile_group_settlement_not_checked",
    Weight.HAZARD,
    "No raft gives the settlement of the group, so only a lone pile is held to allowable_settlement_mm.",
    fr=(
        "Aucune semelle fictive ne donne le tassement du groupe : seul un pieu isolé est comparé à "
        "allowable_settlement_mm."
    ),
)
TOO_SHALLOW_TO_DECIDE = Message(
    "pile_too_shallow_to_decide",
    Weight.REMARK,
    "This location does not count against the site: its records stop short of {length_m:g} m, the median of the "
    "shortest piles at the others.",
    fr=(
        "Ce point n’est pas retenu contre le site : ses données s’arrêtent avant {length_m} m, la médiane des pieux "
        "les plus courts aux autres points."
    ),
)
SHORTER_PILES_REFUTED = Message(
    "pile_shorter_piles_refuted",
    Weight.REMARK,
    "A better founded method rules out every length down to {length_m:g} m, so only longer piles are tried.",
    fr=(
        "Une méthode mieux fondée écarte toutes les longueurs jusqu’à {length_m} m : seuls des pieux plus longs sont "
        "essayés."
    ),
)
TOO_SHALLOW_FOR_A_PILE = Message(
    "pile_records_too_shallow",
    Weight.MISSING,
    "The {records} end at {end_m:g} m, too shallow for any pile of this diameter.",
    fr="Les {records} s’arrêtent à {end_m} m, trop haut pour un pieu de ce diamètre.",
)
NO_DECIDING_METHOD = Message(
    "pile_no_deciding_method",
    Weight.MISSING,
    "No method that is within its range gives the resistance of this pile.",
    fr="Aucune méthode dans son domaine de validité ne donne la résistance de ce pieu.",
)

MODEL_PILE = Phrase("pile.model_pile", "model pile of the site", fr="pieu modèle du site")
GROUP = Phrase("pile.group", "group", fr="groupe")

# The values of the calculation note.
ON_PERMANENT = Phrase(
    "pile.on_permanent",
    "Factor on the permanent load and any downdrag",
    fr="Coefficient sur la charge permanente et le frottement négatif éventuel",
)
ON_VARIABLE = Phrase("pile.on_variable", "Factor on the variable load", fr="Coefficient sur la charge variable")
ON_FRICTION_ANGLE = Phrase("pile.on_friction_angle", "Factor on tan φ'", fr="Coefficient sur tan φ'")
ON_CU = Phrase("pile.on_cu", "Factor on cu", fr="Coefficient sur cu")
ON_BASE = Phrase("pile.on_base", "Factor on the base", fr="Coefficient sur la pointe")
ON_SHAFT = Phrase("pile.on_shaft", "Factor on the shaft", fr="Coefficient sur le frottement")
MODEL_FACTOR = Phrase("pile.model_factor", "Model factor of the annex", fr="Coefficient de modèle de l’annexe")
TIP_RESISTANCE = Phrase("pile.working.tip_resistance", "Limit resistance of the tip", fr="Résistance limite de pointe")
SHAFT_RESISTANCE = Phrase(
    "pile.working.shaft_resistance", "Limit resistance of the shaft", fr="Résistance limite de frottement"
)
