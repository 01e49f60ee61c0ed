"""What is said of the settlement of a lone pile, and of a group."""

from sondage.messages import Message, Phrase, Weight

# Why a lone pile has no settlement.
NO_RESISTANCES = Message(
    "pile_no_resistances",
    Weight.MISSING,
    "There are no tip and shaft resistances at this location for some or all of the lengths.",
    fr="Il n’y a pas de résistances de pointe et de frottement en ce point pour tout ou partie des longueurs.",
)
NO_MODULUS = Message(
    "pile_no_modulus",
    Weight.MISSING,
    "No modulus covers the shaft and the tip.",
    fr="Aucun module ne couvre le fût et la pointe.",
)
TOO_SHORT_FOR_ELASTIC = Message(
    "pile_too_short_for_elastic",
    Weight.MISSING,
    "The resisting shaft is too short for the elastic solution.",
    fr="Le fût résistant est trop court pour la solution élastique.",
)
OVERLOADED = Message(
    "pile_overloaded",
    Weight.HAZARD,
    "The load of {load_kn:.0f} kN is not below the limit resistance of {resistance_kn:.0f} kN.",
    fr="La charge de {load_kn} kN n’est pas inférieure à la résistance limite de {resistance_kn} kN.",
)
LOAD_BEYOND_SPRINGS = Message(
    "pile_load_beyond_springs",
    Weight.MISSING,
    "The load exceeds the resistance of the ground that has a modulus.",
    fr="La charge dépasse la résistance du terrain dont le module est connu.",
)

# The settlement of a lone pile.
RULE_OF_THUMB = Message(
    "pile_rule_of_thumb",
    Weight.REMARK,
    "A rule of thumb, for 0.7 of the creep load whatever the case's load.",
    fr="Règle forfaitaire, sous 0,7 fois la charge de fluage quelle que soit la charge du cas.",
)
MODULUS_FROM_CONE = Message(
    "pile_modulus_from_cone",
    Weight.ASSUMPTION,
    "E is taken as 5 qc, a rule for overconsolidated sand.",
    fr="E est pris égal à 5 qc, règle établie pour les sables surconsolidés.",
)
BEHAVIOUR_INDEX_ASSUMED = Message(
    "pile_behaviour_index_assumed",
    Weight.ASSUMPTION,
    "The cone gives no sleeve friction, so its modulus takes a behaviour index Ic that is typical of the soil.",
    fr="Le pénétromètre ne donne pas de frottement sur le manchon : le module prend un indice Ic typique du sol.",
)
SMALL_STRAIN_IN_ROCK = Message(
    "pile_small_strain_in_rock",
    Weight.ASSUMPTION,
    "The modulus from the cone is that of an uncemented soil, though the pile meets chalk, marl or rock.",
    fr="Le module tiré du pénétromètre est celui d’un sol non cimenté, or le pieu atteint craie, marne ou roche.",
)
CREEP_LOAD_EXCEEDED = Message(
    "pile_creep_load_exceeded",
    Weight.HAZARD,
    "The load exceeds the creep load, so the pile will go on settling.",
    fr="La charge dépasse la charge de fluage : le pieu continuera de tasser.",
)
GROUND_SETTLES_TOO = Message(
    "pile_ground_settles_too",
    Weight.REMARK,
    "The settlement of the ground around the pile comes on top of this.",
    fr="Le tassement du terrain autour du pieu s’y ajoute.",
)
GROUP_SETTLES_MORE = Message(
    "pile_group_settles_more",
    Weight.REMARK,
    "This is a lone pile; the group settles more.",
    fr="Il s’agit d’un pieu isolé ; le groupe tasse davantage.",
)
TAKEN_AS_CONCRETE = Message(
    "pile_taken_as_concrete",
    Weight.ASSUMPTION,
    "The pile is taken as stiff as solid concrete; give young_modulus_kpa.",
    fr="Le pieu est pris aussi raide que du béton plein ; renseignez young_modulus_kpa.",
)

# The equivalent raft of a group.
NO_LOAD = Message(
    "pile_no_load",
    Weight.MISSING,
    "The case gives no load_kn or permanent_kn.",
    fr="Le cas ne donne ni load_kn ni permanent_kn.",
)
LOG_ENDS_ABOVE_TIPS = Message(
    "pile_log_ends_above_tips",
    Weight.MISSING,
    "The {records} end at {end_m:g} m, above the tips.",
    fr="Les {records} s’arrêtent à {end_m} m, au-dessus des pointes.",
)
GROUP_FAILS_CHECKS = Message(
    "pile_group_fails_checks",
    Weight.HAZARD,
    "The piles fail their design checks, so the group may settle far more.",
    fr="Les pieux ne sont pas justifiés : le groupe peut tasser bien davantage.",
)
RESISTANCE_ASSUMED = Message(
    "pile_resistance_assumed",
    Weight.ASSUMPTION,
    "No method gives the resistance of these piles; the raft supposes that it is enough.",
    fr="Aucune méthode ne donne la résistance de ces pieux ; la semelle fictive la suppose suffisante.",
)
SURCHARGE_SETTLES_TOO = Message(
    "pile_surcharge_settles_too",
    Weight.REMARK,
    "The settlement that the surcharge causes below the raft comes on top.",
    fr="Le tassement dû à la surcharge sous la semelle fictive s’y ajoute.",
)

# The values of the calculation note.
SHAFT_MODULUS = Phrase(
    "pile.shaft_modulus", "Young's modulus of the soil along the shaft", fr="Module d’Young du sol le long du fût"
)
TIP_MODULUS = Phrase(
    "pile.tip_modulus", "Young's modulus of the soil under the tip", fr="Module d’Young du sol sous la pointe"
)
POISSON_RATIO = Phrase("pile.poisson_ratio", "Poisson's ratio of the soil", fr="Coefficient de Poisson du sol")
SETTLEMENT_FACTOR = Phrase("pile.settlement_factor", "Settlement factor", fr="Facteur de tassement")
SMALL_STRAIN_BESIDE_TIP = Phrase(
    "pile.small_strain_beside_tip",
    "Young's modulus at small strain, beside the tip",
    fr="Module d’Young en petites déformations, au niveau de la pointe",
)
SMALL_STRAIN_UNDER_TIP = Phrase(
    "pile.small_strain_under_tip",
    "Young's modulus at small strain, under the tip",
    fr="Module d’Young en petites déformations, sous la pointe",
)
MODULUS_RISE = Phrase(
    "pile.modulus_rise",
    "Mean modulus along the shaft, over that beside the tip",
    fr="Module moyen le long du fût, rapporté à celui au niveau de la pointe",
)
LOAD_SHARE = Phrase("pile.load_share", "Load over the limit resistance", fr="Charge rapportée à la résistance limite")
SOFTENED_MODULUS = Phrase(
    "pile.softened_modulus",
    "Young's modulus beside the tip, under this load",
    fr="Module d’Young au niveau de la pointe, sous cette charge",
)
SETTLING_LOAD = Phrase("pile.working.settling_load", "Load on the head", fr="Charge en tête")
OF_THE_HEAD = Phrase("pile.working.head_settlement", "Settlement of the head", fr="Tassement en tête")
