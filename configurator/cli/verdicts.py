"""Print the answer of `check` for people."""

from configurator.checking.verdict import Verdict
from configurator.cli.output import (
    STATUS_COLOURS,
    in_units,
    say,
    say_findings,
    say_table,
    say_wrapped,
)
from configurator.lines.registry import registry

_LONGEST_ECHO = 60


def say_verdict(verdict: Verdict, *, metric: bool = False) -> None:
    shown = verdict.code or verdict.input.strip()[:_LONGEST_ECHO] or '""'
    status = verdict.status + (f" ({verdict.availability})" if verdict.availability else "")
    colour = None if verdict.other_maker else STATUS_COLOURS[verdict.status]
    say(f"{shown}: {status}{_product(verdict)}", colour=colour, bold=True)
    if marks := _underline(verdict):
        say(marks, colour=STATUS_COLOURS[verdict.status])
    say_table(
        (field.value, field.label, in_units(field.meaning, metric)) for field in verdict.fields
    )
    findings = verdict.findings
    if verdict.other_maker:
        # Programs get an error, as the code is not checked. A person has made no mistake.
        for each in findings:
            if each.severity == "error":
                say_wrapped(each.message, 2)
        findings = tuple(each for each in findings if each.severity != "error")
    say_findings(findings, metric=metric)
    if verdict.suggestions:
        # A text that no line reads may be another maker's, so these are only possibilities.
        lead = "You may mean" if verdict.status == "unknown" else "Nearest valid codes"
        say_wrapped(f"{lead}: {', '.join(verdict.suggestions)}", 2)
    if verdict.other_readings:
        others = ", ".join(f"{other.code} ({other.line})" for other in verdict.other_readings)
        say_wrapped(f"Also reads as: {others}", 2)


def _product(verdict: Verdict) -> str:
    if verdict.other_maker:
        return ", another maker's unit"
    if verdict.line is None:
        return ""
    spec = registry().lines[verdict.line].catalog.spec
    title = spec.forms[verdict.form].title if verdict.form else ""
    return f", {spec.name} {title[:1].lower()}{title[1:]}".rstrip()


def _underline(verdict: Verdict) -> str:
    """Carets under the fields that keep the code from being valid."""
    if verdict.status == "valid":
        return ""
    worst = "error" if any(each.severity == "error" for each in verdict.findings) else "warning"
    blamed = {name for each in verdict.findings if each.severity == worst for name in each.fields}
    marks = ""
    for field in verdict.fields:
        if field.name in blamed:
            marks = marks.ljust(field.start) + "^" * (field.end - field.start)
    return marks
