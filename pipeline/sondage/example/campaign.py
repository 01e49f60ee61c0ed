"""The made-up ground, and what a campaign would measure in it.

The two ratios to qd are planted: each is log-normal, with an effect shared by a site and one for each specimen.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sondage.methods.constants import WATER_KN_M3
from sondage.methods.insitu import driving
from sondage.numerics.ragged import Floats

SITES = 30
SPECIMENS_PER_BOREHOLE = 5
BOREHOLES = (2, 1, 3, 2, 2, 3, 1, 2, 2, 2)  # Of each site in turn.
RIGS = ("DPH", "DPSH-B", "DPH", "DPSH-A")
INCREMENT_M = 0.2
SAMPLE_LENGTH_M = 0.4
PARTICLE_DENSITY = 2.70
LOAD_RATIOS = (0.5, 1, 2, 4, 8, 16, 32, 8, 2)  # Load steps, as multiples of the overburden stress.
LARGEST_STRAIN = 0.3


@dataclass(frozen=True)
class Planted:
    """A ratio's geometric mean, and the standard deviations of its logarithm."""

    ratio: float
    between_sites: float
    within_site: float

    def at_site(self, rng: np.random.Generator) -> "Planted":
        return Planted(self.ratio * rng.lognormal(0, self.between_sites), 0, self.within_site)

    def draw(self, rng: np.random.Generator) -> float:
        return self.ratio * rng.lognormal(0, self.within_site)


MODULUS_RATIO = Planted(2.0, between_sites=0.30, within_site=0.25)
PRECONSOLIDATION_RATIO = Planted(0.07, between_sites=0.20, within_site=0.15)
EM_PER_PL = 11.0
QD_PER_PL = 5.0
QD_PER_CU = 40.0


@dataclass(frozen=True)
class Layer:
    top_m: float
    base_m: float
    soil: str  # fill, clay, sand or marl.
    qd_mpa: float
    unit_weight_kn_m3: float


@dataclass(frozen=True)
class Place:
    name: str
    x_m: float
    y_m: float
    ground_level_m: float


@dataclass(frozen=True)
class Probing:
    """The last increment is a refusal."""

    place: Place
    top_m: Floats
    blows: NDArray[np.int64]
    qd_mpa: Floats


@dataclass(frozen=True)
class Specimen:
    number: int
    top_m: float
    unit_weight_kn_m3: float
    e0: float
    water_content_pct: float
    liquid_limit_pct: float
    plastic_limit_pct: float
    preconsolidation_kpa: float
    cu_kpa: float
    cv_m2_year: float
    stress_kpa: Floats
    void_ratio: Floats


@dataclass(frozen=True)
class InSituTests:
    """Pressuremeter, standard penetration and static cone tests, beside a site's first borehole."""

    depth_m: Floats
    em_mpa: Floats
    pl_mpa: Floats
    n_spt: Floats
    cone_depth_m: Floats
    qc_mpa: Floats


@dataclass(frozen=True)
class Borehole:
    place: Place
    probing: Probing
    specimens: tuple[Specimen, ...]
    in_situ: InSituTests | None


@dataclass(frozen=True)
class Site:
    number: int
    rig: str
    water_depth_m: float
    layers: tuple[Layer, ...]
    boreholes: tuple[Borehole, ...]

    @property
    def name(self) -> str:
        return f"synthetic-{self.number:02}"

    @property
    def untidy(self) -> bool:
        """Its files have blanks and bounds among the blows. A few such sites show the warnings without a flood."""
        return self.number in (1, 5, 6)


def generate(seed: int) -> list[Site]:
    return [_site(number, np.random.default_rng([seed, number])) for number in range(1, SITES + 1)]


def _site(number: int, rng: np.random.Generator) -> Site:
    layers = _layers(rng)
    clay_base_m = layers[1].base_m
    # At a few sites the deeper specimens lie under water, which rules them out of the pairs.
    water_depth_m = round(clay_base_m + (-3.5 if number % 7 == 0 else rng.uniform(0.3, 1.5)), 1)
    ground = Site(number, RIGS[number % len(RIGS)], water_depth_m, layers, ())
    ratios = MODULUS_RATIO.at_site(rng), PRECONSOLIDATION_RATIO.at_site(rng)
    origin = (500_000 + rng.uniform(0, 40_000), 200_000 + rng.uniform(0, 20_000), rng.uniform(10, 120))
    count = BOREHOLES[(number - 1) % len(BOREHOLES)]
    boreholes = tuple(_borehole(ground, index, origin, ratios, rng) for index in range(1, count + 1))
    return Site(number, ground.rig, water_depth_m, layers, boreholes)


