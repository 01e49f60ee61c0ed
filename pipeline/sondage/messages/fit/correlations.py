"""What is said of a correlation's values and estimates."""

from sondage.messages import Message, Vocabulary, Weight

# Its values.
CORRELATION_TOO_FEW_VALUES = Message(
    "correlation_too_few_values",
    Weight.MISSING,
    "Usable values: {count}, too few to fit {name}.",
    fr="Valeurs utilisables : {count}, trop peu pour ajuster {name}.",
)
CORRELATION_SYNTHETIC = Message(
    "correlation_synthetic",
    Weight.HAZARD,
    "These values are synthetic: they say nothing about real ground.",
    fr="Ces valeurs sont synthétiques : elles ne disent rien d’un terrain réel.",
)
CORRELATION_SYNTHETIC_LEFT_OUT = Message(
    "correlation_synthetic_left_out",
    Weight.REMARK,
    "Synthetic values, never pooled with real ones: {count}.",
    fr="Valeurs synthétiques, jamais mêlées aux valeurs réelles : {count}.",
)
CORRELATION_BOUNDS_LEFT_OUT = Message(
    "correlation_bounds_left_out",
    Weight.MISSING,
    "Values left out as bounds, refusals or not positive: {count}.",
    fr="Valeurs écartées comme bornes, refus ou non positives : {count}.",
)
CORRELATION_OTHERS_LEFT_OUT = Message(
    "correlation_others_left_out",
    Weight.MISSING,
    "Values left out for other reasons: {count}.",
    fr="Valeurs écartées pour d’autres motifs : {count}.",
)
CORRELATION_COMMONEST_REASON = Message(
    "correlation_commonest_reason",
    Weight.REMARK,
    "The commonest reason, for {count} of them, follows.",
    fr="Voici le motif le plus fréquent, pour {count} d’entre elles.",
)
CORRELATION_PROFILES_AS_SITES = Message(
    "correlation_profiles_as_sites",
    Weight.ASSUMPTION,
    "The records do not tell the sites of these profiles apart, so each profile counts as one site.",
    fr="Les données ne distinguent pas les sites de ces profils : chaque profil compte pour un site.",
)
CORRELATION_SITES_MAY_BE_SHARED = Message(
    "correlation_sites_may_be_shared",
    Weight.REMARK,
    "If several share a site, the intervals are too narrow.",
    fr="Si plusieurs viennent d’un même site, les intervalles sont trop étroits.",
)

# Why it has none.
CORRELATION_WITHOUT_VALUES = Message(
    "correlation_without_values",
    Weight.MISSING,
    "The correlation '{name}' finds no values.",
    fr="La corrélation '{name}' ne trouve aucune valeur.",
)
CORRELATION_ALL_LEFT_OUT = Message(
    "correlation_all_left_out",
    Weight.MISSING,
    "Values left out: {count}.",
    fr="Valeurs écartées : {count}.",
    remedy="The table correlation_values gives every reason.",
    fr_remedy="La table correlation_values donne tous les motifs.",
)
CORRELATION_WITHOUT_PAIRS = Message(
    "correlation_without_pairs",
    Weight.MISSING,
    "No specimen with that value is paired with such a test.",
    fr="Aucune éprouvette ayant cette valeur n’est appariée à un tel essai.",
    remedy="The table {table} gives every reason.",
    fr_remedy="La table {table} donne tous les motifs.",
)
CORRELATION_WITHOUT_PARTNERS = Message(
    "correlation_without_partners",
    Weight.MISSING,
    "No site has both an oedometer specimen and such a test.",
    fr="Aucun site n’a à la fois une éprouvette œdométrique et un tel essai.",
)
CORRELATION_QUANTITY_ABSENT = Message(
    "correlation_quantity_absent",
    Weight.MISSING,
    "The records hold no value of {quantity}.",
    fr="Les données ne contiennent aucune valeur de {quantity}.",
)
CORRELATION_NO_COMMON_SITE = Message(
    "correlation_no_common_site",
    Weight.MISSING,
    "No site holds all of its quantities.",
    fr="Aucun site ne réunit toutes ses grandeurs.",
    remedy="Tests are matched only within a site.",
    fr_remedy="Les essais ne sont appariés qu’au sein d’un site.",
)
CORRELATION_NO_COMMON_RECORD = Message(
    "correlation_no_common_record",
    Weight.MISSING,
    "No record holds all of its quantities.",
    fr="Aucun enregistrement ne réunit toutes ses grandeurs.",
)
CORRELATION_TESTS_APART = Message(
    "correlation_tests_apart",
    Weight.MISSING,
    "Its tests never lie within {distance_m:g} m in plan and {depth_m:g} m in depth, in the same soil.",
    fr="Ses essais ne sont jamais à moins de {distance_m} m en plan et de {depth_m} m en profondeur, dans le même sol.",
    remedy="Give the locations' coordinates, or raise distance_m or depth_tolerance_m under [fit.pairing].",
    fr_remedy="Donnez les coordonnées des sondages, ou augmentez distance_m ou depth_tolerance_m sous [fit.pairing].",
)

