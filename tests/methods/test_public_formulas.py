"""What every public formula owes its user. Their examples run as doctests, and supply the arguments here."""

import dataclasses
import doctest
import inspect
import re
from functools import cache
from itertools import combinations, pairwise

import numpy as np
import pandas as pd
import pytest

import sondage
from docs.generate import formulas
from sondage.methods import codes, insitu, lateral, piles, shallow, slopes

pytestmark = pytest.mark.filterwarnings("error")

PUBLIC = {f"{subject}.{name}": item for subject, items in formulas().items() for name, item in items.items()}
FUNCTIONS = {name: item for name, item in PUBLIC.items() if inspect.isfunction(item)}
each_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)

# These arguments are the points of one curve or the layers of one stack, and do not broadcast.
SEQUENCES = {"stress_kpa", "void_ratio", "pressure_mpa", "volume_cm3", "air_volume_cm3", "air_pressure_mpa"}
SEQUENCES |= {"bases_m", "group_moduli_mpa", "boundaries_m", "values", "test_depths_m", "loads_kn", "settlements_mm"}
STACKS = {shallow.equivalent_cone_resistance_mpa, shallow.equivalent_cv_m2_year, shallow.schmertmann_settlement_mm}
STACKS |= {slopes.bishop_critical_circle}
# These have a direction, or are readings that a zero error or a suction can take below 0.
SIGNED = {"deflection_m", "load_kn", "moment_knm", "offset_m", "head_m", "u2_kpa", "gauge_mpa", "v60_cm3", "v1_cm3"}
SIGNED |= {"p1_mpa", "tube_intercept_cm3", "volume_loss_cm3_mpa", "air_pressure_mpa"}
# These take the readings of a whole cone log, and give NaN for any that is not above 0.
WHOLE_LOGS = {insitu.cone_behaviour_index, insitu.cone_unit_weight_kn_m3, insitu.cone_friction_angle_deg}
# In the example, the answer does not depend on these, or the docstring says what stands in for NaN.
MAY_BE_UNKNOWN = {"plasticity_index_pct", "accidental_kn", "quasi_permanent_share", "k_above", "embedment_m"}


def test_every_subject_offers_functions_and_their_results_alone():
    assert {name.partition(".")[0] for name in FUNCTIONS} == set(sondage.methods.__all__)
    assert [name for name, item in PUBLIC.items() if name not in FUNCTIONS and not dataclasses.is_dataclass(item)] == []


def test_no_two_subjects_share_a_name():
    assert len({name.partition(".")[2] for name in PUBLIC}) == len(PUBLIC)


@each_function
def test_the_names_follow_the_conventions(function):
    parameters = inspect.signature(function).parameters
    assert sum(one.kind is not one.KEYWORD_ONLY for one in parameters.values()) <= 2
    for name in (function.__name__, *parameters):
        assert not re.search(r"f62|nf26|^(em|pl|ple|pf|qc|qt|qd|qde)(_net)?_kpa$", name)


@each_function
def test_the_docstring_gives_the_source_the_range_and_an_example(function):
    text = inspect.getdoc(function)
    assert re.search(r"^Source: \S", text, re.MULTILINE)
    assert re.search(r"^Range: \S", text, re.MULTILINE)
    examples = doctest.DocTestParser().get_examples(text)
    assert any(f"{function.__name__}(" in example.source for example in examples)
    assert any(example.want for example in examples)


@each_function
def test_the_docstring_mentions_no_name_that_does_not_exist(function):
    known = {name.partition(".")[2] for name in PUBLIC} | set(inspect.signature(function).parameters)
    known |= {field.name for item in PUBLIC.values() if inspect.isclass(item) for field in dataclasses.fields(item)}
    assert set(re.findall(r"`(\w+)`", inspect.getdoc(function))) <= known