def _layers(rng: np.random.Generator) -> tuple[Layer, ...]:
    fill_m, clay_m, sand_m = np.cumsum(rng.integers((2, 42, 15), (5, 52, 26))) * INCREMENT_M
    return (
        Layer(0.0, round(fill_m, 1), "fill", 3.0, 18.5),
        Layer(round(fill_m, 1), round(clay_m, 1), "clay", 3.2 * rng.lognormal(0, 0.25), rng.uniform(18.6, 20.0)),
        Layer(round(clay_m, 1), round(sand_m, 1), "sand", 8.0 * rng.lognormal(0, 0.1), 20.0),
        Layer(round(sand_m, 1), 25.0, "marl", 14.0 * rng.lognormal(0, 0.1), 21.5),
    )


def _borehole(
    site: Site,
    index: int,
    origin: tuple[float, float, float],
    ratios: tuple[Planted, Planted],
    rng: np.random.Generator,
) -> Borehole:
    x_m, y_m = origin[0] + 28 * index + rng.uniform(-5, 5), origin[1] + rng.uniform(-20, 20)
    level_m = round(origin[2] + rng.uniform(-0.5, 0.5), 2)
    # Here and there the rig could not get close, and the specimens have no probing within the pairing distance.
    distance_m = 7.0 if index == 3 and site.number < 10 else rng.uniform(1.0, 3.0)
    bearing = rng.uniform(0, 2 * np.pi)
    beside = round(x_m + distance_m * np.cos(bearing), 2), round(y_m + distance_m * np.sin(bearing), 2)
    depth_m = np.arange(0, site.layers[-1].base_m, INCREMENT_M).round(1)
    qd_mpa = _true_qd_mpa(site.layers, depth_m, rng)
    probing = _probing(Place(f"DP{index}", *beside, level_m), site, depth_m, qd_mpa)
    tops_m = 1.6 + 1.4 * np.arange(SPECIMENS_PER_BOREHOLE) + INCREMENT_M * rng.integers(0, 3, SPECIMENS_PER_BOREHOLE)
    specimens = tuple(
        _specimen(site, number, round(top_m, 1), probing, ratios, rng) for number, top_m in enumerate(tops_m, start=1)
    )
    in_situ = _in_situ_tests(depth_m, qd_mpa, rng) if index == 1 and site.number <= 9 else None
    return Borehole(Place(f"BH{index}", round(x_m, 2), round(y_m, 2), level_m), probing, specimens, in_situ)


def _true_qd_mpa(layers: tuple[Layer, ...], top_m: Floats, rng: np.random.Generator) -> Floats:
    """Each layer's resistance, growing with depth, with noise that is correlated over about a metre."""
    layer = np.searchsorted([layer.base_m for layer in layers], top_m + INCREMENT_M / 2)
    noise = np.convolve(rng.normal(0, 0.16, len(top_m)), np.ones(5) / np.sqrt(5), mode="same")
    return np.array([layer.qd_mpa for layer in layers])[layer] * (0.8 + 0.04 * top_m) * np.exp(noise)


def _probing(place: Place, site: Site, top_m: Floats, true_qd_mpa: Floats) -> Probing:
    driven = top_m < site.layers[-1].top_m + 0.5
    top_m = top_m[driven]
    rig = driving.iso_rigs()[site.rig]
    qd_per_blow_mpa = driving.dutch_qd_mpa(
        INCREMENT_M,
        hammer_kg=rig["hammer_kg"],
        drop_m=rig["drop_m"],
        cone_area_m2=rig["cone_area_cm2"] / 1e4,
        driven_kg=rig["anvil_kg"] + rig["rod_kg_m"] * (top_m + INCREMENT_M),
    )
    blows = np.clip(np.rint(true_qd_mpa[driven] / qd_per_blow_mpa), 1, 99).astype(np.int64)
    blows[-1] = 100
    return Probing(place, top_m, blows, blows * qd_per_blow_mpa)


