"""The words of the page of a schedule."""

from sondage.messages import Phrase

SCHEDULE = Phrase("report.schedule.title", "Schedule", fr="Tableau des fondations")
SCHEDULE_OF_SITE = Phrase("report.schedule.of_site", "Schedule: {site}", fr="Tableau des fondations\u00a0: {site}")
COLUMNS = Phrase("report.schedule.columns", "Columns", fr="Poteaux")
COLUMNS_IN_DETAIL = Phrase(
    "report.schedule.columns_in_detail",
    "Positions, least sizes, methods and counts of locations",
    fr="Positions, dimensions minimales, méthodes et nombres de sondages",
)
PLAN = Phrase("report.schedule.plan", "Columns by type of foundation", fr="Poteaux par type de fondation")
NO_FOUNDATION = Phrase("report.schedule.no_foundation", "No foundation", fr="Sans fondation")
PAIR_AT_FAULT = Phrase("report.schedule.pair_at_fault", "Distortion or overlap", fr="Distorsion ou recouvrement")
LOCATION_USED = Phrase("report.schedule.location", "Location", fr="Sondage")
NOT_ON_THE_PLAN = Phrase(
    "report.schedule.not_on_the_plan",
    "{count} {count:column is|columns are} not shown, for want of a position or for a fault.",
    fr="{count} {count:poteau|poteaux} sans position ou en défaut {count:n’est pas figuré|ne sont pas figurés}.",
)
WORST_PAIRS = Phrase(
    "report.schedule.worst_pairs",
    "The worst {shown} of {total} pairs. The table column_pairs has them all.",
    fr="Les {shown} pires couples sur {total}. La table column_pairs les contient tous.",
)
SITES_CUT = Phrase(
    "report.schedule.sites_cut",
    "The schedules of {shown} of {total} sites are shown. The table foundation_schedule has them all.",
    fr="Les tableaux de {shown} sites sur {total} sont montrés. La table foundation_schedule les contient tous.",
)
NO_SCHEDULE = Phrase(
    "report.schedule.none",
    "There is no schedule. The list of problems says why.",
    fr="Il n’y a pas de tableau. La liste des anomalies dit pourquoi.",
)
WORKING_OF_COLUMN = Phrase(
    "report.schedule.working_of_column",
    "Working of {column} at {location}",
    fr="Calcul de {column} au droit de {location}",
)
