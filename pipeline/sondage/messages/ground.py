"""What is said of the ground under a result: which records stand for it, and what was borrowed or assumed."""

from sondage.messages import Message, Phrase, Weight

# Kinds of record, in the plural and with no article. They fill the parameter `records`.
PROBING = Phrase("records.probing", "probing readings", fr="mesures pénétrométriques")
LIGHT_PROBING = Phrase(
    "records.light_probing",
    "DPL or DPH blows in logged sand or clay",
    fr="battages DPL ou DPH dans un sable ou une argile reconnus",
)
SPT_COUNTS = Phrase("records.spt_counts", "SPT counts", fr="valeurs SPT")
SPT_BLOW_COUNTS = Phrase("records.spt_blow_counts", "SPT blow counts", fr="valeurs SPT")
CONE_READINGS = Phrase("records.cone_readings", "cone readings", fr="mesures au pénétromètre statique")
PRESSUREMETER_MODULI = Phrase("records.pressuremeter_moduli", "pressuremeter moduli", fr="modules pressiométriques")
LIMIT_PRESSURES = Phrase(
    "records.limit_pressures", "pressuremeter limit pressures", fr="pressions limites pressiométriques"
)
CREEP_PRESSURES = Phrase("records.creep_pressures", "creep pressures", fr="pressions de fluage")
RHEOLOGICAL_FACTORS = Phrase("records.rheological_factors", "rheological factors", fr="coefficients rhéologiques")
OEDOMETER_PARAMETERS = Phrase("records.oedometer_parameters", "oedometer parameters", fr="paramètres œdométriques")
OEDOMETER_CURVES = Phrase("records.oedometer_curves", "oedometer curves", fr="courbes œdométriques")
MV_VALUES = Phrase("records.mv_values", "values of mv", fr="valeurs de mv")
CV_VALUES = Phrase("records.cv_values", "values of cv", fr="valeurs de cv")
CH_VALUES = Phrase("records.ch_values", "values of ch", fr="valeurs de ch")
EFFECTIVE_STRENGTHS = Phrase(
    "records.effective_strengths", "effective shear strengths", fr="résistances au cisaillement effectives"
)
UNDRAINED_STRENGTHS = Phrase("records.undrained_strengths", "undrained shear strengths", fr="cohésions non drainées")
FRICTION_ANGLES = Phrase("records.friction_angles", "effective friction angles", fr="angles de frottement effectifs")
YOUNG_MODULI = Phrase("records.young_moduli", "Young's moduli", fr="modules d’Young")
POISSON_RATIOS = Phrase("records.poisson_ratios", "Poisson's ratios", fr="coefficients de Poisson")
UNIT_WEIGHTS = Phrase("records.unit_weights", "unit weights", fr="poids volumiques")
SOIL_CLASSES = Phrase("records.soil_classes", "soil classes", fr="classes de sol")
READINGS = {"dpt": PROBING, "spt": SPT_COUNTS, "cpt": CONE_READINGS}  # By penetration test.

NO_RECORDS = Message(
    "no_records",
    Weight.MISSING,
    "There are no {records} at this location or near it.",
    fr="Les {records} font défaut à ce sondage et à proximité.",
)
RECORDS_BORROWED = Message(
    "records_borrowed",
    Weight.ASSUMPTION,
    "The {records} are those of {lender}.",
    fr="Les {records} proviennent de {lender}.",
)

