"""What is said of any model that is solved by finite elements."""

from sondage.messages import Message, Vocabulary, Weight

OUTCOMES = Vocabulary(
    "solve_outcome",
    {
        "equilibrium": ("equilibrium", "équilibre"),
        "collapse": ("collapse", "rupture"),
        "failed": ("the solver failed", "échec du solveur"),
    },
)

SOLVED_AT_GOVERNING = Message(
    "solved_at_governing_location",
    Weight.REMARK,
    "Finite elements were run at {location} alone, which governs the site by the closed forms. "
    "Set finite_element_locations for others.",
    fr=(
        "Les éléments finis ne portent que sur {location}, déterminant pour le site d’après les méthodes analytiques. "
        "Indiquez finite_element_locations pour d’autres sondages."
    ),
)
SOLVED_AT_NEXT = Message(
    "solved_at_next_location",
    Weight.ASSUMPTION,
    "{governing} governs the site but could not be modelled, so finite elements were run at {location}, the next "
    "that could. Its ground may be better.",
    fr=(
        "{governing} est déterminant pour le site mais n’a pas pu être modélisé : les éléments finis portent sur "
        "{location}, le suivant qui a pu l’être. Son terrain peut être meilleur."
    ),
)
SOLVED_AT_DEEPEST = Message(
    "solved_at_deepest_location",
    Weight.ASSUMPTION,
    "The closed forms name no governing location, so finite elements were run at {location} alone, the deepest log "
    "that could be modelled. Others may be worse.",
    fr=(
        "Les méthodes analytiques ne désignent aucun sondage déterminant : les éléments finis ne portent que sur "
        "{location}, le plus profond qui a pu être modélisé. D’autres peuvent être plus défavorables."
    ),
)

NO_GROUND_TO_MESH = Message(
    "no_ground_to_mesh",
    Weight.MISSING,
    "The ground model has no strata at this location. Give it layers, or a design profile in the settings.",
    fr="Le modèle de terrain n’a aucune formation à ce sondage. Donnez-lui des couches, ou un profil de calcul.",
)
MESH_LACKS_PARAMETER = Message(
    "mesh_lacks_parameter",
    Weight.MISSING,
    "Finite elements need {records} from {top_m:.4g} to {base_m:.4g} m, where the ground model has none. "
    "Give {column} for that layer or its stratum.",
    fr=(
        "Les éléments finis demandent des {records} de {top_m} à {base_m} m, où le modèle de terrain n’en a pas. "
        "Donnez {column} pour cette couche ou sa formation."
    ),
)
LOG_TOO_SHORT_TO_MESH = Message(
    "log_too_short_to_mesh",
    Weight.MISSING,
    "The log ends at {end_m:.4g} m, and finite elements need the ground down to {depth_m:.3g} m. "
    "Set untested_ground to say what lies below.",
    fr=(
        "Le sondage s’arrête à {end_m} m, et les éléments finis demandent le terrain jusqu’à {depth_m} m. "
        "Indiquez untested_ground pour dire ce qui se trouve dessous."
    ),
)
MESH_POISSON_RATIO_UNDRAINED = Message(
    "mesh_poisson_ratio_undrained",
    Weight.MISSING,
    "Poisson's ratio is {poisson_ratio:g} at {depth_m:.4g} m, which leaves the soil no change of volume. Give the "
    "drained value, at most {most:g}: an undrained stage sets its own.",
    fr=(
        "Le coefficient de Poisson vaut {poisson_ratio} à {depth_m} m, ce qui interdit toute variation de volume. "
        "Donnez la valeur drainée, au plus {most} : une phase non drainée fixe la sienne."
    ),
)
MESH_SOIL_FLOATS = Message(
    "mesh_soil_floats",
    Weight.MISSING,
    "The effective stress at rest is negative at {depth_m:.4g} m. Check the unit weights and the water level.",
    fr="La contrainte effective au repos est négative à {depth_m} m. Vérifiez les poids volumiques et la nappe.",
)
MESH_TOO_LARGE = Message(
    "mesh_too_large",
    Weight.MISSING,
    "The finer of the two meshes would have {unknowns:,} unknowns, and max_unknowns allows {most:,}. "
    "Lower mesh_fineness, or raise max_unknowns.",
    fr=(
        "Le plus fin des deux maillages aurait {unknowns} inconnues, et max_unknowns en admet {most}. "
        "Diminuez mesh_fineness, ou augmentez max_unknowns."
    ),
)
MESH_PAST_SOLVER = Message(
    "mesh_past_solver",
    Weight.MISSING,
    "The mesh would have at least {elements:,} elements, and the solver takes {most:,}. Lower mesh_fineness.",
    fr="Le maillage aurait au moins {elements} éléments, et le solveur en admet {most}. Diminuez mesh_fineness.",
)
GAP_TOO_THIN_TO_MESH = Message(
    "gap_too_thin_to_mesh",
    Weight.MISSING,
    "Two boundaries of the model at {at_m:.4g} m are {thickness_m:.2g} m apart, which is too thin to mesh. "
    "Make them coincide, or part them by {least_m:g} m.",
    fr=(
        "Deux limites du modèle à {at_m} m sont distantes de {thickness_m} m, ce qui est trop mince pour être maillé. "
        "Faites-les coïncider, ou écartez-les de {least_m} m."
    ),
)
MATERIAL_OUT_OF_RANGE = Message(
    "material_out_of_range",
    Weight.MISSING,
    "A material of the mesh has {name} = {value:.4g}, and the solver takes {least:g} to {most:g}. Correct its value.",
    fr="Un matériau du maillage a {name} = {value}, et le solveur admet de {least} à {most}. Corrigez sa valeur.",
)
MODEL_NOT_BUILT = Message(
    "model_not_built",
    Weight.MISSING,
    "The layers of this location make no mesh that the solver can use, so there is no result. This does not show "
    "that the ground fails. Check their moduli, or try another mesh_fineness.",
    fr=(
        "Les couches de ce sondage ne donnent pas de maillage utilisable par le solveur, il n’y a donc pas de "
        "résultat. Cela ne montre pas que le terrain cède. Vérifiez leurs modules, ou essayez une autre valeur de "
        "mesh_fineness."
    ),
)
SOLVER_FAILED = Message(
    "solver_failed",
    Weight.MISSING,
    "{analysis}: the solver found neither equilibrium nor collapse, so there is no result. This does not show that "
    "the ground fails. Try another mesh_fineness.",
    fr=(
        "{analysis} : le solveur n’a trouvé ni équilibre ni rupture, il n’y a donc pas de résultat. Cela ne montre "
        "pas que le terrain cède. Essayez une autre valeur de mesh_fineness."
    ),
)

