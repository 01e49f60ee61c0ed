"""What is said of an embankment that is solved by finite elements."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

BUILDING = Vocabulary(
    "embankment_building",
    {
        "short": ("Fill built undrained", "Remblai monté sans drainage"),
        "long": ("Fill built drained", "Remblai monté avec drainage"),
    },
)
REDUCTION = Phrase(
    "embankment.reduction",
    "Strength reduction, {term}",
    fr="Réduction de la résistance, {term}",
)
CHARACTERISTIC_REDUCTION = Phrase(
    "embankment.characteristic_reduction",
    "Strength reduction, {term}, on characteristic values",
    fr="Réduction de la résistance, {term}, avec les valeurs caractéristiques",
)
SLIP = Phrase("embankment.slip", "Slip in the {term}, scaled to 100 mm", fr="Glissement à {term}, ramené à 100 mm")
CONSOLIDATION = Phrase("embankment.consolidation", "Consolidation under the fill", fr="Consolidation sous le remblai")
SETTLEMENT_ON_AXIS = Phrase("embankment.settlement_on_axis", "Settlement on the axis", fr="Tassement dans l’axe")
TOE_MOVEMENT = Phrase("embankment.toe_movement", "Movement at the toe", fr="Déplacement en pied")
HEIGHT_AT_COLLAPSE = Phrase("embankment.height_at_collapse", "Height at collapse", fr="Hauteur à la rupture")
SAFETY_FACTOR = Phrase("embankment.safety_factor", "Safety factor", fr="Coefficient de sécurité")
T90_IN_YEARS = Phrase("embankment.t90_in_years", "t90 in years", fr="t90 en années")

FILL_AS_PRESSURE = Message(
    "fill_as_pressure",
    Weight.ASSUMPTION,
    "The fill has no strength, so it is a pressure on the ground. Its outward thrust is left out.",
    fr="Faute de résistance, le remblai est une pression sur le sol. Sa poussée vers l’extérieur est négligée.",
)
FILL_TAKEN_AS_ENDLESS = Message(
    "fill_taken_as_endless",
    Weight.ASSUMPTION,
    "The mesh is in plane strain, so the fill is taken as endless.",
    fr="Le maillage est en déformation plane : le remblai est supposé de longueur infinie.",
)
GROUND_TAKEN_AS_ELASTIC = Message(
    "ground_taken_as_elastic",
    Weight.HAZARD,
    "The ground at {depth_m:.3g} m has no φ', so it is elastic in the drained stages and never yields there.",
    fr="Le sol à {depth_m} m n’a pas de φ' : il est élastique dans les phases drainées, et n’y plastifie jamais.",
)
STANDS_ONLY_WITH_DILATION = Message(
    "stands_only_with_dilation",
    Weight.HAZARD,
    "No equilibrium was found unless the soil dilates as much as it rubs (ψ = φ). That understates the settlement, and "
    "may mean that the fill is near failure.",
    fr=(
        "L’équilibre n’a été trouvé qu’avec un sol aussi dilatant que frottant (ψ = φ). Le tassement en est "
        "sous-estimé, et le remblai est peut-être proche de la rupture."
    ),
)
COLLAPSES_UNDRAINED = Message(
    "collapses_undrained",
    Weight.HAZARD,
    "Built without drainage, the fill collapses at a height of about {height_m:.2g} m. The drained "
    "movements hold only if it is built slowly enough for the ground to drain.",
    fr=(
        "Monté sans drainage, le remblai se rompt vers {height_m} m de hauteur. Les déplacements drainés ne "
        "valent que s’il est monté assez lentement pour que le sol se draine."
    ),
)
SETTLES_MORE_UNDRAINED = Message(
    "settles_more_undrained",
    Weight.HAZARD,
    "Built without drainage, the fill settles {settlement_mm:.0f} mm at once as the ground yields, which is more than "
    "when it is built drained. Consolidation then adds to that.",
    fr=(
        "Monté sans drainage, le remblai tasse aussitôt de {settlement_mm} mm par plastification du sol, soit plus "
        "qu’avec drainage. La consolidation s’y ajoute ensuite."
    ),
)
STRAIN_TOO_LARGE = Message(
    "fill_strain_too_large",
    Weight.HAZARD,
    "Some ground compresses by {strain_pct:.0f} %, which one modulus and a fixed mesh cannot follow.",
    fr="Une partie du sol se comprime de {strain_pct} %, ce qu’un module unique et un maillage fixe ne peuvent suivre.",
)
SAFETY_FACTOR_IS_BOUND = Message(
    "safety_factor_is_bound",
    Weight.REMARK,
    "No slip had formed at this safety factor, where the search stops. The true one is higher.",
    fr="Aucun glissement n’était apparu à ce coefficient, où la recherche s’arrête. Le vrai est plus élevé.",
)
COLUMNS_AS_TRENCHES = Message(
    "columns_as_trenches",
    Weight.ASSUMPTION,
    "The columns are trenches of drained stone with the same area ratio, out to the toes. Stone in a trench is better "
    "confined than in a column, so this flatters the slopes.",
    fr=(
        "Les colonnes sont des tranchées de ballast drainé de même taux d’incorporation, jusqu’aux pieds des talus. Le "
        "ballast y est mieux confiné que dans une colonne, ce qui avantage les talus."
    ),
)
PILES_AS_WALLS = Message(
    "piles_as_walls",
    Weight.ASSUMPTION,
    "The piles are bonded walls of the same axial stiffness, under a slab {slab_m:g} m thick. They neither break nor "
    "slip, so this holds only if the piles pass their own checks and can bear the bending.",
    fr=(
        "Les pieux sont des parois adhérentes de même raideur axiale, sous une dalle de {slab_m} m. Elles ne cassent "
        "ni ne glissent : le résultat ne vaut que si les pieux sont eux-mêmes vérifiés et supportent la flexion."
    ),
)
CONSOLIDATION_IS_ELASTIC = Message(
    "consolidation_is_elastic",
    Weight.ASSUMPTION,
    "The times are those of elastic ground under the whole fill at once, as permeable across as downwards. They are "
    "to shares of the whole settlement, including the part that comes at once.",
    fr=(
        "Les délais sont ceux d’un sol élastique, de perméabilité isotrope, sous tout le remblai posé d’un coup. Ils "
        "portent sur le tassement total, part immédiate comprise."
    ),
)
