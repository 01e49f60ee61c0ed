"""What is said of a footing that is solved by finite elements."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

TERMS = Vocabulary(
    "footing_term", {"long term": ("long term", "long terme"), "short term": ("short term", "court terme")}
)
LONG_TERM = Phrase("footing.long_term", "Footing to failure, long term", fr="Semelle à la rupture, long terme")
SHORT_TERM = Phrase("footing.short_term", "Footing to failure, short term", fr="Semelle à la rupture, court terme")
FOOTING_UNDER = Phrase(
    "footing.under", "Footing under {pressure_kpa:.4g} kPa, long term", fr="Semelle sous {pressure_kpa} kPa, long terme"
)
NET_ULTIMATE = Phrase("footing.net_ultimate", "Net pressure at failure", fr="Pression nette à la rupture")
BASE_SETTLEMENT = Phrase("footing.base_settlement", "Settlement of the base", fr="Tassement de la base")
MESHED_WIDTH = Phrase(
    "footing.meshed_width", "Width or diameter in the mesh", fr="Largeur ou diamètre dans le maillage"
)
MESH_OVERBURDEN = Phrase("footing.mesh_overburden", "Effective overburden", fr="Poids effectif des terres")
NET_AT_TENTH = Phrase(
    "footing.net_at_tenth", "Net pressure for a settlement of B/10", fr="Pression nette pour un tassement de B/10"
)
NET_ULTIMATE_ASSOCIATED = Phrase(
    "footing.net_ultimate_associated",
    "Net pressure at failure if ψ = φ', as the closed forms suppose",
    fr="Pression nette à la rupture si ψ = φ', comme le supposent les méthodes analytiques",
)

LOAD_NOT_MESHED = Message(
    "footing_load_not_meshed",
    Weight.MISSING,
    "Finite elements model a vertical, centred load on level ground. This footing has an eccentric or inclined load, "
    "or a slope beside it, so only the closed forms apply.",
    fr=(
        "Les éléments finis modélisent une charge verticale centrée sur terrain horizontal. Cette semelle a une charge "
        "excentrée ou inclinée, ou un talus voisin : seules les méthodes analytiques s’appliquent."
    ),
)
NO_WIDTH_TO_MESH = Message(
    "no_width_to_mesh",
    Weight.MISSING,
    "No width was found here, so there is no footing to mesh. Give width_m.",
    fr="Aucune largeur n’a été trouvée ici : il n’y a pas de semelle à mailler. Indiquez width_m.",
)
MESHED_AS_CIRCLE = Message(
    "footing_meshed_as_circle",
    Weight.ASSUMPTION,
    "The footing is meshed as the circle of the same area, {diameter_m:.3g} m across.",
    fr="La semelle est maillée comme le cercle de même aire, de {diameter_m} m de diamètre.",
)
MESHED_AS_STRIP = Message(
    "footing_meshed_as_strip",
    Weight.ASSUMPTION,
    "The rectangle is meshed as a strip of its width, which settles more and loads deeper ground.",
    fr="Le rectangle est maillé comme une semelle filante de même largeur, qui tasse plus et charge plus profond.",
)
MESH_TOO_STRONG = Message(
    "footing_mesh_too_strong",
    Weight.ASSUMPTION,
    "A mesh overstates the pressure at failure, and this result is not corrected for it. With mesh_fineness = 1, it "
    "is 2 % above the exact solutions on clay, and 3 to 11 % on sand. A coarser mesh overstates it more.",
    fr=(
        "Un maillage surestime la pression de rupture, et ce résultat n’en est pas corrigé. Avec mesh_fineness = 1, "
        "elle dépasse les solutions exactes de 2 % sur l’argile, et de 3 à 11 % sur le sable. Un maillage plus "
        "grossier la surestime davantage."
    ),
)
LONG_TERM_NOT_MESHED = Message(
    "long_term_not_meshed",
    Weight.HAZARD,
    "Finite elements give the short term alone, for want of c' and φ'. The long term may be weaker.",
    fr="Faute de c' et φ', les éléments finis ne donnent que le court terme. Le long terme peut être plus faible.",
)
SHORT_TERM_NOT_MESHED = Message(
    "short_term_not_meshed",
    Weight.HAZARD,
    "The fine soil at {depth_m:.3g} m has no cu, so finite elements take it as drained. The short term may be weaker.",
    fr=(
        "Le sol fin à {depth_m} m n’a pas de cu : les éléments finis le supposent drainé. Le court terme peut être "
        "plus faible."
    ),
)
MESH_TAKES_GLOBAL_FACTORS = Message(
    "mesh_takes_global_factors",
    Weight.REMARK,
    "Finite elements take the median strengths and global factors. They are no check under the design approach.",
    fr=(
        "Les éléments finis prennent les résistances médianes et des coefficients globaux. Ils ne valent pas "
        "vérification selon l’approche de calcul."
    ),
)
GROUND_DID_NOT_FAIL = Message(
    "ground_did_not_fail",
    Weight.MISSING,
    "{analysis}: the ground still stood under {pressure_kpa:.0f} kPa, where the search for failure stops.",
    fr="{analysis} : le terrain tenait encore sous {pressure_kpa} kPa, où s’arrête la recherche de la rupture.",
)
FAILS_BY_SINKING = Message(
    "fails_by_sinking",
    Weight.REMARK,
    "{analysis}: failure is taken where the footing has sunk by its width. The pressure was still rising.",
    fr="{analysis} : la rupture est prise quand la semelle s’est enfoncée de sa largeur. La pression croissait encore.",
)
SETTLEMENT_PAST_SMALL_STRAIN = Message(
    "settlement_past_small_strain",
    Weight.HAZARD,
    "The settlement is more than a tenth of the width, which a load test would count as failure.",
    fr="Le tassement dépasse le dixième de la largeur, ce qu’un essai de chargement compterait comme une rupture.",
)
NO_SETTLEMENT_PAST_FAILURE = Message(
    "no_settlement_past_failure",
    Weight.HAZARD,
    "Under {pressure_kpa:.4g} kPa there is no settlement to give: by finite elements, the ground fails at "
    "{ultimate_kpa:.3g} kPa.",
    fr=(
        "Sous {pressure_kpa} kPa, il n’y a pas de tassement à donner : d’après les éléments finis, le terrain cède à "
        "{ultimate_kpa} kPa."
    ),
)
MESH_ALLOWS_LESS = Message(
    "mesh_allows_less",
    Weight.HAZARD,
    "Finite elements allow {allowable_kpa:.0f} kPa, which is less than the {applied_kpa:.0f} kPa applied.",
    fr="Les éléments finis admettent {allowable_kpa} kPa, soit moins que les {applied_kpa} kPa appliqués.",
)
MESH_SETTLES_TOO_MUCH = Message(
    "mesh_settles_too_much",
    Weight.HAZARD,
    "By finite elements the footing settles {settlement_mm:.3g} mm, more than the {allowable_mm:g} mm allowed.",
    fr="D’après les éléments finis, la semelle tasse de {settlement_mm} mm, soit plus que les {allowable_mm} mm admis.",
)