# The ratio. Its figures are rounded before they come here, so their format only has to keep every digit.
RATIO_ESTIMATED = Message(
    "ratio_estimated",
    Weight.REMARK,
    "The ratio is {ratio:.9g} (values: {count}; sites: {sites}).",
    fr="Le rapport vaut {ratio} (valeurs : {count} ; sites : {sites}).",
)
RATIO_ESTIMATED_IN_UNIT = Message(
    "ratio_estimated_in_unit",
    Weight.REMARK,
    "The ratio is {ratio:.9g} {unit} (values: {count}; sites: {sites}).",
    fr="Le rapport vaut {ratio} {unit} (valeurs : {count} ; sites : {sites}).",
)
RATIO_INTERVAL = Message(
    "ratio_interval",
    Weight.REMARK,
    "Its 95 % interval is {low:.9g} to {high:.9g}.",
    fr="Son intervalle à 95 % va de {low} à {high}.",
)
RATIO_BAND_AT_NEW_SITE = Message(
    "ratio_band_at_new_site",
    Weight.REMARK,
    "Nine values in ten at a new site should lie between {low:.9g} and {high:.9g}.",
    fr="Sur un nouveau site, neuf valeurs sur dix devraient se situer entre {low} et {high}.",
)
RATIO_BAND_AT_THIS_SITE = Message(
    "ratio_band_at_this_site",
    Weight.REMARK,
    "Nine values in ten at this site should lie between {low:.9g} and {high:.9g}.",
    fr="Sur ce site, neuf valeurs sur dix devraient se situer entre {low} et {high}.",
)
PUBLISHED_RATIO_INSIDE = Message(
    "published_ratio_inside",
    Weight.REMARK,
    "The published {published:g} lies inside the 95 % interval.",
    fr="La valeur publiée, {published}, est dans l’intervalle à 95 %.",
)
PUBLISHED_RATIO_OUTSIDE = Message(
    "published_ratio_outside",
    Weight.HAZARD,
    "The published {published:g} lies outside the 95 % interval.",
    fr="La valeur publiée, {published}, est hors de l’intervalle à 95 %.",
)
RATIO_TOO_FEW_PAIRS = Message(
    "ratio_too_few_pairs",
    Weight.HAZARD,
    "This rests on fewer than the {needed} pairs that a calibration needs.",
    fr="Cela repose sur moins des {needed} paires qu’exige un calage.",
)
RATIOS_ALL_EQUAL = Message(
    "ratios_all_equal",
    Weight.MISSING,
    "All the ratios are equal, so there is no interval.",
    fr="Tous les rapports sont égaux : il n’y a pas d’intervalle.",
)
RATIO_BAND_TOO_NARROW = Message(
    "ratio_band_too_narrow",
    Weight.HAZARD,
    "With so few sites, the 95 % interval of the ratio is wider than the interval for a new site. Use the 95 % "
    "interval for a new site too.",
    fr=(
        "Avec si peu de sites, l’intervalle à 95 % du rapport est plus large que l’intervalle pour un nouveau site. "
        "Retenez l’intervalle à 95 % pour un nouveau site aussi."
    ),
)
CORRELATION_ONE_SITE = Message(
    "correlation_one_site",
    Weight.REMARK,
    "All the values come from one site, so the intervals hold for that site only.",
    fr="Toutes les valeurs viennent d’un seul site : les intervalles ne valent que pour lui.",
)
CORRELATION_FEW_SITES = Message(
    "correlation_few_sites",
    Weight.HAZARD,
    "With only {sites} sites, the spread between sites is poorly known.",
    fr="Avec {sites} sites seulement, la dispersion entre sites est mal connue.",
)
SPREADS_NOT_SEPARABLE = Message(
    "spreads_not_separable",
    Weight.REMARK,
    "Each site has one value, so the spreads between and within sites cannot be told apart.",
    fr="Chaque site n’a qu’une valeur : les dispersions entre sites et dans un site sont indiscernables.",
)
SPREAD_BETWEEN_SITES_ZERO = Message(
    "spread_between_sites_zero",
    Weight.REMARK,
    "The sites differ no more than chance explains, so the spread between them is taken as zero.",
    fr="Les sites ne diffèrent pas plus que par hasard : la dispersion entre eux est prise nulle.",
)
SCOPE_TOO_FEW_VALUES = Message(
    "scope_too_few_values",
    Weight.MISSING,
    "There are too few values in {scope} for an estimate of its own.",
    fr="Les valeurs sont trop peu nombreuses pour une estimation propre à : {scope}.",
)

