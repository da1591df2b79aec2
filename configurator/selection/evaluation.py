"""One unit tried on a job: its caps, its mate on the shaft, and the life of each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from configurator.application.guide import guide
from configurator.application.loading import Bearing, Loading, loading_of
from configurator.application.schema import Application
from configurator.lines.configuration import Configuration
from configurator.lines.product_line import ProductLine
from configurator.rating.cycle import assess_cycle
from configurator.rating.life import Life
from configurator.results import Finding
from configurator.selection.constraints import lines_wanted, wants_of
from configurator.selection.seals import protected
from configurator.solver.variants import floating_counterpart, with_caps
from configurator.units import format_quantity


@dataclass(frozen=True)
class Job:
    """An application, worked out. `floating` asks for an expansion unit, alone or in the pair."""

    wants: Mapping[str, Any]
    lines: list[ProductLine]
    loading: Loading
    caps: str | None
    floating: bool
    unconfirmed: bool

    @classmethod
    def of(cls, application: Application) -> "Job":
        return cls(
            wants_of(application),
            lines_wanted(application),
            loading_of(application),
            application.caps,
            application.expansion or application.fixed_bearing is not None,
            application.unconfirmed,
        )

    def wanting(self, **changes: object) -> "Job":
        """The same job with other wants; None leaves one out."""
        wants = {**self.wants, **changes}
        return replace(self, wants={key: v for key, v in wants.items() if v is not None})

    @property
    def types(self) -> tuple[str, ...]:
        """The values of `expansion` that a candidate may have."""
        return ("yes" if self.floating and not self.loading.on_shaft else "no"), "either"


class Placed(NamedTuple):
    bearing: Bearing
    unit: Configuration
    floats: bool
    life: Life


class Trial(NamedTuple):
    """`findings` are about the caps and the arrangement; each life has its own."""

    unit: Configuration
    placed: tuple[Placed, ...]
    findings: tuple[Finding, ...]

    @property
    def all_findings(self) -> list[Finding]:
        return [*self.findings, *[f for each in self.placed for f in each.life.findings]]


def try_on(job: Job, bare: Configuration) -> Trial:
    loading = job.loading
    mate, findings = _mate(job, bare) if loading.on_shaft else (None, [])
    placed = []
    for bearing, each in zip(loading.bearings, (bare, mate or bare), strict=False):
        unit = with_caps(each, job.caps) if job.caps else protected(each, loading.duty)
        if unit is None:
            message = f"{each.code} does not take the caps asked for ({job.caps})."
            findings.append(Finding("select.caps", "error", message, each.source_of("caps")))
            unit = each
        floats = mate is not None and bearing is not loading.bearings[0]
        placed.append(Placed(bearing, unit, floats, assess_cycle(unit, bearing.cycle)))
    return Trial(placed[0].unit, tuple(placed), tuple(findings))


def _mate(job: Job, unit: Configuration) -> tuple[Configuration | None, list[Finding]]:
    """The floating unit for the other bearing; None where both are fixed."""
    source: str | None = unit.catalog.cite(None)
    if job.loading.outgrows_fixed_units:
        growth = format_quantity(job.loading.growth, "in")
        cause, source = f"the shaft grows {growth}", guide().growth_without_float.source
    elif unit.needs_floating:
        cause = f"{unit.catalog.spec.maker} wants one on every shaft with this unit"
    elif job.floating:
        cause, source = "one is asked for", None
    else:
        return None, []
    twin = floating_counterpart(unit)
    if twin is not None:
        why = Finding("select.floating", "note", f"One unit floats, as {cause}.", source)
        return twin, [why, *_float_findings(twin, job.loading)]
    lacking = f"A floating unit is needed, as {cause}, and {unit.code} has no floating twin."
    if unit["kind"] == "take-up":
        message = f"{lacking} Check that the play between its block and its guides is enough."
        return None, [Finding("select.float-unknown", "warning", message, source)]
    return None, [Finding("select.no-floating", "error", lacking, source)]


def _float_findings(twin: Configuration, loading: Loading) -> Iterator[Finding]:
    if not loading.outgrows_fixed_units:
        return
    allowed, source = twin.number("axial_float"), twin.source_of("axial_float")
    growth = format_quantity(loading.growth, "in")
    if allowed is None:
        message = f"The float of {twin.code} is not at hand. Have the maker confirm {growth}."
        yield Finding("select.float-unknown", "warning", message, source)
        return
    said = f"{twin.code} floats {format_quantity(allowed, 'in')}"
    if loading.growth > allowed:
        yield Finding("select.float", "error", f"{said}, short of the growth of {growth}.", source)
    elif loading.growth > allowed / 2:
        message = f"{said} in all. Set it at the end of its travel, not centred, to take {growth}."
        yield Finding("select.float", "warning", message, source)
    else:
        yield Finding("select.float", "note", f"{said}, which is enough when centred.", source)
