"""What is said of the one answer that a case gives for a site."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

VERDICTS = Vocabulary("conclusion.verdict", {"passes": "vérifié", "fails": "non vérifié", "no answer": "sans réponse"})
QUANTITIES = Vocabulary(
    "conclusion.quantity",
    {
        "width": "largeur",
        "length": "longueur",
        "allowable_pressure": "pression admissible",
        "resistance": ("limit resistance", "résistance limite"),
        "settlement": "tassement",
        "deflection": "déplacement",
        "set": ("smallest set", "plus petit enfoncement"),
    },
)
ANSWERED = Phrase("conclusion.answered", "answered", fr="calculé")
OF_LENGTH = Phrase("conclusion.of_length", "{length_m:g} m long", fr="longueur de {length_m} m")
OPTION_OF_LENGTH = Phrase("conclusion.option_of_length", "{option}, {length_m:g} m", fr="{option}, {length_m} m")

CHECK_FAILS_AT = Message(
    "check_fails_at",
    Weight.HAZARD,
    "A check fails at {count} of {total} {total:location|locations}: {names}.",
    fr="Une vérification n’est pas satisfaite en {count} {count:sondage|sondages} sur {total} : {names}.",
)
NOTHING_WORKS_AT = Message(
    "nothing_works_at",
    Weight.HAZARD,
    "Nothing that was tried works at {count} of {total} {total:location|locations}: {names}.",
    fr="Aucune dimension essayée ne convient en {count} {count:sondage|sondages} sur {total} : {names}.",
)
SIZE_HOLDS_ELSEWHERE = Message(
    "size_holds_elsewhere",
    Weight.HAZARD,
    "The size holds only for the other locations.",
    fr="La dimension ne vaut que pour les autres sondages.",
)
CUT_SHORT_AT = Message(
    "cut_short_at",
    Weight.HAZARD,
    "A shorter pile fails, and the records end too soon to judge this one, at {count} of {total} "
    "{total:location|locations}: {names}.",
    fr=(
        "Un pieu plus court ne convient pas, et les données s’arrêtent trop tôt pour juger celui-ci, en {count} "
        "{count:sondage|sondages} sur {total} : {names}."
    ),
)
PASSES_WITH_HAZARD = Message(
    "passes_with_hazard",
    Weight.HAZARD,
    "The answer carries a hazard at {count} of {total} {total:location|locations}: {names}. Read the note there.",
    fr="La réponse comporte un risque en {count} {count:sondage|sondages} sur {total} : {names}. Lisez-y la note.",
)
CHECK_NOT_MADE_AT = Message(
    "check_not_made_at",
    Weight.MISSING,
    "A check that is due could not be made at {count} of {total} {total:location|locations}: {names}.",
    fr="Une vérification requise n’a pu être faite en {count} {count:sondage|sondages} sur {total} : {names}.",
)
PRELIMINARY_AT = Message(
    "preliminary_at",
    Weight.ASSUMPTION,
    "The answer is preliminary at {count} of {total} {total:location|locations}: {names}.",
    fr="La réponse n’est qu’un prédimensionnement en {count} {count:sondage|sondages} sur {total} : {names}.",
)
NO_ANSWER_AT = Message(
    "no_answer_at",
    Weight.MISSING,
    "There is no answer at {count} of {total} {total:location|locations}, so the ground there is not covered.",
    fr="Il n’y a pas de réponse en {count} {count:sondage|sondages} sur {total} : le terrain n’y est pas couvert.",
)
NOTHING_TO_VERIFY = Message(
    "nothing_to_verify",
    Weight.REMARK,
    "The case sets no load against a limit, so it gives an answer and verifies nothing.",
    fr="Le cas ne compare aucune charge à une limite : il donne une réponse sans rien vérifier.",
)
SETTLEMENT_HAS_NO_LIMIT = Message(
    "settlement_has_no_limit",
    Weight.REMARK,
    "The verdict does not cover the settlement, which has no limit.",
    fr="Le verdict ne porte pas sur le tassement, qui n’a pas de limite.",
)
CAPACITY_UNFACTORED = Message(
    "lateral_capacity_unfactored",
    Weight.ASSUMPTION,
    "The loads are set against unfactored capacities. Give factored loads, or safety_factor.",
    fr="Les charges sont comparées à des capacités non pondérées. Donnez des charges pondérées, ou safety_factor.",
)

# The parts of the sentence that gives a conclusion.
ANSWER = Phrase("conclusion.answer", "{quantity} {value} {unit}", fr="{quantity} {value}\u00a0{unit}")
ANSWER_UP_TO = Phrase(
    "conclusion.answer_up_to", "{quantity} up to {value} {unit}", fr="{quantity} jusqu’à {value}\u00a0{unit}"
)
ASIDE = Phrase("conclusion.aside", "{text} ({aside})", fr="{text} ({aside})")
IN_BAND = Phrase(
    "conclusion.in_band", "90 % band {lower} to {upper} {unit}", fr="fourchette à 90 % de {lower} à {upper}\u00a0{unit}"
)
AT_LOCATION = Phrase("conclusion.at_location", "at {location}", fr="en {location}")
GOVERNED_BY = Phrase("conclusion.governed_by", "governed by {location}", fr="sondage déterminant {location}")
FAILS_WORST_AT = Phrase("conclusion.fails_worst_at", "fails worst at {location}", fr="échec le plus net en {location}")
IN_LIMIT_STATE = Phrase("conclusion.in_limit_state", "in {limit_state}", fr="critère : {limit_state}")
WORST_CHECK = Phrase(
    "conclusion.worst_check", "the worst check is {limit_state}", fr="critère le plus défavorable : {limit_state}"
)
EFFECT_AGAINST = Phrase(
    "conclusion.effect_against",
    "{effect} {unit} against {resistance} {unit}",
    fr="{effect}\u00a0{unit} pour une limite de {resistance}\u00a0{unit}",
)
UTILISATION = Phrase("conclusion.utilisation", "utilisation {value}", fr="taux de travail {value}")
SAFETY_FACTOR = Phrase(
    "conclusion.safety_factor",
    "safety factor {value:.2f} against {required:g} required",
    fr="coefficient de sécurité de {value} pour {required} requis",
)
NO_SIZE = Phrase("conclusion.no_size", "no {quantity} works", fr="aucune {quantity} ne convient")
UNSUITABLE = Phrase("conclusion.unsuitable", "the ground is unsuitable", fr="le terrain est impropre")
A_CHECK_FAILS = Phrase("conclusion.a_check_fails", "a check fails", fr="une vérification n’est pas satisfaite")
NO_ANSWER = Phrase("conclusion.no_answer", "there is no answer", fr="il n’y a pas de réponse")
NO_VERDICT = Phrase("conclusion.no_verdict", "there is no verdict", fr="il n’y a pas de verdict")
AT_SOME_LOCATIONS = Phrase(
    "conclusion.at_some_locations",
    "{what} at {count:,} of {total:,} {total:location|locations}",
    fr="{what} en {count} {count:sondage|sondages} sur {total}",
)
FOR_SOME_COLUMNS = Phrase(
    "conclusion.for_some_columns",
    "{what} for {count:,} of {total:,} {total:column|columns}",
    fr="{what} pour {count} {count:poteau|poteaux} sur {total}",
)
VERDICT_AT_SITES = Phrase(
    "conclusion.verdict_at_sites",
    "{verdict} at {count:,} {count:site|sites}",
    fr="{verdict} sur {count} {count:site|sites}",
)
CAPITALISED = Phrase("conclusion.capitalised", "{text!c}", fr="{text!c}")
SENTENCE = Phrase("conclusion.sentence", "{text!c}.", fr="{text!c}.")

# Of a schedule.
LARGEST_TYPE = Phrase(
    "conclusion.largest_type",
    "the largest of {types} {types:type|types}, under {column}",
    fr="le plus grand de {types} {types:type|types}, sous {column}",
)
COLUMNS_FAIL = Message(
    "columns_fail",
    Weight.HAZARD,
    "For {count} of {total} {total:column|columns}, there is a location where no size works: {names}.",
    fr=(
        "Pour {count} {count:poteau|poteaux} sur {total}, aucune dimension ne convient en un sondage au moins : "
        "{names}."
    ),
)
COLUMNS_WITH_HAZARD = Message(
    "columns_with_hazard",
    Weight.HAZARD,
    "The answer carries a hazard for {count} of {total} {total:column|columns}: {names}.",
    fr="La réponse comporte un risque pour {count} {count:poteau|poteaux} sur {total} : {names}.",
)
COLUMNS_WITHOUT_ANSWER = Message(
    "columns_without_answer",
    Weight.MISSING,
    "There is no foundation for {count} of {total} {total:column|columns}: {names}.",
    fr="Il n’y a pas de fondation pour {count} {count:poteau|poteaux} sur {total} : {names}.",
)
COLUMNS_UNJUDGED_AT = Message(
    "columns_unjudged_at",
    Weight.MISSING,
    "The records of {count} of {total} {total:location|locations} cannot judge the foundation of one column or more.",
    fr=(
        "Les données de {count} {count:sondage|sondages} sur {total} ne permettent pas de juger la fondation d’un "
        "poteau au moins."
    ),
)
