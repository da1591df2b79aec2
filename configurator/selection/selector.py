"""`select`: from requirements to a ranked list of order codes."""

from collections.abc import Iterator

from configurator.application.reader import Source, read_application
from configurator.results import Finding
from configurator.selection.changes import changes_for
from configurator.selection.evaluation import Job
from configurator.selection.families import family_of
from configurator.selection.report import candidate_of
from configurator.selection.requirements import Asked, conflict_in, requirements_of
from configurator.selection.results import Change, Requirement, Selection
from configurator.selection.search import Search, rank
from configurator.selection.why_not import explain_absence
from configurator.units import parse_count

SHORT_LIST = 12


def select(
    *, limit: object = None, why_not: str | None = None, **requirements: object
) -> Selection:
    """The units that meet the requirements, one for each housing and series, best first.

    The keywords are the keys of an application file (docs/select.md), such as `bore`, `housing`,
    `radial`, `rpm` and `hours`. A `limit` of 0 is all. `why_not` asks about one code.
    """
    return select_for(requirements, limit=limit, why_not=why_not)


def select_for(
    application: Source, *, limit: object = None, why_not: str | None = None, **overrides: object
) -> Selection:
    """`select` for a YAML or JSON file, or a mapping of its keys. Keywords take their place."""
    most = SHORT_LIST if limit is None else parse_count(limit, "limit", zero=True)
    read = read_application(application, overrides)
    job = Job.of(read)
    search = Search(job)
    trials = list(search.passing())
    in_doubt = list(search.passing(in_doubt=True, skip={family_of(each.unit) for each in trials}))
    if job.unconfirmed:
        trials, in_doubt = trials + in_doubt, []
    trials.sort(key=lambda trial: rank(trial, job))
    most = most or len(trials)
    conflict: list[Asked] = []
    changes: tuple[Change, ...] = ()
    if not trials:
        asked = requirements_of(read, job)
        conflict = conflict_in(job, asked)
        changes = changes_for(read, job, asked, conflict)
    loading = job.loading
    loads = [bearing.radial for bearing in sorted(loading.bearings)]
    return Selection(
        tuple(candidate_of(trial, job) for trial in trials[:most]),
        (*loading.findings, *_summary(job, bool(trials), len(in_doubt), conflict, changes)),
        len(trials),
        len(in_doubt),
        tuple(loads) if any(loads) or loading.duty.loaded else (),
        loading.growth,
        loading.steps,
        tuple(Requirement(each.key, each.text) for each in reversed(conflict)),
        changes,
        None if why_not is None else explain_absence(why_not, job, trials, most),
    )


def _summary(
    job: Job, found: bool, in_doubt: int, conflict: list[Asked], changes: tuple[Change, ...]
) -> Iterator[Finding]:
    if not found:
        texts = [each.text for each in reversed(conflict)]
        message = f"No unit meets {'these together: ' * (len(texts) > 1)}{'; '.join(texts)}."
        yield Finding(
            "select.conflict", "error", message, None, tuple(e.key for e in conflict[::-1])
        )
    for change in changes:
        message = f"This would work: {change.message} ({change.example})."
        yield Finding("select.change", "note", message, None, tuple(change.set))
    if found and not any(bearing.radial or bearing.thrust for bearing in job.loading.bearings):
        yield Finding("select.no-load", "note", "No load is given, so no life is checked.")
    elif found and job.loading.duty.hours is None:
        message = "No life is required, so a short one passes too. Give --hours or --service."
        yield Finding("select.no-hours", "warning", message)
    if in_doubt:
        message = f"Left out as unconfirmed: {in_doubt} more. --unconfirmed lists them."
        yield Finding("select.unconfirmed", "note", message)
