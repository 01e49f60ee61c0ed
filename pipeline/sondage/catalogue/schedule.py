"""The step that footings and piles share when their loads come from a schedule of columns."""

from sondage.catalogue.declarations import Method
from sondage.messages import Words

_RULES = (
    Words(
        "A column uses the locations within the reach given in the inputs, or within twice the distance of the nearest "
        "that can judge it. One with no position uses them all.",
        fr="Un poteau utilise les sondages situés à la portée indiquée dans les données, ou à moins du double de la "
        "distance du plus proche qui permet de le juger. Sans position, il les utilise tous.",
    ),
    Words(
        "Its least size works at all of them, save those where none does or whose records end. Those are counted.",
        fr="Sa dimension minimale convient à tous, sauf là où aucune ne convient ou les données manquent. Ceux-ci "
        "sont comptés.",
    ),
    Words(
        "The types give the least area of footing or length of pile. Each column is verified again at its type.",
        fr="Les types minimisent la surface de semelle ou la longueur de pieu. Chaque poteau est revérifié à son type.",
    ),
    Words(
        "Distortion = |s1 − s2|/L, towards the four nearest columns. Each s is the greatest at the column's locations.",
        fr="Distorsion = |s1 − s2|/L, vers les quatre poteaux les plus proches. Chaque s est le plus grand aux "
        "sondages du poteau.",
    ),
)
_OF_A_GROUP = Words(
    "In a group of n piles, the pile checked carries (N/n + Σ M x/Σx²)/Ce, and the group settles √n times as much as "
    "one pile under N/n.",
    fr="Dans un groupe de n pieux, le pieu vérifié porte (N/n + Σ M x/Σx²)/Ce, et le groupe tasse √n fois plus qu’un "
    "pieu sous N/n.",
)


def _schedule(formulas: tuple[Words, ...], source: Words) -> Method:
    return Method(
        "schedule",
        "schedule",
        title=Words("Rules of the schedule", fr="Règles du tableau des fondations"),
        formulas=formulas,
        source=source,
        validity=Words(
            "Foundations that do not load one another's ground, under a structure with no stiffness.",
            fr="Fondations qui ne chargent pas le sol de leurs voisines, sous une structure sans rigidité.",
        ),
        selectable=False,
    )


SCHEDULE = _schedule(_RULES, Words("Our own rules", fr="Nos propres règles"))
SCHEDULE_OF_PILES = _schedule(
    (*_RULES, _OF_A_GROUP),
    Words(
        "Our own rules. The settlement of a group follows Fleming and others (1992), unverified.",
        fr="Nos propres règles. Le tassement d’un groupe suit Fleming et al. (1992), sans vérification.",
    ),
)
