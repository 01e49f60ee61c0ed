"""The methods that sum the compression of slices, and that of consolidation. Several kinds of case share them."""

from sondage.catalogue import Method
from sondage.messages import Words

_SLICES = (
    Words("Net pressure = q − σ'v0 at the base.", fr="Pression nette = q − σ'v0 au niveau de la base."),
    Words(
        "Δσ is the elastic stress at the middle of each slice, under the centre of a flexible load.",
        fr="Δσ est la contrainte élastique au milieu de chaque tranche, sous le centre d’une charge souple.",
    ),
)
_RAHMANI_REFITTED = Words(
    "Rahmani (2012), chapter 2, with every constant fitted again for this test",
    fr="Rahmani (2012), chapitre 2, toutes les constantes étant recalées pour cet essai",
)
_AS_CALIBRATED = Words("That of the calibration in use.", fr="Celui du calage utilisé.")
_ONE_DIMENSIONAL = Words("Terzaghi's one-dimensional compression", fr="Compression unidimensionnelle de Terzaghi")
_AS_TESTED = Words(
    "Primary consolidation of fine soil, up to the last load of the test. Disturbance of the sample inflates it.",
    fr=(
        "Consolidation primaire des sols fins, jusqu’à la dernière charge de l’essai. Le remaniement de l’échantillon "
        "la majore."
    ),
)
ALPHA_RULE = Words(
    "α is that of the layer, else it follows from the soil and EM/pl of each test.",
    fr="α est celui de la couche, sinon il découle du sol et du rapport EM/pl de chaque essai.",
)


def _rahmani(symbol: str) -> tuple[Words | str, ...]:
    """Rahmani's formulas, on the resistance that has this symbol."""
    modulus = Words(
        "E = (E0/qd) · qd · (1 + k Δσ/σ'v0), where k takes its larger value once σ'v0 + Δσ reaches σc.",
        fr="E = (E0/qd) · qd · (1 + k Δσ/σ'v0), où k prend sa plus grande valeur dès que σ'v0 + Δσ atteint σc.",
    )
    return (
        f"σc = (σc/{symbol}) · {symbol}",
        Words(*(wording.replace("qd", symbol) for wording in modulus)),
        "s = F Σ H Δσ / E",
    )


