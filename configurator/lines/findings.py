"""Findings that tell the user about the rules that a code breaks."""

from configurator.lines.configuration import Configuration
from configurator.lines.doubts import doubt_findings
from configurator.lines.rules import Rule
from configurator.results import Finding

_MOST_BORES_LISTED = 6
_NEAREST_BORES = 3


def blamed_fields(rule: Rule, unit: Configuration) -> tuple[str, ...]:
    """The fields that the rule blames, or else all those that it depends on."""
    named = tuple(name for name in rule.spec.blame if name in unit.form.fields)
    return named or unit.form.scope_of(rule.reads)


def finding_for(rule: Rule, unit: Configuration) -> Finding:
    fields = blamed_fields(rule, unit)
    wants_choices = fields and "{choices}" in rule.spec.message
    choices = _choices(rule, unit, fields[0]) if wants_choices else ""
    message = unit.render(rule.spec.message, choices=choices)
    return Finding(rule.id, rule.severity, message, rule.source, fields)


def advice_for(unit: Configuration) -> tuple[Finding, ...]:
    """The warnings and notes to show with a code that the solver offers."""
    advice = [finding_for(rule, unit) for rule in unit.broken_rules() if rule.status != "unknown"]
    return (*advice, *doubt_findings(unit))


def _choices(rule: Rule, unit: Configuration, name: str) -> str:
    """The values of a field that satisfy `rule`. Those that break no other rule are preferred."""
    already = set(unit.broken_rules()) - {rule}
    keeping, harmless = [], []
    for value in filter(None, unit.form.domains[name]):
        broken = unit.broken_rules_with(name, value)
        if rule not in broken:
            keeping.append(value)
            if not any(other.severity_rank and other not in already for other in broken):
                harmless.append(value)
    values = harmless or keeping
    if name in unit.form.fields_with("bore") and len(values) > _MOST_BORES_LISTED:
        return _nearest_bores(unit, name, values)
    return ", ".join(values) or "none"


def _nearest_bores(unit: Configuration, name: str, values: list[str]) -> str:
    """Of many bores, the few that are nearest to the unit's own, each with its shaft size."""
    typed = unit.fields[name]
    shafts = {value: unit.replace(**{name: value})["shaft"] for value in values}

    def distance(value: str) -> tuple[bool, int]:
        """A bore that is not made may name no shaft, so the codes' own digits are compared."""
        number, own = (int("0" + "".join(filter(str.isdecimal, each))) for each in (value, typed))
        shaft, meant = shafts[value], unit["shaft"]
        gap = round(64 * abs(float(shaft) - float(meant))) if shaft and meant else abs(number - own)
        return value.isdecimal() != typed.isdecimal(), gap

    nearest = sorted(sorted(values, key=distance)[:_NEAREST_BORES], key=values.index)
    named = [f"{value} ({shafts[value]})" if shafts[value] else value for value in nearest]
    return f"{', '.join(named)} and {len(values) - len(nearest)} more"