LAYER_TOO_THIN_TO_MESH = Message(
    "layer_too_thin_to_mesh",
    Weight.ASSUMPTION,
    "The layer at {depth_m:.4g} m is too thin to mesh. Any under {thinnest_m:g} m is averaged with its neighbour.",
    fr=(
        "La couche à {depth_m} m est trop mince pour être maillée. Toute couche de moins de {thinnest_m} m est "
        "moyennée avec sa voisine."
    ),
)
WEAK_SEAM_NOT_MESHED = Message(
    "weak_seam_not_meshed",
    Weight.HAZARD,
    "A seam at {depth_m:.4g} m has under half the strength of the layer that it is averaged into. The mesh cannot "
    "slide on it: thicken it in a design profile to see its effect.",
    fr=(
        "Un lit à {depth_m} m a moins de la moitié de la résistance de la couche où il est moyenné. Le maillage ne "
        "peut pas y glisser : épaississez-le dans un profil de calcul pour en voir l’effet."
    ),
)
MESH_BELOW_LOG = Message(
    "mesh_below_log",
    Weight.ASSUMPTION,
    "The log ends at {end_m:.4g} m. Its last layer is carried down to the base of the mesh, at {depth_m:.3g} m.",
    fr="Le sondage s’arrête à {end_m} m. Sa dernière couche est prolongée jusqu’à la base du maillage, à {depth_m} m.",
)
MESH_ON_RIGID_BASE = Message(
    "mesh_on_rigid_base",
    Weight.ASSUMPTION,
    "The mesh stands on a rigid base where the log ends, at {end_m:.4g} m, as the settings ask.",
    fr="Le maillage repose sur un substratum rigide à la fin du sondage, à {end_m} m, comme le demandent les réglages.",
)
MESH_GAP_BRIDGED = Message(
    "mesh_gap_bridged",
    Weight.ASSUMPTION,
    "The ground model has no {records} at {depth_m:.4g} m, so the mesh takes those of the ground above.",
    fr="Le modèle de terrain n’a pas de {records} à {depth_m} m : le maillage reprend les valeurs sus-jacentes.",
)
MESH_TAKES_MODULUS = Message(
    "mesh_takes_modulus",
    Weight.ASSUMPTION,
    "Untested ground in the mesh takes a constrained modulus of {modulus_kpa:g} kPa, from the settings.",
    fr="Le terrain non reconnu du maillage prend un module œdométrique de {modulus_kpa} kPa, d’après les réglages.",
)

GROUND_COLLAPSES = Message(
    "ground_collapses",
    Weight.HAZARD,
    "{analysis}: by finite elements, the ground collapses before it carries the stated load.",
    fr="{analysis} : d’après les éléments finis, le terrain cède avant de porter la charge indiquée.",
)
MESH_MATTERS = Message(
    "mesh_matters",
    Weight.HAZARD,
    "A finer mesh changes this result by {change_pct:.2g} %. Raise mesh_fineness until it settles.",
    fr="Un maillage plus fin change ce résultat de {change_pct} %. Augmentez mesh_fineness jusqu’à le stabiliser.",
)
MESH_NOT_CHECKED = Message(
    "mesh_not_checked",
    Weight.HAZARD,
    "A finer mesh gave no value to compare with, so the error of the mesh is unknown.",
    fr="Un maillage plus fin n’a donné aucune valeur à comparer : l’erreur due au maillage est inconnue.",
)
