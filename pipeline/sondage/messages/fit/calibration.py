"""What is said of the calibration of the settlement method, and of the comparisons behind it."""

from sondage.messages import Message, Weight

# Comparisons.
COMPARISON_SETTLEMENT_ZERO = Message(
    "comparison_settlement_zero",
    Weight.MISSING,
    "One of the two settlements is zero.",
    fr="L’un des deux tassements est nul.",
)
COMPARISON_PROBING_REFUSED = Message(
    "comparison_probing_refused",
    Weight.MISSING,
    "The probing refused in the loaded zone, so qd is only a lower bound.",
    fr="Le sondage est au refus dans la zone chargée : qd n’est qu’un minorant.",
)
COMPARISON_SPT_REFUSED = Message(
    "comparison_spt_refused",
    Weight.MISSING,
    "An SPT refused in the loaded zone, so N is only a lower bound.",
    fr="Un SPT a atteint le refus dans la zone chargée : N n’est qu’une borne inférieure.",
)
MEASUREMENT_NOT_USED = Message(
    "measurement_not_used",
    Weight.MISSING,
    "A settlement measured at '{location}' of the site '{site}' is not used.",
    fr="Un tassement mesuré en '{location}' du site '{site}' n’est pas utilisé.",
)
MEASUREMENT_LOCATION_UNKNOWN = Message(
    "measurement_location_unknown",
    Weight.MISSING,
    "The records hold no such location.",
    fr="Ce point de sondage est absent des données.",
)
MEASUREMENTS_ONLY_COMPARED = Message(
    "measurements_only_compared",
    Weight.REMARK,
    'The measured settlements are only compared. To calibrate on them, set reference = "measured" under '
    "[fit.calibration].",
    fr=(
        'Les tassements mesurés ne sont que comparés. Pour caler sur eux, indiquez reference = "measured" sous '
        "[fit.calibration]."
    ),
)

# The project's own calibration.
CALIBRATION_TOO_THIN = Message(
    "calibration_too_thin",
    Weight.MISSING,
    "The records are too thin for a project calibration, so no {test} settlement is given.",
    fr="Les données sont trop maigres pour un calage propre au projet : aucun tassement {test} n’est donné.",
    remedy='The table pair_criteria shows what would give more pairs. Until then, set calibration = "published".',
    fr_remedy=(
        'La table pair_criteria montre ce qui donnerait plus de paires. D’ici là, indiquez calibration = "published".'
    ),
)
CALIBRATION_TOO_FEW_VALUES = Message(
    "calibration_too_few_values",
    Weight.MISSING,
    "For {name}, values: {count} of the {needed} needed; sites: {sites} of the {sites_needed} needed.",
    fr="Pour {name}, valeurs : {count} sur les {needed} requises ; sites : {sites} sur les {sites_needed} requis.",
)
CALIBRATION_TOO_FEW_STEPS = Message(
    "calibration_too_few_steps",
    Weight.MISSING,
    "For k, load steps of paired curves: {count} of the {needed} needed.",
    fr="Pour k, paliers des courbes appariées : {count} sur les {needed} requis.",
)
CALIBRATION_SITES_UNNAMED = Message(
    "calibration_sites_unnamed",
    Weight.MISSING,
    "Pairs come from {files} files that name no site and all fell to the site 'default'. Put each site's files in a "
    "folder of its own, or give `site` under [[files]].",
    fr=(
        "Des paires viennent de {files} fichiers sans nom de site, tous rangés dans le site 'default'. Placez les "
        "fichiers de chaque site dans un dossier à part, ou indiquez `site` sous [[files]]."
    ),
)
CALIBRATION_RESTS_ON_ONE_SITE = Message(
    "calibration_rests_on_one_site",
    Weight.MISSING,
    "Without one of the sites, nothing is left to fit a constant.",
    fr="Sans l’un des sites, il ne reste rien pour ajuster une constante.",
)
STIFFENING_POOLED = Message(
    "stiffening_pooled",
    Weight.ASSUMPTION,
    "Too few load steps lie {branch} σc, so that k pools both sides.",
    fr="Trop peu de paliers sont {branch} de σc : ce k regroupe les deux côtés.",
)
STIFFENING_NEGATIVE = Message(
    "stiffening_negative",
    Weight.HAZARD,
    "The specimens soften {branch} σc; that k is taken as 0.",
    fr="Le module décroît {branch} de σc ; ce k est pris nul.",
)

