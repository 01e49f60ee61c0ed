"""The methods for a pile under axial load."""

from sondage.catalogue import CaseKind
from sondage.catalogue.embankment_model import PILED_EMBANKMENT
from sondage.catalogue.pile.mixed import EUROCODE_7, MIXED_GROUND
from sondage.catalogue.pile.resistance import (
    C_PHI_DRAINED,
    C_PHI_UNDRAINED,
    CRANDALL,
    DPT,
    DUTCH,
    ENR,
    F62_CPT,
    F62_PMT,
    NF262_CPT,
    NF262_PMT,
    SPT,
)
from sondage.catalogue.pile.settlement import (
    DOWNDRAG,
    FRANK,
    FRANK_ZHAO,
    MAYNE,
    RAFT_DPT,
    RAFT_MODULUS,
    RAFT_OEDOMETER,
    RAFT_PMT,
    RANDOLPH_WROTH,
)
from sondage.catalogue.schedule import SCHEDULE_OF_PILES
from sondage.messages import Words
from sondage.messages.pile.mixed import TECHNIQUE_NOT_COVERED
from sondage.messages.pile.resistance import MICROPILE_UNTABULATED, NO_DRIVING_RECORD, NOT_CLOSED_AND_DRIVEN, NOT_IN_F62
from sondage.messages.pile.settlement import NO_RESISTANCES

PILE = CaseKind(
    "pile",
    Words("Pile", fr="Pieu"),
    # A pile settles with the resistances of the first of these methods that gives it both a tip and a shaft.
    methods=(
        NF262_PMT,
        NF262_CPT,
        F62_PMT,
        F62_CPT,
        SPT,
        C_PHI_DRAINED,
        C_PHI_UNDRAINED,
        DPT,
        MIXED_GROUND,
        DUTCH,
        CRANDALL,
        ENR,
        EUROCODE_7,
        DOWNDRAG,
        FRANK,
        RANDOLPH_WROTH,
        FRANK_ZHAO,
        MAYNE,
        RAFT_PMT,
        RAFT_OEDOMETER,
        RAFT_DPT,
        RAFT_MODULUS,
        SCHEDULE_OF_PILES,
        PILED_EMBANKMENT,
    ),
    absences=(NO_DRIVING_RECORD, NO_RESISTANCES),
    misfits=(MICROPILE_UNTABULATED, NOT_CLOSED_AND_DRIVEN, NOT_IN_F62, TECHNIQUE_NOT_COVERED),
)
