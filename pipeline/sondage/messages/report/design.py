"""The words of the pages of design cases, and of calculation notes."""

from sondage.messages import Phrase

BAND = Phrase("report.band", "90 % band", fr="fourchette à 90 %")
NO_CASE = Phrase(
    "report.no_case",
    "No case is set. Add one to sondage.toml, for example a [[footing]], and run again.",
    fr="Aucun cas de calcul n’est défini. Ajoutez-en un dans sondage.toml, par exemple [[footing]], puis relancez.",
)
NOTES_CUT = Phrase(
    "report.notes_cut",
    "Only {shown} of the {total} locations have a calculation note.",
    fr="Sondages dotés d’une note de calcul : {shown} sur {total}.",
)
NAMES_LEAD_TO_NOTES = Phrase(
    "report.names_lead_to_notes",
    "The name of a location leads to its calculation note.",
    fr="Le nom d’un sondage mène à sa note de calcul.",
)
CASE_WITHOUT_RESULT = Phrase("report.case_without_result", "This case has no result.", fr="Ce cas n’a aucun résultat.")
CURVES = Phrase("report.curves", "Curves", fr="Courbes")
NOT_COMPUTED = Phrase("report.not_computed", "Not computed", fr="Non calculé")
METHODS = Phrase("report.methods", "Methods", fr="Méthodes")
REASONS_CUT = Phrase(
    "report.reasons_cut",
    "The {shown} commonest of {total} reasons.",
    fr="Les {shown} motifs les plus fréquents sur {total}.",
)
METHOD = Phrase("report.method", "Method", fr="Méthode")
REASON = Phrase("report.reason", "Reason", fr="Motif")
BY_LOCATION = Phrase("report.by_location", "By location", fr="Par sondage")
GROUND_RECORDS = Phrase("report.ground_records", "Ground records", fr="Données de sol")
NOTE_TITLE = Phrase("report.note_title", "{case} at {location}", fr="{case} au droit de {location}")
NOTE_LEAD = Phrase("report.note_lead", "{kind}: calculation note", fr="{kind} : note de calcul")
INPUT = Phrase("report.input", "Input", fr="Donnée")
VALUE = Phrase("report.value", "Value", fr="Valeur")
INPUTS = Phrase("report.inputs", "Inputs", fr="Données du calcul")
DEFAULTS_THAT_APPLY = Phrase("report.defaults_that_apply", "Defaults that apply", fr="Valeurs par défaut appliquées")
RANGE_OF_VALIDITY = Phrase("report.range_of_validity", "Range of validity", fr="Domaine de validité")
FULL_TABLE = Phrase("report.full_table", "Full table", fr="Tableau complet")
SYMBOL = Phrase("report.symbol", "Symbol", fr="Symbole")
IN_ALL = Phrase("report.in_all", "{quantity}, in all: {total}", fr="{quantity}, au total : {total}")
SPREAD = Phrase("report.spread", "Largest / smallest", fr="Maximum / minimum")
METHODS_DISAGREE = Phrase(
    "report.methods_disagree",
    "The methods disagree by more than a factor {factor}: up to {worst}.",
    fr="Les méthodes diffèrent de plus d’un facteur {factor} : jusqu’à {worst}.",
)
UNDER_A_VALUE = Phrase("report.under_a_value", "Under a value: {band}.", fr="Sous une valeur : {band}.")
MARKS_EXPLAINED = Phrase(
    "report.marks_explained",
    "The mark ! stands for a hazard, and * for other warnings: point at it or tap it, or read them in the full table.",
    fr=(
        "Le signe ! indique un risque, et * d’autres avertissements : survolez-le ou touchez-le, ou lisez-les dans le "
        "tableau complet."
    ),
)
BY_LOCATION_TITLE = Phrase("report.by_location_title", "{quantity} by location", fr="{quantity} par sondage")
CONCLUSION = Phrase("report.conclusion", "Conclusion", fr="Conclusion")
CHECKS_FOR_COMPARISON = Phrase(
    "report.checks_for_comparison", "Checks that do not decide", fr="Vérifications non déterminantes"
)
WORST_OF_EACH = Phrase(
    "report.worst_of_each",
    "The worst of the checks that decide. Each note lists them all.",
    fr="La plus défavorable des vérifications déterminantes. Chaque note les donne toutes.",
)
NOTE_AT = Phrase("report.note_at", "The calculation note at {location}", fr="La note de calcul au droit de {location}")
AT_WORST_SITE = Phrase(
    "report.at_worst_site", "The worst is {site}: {sentence}", fr="Le plus défavorable est {site} : {sentence}"
)
HAZARDS = Phrase("report.hazards", "Hazards", fr="Risques")
HAZARD_COUNT = Phrase("report.hazard_count", "{count} {count:hazard|hazards}", fr="{count} {count:risque|risques}")
OTHER_HAZARDS = Phrase(
    "report.other_hazards",
    "Hazards of results that do not decide ({count})",
    fr="Risques des résultats non déterminants ({count})",
)
ASSUMPTIONS = Phrase("report.assumptions", "Assumptions", fr="Hypothèses")
MORE_ASSUMPTIONS = Phrase("report.more_assumptions", "Further assumptions ({count})", fr="Autres hypothèses ({count})")
WHAT_IS_MISSING = Phrase("report.what_is_missing", "What is missing", fr="Ce qui manque")
IN_THE_PRESSURE_TABLE = Phrase(
    "report.in_the_pressure_table",
    "Only in the table of depths and widths.",
    fr="Seulement dans le tableau par profondeur et largeur.",
)
AT_EVERY_LOCATION = Phrase("report.at_every_location", "At every location.", fr="En tout sondage.")
AT_NAMED_LOCATIONS = Phrase("report.at_named_locations", "At {names}.", fr="En {names}.")
AT_COUNTED_LOCATIONS = Phrase(
    "report.at_counted_locations",
    "At {count} of {total} locations.",
    fr="En {count} {count:sondage|sondages} sur {total}.",
)
FIGURES_VARY = Phrase(
    "report.figures_vary",
    "This is one example: its figures and names vary.",
    fr="C’est un exemple : ses valeurs et ses noms varient.",
)
FIGURES_OF_ONE = Phrase(
    "report.figures_of_one",
    "These are the figures of {location}; the others may be worse.",
    fr="Ces valeurs sont celles de {location} ; les autres peuvent être pires.",
)
METHODS_DISAGREE_ON = Phrase(
    "report.methods_disagree_on",
    "The methods disagree by a factor of up to {factor} ({quantity}).",
    fr="Les méthodes diffèrent d’un facteur allant jusqu’à {factor} ({quantity}).",
)
NO_RECORDS_FOR = Phrase(
    "report.no_records_for", "There are no records for: {methods}.", fr="Les données manquent pour : {methods}."
)
NO_RECORDS_SOMEWHERE_FOR = Phrase(
    "report.no_records_somewhere_for",
    "At some or all locations, there are no records for: {methods}.",
    fr="En tout ou partie des sondages, les données manquent pour : {methods}.",
)
LENGTHS_DECLINED = Phrase(
    "report.lengths_declined",
    "No result for the lengths {lengths}.",
    fr="Pas de résultat pour les longueurs {lengths}.",
)
LENGTHS_DECLINED_LIKE_SHORTEST = Phrase(
    "report.lengths_declined_like_shortest",
    "No result for the lengths {lengths}; the figures are those of the shortest.",
    fr="Pas de résultat pour les longueurs {lengths} ; les chiffres sont ceux de la plus courte.",
)
