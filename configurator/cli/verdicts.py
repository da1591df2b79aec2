"""The verdict on a code, as several commands print it."""

from collections.abc import Sequence

from configurator.catalog.vocabulary import kind_in_words
from configurator.checking.checker import verdict_of
from configurator.checking.verdict import Verdict
from configurator.cli.output import STATUS_COLOURS, shortened
from configurator.cli.screen import HEIGHT, Need, Screen
from configurator.lines.registry import registry
from configurator.messages import Message, OperationName
from configurator.quantities import format_shaft_size

# The errors which say only that a text is no code of our lines.
NOT_OURS = ("code.unknown", "code.other-maker")
SALE_WORDS = {None: "", "listed": "listed", "sold": "sold", "derived": "not seen on sale"}


def write_verdicts(screen: Screen, verdicts: Sequence[Verdict]) -> None:
    screen.lengthen(HEIGHT * (len(verdicts) - 1))
    for verdict in verdicts:
        screen.section()
        write_verdict(screen, verdict, Need.HIGH)


def write_verdict(screen: Screen, verdict: Verdict, fields: Need) -> None:
    """`fields` is the need for the meaning of each part of the code."""
    findings = verdict.findings
    if verdict.other_maker or verdict.described:
        # Programs get an error, as no code is checked. A person has made no mistake.
        findings = tuple(f for f in findings if f.severity != "error" or f.rule not in NOT_OURS)
    if other := verdict.other_maker:
        screen.heading(f"{other.maker}: {other.code}, {other.description}")
        screen.text("This is another maker's unit, so its order code is not checked.")
    elif unit := verdict.described:
        bolts = f"{unit.bolts}-bolt " if unit.bolts else ""
        shaft = f", {format_shaft_size(unit.bore_in)} shaft" if unit.bore_in else ""
        kind = kind_in_words(unit.housing) if unit.housing else "mounted unit"
        screen.heading(f"Described: {bolts}{kind}{shaft}")
        advice = (
            "No code is read. {search} lists such units, and {interchange} finds one that fits."
        )
        screen.text(Message(advice, **{op: OperationName(op) for op in ("search", "interchange")}))
    else:
        shown = verdict.code or shortened(verdict.input) or '""'
        sale = f" ({SALE_WORDS[verdict.availability]})" if verdict.availability else ""
        colour = STATUS_COLOURS[verdict.status]
        screen.heading(f"{shown}: {verdict.status}{sale}{_product(verdict)}", colour)
        screen.text(_underline(verdict), colour=colour, indent=0)
    screen.table(((field.value, field.label, field.meaning) for field in verdict.fields), fields)
    screen.findings(findings)
    screen.text(suggested(verdict.suggestions, verdict.status, verdict.line))
    if verdict.other_readings:
        others = ", ".join(f"{other.code} ({other.line})" for other in verdict.other_readings)
        screen.text(f"Also reads as: {others}")


def suggested(codes: Sequence[str], status: str | None, line: str | None = None) -> str:
    """The valid codes near a wrong one, each with its shaft size."""
    named = []
    for code in codes:
        bore = verdict_of(code, line).bore_in
        named.append(f"{code} ({format_shaft_size(bore)})" if bore else code)
    # A text that no line reads may be another maker's, so these are only possibilities.
    lead = "You may mean" if status == "unknown" else "Nearest valid codes"
    return f"{lead}: {', '.join(named)}" if named else ""


def _product(verdict: Verdict) -> str:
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