# The calibration in use.
PUBLISHED_CALIBRATION_IN_USE = Message(
    "published_calibration_in_use",
    Weight.REMARK,
    "The published calibration is in use.",
    fr="Le calage publié est utilisé.",
)
NAMED_CALIBRATION_IN_USE = Message(
    "named_calibration_in_use",
    Weight.REMARK,
    "The calibration '{name}' is in use.",
    fr="Le calage '{name}' est utilisé.",
)
CALIBRATION_CONSTANTS = Message(
    "calibration_constants",
    Weight.REMARK,
    "It has E0/{symbol} = {modulus_ratio:.3g}, σc/{symbol} = {preconsolidation_ratio:.3g} and F = {factor:.3g}, from "
    "{comparisons} comparisons in {groups} independent groups.",
    fr=(
        "Il donne E0/{symbol} = {modulus_ratio}, σc/{symbol} = {preconsolidation_ratio} et F = {factor}, d’après "
        "{comparisons} comparaisons en {groups} groupes indépendants."
    ),
)
CALIBRATION_CONSTANTS_IN_KPA = Message(
    "calibration_constants_in_kpa",
    Weight.REMARK,
    "It has E0/{symbol} = {modulus_ratio:.3g} kPa, σc/{symbol} = {preconsolidation_ratio:.3g} kPa and F = "
    "{factor:.3g}, from {comparisons} comparisons in {groups} independent groups.",
    fr=(
        "Il donne E0/{symbol} = {modulus_ratio} kPa, σc/{symbol} = {preconsolidation_ratio} kPa et F = {factor}, "
        "d’après {comparisons} comparaisons en {groups} groupes indépendants."
    ),
)
CALIBRATION_BAND = Message(
    "calibration_band",
    Weight.REMARK,
    "A result of 25 mm has a 90 % band of {lower_mm:.1f} to {upper_mm:.0f} mm.",
    fr="Un résultat de 25 mm a une fourchette à 90 % de {lower_mm} à {upper_mm} mm.",
)
CALIBRATION_ON_COMPUTED = Message(
    "calibration_on_computed",
    Weight.REMARK,
    "Its band and probabilities speak of computed oedometer settlements, not of measured ones.",
    fr="Sa fourchette et ses probabilités portent sur des tassements œdométriques calculés, non sur des mesures.",
)
CALIBRATION_ON_MEASURED = Message(
    "calibration_on_measured",
    Weight.REMARK,
    "Its band and probabilities speak of measured settlements.",
    fr="Sa fourchette et ses probabilités portent sur des tassements mesurés.",
)
CALIBRATION_SERVES_METHOD = Message(
    "calibration_serves_method",
    Weight.REMARK,
    "It serves the method {method}; dpt keeps the published calibration.",
    fr="Il sert à la méthode {method} ; dpt garde le calage publié.",
)
CALIBRATION_FROM_SYNTHETIC = Message(
    "calibration_from_synthetic",
    Weight.HAZARD,
    "It was derived from synthetic records: do not design with it.",
    fr="Il vient de données synthétiques : ne dimensionnez rien avec lui.",
)
CALIBRATION_CHECKED = Message(
    "calibration_checked",
    Weight.REMARK,
    "On this project's ground, its band holds {inside} of {count} reference settlements (profiles: {profiles}). They "
    "are typically {bias:.2f} times its result.",
    fr=(
        "Sur le terrain de ce projet, sa fourchette contient {inside} des {count} tassements de référence (profils : "
        "{profiles}). Ils valent en général {bias} fois son résultat."
    ),
)
CALIBRATION_UNDERESTIMATES = Message(
    "calibration_underestimates",
    Weight.HAZARD,
    "It errs on the unsafe side here, so do not rely on its central value.",
    fr="Il se trompe ici dans le sens de l’insécurité : ne vous fiez pas à sa valeur centrale.",
)
CALIBRATION_PAIRS_COUNTED = Message(
    "calibration_pairs_counted",
    Weight.REMARK,
    "Pairs for E0/{symbol}: {moduli}; for σc/{symbol}: {yields}; sites: {sites}.",
    fr="Paires pour E0/{symbol} : {moduli} ; pour σc/{symbol} : {yields} ; sites : {sites}.",
)
CALIBRATION_POSSIBLE = Message(
    "calibration_possible",
    Weight.REMARK,
    'That may be enough for a calibration of your own: set calibration = "project".',
    fr='Cela peut suffire à votre propre calage : indiquez calibration = "project".',
)
CALIBRATION_POSSIBLE_ON_TEST = Message(
    "calibration_possible_on_test",
    Weight.REMARK,
    'That may be enough for a calibration on this test: set calibration = "project", and test = "{test}" under '
    "[fit.calibration].",
    fr=(
        'Cela peut suffire pour un calage sur cet essai : indiquez calibration = "project", et test = "{test}" sous '
        "[fit.calibration]."
    ),
)
CALIBRATION_TOO_FEW_PAIRS = Message(
    "calibration_too_few_pairs",
    Weight.MISSING,
    "That is too few to fit E0/qd or σc/qd for design, which takes {pairs} pairs from {sites} sites.",
    fr="C’est trop peu pour ajuster E0/qd ou σc/qd en vue d’un calcul, qui demande {pairs} paires sur {sites} sites.",
)
CALIBRATION_TEST_IGNORED = Message(
    "calibration_test_ignored",
    Weight.MISSING,
    "[fit.calibration] names the test '{named}', but the calibration in use is for '{in_use}'.",
    fr="[fit.calibration] désigne l’essai '{named}', mais le calage utilisé vaut pour '{in_use}'.",
    remedy='To derive one for that test, set calibration = "project" at the top of the file.',
    fr_remedy='Pour en établir un pour cet essai, indiquez calibration = "project" en tête du fichier.',
)