# The stresses in the ground.
UNIT_WEIGHT_ASSUMED = Message(
    "unit_weight_assumed",
    Weight.ASSUMPTION,
    "A unit weight of {unit_weight_kn_m3:.4g} kN/m³ is assumed where the records give none.",
    fr="Un poids volumique de {unit_weight_kn_m3} kN/m³ est supposé là où les données n’en fournissent pas.",
)
HOLE_INCLINED = Message(
    "hole_inclined",
    Weight.HAZARD,
    "The hole is inclined at {inclination_deg:g}° to the horizontal; lengths along it are taken as depths.",
    fr=(
        "Le forage est incliné de {inclination_deg}° sur l’horizontale ; les longueurs forées sont prises pour des "
        "profondeurs."
    ),
)
WATER_UNKNOWN = Message(
    "water_unknown",
    Weight.ASSUMPTION,
    "The water table is unknown, so the ground is taken as dry.",
    fr="La nappe est inconnue : le terrain est supposé sec.",
)
WATER_ASSUMED = Message(
    "water_assumed",
    Weight.ASSUMPTION,
    "The water table is assumed at {depth_m:g} m, from the settings.",
    fr="La nappe est supposée à {depth_m} m, d’après les réglages.",
)
WATER_BORROWED = Message(
    "water_borrowed", Weight.ASSUMPTION, "The water table is that of {lender}.", fr="La nappe est celle de {lender}."
)
NO_EFFECTIVE_STRESS = Message(
    "no_effective_stress",
    Weight.MISSING,
    "The unit weights leave no effective stress under the water table. Give bulk weights, not buoyant ones.",
    fr=(
        "Les poids volumiques ne laissent aucune contrainte effective sous la nappe. Donnez des poids totaux, et non "
        "déjaugés."
    ),
)

# The readings that a result uses.
REFUSAL_AS_LOWER_BOUND = Message(
    "refusal_as_lower_bound",
    Weight.REMARK,
    "A refusal in this ground is used at its lower bound.",
    fr="Un refus dans ce terrain est pris à sa borne inférieure.",
)
PROBING_HAND_HELD = Message(
    "probing_hand_held",
    Weight.HAZARD,
    "The probing is a hand-held cone. The method was not made for it, and it says nothing of the ground deeper down.",
    fr="Le pénétromètre est portatif. La méthode n’a pas été établie pour lui, et il ne dit rien du terrain plus "
    "profond.",
)
PROBING_SET_TOO_SMALL = Message(
    "probing_set_too_small",
    Weight.HAZARD,
    "Some blows set the cone by under 5 mm, where the Dutch formula overestimates qd.",
    fr="Certains coups enfoncent la pointe de moins de 5 mm : la formule des Hollandais y surestime qd.",
)
N_TAKEN_AS_N60 = Message(
    "n_taken_as_n60",
    Weight.ASSUMPTION,
    "The energy of the SPT hammer is not stated, so N is taken as N60.",
    fr="L’énergie du mouton du SPT n’est pas indiquée : N est pris pour N60.",
)
QC_TAKEN_AS_QT = Message(
    "qc_taken_as_qt",
    Weight.ASSUMPTION,
    "The cone's resistance is not corrected for the pore pressure, so qc is taken as qt.",
    fr="La résistance de pointe n’est pas corrigée de la pression interstitielle : qc est pris pour qt.",
)
DIGITISED_READINGS_USED = Message(
    "digitised_readings_used",
    Weight.REMARK,
    "The readings were digitised from a plot.",
    fr="Les mesures ont été numérisées d’après un graphique.",
)
UNUSUAL_VALUE_USED = Message(
    "unusual_value_used",
    Weight.HAZARD,
    "Some of the {records} used here are unusual in their soil. Check them and their unit.",
    fr="Parmi les {records} de ce calcul, des valeurs sont inhabituelles pour leur sol. Vérifiez-les, avec leur unité.",
)
VALUE_SET_ASIDE = Message(
    "value_set_aside",
    Weight.MISSING,
    "An implausible value at {depth_m:g} m was set aside from the {records}.",
    fr="Une valeur non plausible à {depth_m} m a été écartée des {records}.",
)
PL_AS_LOWER_BOUND = Message(
    "pl_as_lower_bound",
    Weight.REMARK,
    "A limit pressure that was not reached is used at its lower bound.",
    fr="Une pression limite non atteinte est prise à sa borne inférieure.",
)
CU_AS_LOWER_BOUND = Message(
    "cu_as_lower_bound",
    Weight.REMARK,
    "An undrained strength that ran off the scale of its test is used at its lower bound.",
    fr="Une cohésion non drainée qui dépasse l’échelle de son essai est prise à sa borne inférieure.",
)
EM_AS_LOWER_BOUND = Message(
    "em_as_lower_bound",
    Weight.REMARK,
    "A pressuremeter modulus is used at its lower bound.",
    fr="Un module pressiométrique est pris à sa borne inférieure.",
)
CC_AS_LOWER_BOUND = Message(
    "cc_as_lower_bound",
    Weight.HAZARD,
    "A test ended before its steepest slope, so its Cc is only a lower bound.",
    fr="Un essai s’est arrêté avant sa plus forte pente : son Cc n’est qu’une borne inférieure.",
)
FIRST_PMT_DEEP = Message(
    "first_pmt_deep",
    Weight.ASSUMPTION,
    "The first pressuremeter test, at {depth_m:g} m, stands for all the ground above it.",
    fr="Le premier essai pressiométrique, à {depth_m} m, représente tout le terrain sus-jacent.",
)
REJECTED_PMT_BRIDGED = Message(
    "rejected_pmt_bridged",
    Weight.ASSUMPTION,
    "The raw pressuremeter test at {depth_m:g} m was rejected; its neighbours stand for it.",
    fr="L’essai pressiométrique brut à {depth_m} m a été rejeté ; les essais voisins le remplacent.",
)
SPECIMEN_FAR = Message(
    "specimen_far",
    Weight.ASSUMPTION,
    "A specimen stands for ground up to {reach_m:.1f} m above or below it.",
    fr="Une éprouvette représente le terrain jusqu’à {reach_m} m au-dessus ou au-dessous d’elle.",
)

