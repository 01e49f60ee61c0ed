"""The downdrag on a pile, and the settlement of a pile and of a group."""

from sondage.catalogue import Method
from sondage.catalogue.pile.resistance import COURSE, THESIS
from sondage.messages import Words

DOWNDRAG = Method(
    "downdrag",
    "downdrag",
    title=Words("Downdrag", fr="Frottement négatif"),
    formulas=(
        Words(
            "Gn = P Σ K tan δ σ'v Δz down to the neutral point, above which no friction resists.",
            fr="Gn = P Σ K tan δ σ'v Δz jusqu’au point neutre, au-dessus duquel aucun frottement ne résiste.",
        ),
        Words(
            "Unless stated, the neutral point is where the ground settles B/100 more than at the tip.",
            fr="S’il n’est pas donné, le point neutre est là où le terrain tasse de B/100 de plus qu’à la pointe.",
        ),
        Words(
            "In a grid under an embankment, σ'v is relieved by the drag above, and the drag stops once Δσ is spent.",
            fr=(
                "Dans un maillage sous remblai, l’accrochage réduit σ'v, et le frottement négatif cesse quand Δσ "
                "s’annule."
            ),
        ),
    ),
    source=COURSE,
    validity=Words(
        "Long-term drag in peat, clay, silt and sand. The rule for the neutral point is common practice, unverified.",
        fr=(
            "Frottement négatif à long terme dans la tourbe, l’argile, le limon et le sable. La règle du point neutre "
            "est d’usage courant, non vérifiée."
        ),
    ),
    selectable=False,
)
FRANK = Method(
    "frank",
    "settlement",
    title=Words("Frank's rule", fr="Règle de Frank"),
    formulas=(
        Words(
            "s = 0.006 B if bored and 0.009 B if driven, under 0.7 of the creep load.",
            fr="s = 0,006 B pour un pieu foré et 0,009 B pour un pieu battu, sous 0,7 fois la charge de fluage.",
        ),
    ),
    source=THESIS,
    validity=Words("An order of magnitude for a lone pile.", fr="Ordre de grandeur pour un pieu isolé."),
    selectable=False,
)
RANDOLPH_WROTH = Method(
    "randolph_wroth",
    "settlement",
    title=Words("Elastic (Randolph and Wroth)", fr="Élastique (Randolph et Wroth)"),
    formulas=(
        "s = Q Iv/(E B)",
        Words(
            "E is the mean along the shaft: that of the layers, else 5 EM (floating pile) or 4 EM (end bearing), else "
            "5 qc in sand, else that of the ground model.",
            fr=(
                "E est la moyenne le long du fût : celui des couches, sinon 5 EM (pieu flottant) ou 4 EM (pieu en "
                "pointe), sinon 5 qc dans le sable, sinon celui du modèle de terrain."
            ),
        ),
    ),
    source=THESIS,
    validity=Words("A lone pile, well below its creep load.", fr="Pieu isolé, loin de sa charge de fluage."),
    selectable=False,
)
FRANK_ZHAO = Method(
    "frank_zhao",
    "settlement",
    title=Words("Load transfer (Frank and Zhao)", fr="Transfert de charge (Frank et Zhao)"),
    formulas=(
        Words(
            "First slopes: 2 EM/B on the shaft and 11 EM/B at the tip; 0.8 EM/B and 4.8 EM/B in sand and gravel.",
            fr=(
                "Pentes initiales : 2 EM/B sur le fût et 11 EM/B en pointe ; 0,8 EM/B et 4,8 EM/B dans les sables et "
                "graves."
            ),
        ),
        Words(
            "From half of qs or qb up to the whole, the slope is five times less.",
            fr="Au-delà de la moitié de qs ou de qb, la pente est cinq fois plus faible.",
        ),
    ),
    source=THESIS,
    validity=Words(
        "A lone pile, up to about 0.7 of its creep load; the curve beyond that is indicative.",
        fr="Pieu isolé, jusqu’à environ 0,7 fois sa charge de fluage ; au-delà, la courbe est indicative.",
    ),
    selectable=False,
)
MAYNE = Method(
    "mayne",
    "settlement",
    title=Words("Softening elastic, cone (Mayne)", fr="Élastique non linéaire, pénétromètre statique (Mayne)"),
    formulas=(
        "s = Q Iv/(E B)",
        "E = E0 [1 − (Q/R)^0.3]",
        "E0 = 2.4 × 0.0188 × 10^(0.55 Ic + 1.68) (qt − σv0)",
        Words(
            "Iv is that of Randolph and Wroth, for ν = 0.2 and a modulus that rises linearly along the shaft.",
            fr="Iv est celui de Randolph et Wroth, pour ν = 0,2 et un module qui croît linéairement le long du fût.",
        ),
    ),
    source=Words(
        "Mayne and Schneider (2001) and Robertson (2009), which were not consulted",
        fr="Mayne et Schneider (2001) et Robertson (2009), non consultés",
    ),
    validity=Words(
        "A lone pile in uncemented soil, under a first loading and without creep.",
        fr="Pieu isolé dans un sol non cimenté, en premier chargement et sans fluage.",
    ),
    selectable=False,
)


def _raft(name: str, title: Words) -> Method:
    return Method(
        name,
        "raft",
        title=title,
        formulas=(
            Words(
                "The load acts on the outline of the group, two thirds of the way down the resisting shaft by default.",
                fr="La charge s’applique sur l’emprise du groupe, par défaut aux deux tiers du fût résistant.",
            ),
            Words(
                "s = Σ H Δσ / M under the raft, plus the shortening of the piles above it.",
                fr="s = Σ H Δσ / M sous la semelle fictive, plus le raccourcissement des pieux au-dessus.",
            ),
        ),
        source=Words("Terzaghi and Peck's equivalent raft", fr="Semelle fictive de Terzaghi et Peck"),
        validity=Words("Groups of piles that carry their load.", fr="Groupes de pieux qui portent leur charge."),
        selectable=False,
    )


RAFT_PMT = _raft("raft_pmt", Words("Equivalent raft, pressuremeter", fr="Semelle fictive, pressiomètre"))
RAFT_OEDOMETER = _raft("raft_oedometer", Words("Equivalent raft, oedometer", fr="Semelle fictive, œdomètre"))
RAFT_DPT = _raft("raft_dpt", Words("Equivalent raft, dynamic probing", fr="Semelle fictive, pénétromètre dynamique"))
RAFT_MODULUS = _raft("raft_modulus", Words("Equivalent raft, ground model", fr="Semelle fictive, modèle de terrain"))
