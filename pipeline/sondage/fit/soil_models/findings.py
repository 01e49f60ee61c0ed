"""The findings on the soil models, and their equations as they are shown."""

from typing import Any

import numpy as np
import pandas as pd

from sondage.fit.estimates import rounded
from sondage.fit.in_use import UNSAFE_BIAS
from sondage.fit.output import Output
from sondage.fit.soil_models.fitting import LEAST_SITES, LEAST_VALUES, Fitted, Observations
from sondage.ground.soil_models import PARAMETERS, SoilModel, SoilModels
from sondage.ground.soil_models.model import SHIPPED
from sondage.ground.soil_models.terms import MARKS
from sondage.messages import NOTHING, SEMICOLON, Text, joined, symbols
from sondage.messages.fit import soil_models as say
from sondage.messages.fit.terms import (
    ALL,
    FIELD_ONLY_IN_SOFT_GROUND,
    MIXED_MODEL,
    RULE_APPLIES,
    TEXTBOOK_RULE,
    TREE_ENSEMBLE,
)
from sondage.messages.soils import SOIL_CLASSES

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
FAIR_COVERAGE_PCT = (85, 95)
NOTABLE_BIAS = 1.2
LEAST_GAIN = 1.03  # A band that narrows by less has not narrowed.


def equation(model: SoilModel) -> Text:
    """The median for clay, then the factor of each other soil."""
    slopes = dict(zip(model.terms, model.coefficients[1:], strict=True))
    powers = [f"{SYMBOLS[term]}^{slope:.2f}" for term, slope in slopes.items() if term not in MARKS]
    median = " · ".join([f"{rounded(np.exp(model.coefficients[0])):.9g}", *powers])
    factors = [
        say.SOIL_FACTOR(soil=say.ORGANIC if term == "organic" else SOIL_CLASSES[term], factor=np.exp(slope))
        for term, slope in slopes.items()
        if term in MARKS
    ]
    return joined([symbols(f"{PARAMETERS[model.parameter]} = {median}"), *factors], SEMICOLON)


def say_in_use(in_use: SoilModels, own: SoilModels | None, output: Output) -> None:
    opening = (
        say.SHIPPED_SOIL_MODELS_IN_USE if in_use.name == SHIPPED else say.NAMED_SOIL_MODELS_IN_USE(name=in_use.name)
    )
    fitted = [symbol for name, symbol in PARAMETERS.items() if own and own.of(name)]
    output.say(
        SUBJECT,
        opening,
        say.OWN_SOIL_MODELS_FITTED(parameters=joined(fitted)) if fitted else NOTHING,
        say.OWN_SOIL_MODELS_UNUSED if own and own.name != in_use.name else NOTHING,
    )
    if any(source.synthetic for models in (in_use, own) if models for source in models.sources.values()):
        output.say(SUBJECT, say.SOIL_MODELS_SYNTHETIC, caution=True)


def say_fitted(data: Observations, fitted: Fitted, output: Output) -> None:
    counts = say.SOIL_MODEL_VALUES_COUNTED(count=len(data), sites=data.sites)
    if not fitted.models and not fitted.not_converged:
        needed = say.SOIL_MODEL_TOO_FEW_VALUES(needed=LEAST_VALUES, sites=LEAST_SITES)
        output.say(data.parameter, counts, needed)
        return
    output.say(data.parameter, counts)
    for sets, sentence in (
        (fitted.too_thin, say.SOIL_MODEL_PREDICTOR_TOO_THIN),
        (fitted.wrong_sign, say.SOIL_MODEL_WRONG_SIGN),
    ):
        if alone := [SYMBOLS[needs[0]] for needs in sets if len(needs) == 1]:
            output.say(data.parameter, *(sentence(predictor=symbol) for symbol in alone))
    for needs in fitted.not_converged:
        predictors = " + ".join(SYMBOLS[term] for term in needs or ["sigma_v0_kpa"])
        output.say(data.parameter, say.SOIL_MODEL_NOT_CONVERGED(predictors=predictors), caution=True)


