"""The fields of a line's codes: their values, what each means, and how a user may type one."""

import math

from configurator.catalog.schema import FieldSpec
from configurator.errors import InputError, one_of, quoted
from configurator.frozen_dict import FrozenDict
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.nomenclature.text import normalise, squeeze
from configurator.quantities import Bore, parse_bore

# The ways in which a user can say that a field is left out of the code.
_LEFT_OUT = ("", "-", "none")


class CodeFields:
    """The fields of several forms of code, taken together.

    A field that one of the forms lacks counts as left out of that form's codes, with the value "".
    """

    def __init__(self, catalog: Catalog, forms: tuple[Form, ...]) -> None:
        self._forms = forms
        self.specs: FrozenDict[str, FieldSpec] = FrozenDict(
            (name, spec)
            for name, spec in catalog.spec.fields.items()
            if any(name in form.fields for form in forms)
        )
        self.meanings = FrozenDict({name: self._meanings_of(name) for name in self.specs})
        self.sorted_values = FrozenDict({name: self._sort_values(name) for name in self.specs})

    def read_choice(self, typed_name: str, typed_value: object) -> tuple[str, str]:
        """A field and its value in the catalog's spelling. A bore may be given as a shaft size."""
        name = one_of(typed_name, self.specs, "field")
        values, text = self.meanings[name], str(typed_value).strip()
        if text.lower() in _LEFT_OUT and "" in values:
            return name, ""
        spelling = squeeze(normalise(text))
        matches = [value for value in values if squeeze(value.upper()) == spelling]
        if not matches and self.specs[name].role == "bore":
            matches = self._values_for_shaft(name, text)
        if not matches:
            listed = ", ".join(value or "-" for value in values)
            raise InputError(f"{name}: {quoted(text)} is not one of {listed}.", name)
        return name, text if text in matches else matches[0]

    def _meanings_of(self, name: str) -> FrozenDict[str, str]:
        """Each value of a field in words, or "" where the catalog does not explain it."""
        meanings = {}
        for form in self._forms:
            for value in form.domains.get(name, ()):
                meanings[value] = Configuration(form, {name: value}).known_meaning_of(name) or ""
        if any(name not in form.fields for form in self._forms):
            left_out = self.specs[name].values.get("")
            meanings[""] = "none" if left_out is None else left_out.meaning
        return FrozenDict(meanings)

    def _sort_values(self, name: str) -> tuple[str, ...]:
        """Bores rise, the inch sizes first. Other numbers rise too, and words keep their order."""

        def by_bore(value: str) -> tuple[bool, float]:
            shaft = self._shaft_of(name, value)
            return (shaft.metric, float(shaft)) if shaft else (True, math.inf)

        def by_number(value: str) -> tuple[bool, float]:
            return bool(value), float(value) if value.isdecimal() else 0

        key = by_bore if self.specs[name].role == "bore" else by_number
        return tuple(sorted(self.meanings[name], key=key))

    def _shaft_of(self, name: str, value: str) -> Bore | None:
        for form in self._forms:
            if value in form.domains.get(name, ()):
                return Configuration(form, {name: value})["shaft"]
        return None

    def _values_for_shaft(self, name: str, text: str) -> list[str]:
        try:
            shaft = parse_bore(text)
        except InputError:
            return []
        return [
            value
            for form in self._forms
            for value in form.domains.get(name, ())
            if Configuration(form, {name: value})["shaft"] == shaft
        ]
