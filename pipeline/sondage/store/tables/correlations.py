"""Tables of the correlations: their values, their estimates and what they show."""

from sondage.messages.fit import terms
from sondage.messages.soils import SOIL_CLASSES
from sondage.store.schema import SITE, Table, flag, integer, number, text, worded

NAME = text(
    "name",
    "The correlation: its y over its x",
    "Correlation",
    fr=("La corrélation : son y sur son x", "Corrélation"),
    terms=terms.CORRELATION_NAMES,
)
N = integer("n", "Values", "Values", fr=("Valeurs", "Valeurs"))
SITES = integer("sites", "Independent sites among them", "Sites", fr=("Sites indépendants parmi elles", "Sites"))
POSITION = integer("position", "Order of presentation", "Order", fr=("Ordre de présentation", "Ordre"))
SCOPE = text(
    "scope",
    "all, a soil class, a region, or a value of the setting group_by",
    "Scope",
    fr=("all, une classe de sol, une région, ou une valeur du réglage group_by", "Portée"),
    terms=terms.SCOPES,
)
CI_LOW = number(
    "ci_low",
    "Lower end of its 95 % confidence interval",
    label="95 % from",
    digits=3,
    fr=("Borne inférieure de son intervalle de confiance à 95 %", "95 % de"),
)
CI_HIGH = number(
    "ci_high",
    "Upper end of its 95 % confidence interval",
    label="95 % to",
    digits=3,
    fr=("Borne supérieure de son intervalle de confiance à 95 %", "95 % à"),
)
BETWEEN_SITES = number(
    "between_sites",
    "Standard deviation of the logarithm between sites",
    label="Between sites",
    digits=2,
    fr=("Écart type du logarithme entre sites", "Entre sites"),
)
WITHIN_SITES = number(
    "within_sites",
    "Standard deviation of the logarithm within a site",
    label="Within a site",
    digits=2,
    fr=("Écart type du logarithme dans un site", "Dans un site"),
)
VALUE = (
    NAME,
    SITE,
    text("location", "Borehole, sounding or profile", "Location", fr=("Forage, sondage ou profil", "Sondage")),
    text("item", "Sample, or footing and pressure", "Item", fr=("Échantillon, ou semelle et pression", "Élément")),
    number("depth_m", "Depth below ground", "m", "Depth", fr=("Profondeur sous le terrain", "Profondeur")),
    number(
        "x",
        "Explanatory value, in the unit of its label",
        label="x",
        digits=3,
        fr="Valeur explicative, dans l’unité de son libellé",
    ),
    number(
        "y",
        "Predicted value, in the unit of its label",
        label="y",
        digits=3,
        fr="Valeur à prévoir, dans l’unité de son libellé",
    ),
)
PREDICTORS = ("x", "x2", "x3", "x4", "x5")
VALUE_KEY = ("name", "site", "location", "depth_m", "item", "x", "y")

CORRELATION_SUBJECTS = Table(
    "correlation_subjects",
    "fit",
    "detail",
    "Correlations tried",
    "Each correlation for which the records hold a value",
    (
        POSITION,
        NAME,
        worded("title", "What it relates", "Title", fr=("Ce qu’elle relie", "Titre")),
        worded("x_label", "x, with its unit", "x", fr="x, avec son unité"),
        worded("y_label", "y, with its unit", "y", fr="y, avec son unité"),
        integer("n", "Usable values", "Values", fr=("Valeurs utilisables", "Valeurs")),
        SITES,
        integer(
            "left_out",
            "Values that may not enter, and synthetic values beside real ones",
            "Left out",
            fr=("Valeurs inutilisables, et valeurs synthétiques en présence de valeurs réelles", "Écartées"),
        ),
        number(
            "published",
            "The published ratio, if there is one",
            label="Published",
            fr=("Le rapport publié, s’il existe", "Publié"),
        ),
        flag("synthetic", "The values are made up", "Synthetic", fr=("Les valeurs sont fictives", "Synthétiques")),
        text("unit", "The unit of y/x; NULL if it has none", "Unit", fr=("L’unité de y/x ; NULL sans unité", "Unité")),
    ),
    ("position",),
    fr=("Corrélations tentées", "Chaque corrélation pour laquelle les données contiennent une valeur"),
)