PMT_LAYER_SUM = Method(
    "pmt_layer_sum",
    "settlement",
    title=Words("Pressuremeter (layer sum)", fr="Pressiomètre (somme par tranches)"),
    formulas=(*_SLICES, ALPHA_RULE, "E = EM / α", "s = Σ H Δσ / E"),
    source=Words("Goudjil and Mersel (2024), chapter IV", fr="Goudjil et Mersel (2024), chapitre IV"),
    validity=Words(
        "Loads that are wide compared with the compressible ground. EM/α only estimates the oedometer modulus.",
        fr="Charges larges devant l’épaisseur compressible. EM/α n’est qu’une estimation du module œdométrique.",
    ),
    modulus_symbol="E",
)
OEDOMETER = Method(
    "oedometer",
    "settlement",
    title=Words("Oedometer", fr="Œdomètre"),
    formulas=(
        *_SLICES,
        Words("σf = σ'v0 + Δσ, and σc is no less than σ'v0.", fr="σf = σ'v0 + Δσ, et σc vaut au moins σ'v0."),
        "s = Σ H / (1 + e0) · [Cs log10(min(σf, σc) / σ'v0) + Cc log10(max(σf, σc) / σc)]",
        Words(
            "Where a footing gives A, s is multiplied by μ = A + α (1 − A), with α from the elastic stresses.",
            fr="Si la semelle donne A, s est multiplié par μ = A + α (1 − A), où α découle des contraintes élastiques.",
        ),
    ),
    source=Words(
        "Terzaghi, as given by Rahmani (2012), chapter 2; Skempton and Bjerrum (1957)",
        fr="Terzaghi, d’après Rahmani (2012), chapitre 2 ; Skempton et Bjerrum (1957)",
    ),
    validity=Words(
        "Primary consolidation of fine soil. Creep is not included.",
        fr="Consolidation primaire des sols fins. Le fluage n’est pas compté.",
    ),
)
DPT = Method(
    "dpt",
    "settlement",
    title=Words("Dynamic probing (Rahmani)", fr="Pénétromètre dynamique (Rahmani)"),
    formulas=(
        *_SLICES,
        Words(
            "qd is the harmonic mean of the readings in a slice.",
            fr="qd est la moyenne harmonique des mesures de la tranche.",
        ),
        *_rahmani("qd"),
    ),
    source=Words("Rahmani (2012), chapter 2", fr="Rahmani (2012), chapitre 2"),
    validity=Words(
        "That of the calibration in use: for the published one, clay above the water table.",
        fr="Celui du calage utilisé : pour le calage publié, l’argile hors nappe.",
    ),
    test="dpt",
    calibrated=True,
    modulus_symbol="E",
)
EN1997_DPT = Method(
    "en1997_dpt",
    "settlement",
    title=Words("Dynamic probing (EN 1997-2)", fr="Pénétromètre dynamique (EN 1997-2)"),
    formulas=(
        *_SLICES,
        Words(
            "E = w1 pa ((σ'v0 + Δσ/2) / pa)^w2, with pa = 100 kPa and N the blows for 0.10 m.",
            fr="E = w1 pa ((σ'v0 + Δσ/2) / pa)^w2, avec pa = 100 kPa et N le nombre de coups pour 0,10 m.",
        ),
        Words(
            "Sand: w2 = 0.5; w1 = 214 log10 N + 71 (DPL, N 4 to 50) or 249 log10 N + 161 (DPH, N 3 to 10).",
            fr="Sable : w2 = 0,5 ; w1 = 214 log10 N + 71 (DPL, N de 4 à 50) ou 249 log10 N + 161 (DPH, N de 3 à 10).",
        ),
        Words(
            "Clay: w2 = 0.6; w1 = 4 N + 30 (DPL, N 6 to 19) or 6 N + 50 (DPH, N 3 to 13).",
            fr="Argile : w2 = 0,6 ; w1 = 4 N + 30 (DPL, N de 6 à 19) ou 6 N + 50 (DPH, N de 3 à 13).",
        ),
        "s = Σ H Δσ / E",
    ),
    source=Words(
        "DIN 4094 and EN 1997-2 annex G, as given by Rahmani (2012), section 1.7",
        fr="DIN 4094 et EN 1997-2 annexe G, d’après Rahmani (2012), section 1.7",
    ),
    validity=Words(
        "Above the water table: uniform sand (Cu ≤ 3), or stiff clay with Ip ≤ 10 and wL ≤ 35.",
        fr="Hors nappe : sable uniforme (Cu ≤ 3), ou argile raide avec Ip ≤ 10 et wL ≤ 35.",
    ),
    test="dpt",
    modulus_symbol="E",
)
OEDOMETER_CURVE = Method(
    "oedometer_curve",
    "settlement",
    title=Words("Measured oedometer curve", fr="Courbe œdométrique mesurée"),
    formulas=(
        *_SLICES,
        Words(
            "e is read from the first loading of the nearest specimen in the same soil, in log stress.",
            fr=(
                "e est lu sur le premier chargement de l’éprouvette la plus proche dans le même sol, en logarithme de "
                "la contrainte."
            ),
        ),
        "s = Σ H · (e(σ'v0) − e(σ'v0 + Δσ)) / (1 + e(σ'v0))",
    ),
    source=_ONE_DIMENSIONAL,
    validity=_AS_TESTED,
)
MV = Method(
    "mv",
    "settlement",
    title=Words("Coefficient of volume compressibility", fr="Coefficient de compressibilité volumique"),
    formulas=(
        *_SLICES,
        Words(
            "mv is the layer's own, else that of the load step which spans σ'v0 + Δσ/2 in the nearest specimen.",
            fr=(
                "mv est celui de la couche, sinon celui du palier qui contient σ'v0 + Δσ/2 dans l’éprouvette la plus "
                "proche."
            ),
        ),
        "s = Σ mv Δσ H",
    ),
    source=_ONE_DIMENSIONAL,
    validity=_AS_TESTED,
)
SPT_CALIBRATED = Method(
    "spt_calibrated",
    "settlement",
    title=Words("SPT, calibrated", fr="SPT, calé"),
    formulas=(
        *_SLICES,
        Words(
            "N is N60 of the nearest test in the same soil, within 1.5 m.",
            fr="N est le N60 de l’essai le plus proche dans le même sol, à moins de 1,5 m.",
        ),
        *_rahmani("N"),
    ),
    source=_RAHMANI_REFITTED,
    validity=_AS_CALIBRATED,
    test="spt",
    calibrated=True,
    modulus_symbol="E",
)
CPT_CALIBRATED = Method(
    "cpt_calibrated",
    "settlement",
    title=Words("Cone, calibrated", fr="Pénétromètre statique, calé"),
    formulas=(
        *_SLICES,
        Words(
            "qt is the harmonic mean of the readings in a slice.",
            fr="qt est la moyenne harmonique des mesures de la tranche.",
        ),
        *_rahmani("qt"),
    ),
    source=_RAHMANI_REFITTED,
    validity=_AS_CALIBRATED,
    test="cpt",
    calibrated=True,
    modulus_symbol="E",
)
MODULUS_SUM = Method(
    "modulus_sum",
    "settlement",
    title=Words("Constrained modulus of the ground model", fr="Module œdométrique du modèle de terrain"),
    formulas=(
        *_SLICES,
        Words(
            "M is the ground model's secant modulus from σ'v0 to σ'v0 + 100 kPa: given, measured or derived.",
            fr="M est le module sécant du modèle de terrain, de σ'v0 à σ'v0 + 100 kPa : donné, mesuré ou déduit.",
        ),
        "s = Σ H Δσ / M",
    ),
    source=_ONE_DIMENSIONAL,
    validity=Words(
        "Any mix of soils, without creep. Not in peat or very soft soil on a derived modulus.",
        fr="Toute succession de sols, sans fluage. Hors tourbe et sol très mou si le module est déduit.",
    ),
)
# Footings and embankments offer all of these.
LAYER_SUMS = (
    PMT_LAYER_SUM,
    OEDOMETER,
    DPT,
    EN1997_DPT,
    OEDOMETER_CURVE,
    MV,
    SPT_CALIBRATED,
    CPT_CALIBRATED,
    MODULUS_SUM,
)