def _specimen(
    site: Site, number: int, top_m: float, probing: Probing, ratios: tuple[Planted, Planted], rng: np.random.Generator
) -> Specimen:
    beside = (probing.top_m > top_m - 0.01) & (probing.top_m < top_m + SAMPLE_LENGTH_M - 0.01)
    qd_kpa = 1000 * float(probing.qd_mpa[beside].mean())
    modulus_kpa, preconsolidation_kpa = (qd_kpa * ratio.draw(rng) for ratio in ratios)
    unit_weight = WATER_KN_M3 * round((site.layers[1].unit_weight_kn_m3 + rng.normal(0, 0.15)) / WATER_KN_M3, 2)
    density = unit_weight / WATER_KN_M3
    e0 = round((PARTICLE_DENSITY - density) / (density - 0.95), 3)  # At a degree of saturation of 95 %.
    overburden_kpa = _overburden_kpa(site, top_m + SAMPLE_LENGTH_M / 2)
    stress_kpa, void_ratio = _curve(overburden_kpa, e0, modulus_kpa, preconsolidation_kpa, rng)
    steps = 3 if rng.random() < 0.02 else len(stress_kpa)  # A test that was stopped early cannot be fitted.
    liquid_limit_pct = round(20 + 42 * e0 + rng.normal(0, 4))
    return Specimen(
        number=number,
        top_m=top_m,
        unit_weight_kn_m3=unit_weight,
        e0=e0,
        water_content_pct=round(95 * e0 / PARTICLE_DENSITY, 1),
        liquid_limit_pct=liquid_limit_pct,
        plastic_limit_pct=round(0.3 * liquid_limit_pct + 8 + rng.normal(0, 1)),
        preconsolidation_kpa=round(preconsolidation_kpa),
        cu_kpa=round(qd_kpa / QD_PER_CU * rng.lognormal(0, 0.15)),
        cv_m2_year=round(3.0 * rng.lognormal(0, 0.4), 1),
        stress_kpa=stress_kpa[:steps],
        void_ratio=void_ratio[:steps],
    )


def _overburden_kpa(site: Site, depth_m: float) -> float:
    total_kpa = sum(lay.unit_weight_kn_m3 * max(min(lay.base_m, depth_m) - lay.top_m, 0) for lay in site.layers)
    return total_kpa - WATER_KN_M3 * max(depth_m - site.water_depth_m, 0)


def _curve(
    overburden_kpa: float, e0: float, modulus_kpa: float, preconsolidation_kpa: float, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """A hyperbola from the overburden stress, which against log stress bends near the preconsolidation stress."""
    stress_kpa = np.rint(overburden_kpa * np.array(LOAD_RATIOS))
    final_strain = min(4.5 * preconsolidation_kpa / modulus_kpa, LARGEST_STRAIN)
    added_kpa = np.maximum.accumulate(stress_kpa) - overburden_kpa
    strain = added_kpa / (modulus_kpa + added_kpa / final_strain)
    in_place = e0 - (1 + e0) * overburden_kpa / (modulus_kpa + overburden_kpa / final_strain)
    swelling_index = 2.3 * (1 + e0) * 0.25 * preconsolidation_kpa / modulus_kpa
    swelling = swelling_index * np.log10(np.maximum.accumulate(stress_kpa) / stress_kpa)
    return stress_kpa, (in_place - (1 + in_place) * strain + swelling + rng.normal(0, 0.0002, len(strain))).round(3)


def _in_situ_tests(top_m: Floats, qd_mpa: Floats, rng: np.random.Generator) -> InSituTests:
    depth_m = np.arange(1.0, 25.0)
    cone_depth_m = top_m[1:] - INCREMENT_M / 2
    at_tests = np.interp(depth_m, top_m + INCREMENT_M / 2, qd_mpa)
    pl_mpa = (at_tests / QD_PER_PL * rng.lognormal(0, 0.12, len(depth_m))).round(2)
    return InSituTests(
        depth_m=depth_m,
        em_mpa=(EM_PER_PL * pl_mpa * rng.lognormal(0, 0.18, len(depth_m))).round(1),
        pl_mpa=pl_mpa,
        n_spt=np.minimum(np.rint(2.2 * at_tests * rng.lognormal(0, 0.15, len(depth_m))), 49),
        cone_depth_m=cone_depth_m.round(1),
        qc_mpa=(0.7 * qd_mpa[:-1] * rng.lognormal(0, 0.12, len(cone_depth_m))).round(2),
    )
