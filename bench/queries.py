"""The 95th percentile of the questions that a page waits for."""

import json
import random
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import quantiles

from bench.measure import Result, mistyped, run_python, seconds_for, standard_codes
from configurator import check, interchange, options, search, select, select_for
from configurator.checking.checker import identify, read_references
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.matching.readings import reader_for
from configurator.matching.references import ReferenceReading
from configurator.nomenclature.text import normalise
from configurator.quantities import parse_bore
from configurator.solver.search import standard_domains

Question = Callable[[], object]

_QUESTIONS = 300
_SHAFTS = ("1", "1-3/16", "1-7/16", "1-15/16", "2-7/16", "2-15/16", "3-7/16", "3-15/16")


def _selection(code: str, dice: random.Random) -> Question:
    unit = identify(code)[1]
    assert unit is not None
    # From light to too heavy for the bore, so that some find nothing.
    load = dice.uniform(30, 700) * float(unit["shaft"]) ** 1.5
    asked = {"radial": f"{load:.0f}lbf", "rpm": dice.randrange(50, 1800), "hours": 20_000}
    return lambda: select(
        bore=str(unit["shaft"]), housing=dice.choice([unit["kind"], None]), **asked
    )


def _shaft(dice: random.Random, *, open_bore: bool) -> Question:
    """A rotor between the bearings or overhung, with a drive. Some shafts whirl, sag or grow."""
    bore = dice.choice(_SHAFTS)
    inches = float(parse_bore(bore))
    span, rpm = round(inches * dice.uniform(6, 30)), dice.randrange(30, 1500)
    pounds, power = dice.uniform(20, 200) * inches**2, rpm * inches**3 / dice.uniform(100, 400)
    loads = [
        f"weight, weight={pounds:.0f}lbf, at={span * dice.choice([-0.25, 0.4, 0.5]):.0f}in",
        f"v-belt, power={power:.1f}hp, diameter={6 * inches:.0f}in, at={span + 4}in, angle=left",
    ]
    application = {
        "bore": None if open_bore else bore,
        "housing": dice.choice(["pillow-block", "flange"]),
        "span": f"{span}in",
        "loads": loads,
        "rpm": rpm,
        "hours": 20_000,
        "shock": dice.choice([None, None, "light"]),
        "temperature": dice.choice([None, None, "160F"]),
    }
    return lambda: select_for(application)


def _options(code: str, dice: random.Random) -> Question:
    unit = identify(code)[1]
    assert unit is not None
    filled = [pair for pair in unit.choices.items() if pair[1]]
    chosen = dict(dice.sample(filled, dice.randint(1, len(filled))))
    return lambda: options(unit.catalog.id, chosen)


def _interchange(code: str, _: random.Random) -> Question:
    return lambda: interchange(code)


def _keystroke(code: str, dice: random.Random) -> Question:
    """A code or a phrase as far as it has been typed. One phrase in ten has a duty."""
    unit = identify(code)[1]
    assert unit is not None
    kind = (unit["kind"] or "bearing").replace("-", " ")
    words = [str(unit["shaft"]), kind, dice.choice(["", "", "2 bolt", "stainless", "roller"])]
    dice.shuffle(words)
    text = dice.choice([code, " ".join([*words, "900 lbf 300 rpm" * (dice.random() < 0.1)])])
    return partial(search, text[: dice.randint(1, len(text) + 5)], limit=8)


def _reference_codes(dice: random.Random) -> list[str]:
    """Other makers' codes that have a bore and a kind, as many from each reference line."""
    lines = registry().reference_lines.values()
    forms = [line.selectable_forms for line in lines if line.selectable_forms]
    codes: list[str] = []
    while len(codes) < 2 * _QUESTIONS:
        form = dice.choice(forms[len(codes) % len(forms)])
        fields = {name: dice.choice(values) for name, values in standard_domains(form).items()}
        unit = Configuration(form, fields)
        if unit["shaft"] and unit["kind"]:
            code = ReferenceReading(unit).branded_code
            if read_references(code, registry()):
                codes.append(code)
    return codes


def _timed(work: str, questions: list[Question]) -> Result:
    """The first half warms the process, and the second, which differs, is timed."""
    times = [seconds_for(lambda ask: ask(), [each]) * 1000 for each in questions]
    percentiles = quantiles(times[_QUESTIONS:], n=20)
    measured = f"median {percentiles[9]:.1f} ms, 95th percentile {percentiles[18]:.0f} ms"
    return Result(work, measured)


def _invalid_codes(dice: random.Random) -> list[Question]:
    """Told from the others by the reader, which works out no suggestion."""
    reader, texts = reader_for(registry()), []
    for text in (normalise(mistyped(code, dice)) for code in standard_codes()):
        if [each.status for each in reader.read(text, set())[:1]] == ["invalid"]:
            texts.append(text)
            if len(texts) == 2 * _QUESTIONS:
                break
    return [partial(check, text) for text in texts]


def _long_cycle(scratch: Path) -> Result:
    """The most phases that an application may have, on a shaft whose bore is left open."""
    dice = random.Random(1)
    cycle = [
        {"share": 2, "rpm": dice.randrange(200, 1200), "load": dice.randrange(20, 150)}
        for _ in range(50)
    ]
    application = {
        "rpm": 600,
        "hours": 20_000,
        "thrust": "300 lbf",
        "span": "30 in",
        "loads": ["weight, weight=900lbf, at=12in", "v-belt, power=40hp, diameter=12in, at=36in"],
        "cycle": cycle,
    }
    seconds = seconds_for(select_for, [application])
    file = scratch / "application.json"
    file.write_text(json.dumps(application), encoding="utf-8")
    command = ("-m", "configurator", "select", "--application", file)
    # The first run also compiles the bytecode, which an installed package already has.
    cold = min(run_python(*command, scratch=scratch).seconds for _ in range(2))
    measured = f"{seconds:.1f} s warm, {cold:.1f} s as a whole process"
    return Result("`select`, 50 phases and no bore", measured)


def measure(scratch: Path) -> Iterator[Result]:
    # A few codes are also another line's kit, which has no bore.
    with_bores = (code for code in standard_codes() if check(code).bore_in)
    dice, codes = random.Random(1), list(islice(with_bores, 2 * _QUESTIONS))
    for work, question in (
        ("`select`, all lines", _selection),
        ("`options`", _options),
        ("`interchange`", _interchange),
        ("`search`, at a keystroke", _keystroke),
    ):
        yield _timed(work, [question(code, dice) for code in codes])
    for work, open_bore in (("a bore", False), ("no bore", True)):
        shafts = [_shaft(random.Random(seed), open_bore=open_bore) for seed in range(len(codes))]
        yield _timed(f"`select`, a whole shaft and {work}", shafts)
    theirs = [_interchange(code, dice) for code in _reference_codes(dice)]
    yield _timed("`interchange` of another maker's code", theirs)
    yield _long_cycle(scratch)
    yield _timed("`check` of an invalid code, with suggestions", _invalid_codes(dice))