# Only stone columns use this one, as a source of the soil's stiffness.
YOUNG_MODULUS = Method(
    "young_modulus",
    "settlement",
    title=Words("Young's modulus of the layers", fr="Module d’Young des couches"),
    formulas=("M = E (1 − ν) / ((1 + ν)(1 − 2ν))", "s = Σ H Δσ / M"),
    source=Words("Linear elasticity", fr="Élasticité linéaire"),
    validity=Words(
        "Drained moduli, for the range of stress at hand.", fr="Modules drainés, pour le domaine de contraintes en jeu."
    ),
)

CONSOLIDATION = Method(
    "terzaghi",
    "consolidation",
    title=Words("Consolidation (Terzaghi)", fr="Consolidation (Terzaghi)"),
    formulas=(
        Words(
            "Each bed of fine soil drains at its top, and at its base if free-draining ground lies there.",
            fr="Chaque banc de sol fin est drainé au toit, et à sa base si un sol drainant s’y trouve.",
        ),
        Words("cv of a bed = (Σ H)² / (Σ H / √cv)²", fr="cv d’un banc = (Σ H)² / (Σ H / √cv)²"),
        Words(
            "Tv = cv t / Hd², where Hd is the thickness of the bed, or half of it if both faces drain.",
            fr="Tv = cv t / Hd², où Hd est l’épaisseur du banc, ou sa moitié si les deux faces sont drainées.",
        ),
        "U = 1 − Σ 2/M² exp(−M² Tv), M = π (m + 1/2)",
        Words(
            "Sand, gravel, chalk, rock, made ground and topsoil settle at once, unless they have a cv.",
            fr="Sable, grave, craie, rocher, remblai et terre végétale tassent aussitôt, sauf s’ils ont un cv.",
        ),
    ),
    source=Words(
        "Terzaghi's theory of one-dimensional consolidation",
        fr="Théorie de la consolidation unidimensionnelle de Terzaghi",
    ),
    validity=Words(
        "Saturated soil, vertical drainage, a load applied at once. Drains and creep are not included.",
        fr="Sol saturé, drainage vertical, charge appliquée d’un coup. Les drains et le fluage ne sont pas comptés.",
    ),
    selectable=False,
)
