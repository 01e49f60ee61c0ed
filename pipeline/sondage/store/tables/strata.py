"""The strata of the ground model."""

from sondage.messages.soils import SOIL_CLASSES
from sondage.messages.strata import FOUND_BY
from sondage.store.schema import LOCATION, SITE, WARNINGS, Table, integer, number, text
from sondage.store.tables.records.columns import BASE, TOP

BETWEEN_NAMES = " | "

STRATA = Table(
    "strata",
    "design",
    "result",
    "Strata",
    "Where each stratum of a site lies at each location",
    (
        SITE,
        text(
            "stratum",
            "Name of the stratum, within its site",
            "Stratum",
            fr=("Nom de la formation, au sein de son site", "Formation"),
        ),
        text(
            "soil_class",
            "Class of soil of the stratum; unknown if nothing shows it",
            "Class",
            fr=("Classe de sol de la formation ; unknown si rien ne l’indique", "Classe"),
            terms=SOIL_CLASSES,
        ),
        LOCATION,
        TOP,
        BASE,
        number("top_level_m", "Level of the top", "m", "Top level", fr=("Cote du toit", "Cote du toit")),
        number("base_level_m", "Level of the base", "m", "Base level", fr=("Cote de la base", "Cote de la base")),
        text(
            "geology",
            "Geology code, or the formation that the description names",
            "Geology",
            fr=("Code géologique, ou unité que nomme la description", "Géologie"),
        ),
        integer(
            "area",
            "Area of the site, numbered from 1; NULL in a design profile",
            "Area",
            fr=("Zone du site, numérotée à partir de 1 ; NULL dans un profil de calcul", "Zone"),
        ),
        text(
            "found_by",
            "log, borrowed log, soil of tests, cone, nearby log, no soil or design profile",
            "Found by",
            fr=("log, borrowed log, soil of tests, cone, nearby log, no soil ou design profile", "Origine"),
            terms=FOUND_BY,
        ),
        text(
            "from_location",
            "The other location whose records show it",
            "From",
            fr=("L’autre sondage dont les données la montrent", "D’après"),
        ),
        text(
            "found_as",
            "Its names before the settings changed them, separated by ' | '",
            "Found as",
            fr=("Ses noms avant que les réglages ne les changent, séparés par ' | '", "Nom d’origine"),
        ),
        text(
            "found_class",
            "Its classes before the settings changed them, separated by commas",
            "Found class",
            fr=("Ses classes avant que les réglages ne les changent, séparées par des virgules", "Classe d’origine"),
            terms=SOIL_CLASSES,
        ),
        WARNINGS,
    ),
    ("site", "location", "top_m"),
    fr=("Formations", "Position de chaque formation d’un site en chaque sondage"),
)