def say_validated(parameter: str, scores: list[dict[str, Any]], gains: list[dict[str, Any]], output: Output) -> None:
    by_name = {(row["subset"], row["contender"]): row for row in scores}
    whole = by_name[ALL, MIXED_MODEL]
    low, high = FAIR_COVERAGE_PCT
    unfair = not low <= whole["coverage_pct"] <= high
    output.say(
        parameter,
        say.SOIL_MODEL_ERROR(model_error=whole["log_error"], trees_error=by_name[ALL, TREE_ENSEMBLE]["log_error"]),
        say.SOIL_MODEL_BAND(
            factor=whole["band_factor"],
            coverage_pct=whole["coverage_pct"],
            low_pct=whole["coverage_low_pct"],
            high_pct=whole["coverage_high_pct"],
        ),
        say.SOIL_MODEL_COVERAGE_OFF_TARGET(low_pct=low, high_pct=high) if unfair else NOTHING,
        caution=unfair,
    )
    if rule := by_name.get((RULE_APPLIES, TEXTBOOK_RULE)):
        model = by_name[RULE_APPLIES, MIXED_MODEL]
        output.say(
            parameter,
            say.TEXTBOOK_RULE_ERROR(count=rule["n"], rule_error=rule["log_error"], model_error=model["log_error"]),
            say.TEXTBOOK_RULE_STATED(rule=say.TEXTBOOK_RULES[parameter]),
        )
    if (soft := by_name.get((FIELD_ONLY_IN_SOFT_GROUND, MIXED_MODEL))) and abs(np.log(soft["bias"])) > np.log(
        NOTABLE_BIAS
    ):
        output.say(parameter, say.SOIL_MODEL_BIASED_IN_SOFT_GROUND(count=soft["n"], bias=soft["bias"]), caution=True)
    output.say(parameter, *_advice(gains))


def _advice(gains: list[dict[str, Any]]) -> list[Text]:
    """Which test would narrow the band most, and what tests of the parameter at the site itself would do."""
    local = [gain for gain in gains if gain["test"].says(say.LOCAL_TESTS)]
    useful = [gain for gain in gains if gain not in local and gain["last_from"] > LEAST_GAIN * gain["last_to"]]
    opening: Text = say.SOIL_MODEL_NO_TEST_HELPS
    if useful:
        best = max(useful, key=lambda gain: gain["last_from"] / gain["last_to"])
        opening = say.SOIL_MODEL_BEST_TEST(test=best["test"], before=best["last_from"], after=best["last_to"])
    return [
        opening,
        *(say.SOIL_MODEL_LOCAL_TESTS_GAIN(before=gain["last_from"], after=gain["last_to"]) for gain in local),
    ]


def say_checked(parameter: str, models: SoilModels, found: pd.DataFrame, output: Output) -> None:
    """`found` has the observations with their predictions."""
    found = found.dropna(subset="predicted")
    if found.empty:
        output.say(parameter, say.SOIL_MODELS_DO_NOT_APPLY, caution=True)
        return
    bias = float(np.exp(np.log(found["value"] / found["predicted"]).mean()))
    unsafe = (bias if parameter == "cc" else 1 / bias) > UNSAFE_BIAS  # Of the four, only Cc is worse when higher.
    inside = found["value"].between(found["lower"], found["upper"])
    output.say(
        parameter,
        say.SOIL_MODELS_CHECKED(inside=inside.sum(), count=len(found), bias=bias),
        say.SOIL_MODELS_UNSAFE_HERE if unsafe else NOTHING,
        say.SOIL_MODELS_CHECK_MAY_BE_DEPENDENT,
        caution=unsafe,
    )
    if outside := int((~found["in_range"]).sum()):
        output.say(parameter, say.SOIL_MODELS_OUT_OF_RANGE(count=outside), caution=True)
    if elsewhere := int((~found["in_region"]).sum()):
        regions = sorted({models.sources[model.source].region_text for model in models.of(parameter)} - {NOTHING})
        output.say(
            parameter,
            say.SOIL_MODELS_OUT_OF_REGION(count=elsewhere),
            *(say.SOIL_MODELS_REGION(region=region) for region in regions),
            caution=True,
        )
