"""The formats of `line.yaml`, the table files and the rule files (docs/catalog-format.md).

YAML is read with every scalar as text, and these models give the text its type.
"""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    StringConstraints,
    model_validator,
)

from configurator.catalog.vocabulary import DatasheetSection, Environment, Evidence
from configurator.quantities import read_figure


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _as_ratio(value: object) -> object:
    figure = read_figure(value) if isinstance(value, str) and "/" in value else None
    return float(figure.number) if figure and not figure.label else value


def _as_value(value: object) -> object:
    return {"meaning": value} if isinstance(value, str) else value


def _check_respelling(pair: tuple[str, str]) -> tuple[str, str]:
    try:
        re.sub(*pair, "")
    except (re.error, IndexError) as error:
        raise ValueError(str(error)) from None
    return pair


def _check_numbered(table: "FactorTable") -> "FactorTable":
    for key in table.factors:
        if not re.fullmatch(r"\d+(\.\d+)?", key):
            raise ValueError(f"factors: {key!r} is not a number")
    return table


_Text = Annotated[str, StringConstraints(min_length=1)]
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$")]
Texts = Annotated[list[str], BeforeValidator(_as_list, json_schema_input_type=str | list[str])]
Positive = Annotated[float, BeforeValidator(_as_ratio), Field(gt=0, allow_inf_nan=False)]
Period = Annotated[
    str, StringConstraints(pattern=r"^(0\.)?[1-9]\d* (day|week|month|running hour)s?$")
]
Dirt = Literal["clean", "dirty", "very-dirty"]
ConditionSpec = dict[str, Any]
FieldRole = Literal["housing", "series", "bore", "seal", "choice", "follows", "extra"]
RuleStatus = Literal[
    "invalid", "unconfirmed", "obsolete", "incomplete", "warning", "note", "unknown"
]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Cited(Spec):
    source: _Text
    evidence: Evidence | None = None


class CatalogFile(Spec):
    format: Literal["1"]


class ValueSpec(Spec):
    meaning: str = ""
    facts: dict[str, str] = {}
    aliases: Texts = []


class _OrPlainText:
    """Tell the JSON Schema that plain text may stand in place of a model.

    `json_schema_input_type` is meant for this, but it fails on a model in pydantic 2.10 and 2.11.
    """

    def __get_pydantic_json_schema__(
        self, schema: Any, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, handler(schema)]}


ValueOrMeaning = Annotated[ValueSpec, BeforeValidator(_as_value), _OrPlainText()]


_Respelling = Annotated[tuple[str, str], AfterValidator(_check_respelling)]


class FieldSpec(Spec):
    label: _Text
    role: FieldRole
    default: str | None = None
    source: str | None = None
    values: dict[str, ValueOrMeaning] = {}
    values_from: Texts = []
    meaning: str = ""
    encodes: Literal["inches-sixteenths"] | None = None
    respell: list[_Respelling] = []

    @property
    def meanings(self) -> list[str]:
        """Every template that can put a value of the field in words."""
        return [self.meaning, *(value.meaning for value in self.values.values())]


class FormSpec(Spec):
    title: _Text
    selectable: bool = False
    exact_spelling: bool = False
    weak: bool = False
    respell: list[_Respelling] = []
    values: dict[Name, Texts] = {}


class FactSpec(Spec):
    label: _Text
    section: DatasheetSection | None = None


class FactorTable(Cited):
    applies_to: Literal["load", "life"] = "life"
    factors: dict[str, Positive]


class LoadLimit(Cited):
    fraction: Positive


class LifeSpec(Cited):
    method: Slug
    exponent: Positive
    revolutions: Positive = 1
    slip_factor_on: Literal["rating", "life"] = "rating"
    load_limit: LoadLimit | None = None
    shock: FactorTable | None = None
    reliability: Annotated[FactorTable, AfterValidator(_check_numbered)] | None = None
    oscillation: Annotated[FactorTable, AfterValidator(_check_numbered)] | None = None


class SpareSpec(Cited):
    name: _Text
    part: Literal["insert", "housing"] | None = None
    forms: Texts = []
    when: ConditionSpec = {}
    code: str | None = None
    note: str | None = None


