"""The words of the checks that every kind of case shares."""

from sondage.messages import Message, Phrase, Vocabulary, Weight

UNSUITABLE_GROUND = "unsuitable_ground"  # Stands for the limit state where there is no check to make.
LIMIT_STATES = Vocabulary(
    "limit_state",
    {
        "bearing": ("bearing", "portance"),
        "sliding": ("sliding", "glissement"),
        "eccentricity": ("eccentricity", "excentrement"),
        "settlement": ("settlement", "tassement"),
        "punching": ("punching", "poinçonnement"),
        "stability": ("slope stability", "stabilité des talus"),
        "distortion": ("angular distortion", "distorsion angulaire"),
        UNSUITABLE_GROUND: "terrain impropre",
        "bulging": "expansion latérale",
        "service_stress": "contrainte de service",
        "weak_ground": "sol mou",
        "acceptance": "réception",
        "lateral": ("lateral capacity", "capacité latérale"),
        "bending": "flexion",
        "deflection": "déplacement",
    },
)
COMBINATIONS = Vocabulary(
    "combination",
    {
        "DA1-1": ("DA1-1", "AC1-1"),
        "DA1-2": ("DA1-2", "AC1-2"),
        "DA2": ("DA2", "AC2"),
        "DA3": ("DA3", "AC3"),
        "service": ("service", "service"),
        "allowable": ("working load", "charge de service"),
        "uls_persistent": ("ULS persistent", "ELU durable"),
        "uls_accidental": ("ULS accidental", "ELU accidentel"),
        "sls_characteristic": ("SLS characteristic", "ELS caractéristique"),
        "sls_quasi_permanent": ("SLS quasi permanent", "ELS quasi permanent"),
    },
)
UNDER_LOAD = Phrase("design.under_load", "H = {load_kn:.4g} kN", fr="H = {load_kn} kN")

CHECK_FAILS = Message(
    "check_fails",
    Weight.HAZARD,
    "A check that decides the case fails.",
    fr="Une vérification déterminante pour le cas n’est pas satisfaite.",
)
