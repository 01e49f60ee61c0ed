"""What is said of the soil models."""

from typing import Any

import numpy as np
import pandas as pd

from sondage.fit.estimates import figure
from sondage.fit.output import Output
from sondage.fit.soil_models.challengers import RULES
from sondage.fit.soil_models.fitting import LEAST_SITES, LEAST_VALUES, Fitted, Observations
from sondage.fit.soil_models.validation import ALL, MODEL, OWN_TESTS, RULE_APPLIES, SOFT, TEXTBOOK, TREES
from sondage.ground.soil_models import PARAMETERS, SoilModel, SoilModels
from sondage.ground.soil_models.model import SHIPPED
from sondage.ground.soil_models.terms import MARKS

SUBJECT = "soil models"
SYMBOLS = {
    "sigma_v0_kpa": "σ'v0",
    "n60": "N60",
    "qd_mpa": "qd",
    "net_cone_kpa": "qn",
    "described_strength_kpa": "cw",
    "water_content_pct": "w",
    "liquid_limit_pct": "wL",
}
UNVALIDATED = "With one site left out too few remain, so the band of this model has not been validated."
FAIR_COVERAGE_PCT = (85, 95)
NOTABLE_BIAS = 1.2
LEAST_GAIN = 1.03  # A band that narrows by less has not narrowed.


def equation(model: SoilModel) -> str:
    slopes = dict(zip(model.terms, model.coefficients[1:], strict=True))
    powers = [f"{SYMBOLS[term]}^{slope:.2f}" for term, slope in slopes.items() if term not in MARKS]
    factors = [f"{term}: × {np.exp(slope):.2f}" for term, slope in slopes.items() if term in MARKS]
    median = " · ".join([figure(float(np.exp(model.coefficients[0]))), *powers])
    return "; ".join([f"{PARAMETERS[model.parameter]} = {median}", *factors])


def say_in_use(in_use: SoilModels, own: SoilModels | None, output: Output) -> None:
    opening = (
        "The shipped soil models are in use."
        if in_use.name == SHIPPED
        else f"The soil models '{in_use.name}' are in use."
    )
    fitted = [symbol for name, symbol in PARAMETERS.items() if own and own.of(name)]
    output.say(
        SUBJECT,
        opening,
        f"The project's own records give models of {', '.join(fitted)}." if fitted else "",
        'To use those, set soil_models = "project".' if own and own.name != in_use.name else "",
    )
    if any(source.synthetic for models in (in_use, own) if models for source in models.sources.values()):
        output.say(SUBJECT, "Models of synthetic records say nothing about real ground.", caution=True)


def say_fitted(data: Observations, fitted: Fitted, output: Output) -> None:
    counts = f"Usable values in fine soil: {len(data)}; sites: {data.sites}."
    if not fitted.models and not fitted.not_converged:
        needed = f"That is too few for a model, which takes {LEAST_VALUES} values from {LEAST_SITES} sites."
        output.say(data.parameter, counts, needed)
        return
    output.say(data.parameter, counts)
    for sets, sentence in (
        (fitted.too_thin, "There are too few values or sites for a model on {}, so a simpler one stands in."),
        (fitted.wrong_sign, "A model on {} would favour softer ground, so a simpler one stands in."),
    ):
        if alone := [SYMBOLS[needs[0]] for needs in sets if len(needs) == 1]:
            output.say(data.parameter, *(sentence.format(symbol) for symbol in alone))
    for needs in fitted.not_converged:
        symbols = " + ".join(SYMBOLS[term] for term in needs or ["sigma_v0_kpa"])
        output.say(
            data.parameter, f"The model on {symbols} does not converge, so a simpler one stands in.", caution=True
        )


def say_validated(parameter: str, scores: list[dict[str, Any]], gains: list[dict[str, Any]], output: Output) -> None:
    by_name = {(row["subset"], row["contender"]): row for row in scores}
    whole, (low, high) = by_name[ALL, MODEL], FAIR_COVERAGE_PCT
    unfair = not low <= whole["coverage_pct"] <= high
    output.say(
        parameter,
        f"At sites left out, the error is {whole['log_error']:.2f} for the model and "
        f"{by_name[ALL, TREES]['log_error']:.2f} for the tree ensemble.",
        f"The band is a factor {whole['band_factor']:.1f} each way, "
        f"and holds {whole['coverage_pct']:.0f} % of the values "
        f"(95 % interval {whole['coverage_low_pct']:.0f} to {whole['coverage_high_pct']:.0f} %).",
        f"A 90 % band should hold {low} to {high} %." if unfair else "",
        caution=unfair,
    )
    if rule := by_name.get((RULE_APPLIES, TEXTBOOK)):
        model = by_name[RULE_APPLIES, MODEL]
        output.say(
            parameter,
            f"On the {rule['n']} values where the textbook rule applies, its error is {rule['log_error']:.2f} and the "
            f"model's {model['log_error']:.2f}.",
            f"The rule is: {RULES[parameter]}.",
        )
    if (soft := by_name.get((SOFT, MODEL))) and abs(np.log(soft["bias"])) > np.log(NOTABLE_BIAS):
        output.say(
            parameter,
            f"In soft ground and with no laboratory test, the {soft['n']} values are typically {soft['bias']:.2f} "
            "times the prediction.",
            caution=True,
        )
    output.say(parameter, *_advice(gains))


def _advice(gains: list[dict[str, Any]]) -> list[str]:
    tests = [gain for gain in gains if gain["test"] != OWN_TESTS and gain["last_from"] > LEAST_GAIN * gain["last_to"]]
    sentences = ["No index or penetration test narrows the band by more than a trifle."]
    if tests:
        best = max(tests, key=lambda gain: gain["last_from"] / gain["last_to"])
        sentences = [
            f"The test that adds most is {best['test']}: it takes the band from a factor "
            f"{best['last_from']:.1f} to {best['last_to']:.1f}."
        ]
    return sentences + [
        f"Three tests at the site itself take it from {gain['last_from']:.1f} to {gain['last_to']:.1f}."
        for gain in gains
        if gain["test"] == OWN_TESTS
    ]


def say_checked(parameter: str, models: SoilModels, found: pd.DataFrame, output: Output) -> None:
    """`found` has the observations with their predictions."""
    found = found.dropna(subset="predicted")
    if found.empty:
        output.say(parameter, "None of the models in use applies to these values.", caution=True)
        return
    ratio, inside = np.log(found["value"] / found["predicted"]), found["value"].between(found["lower"], found["upper"])
    output.say(
        parameter,
        f"The band of the models in use holds {inside.sum()} of the project's {len(found)} values, which are typically "
        f"{np.exp(ratio.mean()):.2f} times the prediction.",
        "That is an independent check only if the models were fitted to other records.",
    )
    if outside := int((~found["in_range"]).sum()):
        output.say(parameter, f"Values outside the soils or the ranges of the models in use: {outside}.", caution=True)
    if elsewhere := int((~found["in_region"]).sum()):
        regions = sorted({models.sources[model.source].region for model in models.of(parameter)} - {""})
        output.say(
            parameter,
            f"Values at places that are not known to lie in the region of the models in use: {elsewhere}.",
            *(f"That region is: {region}." for region in regions),
            caution=True,
        )
