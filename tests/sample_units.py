"""Units that the tests of a line's codes, dimensions and life have in common."""

from configurator.checking.checker import identify
from configurator.lines.registry import registry
from configurator.solver.search import solve, standard_domains

from support import standard_units

# One insert of each size code, from D-41.
REX_INSERTS = {
    2: "2100", 3: "2103", 4: "2107", 5: "2111", 6: "2115", 7: "2203", 8: "2207", 9: "2215",
    10: "2307", 11: "2315", 12: "5407Y", 13: "5415", 14: "5507", 15: "5515", 16: "5607",
}  # fmt: skip
COOPER_SERIES = {"01": ["01"], "02": ["02"], "03": ["03", "03E", "03X"]}


def unit_of(code, line):
    return identify(code, line)[1]


def usrb_felt_units():
    return [unit for unit in standard_units("usrb") if not unit["seal"]]


def usrb_code_by_bore():
    return {str(unit["shaft"]).removesuffix(" in"): unit.code for unit in usrb_felt_units()}


def cooper_unit(code):
    verdict, found = identify(code, "cooper")
    assert verdict.status == "valid", code
    return found


def cooper_units(series, housing):
    """The fixed units of a series in one housing, by bore."""
    domains = {"series": COOPER_SERIES[series], "housing": [housing], "type": ["GR"]}
    form = registry().line("cooper").forms["unit"]
    found = solve(form, standard_domains(form) | domains | {"seal": [""]})
    return sorted(found, key=lambda each: each.bore_in)


def cooper_groups(series, housing):
    """One unit of each size group, smallest first."""
    one_each = {each["size_group"]: each for each in cooper_units(series, housing)}
    return [one_each[group] for group in sorted(one_each, key=lambda g: int(g.rstrip("EX")))]
