"""Many kinds of answer, read in metric units: no inch unit is left, and no flag is named."""

import random
import re
from functools import cache

import pytest

import configurator as engine
from configurator import InputError, to_json
from configurator.messages import Style, render

from support import LINES, ROOT, standard_units

METRIC = Style(metric=True)
INCH_UNIT = re.compile(r"lbf|°F|\d ?(?:lb|oz|hp|ft|psi)\b")
INCH_LENGTH = re.compile(
    r"(?<![\w./-])(?<!\d,)(\d[\d.,/-]*) in\b(?! (?:th[ei]|an? |stock|all|each))"
)
FLAG = re.compile(r"(?<![\w-])--[a-z]|`bearing ")
# A bore, a bolt or a thread keeps the name that it is sold under: a fraction or a whole number.
NAMES_A_SIZE = re.compile(r"(?i)\b(?:bores?|shafts?|bolts?|hex|threads?|NC|sizes?|seats?)\b")
# These keys hold the user's own words, inputs for a program, a symbol or the title of a table.
NOT_SENTENCES = {"input", "unit", "printed_unit", "source", "cells", "set", "bore"}
OTHER_MAKERS = ["UCP205-16", "UCFL207", "P2B-SC-107", "F4B-E-207R", "SY 40 TF", "PB22439H", "UC205"]


def code(dice):
    return dice.choice(dice.choice(list(filter(None, map(standard_units, LINES))))).code


def any_code(dice):
    return dice.choice(OTHER_MAKERS) if dice.random() < 0.3 else code(dice)


def mistyped(dice):
    text = code(dice)
    place = dice.choice([n for n, each in enumerate(text) if each.isdigit()])
    return text[:place] + dice.choice("0123456789") + text[place + 1 :]


def duty(dice):
    more = {
        "hours": [20_000, 100_000],
        "thrust": ["0.3kN", "4kN"],
        "shock": ["light", "heavy"],
        "temperature": ["-45C", "70C", "105C", "210C"],
        "environment": ["dust", "washdown"],
        "vertical": [True],
        "oscillation": [90],
        "load_angle": [90, 180],
        "viscosity": [32, 220],
    }
    chosen = {key: dice.choice(values) for key, values in more.items() if dice.random() < 0.3}
    loads = ["0.1kN", "3kN", "20kN", "150kN"]
    return {"radial": dice.choice(loads), "rpm": dice.choice([5, 300, 1500, 4000]), **chosen}


def requirements(dice):
    size = {"bore": dice.choice(["25mm", "50mm", "2-7/16", "100mm"])}
    limits = [{}, {"max_centre_height": "30mm"}, {"bolt_spacing": "160mm"}]
    return size | {"housing": "pillow-block"} | dice.choice(limits) | duty(dice)


def measurements(dice):
    height, spacing = dice.choice([("48mm", "127mm"), ("57mm", "160mm"), ("70mm", "250mm")])
    return {"bore": dice.choice(["35mm", "50mm"]), "centre_height": height, "bolt_spacing": spacing}


def compared(dice):
    old = any_code(dice)
    return engine.compare(
        old, dice.choice([each.code for each in engine.interchange(old).matches] or [code(dice)])
    )


@cache
def applications():
    return sorted((ROOT / "examples" / "applications").glob("*.yaml"))


# How many questions of each kind are asked, and how one is made.
QUESTIONS = {
    "check": (150, lambda d: engine.check(d.choice([mistyped, any_code])(d))),
    "described": (20, lambda d: engine.check(f"BRG {code(d)} 45MM BORE 4 BOLT")),
    "take-up": (3, lambda d: engine.show(d.choice(["ZHT8-5207-12", "ZHT8-5207-13"]))),
    "options": (1, lambda d: engine.options("rex", form="take-up", housing="HT")),
    "show": (60, lambda d: engine.show(any_code(d), rpm=d.choice([None, 9000]))),
    "life": (200, lambda d: engine.life(code(d), **duty(d))),
    "select": (12, lambda d: engine.select(**requirements(d), limit=2, why_not=code(d))),
    "shaft": (4, lambda d: engine.select_for(d.choice(applications()), limit=2)),
    "check_duty": (12, lambda d: engine.check_duty(code(d), d.choice(applications()))),
    "diagram": (4, lambda d: engine.shaft_diagram(d.choice(applications()))),
    "interchange": (25, lambda d: engine.interchange(any_code(d), limit=3)),
    "measured": (4, lambda d: engine.interchange(**measurements(d), limit=3)),
    "compare": (12, compared),
    "stock": (1, lambda d: engine.review_stock(ROOT / "examples" / "storeroom.csv")),
    "list": (1, lambda d: engine.interchange_file(ROOT / "examples" / "order.csv")),
    "drawing": (20, lambda d: engine.draw(any_code(d), units="metric").notes),
}


def sentences(value):
    if isinstance(value, dict):
        is_about_a_size = value.get("name") in ("shaft", "bolt_size")
        skipped = NOT_SENTENCES | ({"old_text", "new_text"} if is_about_a_size else set())
        value = [item for key, item in value.items() if key not in skipped]
    if isinstance(value, list):
        return {text for item in value for text in sentences(item)}
    return {value} if isinstance(value, str) else set()


def is_faulty(text):
    lengths = INCH_LENGTH.findall(text)
    is_stray = any("." in each for each in lengths) or (lengths and not NAMES_A_SIZE.search(text))
    return bool(is_stray or INCH_UNIT.search(text) or FLAG.search(text))


@pytest.mark.parametrize("kind", QUESTIONS)
def test_a_metric_answer_has_no_inch_unit_and_no_flag(kind):
    dice, (count, ask), texts = random.Random(kind), QUESTIONS[kind], set()
    for _ in range(count):
        try:
            texts |= sentences(to_json(ask(dice), METRIC))
        except InputError as error:
            texts.add(render(error.message, METRIC))
    assert texts
    faulty = sorted(filter(is_faulty, texts))
    assert not faulty, "\n".join(faulty)


@pytest.mark.parametrize(
    "text",
    ["at most 1,200 lbf", "up to 212 °F", "1/16 in lower", "a shaft of 1.52 in", "Give --bore."],
)
def test_the_sweep_would_notice(text):
    assert is_faulty(text)