@cache
def example(function):
    """The arguments of the docstring's first call, with the defaults. Of a list that broadcasts, one value is kept."""
    calls = []

    def recording(*arguments, **keywords):
        calls.append(inspect.signature(function).bind(*arguments, **keywords))
        return function(*arguments, **keywords)

    names = inspect.unwrap(function).__globals__ | {function.__name__: recording}
    for line in doctest.DocTestParser().get_examples(inspect.getdoc(function)):
        if not calls:
            exec(line.source, names)
    calls[0].apply_defaults()
    return {
        name: value[-1] if isinstance(value, list) and broadcasts(function, name) else value
        for name, value in calls[0].arguments.items()
    }


def broadcasts(function, name):
    annotation = str(inspect.signature(function).parameters[name].annotation)
    is_array = re.search("ArrayLike|_SupportsArray", annotation) and "Callable" not in annotation
    return bool(is_array) and name not in SEQUENCES and function not in STACKS


def broadcasting(function):
    return {
        name: value for name, value in example(function).items() if value is not None and broadcasts(function, name)
    }


def is_number(value):
    return np.asarray(value).dtype.kind in "fi"


def is_unknown(value):
    return pd.isna(value) or value in ("", "unknown")


def is_same(found, expected):
    return found == (pytest.approx(expected, rel=1e-9, nan_ok=True) if is_number(expected) else expected)


def results(function, **changes):
    found = function(**example(function) | changes)
    return list(vars(found).values()) if dataclasses.is_dataclass(found) else [found]


@each_function
def test_scalars_give_python_scalars(function):
    kinds = {type(value) for value in results(function)}
    profiles = {np.ndarray} if function is lateral.pile_on_springs else set()
    assert kinds <= {float, int, bool, str, tuple, type(None)} | profiles


@each_function
def test_an_array_of_any_shape_gives_what_each_of_its_values_gives(function):
    expected = results(function)
    for name, value in broadcasting(function).items():
        frozen = np.full((2, 3), value)
        frozen.flags.writeable = False
        column = pd.Series([value] * 2, index=[7, 3])
        with np.errstate(invalid="ignore"):  # pandas 2.2 tries an infinite value as an integer.
            nullable = column.convert_dtypes()
        for several in ([value] * 2, column, nullable, frozen, frozen[:0], []):
            for found, alone in zip(results(function, **{name: several}), expected, strict=True):
                assert type(found) is np.ndarray, name
                assert found.shape == np.shape(several), name
                assert all(is_same(one, alone) for one in found.ravel().tolist()), name


@each_function
def test_two_arguments_broadcast_against_each_other(function):
    given = list(broadcasting(function).items())
    for (name, value), (other, its_value) in pairwise(given):
        found = results(function, **{name: [[value]] * 2, other: [its_value] * 3})
        assert {np.shape(one) for one in found} == {(2, 3)}, (name, other)


@each_function
def test_two_arguments_of_different_lengths_are_named(function):
    for (name, value), (other, its_value) in combinations(broadcasting(function).items(), 2):
        with pytest.raises(ValueError, match=rf"^{name} has the shape \(2,\) and {other} has the shape \(3,\)"):
            results(function, **{name: [value] * 2, other: pd.Series([its_value] * 3)})


def test_stacks_of_different_heights_are_named():
    with pytest.raises(ValueError, match=r"thickness_m has the shape \(4, 2\) and cv_m2_year has the shape \(3,\)"):
        shallow.equivalent_cv_m2_year(np.ones((4, 2)), [1, 2, 3])
    with pytest.raises(ValueError, match=r"qc_mpa has the shape \(3,\) and thickness_m has the shape \(2,\)"):
        shallow.equivalent_cone_resistance_mpa([2, 3, 4], thickness_m=[1, 1])


def test_a_fault_in_arrays_that_broadcast_keeps_its_own_error():
    with pytest.raises(ValueError, match="n_spt must be at least 0, not -1"):
        insitu.spt_n60([[20], [-1]], energy_ratio_pct=[60, 70, 80])
    with pytest.raises(ValueError, match="n_spt must be a number or an array of numbers"):
        insitu.spt_n60([[20, 30], [40]], energy_ratio_pct=60)


