"""The words of the PDF."""

from sondage.messages import Phrase

DESIGN_REPORT = Phrase("report.pdf.design_report", "Geotechnical design report", fr="Rapport d’étude géotechnique")
STATISTICAL_REPORT = Phrase("report.pdf.statistical_report", "Statistical report", fr="Rapport d’étude statistique")
GROUND_REPORT = Phrase("report.pdf.ground_report", "Ground investigation report", fr="Rapport de reconnaissance")
CLIENT = Phrase("report.pdf.client", "Client", fr="Client")
REFERENCE = Phrase("report.pdf.reference", "Reference", fr="Référence")
REVISION = Phrase("report.pdf.revision", "Revision", fr="Indice")
AT_REVISION = Phrase("report.pdf.at_revision", "revision {revision}", fr="indice {revision}")
DATE = Phrase("report.pdf.date", "Date", fr="Date")
PREPARED_BY = Phrase("report.pdf.prepared_by", "Prepared by", fr="Établi par")
CHECKED_BY = Phrase("report.pdf.checked_by", "Checked by", fr="Vérifié par")
SIGNATURE = Phrase("report.pdf.signature", "Signature", fr="Visa")
UNSIGNED = Phrase(
    "report.pdf.unsigned",
    "A draft until it is checked and signed.",
    fr="Document provisoire tant qu’il n’est pas vérifié et visé.",
)
CALCULATED_WITH = Phrase(
    "report.pdf.calculated_with",
    "Calculated with sondage {version}. No conformity with a standard is claimed.",
    fr="Calculé avec sondage {version}. Aucune conformité à une norme n’est revendiquée.",
)
PAGE_OF = Phrase("report.pdf.page_of", "Page {page} of {pages}", fr="Page {page} sur {pages}")
CONTENTS = Phrase("report.pdf.contents", "Contents", fr="Sommaire")
PARTLY_SYNTHETIC = Phrase(
    "report.pdf.partly_synthetic",
    "Synthetic data at {count} of {total} sites: made up for demonstration, and not to be used for design.",
    fr="Données synthétiques sur {count} des {total} sites : inventées, à ne pas utiliser pour un projet.",
)
ERROR = Phrase("report.pdf.error", "error", fr="erreur")
WARNING = Phrase("report.pdf.warning", "warning", fr="attention")
FIGURE = Phrase("report.pdf.figure", "Figure {number}", fr="Figure {number}")
FIGURE_AT_THE_END = Phrase(
    "report.pdf.figure_at_the_end",
    "{figure} ({title}) has a page of its own, at the end of this document.",
    fr="{figure} ({title}) : voir la page qui lui est réservée, à la fin du document.",
)
INTRODUCTION = Phrase("report.pdf.introduction", "Introduction", fr="Introduction")
INPUT_ERRORS = Phrase(
    "report.pdf.input_errors",
    "The records or the settings have {count} {count:error|errors}, so some data or results are missing. The last "
    "chapter says which.",
    fr="Les données ou les réglages comportent {count} {count:erreur|erreurs} : il manque des données ou des "
    "résultats. Le dernier chapitre précise lesquels.",
)
GROUND_MODEL_OF = Phrase("report.pdf.ground_model_of", "Ground model: {site}", fr="Modèle de terrain : {site}")
SECTIONS_SHOWN = Phrase(
    "report.pdf.sections_shown",
    "This document has {shown} of the site's {total} sections. The full report has the others.",
    fr="Ce document reprend {shown} des {total} coupes du site. Les autres figurent dans le rapport complet.",
)
LOGS = Phrase("report.pdf.logs", "Logs", fr="Profils des essais")
HAZARDS_OF_THE_GROUND = Phrase(
    "report.pdf.hazards_of_the_ground",
    "Hazards in the records and the ground",
    fr="Risques liés aux données et au terrain",
)
CONCLUSIONS = Phrase("report.pdf.conclusions", "Conclusions", fr="Conclusions")
OTHER_DEFAULTS = Phrase(
    "report.pdf.other_defaults", "The others are zero, or no.", fr="Les autres valent zéro, ou non."
)
CALCULATION_NOTES = Phrase("report.pdf.calculation_notes", "Calculation notes", fr="Notes de calcul")
WHICH_NOTES = Phrase(
    "report.pdf.which_notes",
    "A note works through the methods that decide at the governing location. The numbers of its warnings continue "
    "those of its case's hazards and assumptions, in the chapter before.",
    fr="Une note détaille les méthodes retenues au sondage déterminant. Les numéros de ses avertissements prolongent "
    "ceux des risques et des hypothèses de son cas, au chapitre précédent.",
)
WORST_CHECKS = Phrase(
    "report.pdf.worst_checks",
    "For each column, the worst check of each limit state, and all that fail. The full report has the others.",
    fr="Pour chaque poteau, la pire vérification de chaque état limite, et toutes celles en échec. Les autres figurent "
    "dans le rapport complet.",
)
FORMULAS_ABOVE = Phrase(
    "report.pdf.formulas_above",
    "Its formulas, source and range are in section {section}.",
    fr="Ses formules, sa source et son domaine figurent au paragraphe {section}.",
)
MARKS_ON_PAPER = Phrase(
    "report.pdf.marks_on_paper",
    "The mark ! stands for a hazard, and * for other warnings. The full table cites them.",
    fr="Le signe ! indique un risque, et * d’autres avertissements. Le tableau complet y renvoie.",
)
EXCLUSIONS = Phrase("report.pdf.exclusions", "Exclusions", fr="Données écartées")
SUCH_AS = Phrase("report.pdf.such_as", "For example: {example}", fr="Par exemple : {example}")
NOTHING_EXCLUDED = Phrase(
    "report.pdf.nothing_excluded", "No value is left out of a correlation.", fr="Aucune valeur n’est écartée."
)
SOURCES_AND_LIMITS = Phrase("report.pdf.sources_and_limits", "Sources and limits", fr="Sources et limites")
WHAT_IS_LEFT_OUT = Phrase(
    "report.pdf.what_is_left_out", "What this document leaves out", fr="Ce que ce document ne reprend pas"
)
WHERE_THE_REST_IS = Phrase(
    "report.pdf.where_the_rest_is",
    "The command 'sondage run' writes the full report, reports/index.html, which has the records and logs of each "
    "location, and what is listed here. The database and its exports hold every row.",
    fr="La commande 'sondage run' écrit le rapport complet, reports/index.html, qui donne les données et les coupes de "
    "chaque sondage, et ce qui est cité ici. La base et ses exports contiennent toutes les lignes.",
)
SITES_LEFT_OUT = Phrase(
    "report.pdf.sites_left_out",
    "The ground model of {count} of the {total} sites, and any notes there. To choose the sites, set sites under "
    "[report] in sondage.toml.",
    fr="Le modèle de terrain de {count} des {total} sites, et leurs notes éventuelles. Pour choisir les sites, "
    "indiquez sites sous [report] dans sondage.toml.",
)
NOTES_LEFT_OUT = Phrase(
    "report.pdf.notes_left_out",
    "The notes of the locations that do not govern, the working of the methods that are there for comparison, and the "
    "reasons why other methods gave no result.",
    fr="Les notes des sondages non déterminants, le détail des méthodes données pour comparaison, et les raisons pour "
    "lesquelles d’autres méthodes n’ont pas de résultat.",
)
CORRELATIONS_LEFT_OUT = Phrase(
    "report.pdf.correlations_left_out",
    "The details of these correlations, which rest on few values or sites: {names}.",
    fr="Le détail de ces corrélations, qui reposent sur peu de valeurs ou de sites : {names}.",
)
PARTS_LEFT_OUT = Phrase(
    "report.pdf.parts_left_out",
    "These tables and figures: {titles}.",
    fr="Ces tableaux et figures : {titles}.",
)
INPUT_REMARKS_LEFT_OUT = Phrase(
    "report.pdf.input_remarks_left_out",
    "{count} {count:warning|warnings} about the records, on the page Problems.",
    fr="{count} {count:avertissement|avertissements} sur les données, à la page Anomalies.",
)
ROWS_SHOWN = Phrase(
    "report.pdf.rows_shown",
    "{shown} of {total} rows. The full report has the others.",
    fr="{shown} lignes sur {total}. Les autres figurent dans le rapport complet.",
)
ROWS_SHOWN_WITH_FAILURES = Phrase(
    "report.pdf.rows_shown_with_failures",
    "{shown} of {total} rows, among them all that fail. The full report has the others.",
    fr="{shown} lignes sur {total}, dont toutes celles en échec. Les autres figurent dans le rapport complet.",
)
CHARACTERS_SPELT = Phrase(
    "report.pdf.characters_spelt",
    "The fonts of the PDF lack {count} of the characters in the project's names or text. Each is printed as its "
    "Unicode number, such as {example}.",
    fr="Il manque aux polices du PDF {count} des caractères des noms ou du texte du projet. Chacun est remplacé par "
    "son numéro Unicode, par exemple {example}.",
)
