"""What is said of the distribution of a correlation's ratios, and of its validation at sites left out."""

from sondage.messages import Message, Weight

HISTOGRAM_TOO_FEW_VALUES = Message(
    "histogram_too_few_values",
    Weight.MISSING,
    "A histogram and a comparison of laws need {needed} values.",
    fr="Un histogramme et une comparaison de lois demandent {needed} valeurs.",
)
PEAK_NOT_FOUND = Message(
    "peak_not_found", Weight.MISSING, "There is no Gaussian peak.", fr="Il n’y a pas de pic gaussien."
)
PEAK_FOUND = Message(
    "peak_found",
    Weight.REMARK,
    "With classes {width:g} wide, the Gaussian peak is at {peak:.3g}.",
    fr="Avec des classes de {width}, le pic gaussien est à {peak}.",
)
PEAK_INTERVAL_TOO_FEW_SITES = Message(
    "peak_interval_too_few_sites",
    Weight.MISSING,
    "A bootstrap interval needs at least {needed} sites.",
    fr="Un intervalle par rééchantillonnage demande au moins {needed} sites.",
)
LAW_FITS_BEST = Message(
    "law_fits_best",
    Weight.REMARK,
    "Of the three laws, the {law} fits best.",
    fr="Des trois lois, la loi {law} s’ajuste le mieux.",
)
LOGNORMAL_FITS_WORSE = Message(
    "lognormal_fits_worse",
    Weight.HAZARD,
    "The log-normal fits clearly worse, so check its band against the validation.",
    fr="La loi log-normale s’ajuste nettement moins bien : contrôlez sa fourchette par la validation.",
)
OUTLIERS_KEPT = Message(
    "outliers_kept",
    Weight.REMARK,
    "Outliers, which stay in every estimate: {count}.",
    fr="Valeurs aberrantes, conservées dans toutes les estimations : {count}.",
)
RATIO_WITHOUT_OUTLIERS = Message(
    "ratio_without_outliers",
    Weight.REMARK,
    "Without them the ratio would be {ratio:.3g}.",
    fr="Sans elles, le rapport vaudrait {ratio}.",
)

VALIDATION_IMPOSSIBLE = Message(
    "validation_impossible",
    Weight.MISSING,
    "It cannot be validated by leaving sites out.",
    fr="La validation par exclusion de sites est impossible.",
)
VALIDATION_THINNED = Message(
    "validation_thinned",
    Weight.REMARK,
    "To save time, the validation takes one site in {stride}.",
    fr="Pour gagner du temps, la validation prend un site sur {stride}.",
)
VALIDATION_OF_SEVERAL_PREDICTORS = Message(
    "validation_of_several_predictors",
    Weight.REMARK,
    "The model with all of the predictors was validated too.",
    fr="Le modèle avec toutes les variables explicatives a aussi été validé.",
)
VALIDATION_SHARES = Message(
    "validation_shares",
    Weight.REMARK,
    "At sites left out of the fit, {within_factor_2_pct:.0f} % of the values lie within a factor 2 of the prediction "
    "and {coverage_pct:.0f} % inside the 90 % band.",
    fr=(
        "Sur les sites exclus de l’ajustement, {within_factor_2_pct} % des valeurs sont à moins d’un facteur 2 de la "
        "prévision et {coverage_pct} % dans la fourchette à 90 %."
    ),
)
RATIO_ERROR_DRIFTS = Message(
    "ratio_error_drifts",
    Weight.HAZARD,
    "The error of a constant ratio depends on {x}. In its lowest third, up to {low_x:.3g}, the values are typically "
    "{low_bias:.2f} times the prediction; in its highest, from {high_x:.3g}, {high_bias:.2f} times.",
    fr=(
        "L’erreur d’un rapport constant dépend de {x}. Dans son tiers inférieur, jusqu’à {low_x}, les valeurs valent "
        "en général {low_bias} fois la prévision ; dans son tiers supérieur, dès {high_x}, {high_bias} fois."
    ),
)
VALIDATION_OF_SMALL_SETTLEMENTS = Message(
    "validation_of_small_settlements",
    Weight.REMARK,
    "Of the {count} predictions up to 25 mm, {above_constant} are exceeded beyond a band of constant ratio and "
    "{above_regression} beyond the band of the regression.",
    fr=(
        "Sur les {count} prévisions jusqu’à 25 mm, la référence dépasse {above_constant} fois la fourchette à rapport "
        "constant et {above_regression} fois celle de la régression."
    ),
)
VALIDATION_COVERAGE_INTERVAL = Message(
    "validation_coverage_interval",
    Weight.REMARK,
    "From resampling sites, the share inside the band is {low_pct:.0f} to {high_pct:.0f} %.",
    fr="Par rééchantillonnage des sites, la part dans la fourchette va de {low_pct} à {high_pct} %.",
)
VALIDATION_OF_PUBLISHED = Message(
    "validation_of_published",
    Weight.REMARK,
    "The published calibration has {within_factor_2_pct} % within a factor 2, tested likewise.",
    fr="Le calage publié en a {within_factor_2_pct} % à moins d’un facteur 2, avec le même contrôle.",
)
SITE_UPDATE_GAIN = Message(
    "site_update_gain",
    Weight.REMARK,
    "One local comparison takes the share within a factor 2 from {before_pct:.0f} % to {after_pct:.0f} %, and the "
    "ratio of the band's ends from {ratio_before:.1f} to {ratio_after:.1f}; the band then holds {coverage_pct:.0f} % "
    "of the values.",
    fr=(
        "Une comparaison locale porte la part à moins d’un facteur 2 de {before_pct} % à {after_pct} %, et le rapport "
        "des bornes de la fourchette de {ratio_before} à {ratio_after} ; celle-ci contient alors {coverage_pct} % des "
        "valeurs."
    ),
)
SITE_UPDATE_GAIN_OVERSTATED = Message(
    "site_update_gain_overstated",
    Weight.REMARK,
    "This was measured between pressures on one profile, which are not independent sites: another profile of the same "
    "site will gain less.",
    fr=(
        "Ce gain est mesuré entre les pressions d’un même profil, qui ne sont pas des sites indépendants : un autre "
        "profil du site gagnera moins."
    ),
)
