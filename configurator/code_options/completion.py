"""Complete a user's choices to a valid code, or say why no code has them all."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.findings import finding_for
from configurator.lines.form import Form
from configurator.results import Finding
from configurator.solver.conflicts import Refutation, most_relevant, settle

# The value chosen for each of some fields.
Choices = Mapping[str, str]


@dataclass(frozen=True)
class Completer:
    """Looks for valid codes in some forms of one line, trying the forms in order."""

    catalog: Catalog
    forms: tuple[Form, ...]

    def complete(self, choices: Choices) -> Configuration | None:
        """A valid code that has these choices, or None if there is none."""
        for outcome in self._outcomes(choices):
            if isinstance(outcome, Configuration):
                return outcome
        return None

    def complete_in_order(
        self, choices: Choices, preferred: Mapping[str, Iterable[str]]
    ) -> Configuration | None:
        """Give each field of `preferred` in turn the first of its values that is still possible."""
        settled = dict(choices)
        for name, values in preferred.items():
            if name not in settled:
                settled[name] = next(
                    value for value in values if self.complete(settled | {name: value})
                )
        return self.complete(settled)

    def conflict_in(self, choices: Choices) -> dict[str, str]:
        """Reduce choices that no code has, until each one left is a part of the conflict."""
        conflict = dict(choices)
        for name in choices:
            fewer = {other: value for other, value in conflict.items() if other != name}
            if self.complete(fewer) is None:
                conflict = fewer
        return conflict

    def reason_against(self, choices: Choices, tried_field: str | None = None) -> Finding:
        """Why no code has these choices. A rule about `tried_field` is preferred."""
        for outcome in self._outcomes(choices):
            if isinstance(outcome, list) and outcome:
                return finding_for(*most_relevant(outcome, choices.keys(), tried_field))
        conflict = " with ".join(
            f"{self.catalog.label(name).lower()} {value or 'left out'}"
            for name, value in self.conflict_in(choices).items()
        )
        message = f"No form of code has {conflict}."
        return Finding("options.form", "error", message, self.catalog.cite(None), tuple(choices))

    def _outcomes(self, choices: Choices) -> Iterator[Configuration | list[Refutation]]:
        key = frozenset(choices.items())
        return (_complete_form(form, key) for form in self.forms)


def accepts(unit: Configuration, name: str, value: str) -> bool:
    """Whether a valid code stays valid when this one field is changed."""
    if value not in unit.form.domains.get(name, ("",)):
        return False
    return not any(rule.severity_rank for rule in unit.broken_rules_with(name, value))


@lru_cache(maxsize=16384)
def _complete_form(
    form: Form, choices: frozenset[tuple[str, str]]
) -> Configuration | list[Refutation]:
    """A valid code of this form with the choices, or else the rules that forbid one.

    The list of rules is empty when the form has no place for one of the choices.
    """
    if any(value not in form.domains.get(name, ("",)) for name, value in choices):
        return []
    return settle(form, {name: (value,) for name, value in choices if name in form.fields})