class CapAdvice(Cited):
    environments: list[Environment]


class Pairing(Cited):
    """The series of ours that a source names for another maker's units.

    `when` picks their units. `ours` gives the fields and facts of the units in `line`, and a value
    there may hold any `{field}` or `{fact}` of their unit.
    """

    when: ConditionSpec = {}
    line: Slug
    ours: dict[Name, Texts]


class ReferenceSpec(Spec):
    """Marks a line that describes another maker's units. They are recognised, but not offered."""

    maker_field: Name | None = None
    restates: dict[Name, Name] = {}
    pairings: list[Pairing] = []


# A reference line is never rated, so it may leave `life` out. No method has this name.
_NO_LIFE = {"method": "none", "source": "no life method is known", "exponent": "1"}


class LineFile(CatalogFile):
    name: _Text
    maker: _Text
    brand_words: Texts = []
    catalog: _Text
    order: int = 100
    shares_codes_with: dict[Slug, Texts] = {}
    forms: Annotated[dict[Slug, FormSpec], Field(min_length=1)]
    fields: dict[Name, FieldSpec]
    facts: dict[Name, FactSpec] = {}
    defaults: dict[str, str] = {}
    same_housing: Texts = []
    needs_floating: ConditionSpec | None = None
    caps_advised: CapAdvice | None = None
    life: LifeSpec
    spares: list[SpareSpec] = []
    reference: ReferenceSpec | None = None

    @model_validator(mode="before")
    @classmethod
    def _excuse_reference_from_life(cls, data: object) -> object:
        if isinstance(data, dict) and "reference" in data:
            return {"life": _NO_LIFE, **data}
        return data


class Erratum(Spec):
    row: str
    column: str
    printed: str
    value: str | None = None
    why: _Text
    doubtful: bool = False


class TableSpec(Cited):
    id: Slug
    when: ConditionSpec = {}
    keys: Texts = []
    gives: dict[str, str] = {}
    rows: _Text | None = None
    file: _Text | None = None
    sheet: _Text | None = None
    encoding: _Text | None = None
    errata: list[Erratum] = []

    @model_validator(mode="after")
    def _has_rows_or_file(self) -> Self:
        if (self.rows is None) == (self.file is None):
            raise ValueError("needs either `rows` or a `file` that holds them")
        if self.rows and (self.sheet or self.encoding):
            raise ValueError("`sheet` and `encoding` go with `file`")
        return self


class GreasingRow(Spec):
    """One interval. It holds for the units of `when`, in any duty that is within all its bounds.

    `every` is one figure, or the two ends of a range. `speed_share` is a share of the unit's speed
    limit, and `temperature` is in °F.
    """

    when: ConditionSpec = {}
    rpm: Positive | None = None
    speed_share: Positive | None = None
    dn: Positive | None = None
    temperature: Positive | None = None
    dirt: Dirt = "very-dirty"
    thrust: bool = True
    every: Period | tuple[Period, Period]
    remark: str = ""


class HeatHalving(Spec):
    """The interval is halved for each `step` above the temperature `above`. Both are in °F."""

    above: Positive
    step: Positive


class GreasingSpec(Cited):
    """A maker's table of greasing intervals. The first row that holds for a duty counts.

    `hours_per_week` is the running time that the table is for, if the maker says so.
    `base_oil_cst` is the viscosity at 40 °C of the base oil in the maker's grease.
    """

    rows: list[GreasingRow]
    halved_by_heat: HeatHalving | None = None
    remark: str = ""
    hours_per_week: Positive | None = None
    base_oil_cst: Positive | None = None


class TablesFile(CatalogFile):
    tables: list[TableSpec]
    greasing: GreasingSpec | None = None


class Successor(Spec):
    form: Slug | None = None
    set: dict[Name, str] = {}


class RuleSpec(Cited):
    id: _Text
    forms: Texts = []
    when: ConditionSpec = {}
    require: ConditionSpec | None = None
    status: RuleStatus = "invalid"
    blame: Texts = []
    message: _Text
    successor: Successor | None = None
    accepts: _Text
    refuses: _Text


class RulesFile(CatalogFile):
    forms: Texts = []
    drop: Texts = []
    rules: list[RuleSpec] = []
