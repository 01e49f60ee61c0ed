"""What is said once the rows of a site's files are put together: repeats, conflicts and unusable values."""

from sondage.messages import Message, Weight, Words

_REMOVE_SUPERSEDED = Words(
    "Remove the superseded file or row, or give the two different names or sites.",
    fr="Supprimez le fichier ou la ligne périmés, ou donnez aux deux des noms ou des sites différents.",
)
_MEND_OVERLAP = Words(
    "Correct the depths, or remove the superseded file.", fr="Corrigez les profondeurs, ou supprimez le fichier périmé."
)

# Rows that are given twice. `other` is the place of the row that was kept.
ROW_REPEATED = Message(
    "row_repeated",
    Weight.REMARK,
    "The row repeats {other}, and counts once.",
    fr="La ligne en répète une autre ({other}), et ne compte qu’une fois.",
)
VALUES_CONFLICT = Message(
    "values_conflict",
    Weight.HAZARD,
    "Conflict: {column} of {subject} is {value:.10g} here and {kept:.10g} in {other}, which was kept.",
    fr="Conflit : {column} de {subject} vaut {value} ici et {kept} ailleurs ({other}), valeur qui a été conservée.",
    remedy=_REMOVE_SUPERSEDED.english,
    fr_remedy=_REMOVE_SUPERSEDED.fr,
)
READINGS_CONFLICT = Message(
    "readings_conflict",
    Weight.HAZARD,
    "Conflict: the readings of {subject} differ from those in {other}, which were kept.",
    fr="Conflit : les mesures de {subject} diffèrent d’autres ({other}), qui ont été conservées.",
    remedy=_REMOVE_SUPERSEDED.english,
    fr_remedy=_REMOVE_SUPERSEDED.fr,
)
INCREMENTS_OVERLAP = Message(
    "increments_overlap",
    Weight.HAZARD,
    "The increment of {location} from {top_m:g} to {base_m:g} m overlaps the one in {other}, which was kept.",
    fr="La passe de {location} de {top_m} à {base_m} m en chevauche une autre ({other}), qui a été conservée.",
    remedy=_MEND_OVERLAP.english,
    fr_remedy=_MEND_OVERLAP.fr,
)
LAYERS_OVERLAP = Message(
    "layers_overlap",
    Weight.HAZARD,
    "The layer of {location} from {top_m:g} to {base_m:g} m overlaps the one in {other}, which was kept.",
    fr="La couche de {location} de {top_m} à {base_m} m en chevauche une autre ({other}), qui a été conservée.",
    remedy=_MEND_OVERLAP.english,
    fr_remedy=_MEND_OVERLAP.fr,
)

# Field records.
ENERGY_RATIO_IMPLAUSIBLE = Message(
    "energy_ratio_implausible",
    Weight.HAZARD,
    "An energy ratio of {energy_ratio_pct:g} % is not plausible. It is stored, and gives no N60.",
    fr="Un rapport d’énergie de {energy_ratio_pct} % n’est pas plausible. Il est conservé, et ne donne pas de N60.",
    remedy="Correct it; hammers deliver 45 to 90 %.",
    fr_remedy="Corrigez-le ; les moutons transmettent 45 à 90 %.",
)
WATER_READING_KIND_UNKNOWN = Message(
    "water_reading_kind_unknown",
    Weight.MISSING,
    "'{kind}' is no kind of water reading, so the row was not stored.",
    fr="'{kind}' n’est pas un type de mesure d’eau : la ligne n’a pas été conservée.",
    remedy="If it is one, write one of: {kinds}.",
    fr_remedy="Si c’en est une, écrivez l’un de ces mots : {kinds}.",
)

# Specimens.
SPECIMEN_CONDITION_UNKNOWN = Message(
    "specimen_condition_unknown",
    Weight.ASSUMPTION,
    "The condition '{condition}' is not known, so the specimen is used as if it stated none.",
    fr="L’état '{condition}' n’est pas connu : l’éprouvette est utilisée comme si elle n’en indiquait aucun.",
    remedy="Write undisturbed or remoulded.",
    fr_remedy="Écrivez intact ou remanié.",
)
SPECIMEN_NOT_INTACT_STORED = Message(
    "specimen_not_intact_stored",
    Weight.MISSING,
    "The specimen is {condition}, so its strength and stiffness are stored and do not stand for the ground in place.",
    fr=(
        "L’éprouvette est {condition} : sa résistance et sa raideur sont conservées, mais ne représentent pas "
        "le terrain en place."
    ),
    remedy="If it was undisturbed, correct its condition.",
    fr_remedy="Si elle était intacte, corrigez son état.",
)
STRAINS_WITHOUT_E0 = Message(
    "strains_without_e0",
    Weight.MISSING,
    "The strains of {location} {sample} come with no e0, so they were not stored.",
    fr="Les déformations de {location} {sample} sont données sans e0 : elles n’ont pas été enregistrées.",
    remedy="Add a column e0, here or in a table of samples.",
    fr_remedy="Ajoutez une colonne e0, ici ou dans un tableau d’échantillons.",
)
STRAIN_LEAVES_NO_VOIDS = Message(
    "strain_leaves_no_voids",
    Weight.MISSING,
    "The strain leaves no voids, so the point was not stored.",
    fr="La déformation ne laisse aucun vide : le point n’a pas été enregistré.",
    remedy="Check the strain and e0.",
    fr_remedy="Vérifiez la déformation et e0.",
)
MV_CONTRADICTS_VOID_RATIOS = Message(
    "mv_contradicts_void_ratios",
    Weight.HAZARD,
    "mv is under a third of what the step's void ratios give. It is stored, and theirs is used.",
    fr=(
        "mv vaut moins du tiers de ce que donnent les indices des vides du palier. Il est conservé, et le leur est "
        "utilisé."
    ),
    remedy="Check it and its unit.",
    fr_remedy="Vérifiez-le, ainsi que son unité.",
)
MV_NOT_POSITIVE = Message(
    "mv_not_positive",
    Weight.MISSING,
    "mv is zero or negative under a rising load. It is stored, and is not used.",
    fr="mv est nul ou négatif sous une charge croissante. Il est conservé, et n’est pas utilisé.",
)