# Site updates.
SITE_UPDATES_COUNTED = Message(
    "site_updates_counted",
    Weight.REMARK,
    "Sites whose own comparisons give an updated F: {sites}; designs use it at {used}.",
    fr="Sites dont les comparaisons donnent un F recalé : {sites} ; les calculs l’utilisent sur {used}.",
)
SITE_UPDATE_COUNTS_PROBINGS = Message(
    "site_update_counts_probings",
    Weight.REMARK,
    "Each profile counts as one comparison, since the pressures on it are not independent.",
    fr="Chaque profil compte pour une comparaison, car ses pressions ne sont pas indépendantes.",
)
SITE_UPDATES_UNUSED = Message(
    "site_updates_unused",
    Weight.REMARK,
    "Set site_update under [fit.calibration] to use it.",
    fr="Pour l’utiliser, indiquez site_update sous [fit.calibration].",
)
SITE_UPDATE_TOO_CONFIDENT = Message(
    "site_update_too_confident",
    Weight.HAZARD,
    "The published data cannot tell a site from a profile, so an updated band is too narrow away from the probings "
    "that were compared.",
    fr=(
        "Les données publiées ne distinguent pas un site d’un profil : une fourchette recalée est trop étroite loin "
        "des sondages comparés."
    ),
)
SITE_UPDATE_WITHOUT_COMPARISON = Message(
    "site_update_without_comparison",
    Weight.MISSING,
    "site_update names the site '{site}', which has no usable settlement comparison.",
    fr="site_update nomme le site '{site}', qui n’a aucune comparaison de tassements utilisable.",
    remedy="Check its spelling, and the tables pairs and settlement_comparisons.",
    fr_remedy="Vérifiez son orthographe, et les tables pairs et settlement_comparisons.",
)

# Ratios to qd by way of the SPT.
INDIRECT_RATIO = Message(
    "indirect_ratio",
    Weight.REMARK,
    "With qd/N = {qd_per_blow_kpa:.0f} kPa, this gives {name} = {ratio:.2g}, beside the published {published:g}.",
    fr="Avec qd/N = {qd_per_blow_kpa} kPa, cela donne {name} = {ratio}, contre {published} publié.",
)
INDIRECT_RATIO_INTERVAL = Message(
    "indirect_ratio_interval",
    Weight.REMARK,
    "The comparison is indirect: with the error of the conversion, its 95 % interval is {low:.2g} to {high:.2g}.",
    fr="La comparaison est indirecte : avec l’erreur de la conversion, son intervalle à 95 % va de {low} à {high}.",
)
PUBLISHED_RATIO_IS_A_PEAK = Message(
    "published_ratio_is_a_peak",
    Weight.REMARK,
    "The published value is the peak of a histogram, which lies below a geometric mean such as this.",
    fr="La valeur publiée est le pic d’un histogramme, inférieur à une moyenne géométrique comme celle-ci.",
)
