"""What is said of the foundations of a schedule."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

VERDICTS = Vocabulary(
    "schedule_verdict",
    {
        "sized": "dimensionné",
        "fails in places": "échoue par endroits",
        "no size works": "aucune dimension ne convient",
        "no answer": "sans réponse",
        "not designed": "non dimensionné",
    },
)

COLUMN_FAILS = Message(
    "column_fails",
    Weight.HAZARD,
    "For some columns, no foundation works at one location or more.",
    fr="Pour certains poteaux, aucune fondation ne convient à un sondage au moins.",
)
COLUMN_WITHOUT_FOUNDATION = Message(
    "column_without_foundation",
    Weight.HAZARD,
    "Some columns are not designed, for a fault of their row or for want of records.",
    fr="Certains poteaux ne sont pas dimensionnés : leur ligne est en défaut, ou les données manquent.",
)
DISTORTION_FAILS = Message(
    "distortion_fails",
    Weight.HAZARD,
    "The angular distortion between some neighbouring columns exceeds its limit.",
    fr="La distorsion angulaire entre certains poteaux voisins dépasse sa limite.",
)
FOUNDATIONS_OVERLAP = Message(
    "foundations_overlap",
    Weight.HAZARD,
    "The foundations of some columns overlap, and need a combined base.",
    fr="Les fondations de certains poteaux se recouvrent, et demandent une fondation commune.",
)
SCHEDULE_UNANSWERED = Message(
    "schedule_unanswered",
    Weight.MISSING,
    "The case '{case}' sizes no column, since the records cannot judge a foundation that works.",
    fr=(
        "Le cas '{case}' ne dimensionne aucun poteau : les données ne permettent de juger aucune fondation qui "
        "convienne."
    ),
    remedy="The table schedule_locations says what each location lacks.",
    fr_remedy="La table schedule_locations dit ce qui manque à chaque sondage.",
)

# The place of a column.
COLUMN_FAR = Message(
    "column_far_from_locations",
    Weight.MISSING,
    "The column is {distance_m:,.0f} m from the nearest location, over the limit of {far_m:g} m: it may be "
    "in another grid.",
    fr=(
        "Le poteau est à {distance_m} m du sondage le plus proche, pour une limite de {far_m} m : son repère est "
        "peut-être un autre."
    ),
    remedy="Give x and y in the grid of the locations, or empty them to design on the worst ground, or raise `far_m`.",
    fr_remedy=(
        "Donnez x et y dans le repère des sondages, videz-les pour retenir le pire terrain, ou augmentez `far_m`."
    ),
)
SITE_WITHOUT_POSITIONS = Message(
    "schedule_site_without_positions",
    Weight.ASSUMPTION,
    "No location has coordinates, so the column takes the worst of the site.",
    fr="Aucun sondage n’a de coordonnées : le poteau prend le pire du site.",
)
LOCATIONS_WITHOUT_POSITION = Message(
    "schedule_locations_without_position",
    Weight.ASSUMPTION,
    "{count} {count:location has|locations have} no coordinates, and {count:is|are} taken not to be near.",
    fr="{count} {count:sondage|sondages} sans coordonnées {count:est supposé éloigné|sont supposés éloignés}.",
)
LOCATION_WITHOUT_POSITION = Message(
    "schedule_location_without_position",
    Weight.MISSING,
    "It has no coordinates, so no column with a position uses it.",
    fr="Il n’a pas de coordonnées : aucun poteau positionné ne l’utilise.",
)

# The locations of a column.
AND_MORE = Phrase("schedule_and_more", "and {count} more", fr="et {count} de plus")
SIZE_FAILS_AT = Message(
    "column_size_fails_at",
    Weight.HAZARD,
    "The size fails at {locations}, where no greater one could be shown to work.",
    fr="La dimension ne convient pas à {locations}, où aucune plus grande n’a pu être justifiée.",
)
NO_SIZE_WORKS_AT = Message(
    "column_no_size_works_at",
    Weight.HAZARD,
    "No size works at {locations}.",
    fr="Aucune dimension ne convient à {locations}.",
)
UNSUITABLE_AT = Message(
    "column_unsuitable_at",
    Weight.HAZARD,
    "At {locations} the footing would load made ground, topsoil or peat. It needs a deeper base there.",
    fr=(
        "À {locations}, la semelle chargerait un remblai, de la terre végétale ou de la tourbe. Il faut y fonder "
        "plus bas."
    ),
)
UNSUITABLE_GROUND = Message(
    "column_on_unsuitable_ground",
    Weight.HAZARD,
    "The footing would load made ground, topsoil or peat, at one location or more. It needs a deeper base, or piles.",
    fr=(
        "La semelle chargerait un remblai, de la terre végétale ou de la tourbe, en un sondage au moins. Il faut "
        "fonder plus bas, ou sur pieux."
    ),
)
GROUND_LEVELS_DIFFER = Message(
    "column_ground_levels_differ",
    Weight.HAZARD,
    "The ground falls by over {step_m:g} m between the column's locations, more steeply than 1 in {run:g}. Depths are "
    "taken from the surface at each. Check the platform's level, any cut or fill, and the stability of the slope.",
    fr=(
        "Le terrain descend de plus de {step_m} m entre les sondages du poteau, avec une pente de plus de 1 pour "
        "{run}. Les profondeurs partent de la surface de chacun. Vérifiez la cote de la plateforme, les déblais et "
        "remblais, et la stabilité de la pente."
    ),
)
WEAKER_AND_UNJUDGED_AT = Message(
    "column_weaker_and_unjudged_at",
    Weight.HAZARD,
    "The records of {locations} cannot judge this size. As far as they go, the ground is worse than that "
    "which governs.",
    fr=(
        "Les données de {locations} ne permettent pas de juger cette dimension. Là où elles portent, le terrain "
        "est pire que celui qui est déterminant."
    ),
)
SIZED_BEYOND_RECORDS = Message(
    "column_sized_beyond_records",
    Weight.HAZARD,
    "A location fails at every size that its records can judge. The size is scaled up by its last utilisation, and is "
    "not verified there: investigate deeper.",
    fr="Un sondage échoue à toutes les dimensions que ses données permettent de juger. La dimension est majorée de son "
    "dernier taux de travail, sans y être vérifiée : il faut reconnaître plus profond.",
)
SOME_LOCATIONS_UNJUDGED = Message(
    "column_some_locations_unjudged",
    Weight.MISSING,
    "Some of its locations cannot judge this foundation. They are counted, and do not decide it.",
    fr="Certains de ses sondages ne permettent pas de juger cette fondation. Ils sont comptés, sans en décider.",
)
NO_LOCATION_JUDGES = Message(
    "column_no_location_judges",
    Weight.MISSING,
    "No location has the records to show a size that works.",
    fr="Aucun sondage n’a les données pour justifier une dimension.",
)
COLUMN_FAILS_HERE = Message(
    "location_fails_column",
    Weight.HAZARD,
    "With a size of {size_m:g} m, {column} fails here.",
    fr="Avec une dimension de {size_m} m, {column} n’est pas vérifié ici.",
)
COLUMN_ON_UNSUITABLE_GROUND = Message(
    "location_unsuitable_for_column",
    Weight.HAZARD,
    "With a size of {size_m:g} m, {column} loads unsuitable ground here.",
    fr="Avec une dimension de {size_m} m, {column} charge ici un terrain impropre.",
)
COLUMN_UNJUDGED_HERE = Message(
    "location_cannot_judge_column",
    Weight.MISSING,
    "With a size of {size_m:g} m, {column} cannot be judged here.",
    fr="Avec une dimension de {size_m} m, {column} ne peut être jugé ici.",
)

# Types and neighbours.
KEEPS_OWN_SIZE = Message(
    "column_keeps_own_size",
    Weight.REMARK,
    "The greater types fail under this column, or cannot be judged, so it keeps its own size as one more type.",
    fr=(
        "Les types plus grands échouent sous ce poteau, ou ne peuvent être jugés : il garde sa dimension, qui "
        "fait un type de plus."
    ),
)
COLUMN_DISTORTED = Message(
    "column_distorted",
    Weight.HAZARD,
    "The angular distortion towards a neighbour exceeds its limit.",
    fr="La distorsion angulaire vers un voisin dépasse sa limite.",
)
COLUMN_OVERLAPS = Message(
    "column_overlaps",
    Weight.HAZARD,
    "Its foundation overlaps that of a neighbour. Design them as one.",
    fr="Sa fondation recouvre celle d’un voisin. Dimensionnez-les ensemble.",
)
DISTORTION_UNKNOWN = Message(
    "column_distortion_unknown",
    Weight.MISSING,
    "No method gives its settlement, so the distortion towards its neighbours is not checked.",
    fr="Aucune méthode ne donne son tassement : la distorsion vers ses voisins n’est pas vérifiée.",
)

# Footings.
SIDEWAYS_LOADS_ADD_UP = Message(
    "column_sideways_loads_add_up",
    Weight.ASSUMPTION,
    "Moments and horizontal loads add up whatever their signs, with the greater of each across the width.",
    fr="Moments et efforts horizontaux se cumulent quels que soient leurs signes, les plus grands selon la largeur.",
)
RESULTANT_OUTSIDE_ANY_BASE = Message(
    "column_resultant_outside_any_base",
    Weight.MISSING,
    "The resultant falls outside the base, even of a footing {width_m:g} m wide with its own weight.",
    fr="La résultante sort de la base, même pour une semelle de {width_m} m de large avec son poids propre.",
    remedy="Check the moment and its unit. If it is right, the column needs a tie beam, a combined base or piles.",
    fr_remedy=(
        "Vérifiez le moment et son unité. S’il est juste, il faut une longrine, une semelle commune ou des pieux."
    ),
)
HELD_DOWN_BY_OWN_WEIGHT = Message(
    "column_held_down_by_own_weight",
    Weight.HAZARD,
    "The column's own resultant is {eccentricity_m:.2f} m off centre, outside the base. Only the footing's "
    "weight holds it.",
    fr=(
        "La résultante du poteau seul est excentrée de {eccentricity_m} m, hors de la base. Seul le poids de la "
        "semelle la retient."
    ),
    remedy="Check the moment and its unit, and consider a tie beam.",
    fr_remedy="Vérifiez le moment et son unité, et envisagez une longrine.",
)

# Piles.
PILE_GROUP_ASSUMED = Message(
    "column_pile_group_assumed",
    Weight.ASSUMPTION,
    "{count} piles at {spacing_m:g} m centres share the loads through a rigid, weightless cap, with an "
    "efficiency of {efficiency:.2f}.",
    fr=(
        "{count} pieux à {spacing_m} m d’entraxe se partagent les charges par une semelle rigide non pesante, "
        "avec une efficacité de {efficiency}."
    ),
)
PILE_MOMENT_UNCHECKED = Message(
    "column_pile_moment_unchecked",
    Weight.HAZARD,
    "A moment bends the piles, which is not checked. Give it to a ground beam, or check a [[lateral_pile]].",
    fr=(
        "Un moment fléchit les pieux, ce qui n’est pas vérifié. Reprenez-le par une longrine, ou vérifiez un "
        "[[lateral_pile]]."
    ),
)
PILE_HORIZONTAL_LOAD_UNCHECKED = Message(
    "column_pile_horizontal_load_unchecked",
    Weight.HAZARD,
    "The horizontal load is not checked. Check a [[lateral_pile]] under it.",
    fr="L’effort horizontal n’est pas vérifié. Vérifiez un [[lateral_pile]] sous cet effort.",
)
PILE_IN_TENSION = Message(
    "column_pile_in_tension",
    Weight.HAZARD,
    "The moments pull on the outermost pile, whose resistance in tension is not checked.",
    fr="Les moments mettent en traction le pieu extrême, dont la résistance en traction n’est pas vérifiée.",
)
PILE_CHECKED_ABOVE_LIKELY = Message(
    "pile_settlement_checked_above_likely",
    Weight.REMARK,
    "The settlement that is listed is the likely one, under the quasi-permanent load. The check takes the whole load "
    "and the characteristic moduli.",
    fr=(
        "Le tassement indiqué est le tassement probable, sous la charge quasi permanente. La vérification retient "
        "toute la charge et les modules caractéristiques."
    ),
)

# The working of one column.
PERMANENT_LOAD = Phrase("schedule.permanent_load", "Permanent load of the column", fr="Charge permanente du poteau")
VARIABLE_LOAD = Phrase("schedule.variable_load", "Variable load of the column", fr="Charge variable du poteau")
WIDTH = Phrase("schedule.width", "Width of the footing", fr="Largeur de la semelle")
GROSS_PRESSURE = Phrase("schedule.gross_pressure", "Gross pressure in service", fr="Pression brute de service")
LENGTH = Phrase("schedule.length", "Length of the piles", fr="Longueur des pieux")
PILE_COUNT = Phrase("schedule.pile_count", "Number of piles", fr="Nombre de pieux")
EFFICIENCY = Phrase("schedule.efficiency", "Efficiency of the group", fr="Efficacité du groupe")
PERMANENT_ON_PILE = Phrase(
    "schedule.permanent_on_pile", "Permanent load of the pile checked", fr="Charge permanente du pieu vérifié"
)
VARIABLE_ON_PILE = Phrase(
    "schedule.variable_on_pile", "Variable load of the pile checked", fr="Charge variable du pieu vérifié"
)
SETTLEMENT_OF_MEAN_PILE = Phrase(
    "schedule.settlement_of_mean_pile", "Settlement of one pile under N/n", fr="Tassement d’un pieu sous N/n"
)