@each_function
def test_an_unknown_number_gives_an_unknown_answer_and_spares_its_neighbours(function):
    expected = results(function)
    for name, value in broadcasting(function).items():
        if is_number(value) and name not in MAY_BE_UNKNOWN:
            known, unknown = zip(*(one.tolist() for one in results(function, **{name: [value, np.nan]})), strict=True)
            assert all(map(is_same, known, expected)), name
            assert any(is_unknown(one) and not is_unknown(its) for one, its in zip(unknown, known, strict=True)), name


def impossible_values(function, name):
    value = example(function)[name]
    default = inspect.signature(function).parameters[name].default
    yield from ("nonsense", "2.5", ["nonsense"], {"nonsense": 1})
    if default is not None:
        yield None
    if isinstance(value, bool):
        yield from (np.nan, 2)
    elif isinstance(value, str) and not broadcasts(function, name):
        yield [value, value]
    elif (value is None or is_number(value)) and name not in SIGNED and function not in WHOLE_LOGS:
        yield -5 if np.ndim(value) == 0 or name == "boundaries_m" else [-5] * len(value)
    if name in ("friction_angle_deg", "inclination_deg", "slope_deg") or name.endswith("poisson_ratio"):
        yield 95
    if name in ("width_m", "diameter_m", "length_m") and function is not shallow.c_phi_ultimate_pressure_kpa:
        yield 0


@each_function
def test_an_impossible_argument_is_named(function):
    unnamed = []
    for name in example(function):
        for value in impossible_values(function, name):
            try:
                unnamed.append((name, value, results(function, **{name: value})))
            except ValueError as error:
                if name not in str(error):
                    unnamed.append((name, value, str(error)))
    assert unnamed == []


def test_a_gap_in_a_column_of_numbers_is_an_unknown_number():
    for column in ([20, None], pd.Series([20, None], dtype=object), pd.Series([20, None], dtype="Int64")):
        np.testing.assert_array_equal(insitu.spt_n60(column, energy_ratio_pct=75), [25, np.nan])


@pytest.mark.parametrize("dtype", [object, "string", "category"])
def test_a_gap_in_a_column_of_soils_is_named(dtype):
    soils = pd.Series(["clay", None], dtype=dtype)
    with pytest.raises(ValueError, match="soil must be one of"):
        insitu.menard_alpha(12, soil=soils)
    with pytest.raises(ValueError, match="soil must be one of"):
        piles.nf_p94_262_tip_factor_max(soils, test="pmt", category=2)


def test_arguments_that_contradict_each_other_are_named():
    with pytest.raises(ValueError, match="least_kn cannot exceed mean_kn"):
        codes.model_pile_resistance_kn(1500, 1800, soundings=3, site_area_m2=400)
    with pytest.raises(ValueError, match="pf_net_mpa cannot exceed pl_net_mpa"):
        lateral.menard_reaction_kn_m(0.01, initial_modulus_kpa=2e4, pf_net_mpa=1, pl_net_mpa=0.4, diameter_m=1)


def test_an_endless_pile_or_layer_is_named():
    with pytest.raises(ValueError, match="length_m must be finite"):
        lateral.broms_clay_capacity_kn(40, diameter_m=0.5, length_m=np.inf)
    with pytest.raises(ValueError, match="thickness_over_width must be finite"):
        shallow.skempton_bjerrum_factor(0.4, thickness_over_width=np.inf, width_over_length=1)


def test_a_circle_of_unknown_shape_has_unknown_factors():
    found = shallow.menard_shape_factors([1, np.nan], circle=True)
    np.testing.assert_array_equal([found.lambda_c, found.lambda_d], [[1, np.nan]] * 2)