CORRELATIONS = Table(
    "correlations",
    "fit",
    "result",
    "Correlations",
    "Each estimate with its intervals",
    (
        NAME,
        text(
            "model",
            "lognormal or gaussian_peak of y/x; power, y = a x^b; linear, y = a + b x; multiple",
            "Model",
            fr=("lognormal ou gaussian_peak de y/x ; power, y = a x^b ; linear, y = a + b x ; multiple", "Modèle"),
            terms=terms.MODELS,
        ),
        SCOPE,
        N,
        SITES,
        number(
            "estimate",
            "The ratio y/x; for a power law or a line, b",
            label="Estimate",
            digits=4,
            fr=("Le rapport y/x ; pour une loi puissance ou une droite, b", "Estimation"),
        ),
        CI_LOW,
        CI_HIGH,
        number(
            "pi_low",
            "Lower end of the 90 % interval of one ratio at a new site",
            label="New site from",
            digits=3,
            fr=("Borne inférieure de l’intervalle à 90 % d’un rapport sur un nouveau site", "Nouveau site, de"),
        ),
        number(
            "pi_high",
            "Upper end of the 90 % interval of one ratio at a new site",
            label="New site to",
            digits=3,
            fr=("Borne supérieure de l’intervalle à 90 % d’un rapport sur un nouveau site", "Nouveau site, à"),
        ),
        number(
            "intercept", "a of a power law or a line", label="a", digits=4, fr="a d’une loi puissance ou d’une droite"
        ),
        number(
            "r_squared",
            "Share of the variance of y (ln y for a power law) explained",
            label="R²",
            digits=3,
            fr="Part expliquée de la variance de y (de ln y pour une loi puissance)",
        ),
        BETWEEN_SITES,
        WITHIN_SITES,
        worded(
            "warnings",
            "What limits the estimate, in sentences separated by ' | '",
            "Warnings",
            fr=("Ce qui limite l’estimation, en phrases séparées par ' | '", "Avertissements"),
        ),
    ),
    ("name", "model", "scope"),
    fr=("Corrélations", "Chaque estimation avec ses intervalles"),
)


CORRELATION_TERMS = Table(
    "correlation_terms",
    "fit",
    "detail",
    "Terms of the model",
    "With several predictors: the factor a and each exponent of y = a x^b x2^c …, which has an effect for each site",
    (
        NAME,
        SCOPE,
        POSITION,
        text(
            "term",
            "a, or the predictor that the exponent belongs to",
            "Term",
            fr=("a, ou la variable à laquelle appartient l’exposant", "Terme"),
        ),
        number("estimate", "Its value", label="Estimate", digits=3, fr=("Sa valeur", "Estimation")),
        CI_LOW,
        CI_HIGH,
    ),
    ("name", "position"),
    fr=(
        "Termes du modèle",
        "Avec plusieurs variables explicatives : le facteur a et chaque exposant de y = a x^b x2^c …, avec un effet "
        "par site",
    ),
)


CORRELATION_VALUES = Table(
    "correlation_values",
    "fit",
    "curve",
    "Values of the correlations",
    "Every point behind a correlation, and those that may not enter it",
    (
        *VALUE,
        text("soil_class", "Soil class", "Class", fr=("Classe de sol", "Classe"), terms=SOIL_CLASSES),
        text(
            "partner",
            "Location of the other test, if the two were matched",
            "Partner",
            fr=("Point de l’autre essai, si les deux ont été appariés", "Partenaire"),
        ),
        worded(
            "excluded",
            "Why the point is not used; NULL if it is",
            "Left out because",
            fr=("Pourquoi le point n’est pas utilisé ; NULL s’il l’est", "Motif d’exclusion"),
        ),
        *(
            number(
                name,
                "A further explanatory value, in the order of the setting",
                label=name,
                digits=3,
                fr="Une autre valeur explicative, dans l’ordre du réglage",
            )
            for name in PREDICTORS[1:]
        ),
        text(
            "category",
            "Its value of the setting group_by, unless that is the soil",
            "Group",
            fr=("Sa valeur pour le réglage group_by, sauf s’il s’agit du sol", "Groupe"),
            terms=terms.SCOPES,
        ),
    ),
    VALUE_KEY,
    fr=("Valeurs des corrélations", "Tous les points d’une corrélation, et ceux qui ne peuvent y entrer"),
)


