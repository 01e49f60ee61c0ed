"""The words of the pages of correlations."""

from sondage.messages import Phrase

NEW_SITE_BAND = Phrase(
    "report.new_site_band", "90 % band at a new site ({model})", fr="Fourchette à 90 % sur un nouveau site ({model})"
)
THIS_SITE_BAND = Phrase(
    "report.this_site_band", "90 % band at this site ({model})", fr="Fourchette à 90 % sur ce site ({model})"
)
THIS_SITE_FROM = Phrase("report.this_site_from", "This site from", fr="Ce site, de")
THIS_SITE_TO = Phrase("report.this_site_to", "This site to", fr="Ce site, à")
ONE_SITE = Phrase("report.one_site", "one site", fr="un seul site")
FEW_SITES = Phrase("report.few_sites", "few sites", fr="peu de sites")
PROFILES_AS_SITES = Phrase("report.profiles_as_sites", "profiles as sites", fr="un site par profil")
VALUES_BEYOND_AXIS = Phrase(
    "report.values_beyond_axis", "Values (beyond the axis: {count})", fr="Valeurs (au-delà de l’axe : {count})"
)
PUBLISHED_RULE = Phrase("report.published_rule", "Published: {rule}", fr="Publié : {rule}")
VALUES_SAMPLED = Phrase("report.values_sampled", "{shown} of the {total} values", fr="{shown} des {total} valeurs")
OUTLIERS_KEPT = Phrase("report.outliers_kept", "Outliers, kept", fr="Valeurs atypiques, conservées")
HISTOGRAM_TITLE = Phrase("report.histogram_title", "Histogram of {ratio}", fr="Histogramme de {ratio}")
COUNT = Phrase("report.count", "Count", fr="Effectif")
QUANTILE_AXIS = Phrase("report.quantile_axis", "Quantile: {law}", fr="Quantile : {law}")
QUANTILE_PLOTS = Phrase("report.quantile_plots", "Q-Q plots", fr="Diagrammes quantile-quantile")
OBSERVED_AXIS = Phrase("report.observed_axis", "Observed {ratio}", fr="{ratio} observé")
ESTIMATES_BY_SITE = Phrase("report.estimates_by_site", "Estimates by site", fr="Estimations par site")
ESTIMATES_BY_SITE_CUT = Phrase(
    "report.estimates_by_site_cut",
    "Estimates by site: {shown} of {total}, evenly spaced by rank",
    fr="Estimations par site : {shown} sur {total}, à rangs régulièrement espacés",
)
CONFIDENCE_INTERVAL = Phrase("report.confidence_interval", "95 % interval", fr="Intervalle à 95 %")
OBSERVED = Phrase("report.observed", "Observed", fr="Observé")
SHRUNK_TOWARDS_THE_MEAN = Phrase(
    "report.shrunk_towards_the_mean", "Shrunk towards the mean", fr="Rapproché de la moyenne"
)
SPECIMENS_THAT_REMAIN = Phrase("report.specimens_that_remain", "Specimens that remain", fr="Éprouvettes restantes")
SPECIMENS_LOST = Phrase("report.specimens_lost", "Specimens lost", fr="Éprouvettes perdues")
LOSSES_TITLE = Phrase(
    "report.losses_title", "Specimens lost at each criterion", fr="Éprouvettes perdues à chaque critère"
)
SOIL_MODELS_IN_FULL = Phrase("report.soil_models_in_full", "The soil models in full", fr="Les modèles de sol en détail")
ESTIMATES = Phrase("report.estimates", "Estimates", fr="Estimations")
NOTHING_TO_RELATE = Phrase(
    "report.nothing_to_relate",
    "The records hold no two tests to relate.",
    fr="Les données ne contiennent pas deux essais à corréler.",
)
CALIBRATION_TITLE = Phrase(
    "report.calibration_title",
    "Calibration of Rahmani's settlement method",
    fr="Calage de la méthode de tassement de Rahmani",
)
PAIRS_TITLE = Phrase(
    "report.pairs_title", "Pairs of a specimen and a penetration test", fr="Paires éprouvette–essai de pénétration"
)
ESTIMATE = Phrase("report.estimate", "Estimate", fr="Estimation")
PREDICTION_INTERVAL = Phrase("report.prediction_interval", "90 % at a new site", fr="90 % sur un nouveau site")
RATIO = Phrase("report.ratio", "Ratio", fr="Rapport")
RATIO_OF = Phrase("report.ratio_of", "Of", fr="Objet")
TOO_FEW = Phrase("report.too_few", "too few", fr="trop peu")
CORRELATIONS_WITHOUT_VALUES = Phrase(
    "report.correlations_without_values",
    "Correlations with no values ({count})",
    fr="Corrélations sans valeurs ({count})",
)
VALIDATION = Phrase("report.validation", "Validation", fr="Validation")
DISTRIBUTION = Phrase("report.distribution", "Distribution", fr="Distribution")
BY_SITE = Phrase("report.by_site", "By site", fr="Par site")
RATIO_MODEL = Phrase("report.ratio_model", "Constant ratio of {y} to {x}", fr="Rapport constant de {y} à {x}")
POWER_MODEL = Phrase("report.power_model", "Power law: {y} = a × [{x}]^b", fr="Loi puissance : {y} = a × [{x}]^b")
LINEAR_MODEL = Phrase("report.linear_model", "Straight line: {y} = a + b × [{x}]", fr="Droite : {y} = a + b × [{x}]")
MULTIPLE_MODEL = Phrase(
    "report.multiple_model", "{y} from {x} and other predictors", fr="{y} d’après {x} et d’autres variables"
)
EXPONENT = Phrase("report.exponent", "Exponent b", fr="Exposant b")
SLOPE = Phrase("report.slope", "Slope b", fr="Pente b")
LEFT_OUT = Phrase("report.left_out", "Left out", fr="Exclusions")
SEE_WHAT_WAS_LEFT_OUT = Phrase(
    "report.see_what_was_left_out", "What was left out, and why", fr="Ce qui est exclu, et pourquoi"
)
VALUES_LEFT_OUT = Phrase("report.values_left_out", "Values left out ({count})", fr="Valeurs exclues ({count})")
SPECIMENS_LEFT_OUT = Phrase(
    "report.specimens_left_out", "Specimens left out ({count})", fr="Éprouvettes exclues ({count})"
)