# Parameters that are derived, or used otherwise than they were recorded.
SHEAR_TEST_UNKNOWN = Message(
    "shear_test_unknown",
    Weight.ASSUMPTION,
    "The test behind c and φ is not recorded; they are taken as effective values.",
    fr="L’essai dont proviennent c et φ n’est pas indiqué ; ils sont pris comme valeurs effectives.",
)
CU_TEST_AS_EFFECTIVE = Message(
    "cu_test_as_effective",
    Weight.ASSUMPTION,
    "c and φ come from a CU test, and are taken as its effective values.",
    fr="c et φ proviennent d’un essai CU, et sont pris comme ses valeurs effectives.",
)
CU_AFTER_CONSOLIDATION = Message(
    "cu_after_consolidation",
    Weight.ASSUMPTION,
    "cu comes from a consolidated test (CU or CD), and is taken as that of the ground. It is too high if the specimen "
    "was consolidated above its stress in place.",
    fr="cu provient d’un essai consolidé (CU ou CD), et est pris pour celui du terrain. Il est trop élevé si "
    "l’éprouvette a été consolidée au-delà de sa contrainte en place.",
)
UU_COHESION_AS_CU = Message(
    "uu_cohesion_as_cu",
    Weight.REMARK,
    "cu is the cohesion of a UU test, whose friction angle is ignored.",
    fr="cu est la cohésion d’un essai UU, dont l’angle de frottement est ignoré.",
)
ALPHA_AS_CLAY = Message(
    "alpha_as_clay",
    Weight.ASSUMPTION,
    "α is taken as for clay where the soil is unknown or made ground.",
    fr="α est celui d’une argile là où le sol est inconnu ou rapporté.",
)
ALPHA_BY_ANALOGY = Message(
    "alpha_by_analogy",
    Weight.ASSUMPTION,
    "The table of α has no marl or chalk, read as clay and silt; rock takes 1/2.",
    fr="Le tableau de α n’a ni marne ni craie, lues comme argile et limon ; le rocher prend 1/2.",
)
ALPHA_WITHOUT_RATIO = Message(
    "alpha_without_ratio",
    Weight.ASSUMPTION,
    "α is that of normally consolidated soil where a test has no limit pressure.",
    fr="α est celui d’un sol normalement consolidé là où un essai n’a pas de pression limite.",
)
ALPHA_BELOW_TABLE = Message(
    "alpha_below_table",
    Weight.HAZARD,
    "EM/pl lies below the table of α, as in a disturbed test; its lowest row is used.",
    fr="EM/pl est en deçà du tableau de α, comme pour un essai remanié ; sa ligne la plus basse est retenue.",
)