CORRELATION_CURVES = Table(
    "correlation_curves",
    "fit",
    "curve",
    "Fitted and published curves",
    "Curves to draw through the values of each correlation",
    (
        NAME,
        worded(
            "curve",
            "lognormal, power, linear, or the formula and source of a published rule",
            "Curve",
            fr=("lognormal, power, linear, ou la formule et la source d’une règle publiée", "Courbe"),
        ),
        flag(
            "published",
            "It is a published rule, not a fit",
            "Published",
            fr=("C’est une règle publiée, non un ajustement", "Publié"),
        ),
        number("x", "x", fr=("x", "x")),
        number("y", "y on the curve", fr=("y sur la courbe", "y")),
        number(
            "y_low",
            "Lower end of the 90 % interval at a new site",
            fr=("Borne inférieure de l’intervalle à 90 % sur un nouveau site", "y minimal"),
        ),
        number(
            "y_high",
            "Upper end of the 90 % interval at a new site",
            fr=("Borne supérieure de l’intervalle à 90 % sur un nouveau site", "y maximal"),
        ),
    ),
    ("name", "published", "curve", "x"),
    fr=("Courbes ajustées et publiées", "Courbes à tracer parmi les valeurs de chaque corrélation"),
)


CORRELATION_SITES = Table(
    "correlation_sites",
    "fit",
    "detail",
    "Estimates by site",
    "Each site's own ratio, and that ratio shrunk towards the mean of all sites",
    (
        NAME,
        SITE,
        N,
        number(
            "observed",
            "Geometric mean of the site's ratios",
            label="Observed",
            digits=3,
            fr=("Moyenne géométrique des rapports du site", "Observé"),
        ),
        number(
            "estimate",
            "The same, shrunk towards the mean of all sites",
            label="Estimate",
            digits=3,
            fr=("La même, ramenée vers la moyenne de tous les sites", "Estimation"),
        ),
        number(
            "ci_low",
            "Lower end of its 95 % interval",
            label="95 % from",
            digits=3,
            fr=("Borne inférieure de son intervalle à 95 %", "95 % de"),
        ),
        number(
            "ci_high",
            "Upper end of its 95 % interval",
            label="95 % to",
            digits=3,
            fr=("Borne supérieure de son intervalle à 95 %", "95 % à"),
        ),
    ),
    ("name", "site"),
    fr=(
        "Estimations par site",
        "Le rapport propre à chaque site, et ce rapport ramené vers la moyenne de tous les sites",
    ),
)


FINDINGS = Table(
    "findings",
    "fit",
    "result",
    "Findings",
    "What the fits show, in sentences",
    (
        POSITION,
        text(
            "subject",
            "specimens, pairs, calibration, soil models, or a correlation or parameter",
            "Subject",
            fr=("specimens, pairs, calibration, soil models, ou une corrélation ou un paramètre", "Sujet"),
            terms=terms.FINDING_SUBJECTS,
        ),
        flag(
            "caution",
            "It limits how far the results can be trusted",
            "Caution",
            fr=("Il limite la confiance à accorder aux résultats", "Mise en garde"),
        ),
        worded("finding", "One or more sentences", "Finding", fr=("Une ou plusieurs phrases", "Constat")),
    ),
    ("position",),
    fr=("Constats", "Ce que montrent les ajustements, en phrases"),
)
