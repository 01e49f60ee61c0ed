"""What the methods that sum the compression of slices say of their results, and of the time that those take."""

from sondage.messages import Message, Phrase, Weight

# Of any method.
GROUND_UNLOADED = Message(
    "ground_unloaded",
    Weight.MISSING,
    "The pressure of {pressure_kpa:.4g} kPa is below the overburden of {overburden_kpa:.4g} kPa at the base, so the "
    "ground is unloaded.",
    fr=(
        "La pression de {pressure_kpa} kPa est inférieure au poids des terres à la base, {overburden_kpa} kPa : le "
        "sol est déchargé."
    ),
)
SLICE_STRAIN_LARGE = Message(
    "slice_strain_large",
    Weight.HAZARD,
    "A slice is compressed by more than {strain_pct:.0f} %, beyond what a sum of small strains holds.",
    fr="Une tranche se comprime de plus de {strain_pct} %, hors du domaine d’une somme de petites déformations.",
)
MOSTLY_ON_ASSUMED_MODULUS = Message(
    "mostly_on_assumed_modulus",
    Weight.HAZARD,
    "Most of this settlement comes from the modulus assumed for untested ground, whose error no band includes.",
    fr="L’essentiel de ce tassement vient du module supposé pour le terrain non reconnu, dont aucune fourchette ne "
    "compte l’erreur.",
)
PEAT_IN_LOADED_ZONE = Message(
    "peat_in_loaded_zone",
    Weight.HAZARD,
    "Peat lies in the loaded zone; its creep is not included, and may exceed this settlement.",
    fr="La zone chargée contient de la tourbe ; son fluage n’est pas compté, et peut dépasser ce tassement.",
)
DIFFERENCE_OF_ESTIMATES = Message(
    "difference_of_estimates",
    Weight.REMARK,
    "This is the difference of two estimates on a flexible structure, and less certain than either.",
    fr="C’est la différence de deux estimations pour une structure souple ; elle est moins sûre que chacune d’elles.",
)

# Of the calibrated methods.
SYNTHETIC_CALIBRATION_USED = Message(
    "synthetic_calibration_used",
    Weight.HAZARD,
    "The calibration comes from synthetic records.",
    fr="Le calage provient de données synthétiques.",
)
PUBLISHED_CALIBRATION_USED = Message(
    "published_calibration_used",
    Weight.REMARK,
    "The published calibration is provisional, and its band is that of a computed oedometer settlement.",
    fr="Le calage publié est provisoire, et sa fourchette est celle d’un tassement œdométrique calculé.",
)
BAND_EXTRAPOLATED = Message(
    "band_extrapolated",
    Weight.HAZARD,
    "The band is extrapolated: the calibration's settlements run from {smallest_mm:.1f} to {largest_mm:.0f} mm.",
    fr="La fourchette est extrapolée : les tassements du calage vont de {smallest_mm} à {largest_mm} mm.",
)
PRESSURE_OUTSIDE_CALIBRATION = Message(
    "pressure_outside_calibration",
    Weight.HAZARD,
    "The net pressure is outside the calibration's {least_kpa:.0f} to {most_kpa:.0f} kPa.",
    fr="La pression nette sort du domaine du calage, de {least_kpa} à {most_kpa} kPa.",
)
MODULUS_RATIO = Phrase("settlement.modulus_ratio", "Modulus ratio of the calibration", fr="Rapport de module du calage")
PRECONSOLIDATION_RATIO = Phrase(
    "settlement.preconsolidation_ratio",
    "Preconsolidation ratio of the calibration",
    fr="Rapport de préconsolidation du calage",
)
STIFFENING_BELOW = Phrase("settlement.stiffening_below", "Stiffening below σc", fr="Raidissement en deçà de σc")
STIFFENING_BEYOND = Phrase("settlement.stiffening_beyond", "Stiffening beyond σc", fr="Raidissement au-delà de σc")
CALIBRATION_FACTOR = Phrase("settlement.calibration_factor", "Factor of the calibration", fr="Facteur du calage")

# Of the moduli of EN 1997-2.
EN1997_UNDER_WATER = Message(
    "en1997_under_water",
    Weight.HAZARD,
    "The moduli hold above the water table, which lies at {depth_m:g} m.",
    fr="Les modules valent au-dessus de la nappe, qui se trouve à {depth_m} m.",
)
EN1997_TOO_FEW_BLOWS = Message(
    "en1997_too_few_blows",
    Weight.HAZARD,
    "Some blow counts are below the range of the moduli.",
    fr="Certains nombres de coups sont inférieurs au domaine des modules.",
)
EN1997_CLAY_TOO_PLASTIC = Message(
    "en1997_clay_too_plastic",
    Weight.HAZARD,
    "The clay is more plastic than the moduli allow.",
    fr="L’argile est plus plastique que ne l’admettent les modules.",
)
EN1997_BLOWS_CAPPED = Message(
    "en1997_blows_capped",
    Weight.REMARK,
    "Blow counts above the range of the moduli are taken at its top.",
    fr="Les nombres de coups supérieurs au domaine des modules sont ramenés à sa borne.",
)
EN1997_SOIL_ASSUMED = Message(
    "en1997_soil_assumed",
    Weight.ASSUMPTION,
    "The moduli are for uniform sand or stiff, lean clay; check that the ground is such.",
    fr="Les modules valent pour un sable uniforme ou une argile raide peu plastique ; vérifiez que c’est le cas.",
)

