"""What a calculation note says of the settings of an embankment."""

from sondage.messages import Vocabulary

MEANINGS = Vocabulary(
    "input.embankment",
    {
        "height_m": ("Height of the fill.", "Hauteur du remblai."),
        "unit_weight_kn_m3": ("Unit weight of the fill.", "Poids volumique du remblai."),
        "crest_width_m": ("Width of the crest.", "Largeur en crête."),
        "side_slope": (
            "Horizontal run of each side for a unit of height: 2 for a slope of 1 in 2, and 0 for walls.",
            "Base de chaque talus pour une unité de hauteur : 2 pour une pente à 2H/1V, et 0 pour des murs.",
        ),
        "surcharge_kpa": (
            "Pavement, traffic or any other load on the crest; it is spread like the fill's own weight.",
            "Chaussée, trafic ou toute autre charge en crête ; elle est répartie comme le poids propre du remblai.",
        ),
        "length_m": (
            "Length of the fill, whose middle section is computed; endless by default.",
            "Longueur du remblai, dont la section médiane est calculée ; infinie par défaut.",
        ),
        "methods": ("Only these methods.", "Seulement ces méthodes."),
        "drained_base": (
            "Whether fine soil at the bottom of the loaded zone can drain downwards, for the time of consolidation.",
            "Si le sol fin au bas de la zone chargée peut se drainer vers le bas, pour la durée de consolidation.",
        ),
        "punching_safety_factor": (
            "Safety factor that the ground must have against punching.",
            "Coefficient de sécurité exigé au poinçonnement.",
        ),
        "friction_angle_deg": (
            "Friction angle of the fill. With it, or with a cohesion, the stability of the slopes is checked.",
            "Angle de frottement du remblai. Avec lui, ou avec une cohésion, la stabilité des talus est vérifiée.",
        ),
        "cohesion_kpa": ("Cohesion of the fill.", "Cohésion du remblai."),
        "slope_safety_factor": (
            "Safety factor that the slopes must have, in the short and the long term.",
            "Coefficient de sécurité exigé des talus, à court et à long terme.",
        ),
        "young_modulus_kpa": (
            "Young's modulus of the fill, for finite elements.",
            "Module d’Young du remblai, pour les éléments finis.",
        ),
        "lifts": (
            "Number of equal lifts in which finite elements build the fill.",
            "Nombre de levées égales du remblai dans le calcul aux éléments finis.",
        ),
        "tension_cutoff": (
            "Whether the fill cracks under any tension in finite elements; that weakens a cohesive one.",
            "Si le remblai se fissure sous toute traction aux éléments finis ; un remblai cohérent en est affaibli.",
        ),
    },
)
