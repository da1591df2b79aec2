"""Sealmaster tapered rollers: two rows share a radial load, and one row takes the thrust."""

from configurator.catalog.facts import NumberFact
from configurator.rating.methods._sealmaster import advise_on_speed, check_load, check_thrust
from configurator.rating.worksheet import Worksheet

_STANDARD_HEAT = 200  # °F, note to Table 7


def single_row_load(sheet: Worksheet) -> float:
    """P in lbf on the loaded row, by whether Fa exceeds the internal reaction 0.6 Fr / K.

    The factor 0.83 is rounded, so the two formulas cross just short of the reaction. Taking the
    larger keeps more load from ever giving more life, and moves P by 0.2 % at most.
    """
    radial, thrust, k = sheet.duty.radial, sheet.duty.thrust, sheet.need("k")
    sheet.step("Internal thrust reaction", 0.6 * radial / k, "lbf", f"0.6 Fr / K, with K = {k:g}")
    load, formula = max(
        (0.5 * radial + 0.83 * k * thrust, "0.5 Fr + 0.83 K Fa"),
        (0.4 * radial + k * thrust, "0.4 Fr + K Fa"),
    )
    return sheet.step("Load on one row", load, "lbf", formula)


def _governing_load(sheet: Worksheet) -> tuple[float, NumberFact]:
    """The equivalent load, and the fact that holds the rating which goes with it.

    By the single-row method alone, a trace of thrust would lengthen the life 1.6 times.
    """
    radial, formula = sheet.duty.radial, "Fr"
    if sheet.duty.thrust:
        load = single_row_load(sheet)
        if load / sheet.need("single_row_rating") >= radial / sheet.need("rating"):
            return load, "single_row_rating"
        formula = "Fr on both rows, which gives the shorter life under so little thrust"
    return sheet.step("Equivalent load", radial, "lbf", formula), "rating"


def _check_thrust_limits(sheet: Worksheet) -> None:
    unit, thrust = sheet.unit, sheet.duty.thrust
    source = unit.source_of("thrust_rating")
    most = sheet.need("thrust_rating")
    sheet.limit("thrust", "Thrust", thrust, most, "lbf", source, ", the bearing's thrust rating")
    if unit["expansion"] == "yes":
        return
    if allowed := unit.number("housing_thrust"):
        why = f" for the {unit['bolts']}-bolt housing"
        sheet.limit("housing-thrust", "Housing thrust", thrust, allowed, "lbf", source, why)
    elif unit["kind"] == "insert":
        message = "The housing may take less thrust than this insert. Check the whole unit's code."
        sheet.report("warning", "housing-thrust", message, source)
    else:
        sheet.consult("housing-thrust", "The catalog has no thrust limit for this housing", source)


def _advise_on_heat(sheet: Worksheet) -> None:
    if _STANDARD_HEAT < (sheet.duty.temperature or 0) <= sheet.need("max_temperature"):
        message = (
            f"The seal and grease stand this heat, but the ratings are for up to {_STANDARD_HEAT} "
            "°F and the catalog has no factor beyond. Have the maker confirm the life."
        )
        sheet.report("warning", "heat", message, sheet.cite("note to Table 7"))


def assess(sheet: Worksheet) -> None:
    unit, both_rows = sheet.unit, sheet.need("rating")
    _advise_on_heat(sheet)
    advise_on_speed(sheet)
    if sheet.duty.thrust:
        _check_thrust_limits(sheet)
    check_thrust(sheet)
    load, fact = _governing_load(sheet)
    rating = sheet.need(fact)
    label = "Dynamic rating C" if fact == "rating" else "Single-row rating C"
    sheet.step(label, rating, "lbf", "for 90 million revolutions", unit.source_of(fact))
    # Table 7 is for both rows; one row is held to the same share of its own rating.
    most = sheet.need("max_load") * (rating / both_rows)
    name = "Load" if fact == "rating" else "Load on one row"
    check_load(sheet, name, load, most, unit.source_of("max_load"))
    sheet.rate(load, rating)
