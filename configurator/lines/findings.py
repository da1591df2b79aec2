"""Findings that tell the user about the rules that a code breaks."""

from configurator.lines.configuration import Configuration
from configurator.lines.doubts import doubt_findings
from configurator.lines.rules import Rule
from configurator.results import Finding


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
    return ", ".join(harmless or keeping) or "none"