# Slopes.
SLOPE_NOT_FITTED = Message("slope_not_fitted", Weight.MISSING, "No slope is fitted.", fr="Aucune pente n’est ajustée.")
POWER_LAW_EXPONENT = Message(
    "power_law_exponent",
    Weight.REMARK,
    "A power law has the exponent {exponent:.2f} (95 % interval {low:.2f} to {high:.2f}).",
    fr="Une loi puissance a pour exposant {exponent} (intervalle à 95 % de {low} à {high}).",
)
POWER_LAW_ALLOWS_RATIO = Message(
    "power_law_allows_ratio",
    Weight.REMARK,
    "That does not contradict a constant ratio.",
    fr="Cela ne contredit pas un rapport constant.",
)
POWER_LAW_CONTRADICTS_RATIO = Message(
    "power_law_contradicts_ratio",
    Weight.HAZARD,
    "That contradicts a constant ratio, although scatter in x alone also lowers the exponent.",
    fr="Cela contredit un rapport constant, même si la seule dispersion de x abaisse aussi l’exposant.",
)
LINE_ASSUMES_INDEPENDENCE = Message(
    "line_assumes_independence",
    Weight.ASSUMPTION,
    "With so few sites, the interval treats the values as independent.",
    fr="Avec si peu de sites, l’intervalle suppose les valeurs indépendantes.",
)
REGRESSION_NOT_RISING = Message(
    "regression_not_rising",
    Weight.REMARK,
    "No rising line fits the reference against the prediction, so the band is a constant ratio.",
    fr="Aucune droite croissante ne relie la référence à la prévision : la fourchette est un rapport constant.",
)
REGRESSION_SLOPE = Message(
    "regression_slope",
    Weight.REMARK,
    "The slope of ln reference on ln prediction is {slope:.2f} (95 % interval {low:.2f} to {high:.2f}).",
    fr="La pente de ln référence sur ln prévision vaut {slope} (intervalle à 95 % de {low} à {high}).",
)
SMALL_SETTLEMENTS_UNDERESTIMATED = Message(
    "small_settlements_underestimated",
    Weight.REMARK,
    "Small settlements are underestimated more than large ones; the band allows for that.",
    fr="Les petits tassements sont plus sous-estimés que les grands ; la fourchette en tient compte.",
)
LARGE_SETTLEMENTS_UNDERESTIMATED = Message(
    "large_settlements_underestimated",
    Weight.REMARK,
    "Large settlements are underestimated more than small ones; the band allows for that.",
    fr="Les grands tassements sont plus sous-estimés que les petits ; la fourchette en tient compte.",
)
SEVERAL_PREDICTORS_NOT_FITTED = Message(
    "several_predictors_not_fitted",
    Weight.MISSING,
    "The model with all of the predictors is not fitted, so only the first is used.",
    fr="Le modèle avec toutes les variables explicatives n’est pas ajusté : seule la première est utilisée.",
)
SEVERAL_PREDICTORS_NOT_FITTED_IN_SCOPE = Message(
    "several_predictors_not_fitted_in_scope",
    Weight.MISSING,
    "It is not fitted for {scope} alone.",
    fr="Il n’est pas ajusté pour {scope} seul.",
)

FITTED_CURVES = Vocabulary(
    "fitted_curve", {"lognormal": "log-normale", "power": "puissance", "linear": "linéaire", "regression": "régression"}
)
