"""Why a given code is not among the candidates."""

from collections.abc import Iterator, Sequence

from configurator.checking.checker import identify
from configurator.lines.configuration import Configuration
from configurator.results import Finding
from configurator.selection.constraints import WANTS, meeting, shown
from configurator.selection.evaluation import Job, Trial, try_on
from configurator.selection.families import family_of
from configurator.selection.report import findings_of
from configurator.selection.results import WhyNot


def explain_absence(text: str, job: Job, ranked: Sequence[Trial], limit: int) -> WhyNot:
    """`ranked` is every candidate, of which the first `limit` are shown."""
    verdict, unit = identify(text, job.lines[0].id if len(job.lines) == 1 else None)
    if unit is None:
        verdict, unit = identify(text)
    code = verdict.code or text
    allowed = ("valid", *["unconfirmed"] * job.unconfirmed)
    if unit is None or verdict.status not in allowed or code != unit.code:
        hint = " Such codes are offered only with --unconfirmed." * (not job.unconfirmed)
        message = f"The code is {verdict.status}.{hint * (verdict.status == 'unconfirmed')}"
        return WhyNot(code, False, (Finding("select.status", "error", message), *verdict.findings))
    for place, trial in enumerate(ranked, 1):
        if any(_same(each.unit, unit) for each in trial.placed):
            hidden = f", beyond the first {limit}; --limit 0 shows all" * (place > limit)
            note = Finding("select.offered", "note", f"It is candidate {place}{hidden}.")
            return WhyNot(code, not hidden, (note,))
    return WhyNot(code, False, tuple(_objections(unit, job)) or (_passed_over(unit, ranked),))


def _same(one: Configuration, other: Configuration) -> bool:
    return one.form is other.form and one.choices == other.choices


def _objections(unit: Configuration, job: Job) -> Iterator[Finding]:
    if not unit.form.spec.selectable:
        message = f"It is a {unit.form.spec.title.lower()}, which select does not offer."
        yield Finding("select.no-unit", "error", message)
        return
    if unit.catalog.id not in [line.id for line in job.lines]:
        message = f"{unit.catalog.spec.name} is not among the lines asked for."
        yield Finding("select.line", "error", message)
    for key, asked in job.wants.items():
        _, key_of, allowed = meeting(unit.form, key, asked)
        if not allowed[key_of(unit.fields)]:
            reads = WANTS[key].reads
            has = " to ".join(
                dict.fromkeys(shown(unit.facts[name] or "none at hand") for name in reads)
            )
            message = f"You asked for {WANTS[key].words.format(shown(asked))}; it has {has}."
            rule = f"select.{key.replace('_', '-')}"
            yield Finding(rule, "error", message, unit.source_of(reads[0]))
    if unit["expansion"] not in job.types:
        wanted = "a fixed unit" if "no" in job.types else "an expansion unit"
        mate = " A floating one is offered as its fixed twin's mate." * job.loading.on_shaft
        yield Finding("select.expansion", "error", f"It is not {wanted}.{mate}")
    yield from dict.fromkeys(f for f in findings_of(try_on(job, unit)) if f.severity == "error")


def _passed_over(unit: Configuration, ranked: Sequence[Trial]) -> Finding:
    message = "It would do, but select offers standard units only."
    for other in (trial.unit for trial in ranked if family_of(trial.unit) == family_of(unit)):
        smaller = (other.bore_in or 0) < (unit.bore_in or 0)
        why = "the smallest that will do" if smaller else "whose options suit the duty as well"
        message = f"It would do. Each housing and series is offered once: {other.code}, {why}."
    return Finding("select.variant", "note", message)