# Of the oedometer.
TAKEN_AS_NORMALLY_CONSOLIDATED = Message(
    "taken_as_normally_consolidated",
    Weight.ASSUMPTION,
    "Where σc is below the overburden the ground is taken as normally consolidated.",
    fr="Là où σc est inférieure au poids des terres, le sol est supposé normalement consolidé.",
)
IMMEDIATE_SETTLEMENT_LEFT_OUT = Message(
    "immediate_settlement_left_out",
    Weight.REMARK,
    "With Skempton and Bjerrum's correction, the immediate settlement is not included.",
    fr="Avec la correction de Skempton et Bjerrum, le tassement immédiat n’est pas compté.",
)
STRESS_BELOW_FIRST_LOAD = Message(
    "stress_below_first_load",
    Weight.ASSUMPTION,
    "A stress lies below the first load of an oedometer test, so the mv of its first step is used.",
    fr=(
        "Une contrainte est inférieure à la première charge d’un essai œdométrique : le mv de son premier palier est "
        "utilisé."
    ),
)
SLICE_ADDS_NOTHING = Message(
    "slice_adds_nothing",
    Weight.HAZARD,
    "A slice adds nothing, as its void ratio is the same at both stresses; the method mv may be more exact.",
    fr=(
        "Une tranche n’ajoute rien, son indice des vides étant le même aux deux contraintes ; la méthode mv peut être "
        "plus exacte."
    ),
)
LATERAL_FACTOR = Phrase(
    "settlement.lateral_factor", "Correction of Skempton and Bjerrum", fr="Correction de Skempton et Bjerrum"
)

# Of the time of consolidation.
NO_FINE_SOIL_IN_ZONE = Message(
    "no_fine_soil_in_zone",
    Weight.MISSING,
    "No fine soil lies in the loaded zone.",
    fr="La zone chargée ne contient pas de sol fin.",
)
FINE_SOIL_WITHOUT_CV = Message(
    "fine_soil_without_cv",
    Weight.MISSING,
    "Ground at {depth_m:g} m that is not known to drain freely has no cv.",
    fr="À {depth_m} m, un sol qui n’est pas reconnu comme drainant n’a pas de cv.",
)
DRAINAGE_TAKEN_AS_VERTICAL = Message(
    "drainage_taken_as_vertical",
    Weight.REMARK,
    "Drainage is taken as vertical; sideways flow and thin sandy seams make real ground faster.",
    fr=(
        "Le drainage est supposé vertical ; l’écoulement latéral et les lits sableux accélèrent la consolidation "
        "réelle."
    ),
)
SATURATION_ASSUMED = Message(
    "saturation_assumed",
    Weight.ASSUMPTION,
    "The theory is for saturated soil, and no water table is known in the loaded zone.",
    fr="La théorie vaut pour un sol saturé, et aucune nappe n’est connue dans la zone chargée.",
)

# Of the moduli of the ground model.
LOAD_BEYOND_SECANT = Message(
    "load_beyond_secant",
    Weight.ASSUMPTION,
    "M is the secant over the first {secant_kpa:g} kPa above the overburden; it is taken to hold for this load, which "
    "adds more than {limit_kpa:g} kPa.",
    fr=(
        "M est le module sécant sur les {secant_kpa} premiers kPa au-delà du poids des terres ; il est supposé valoir "
        "pour cette charge, qui ajoute plus de {limit_kpa} kPa."
    ),
)
DERIVED_MODULUS_IN_VERY_SOFT_GROUND = Message(
    "derived_modulus_in_very_soft_ground",
    Weight.HAZARD,
    "The loaded zone holds peat or very soft soil from {depth_m:g} m, for which a derived modulus does not hold. Test "
    "it in the oedometer.",
    fr=(
        "La zone chargée contient de la tourbe ou un sol très mou dès {depth_m} m, où un module déduit ne vaut pas. "
        "Essayez ce sol à l’œdomètre."
    ),
)
SHARED_DEVIATION = Phrase(
    "settlement.shared_deviation",
    "Deviation of ln s from the error that the slices share",
    fr="Écart type de ln s dû à l’erreur commune aux tranches",
)
AVERAGED_DEVIATION = Phrase(
    "settlement.averaged_deviation",
    "Deviation of ln s from the errors that average out",
    fr="Écart type de ln s dû aux erreurs qui se compensent",
)
DEVIATION = Phrase(
    "settlement.deviation", "Deviation of ln s, for the band", fr="Écart type de ln s, pour la fourchette"
)
CURVE_STEPS_BACK = Phrase(
    "settlement.curve_steps_back",
    "A curve steps back where a slice reaches σc, or a stiffer load step: its method then changes that slice's modulus "
    "at once. The ground does not heave there. A pressure is allowed only if no lower one settles too much.",
    fr=(
        "Une courbe recule là où une tranche atteint σc, ou un palier plus raide : sa méthode change alors d’un coup "
        "le module de cette tranche. Le sol ne se soulève pas. Une pression n’est admise que si aucune pression plus "
        "faible ne tasse trop."
    ),
)
