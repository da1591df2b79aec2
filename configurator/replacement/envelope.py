"""A unit's outer dimensions, which decide whether it clears the machine around it."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.catalog.facts import ENVELOPE, EnvelopeLength
from configurator.catalog.vocabulary import Evidence
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form


class Envelope(NamedTuple):
    """The known lengths in inches, and the evidence for each that the maker did not publish."""

    figures: Mapping[EnvelopeLength, float]
    unproven: Mapping[EnvelopeLength, Evidence]


UNKNOWN_ENVELOPE = Envelope(FrozenDict({}), FrozenDict({}))


def envelope_of(unit: Configuration) -> Envelope:
    return _envelopes(unit.form).result_for(unit.fields)


@lru_cache(maxsize=256)
def _envelopes(form: Form) -> FieldCache[Envelope]:
    return cache_by_fields(form, [*ENVELOPE, "foot_height"], _read_envelope)


def _read_envelope(unit: Configuration) -> Envelope:
    figures: dict[EnvelopeLength, float] = {}
    unproven: dict[EnvelopeLength, Evidence] = {}
    for name in ENVELOPE:
        figure, evidence = unit[name], unit.evidence_of(name)
        if figure is None and name == "foot_thickness":
            figure, evidence = unit["foot_height"], unit.evidence_of("foot_height")
        if figure is not None:
            figures[name] = figure
            if evidence not in (None, "published"):
                unproven[name] = evidence
    return Envelope(FrozenDict(figures), FrozenDict(unproven))
