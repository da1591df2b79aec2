"""Decide which code a row stands for, if any, on the evidence of all its cells."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from configurator.caching import cached_attribute
from configurator.checking.descriptions import as_described
from configurator.checking.verdict import OtherReading, Verdict, with_mentions
from configurator.errors import quoted
from configurator.lines.registry import registry
from configurator.lists.reading.row_verdict import Cell, RowVerdict, unknown_because
from configurator.matching.context import Context
from configurator.matching.described import described_unit, material_named, read_description
from configurator.matching.evidence import CodeEvidence, Lookalike, Objection, Setting, doubt_about
from configurator.matching.makers import Maker, other_maker_in
from configurator.matching.readings import LONGEST_CODE, reader_for
from configurator.matching.statements import bore_agrees, disagreements
from configurator.matching.subjects import (
    BEARING_SUBJECTS,
    OTHER_SUBJECTS,
    TextSubject,
    first_subject,
    names_bare_housing,
    subject_of,
)
from configurator.matching.words import has_digit
from configurator.nomenclature.text import normalise
from configurator.results import Finding
from configurator.spreadsheets.table import LONGEST_CELL

NOT_A_CODE = Finding("code.unknown", "error", "This is not a code of these product lines.")


@dataclass(kw_only=True)
class RowEvidence:
    """What a row says about its part, apart from its code."""

    setting: Setting
    maker: Maker
    # The texts that name the part, and all those that may state its bore or its bolts.
    names: Sequence[str]
    statements: Sequence[str] = ()
    # Whether the list is plainly one of bearings.
    is_vouched: bool = False

    @cached_attribute
    def subject(self) -> TextSubject:
        return first_subject(self.names)

    @property
    def may_have_weak_code(self) -> bool:
        if self.subject == "unnamed":
            return self.is_vouched
        return self.subject not in ("other part", "other bearing", "neighbour")

    def agrees_with(self, candidate: Lookalike) -> bool | None:
        return None if candidate.unit is None else bore_agrees(self.statements, candidate.unit)

    def about(self, cell: Cell, agrees: bool | None = None) -> CodeEvidence:
        subject, names = self.subject, self.names
        if subject == "unnamed" and cell.reading and cell.reading.is_described:
            subject, names = first_subject([cell.text]), [cell.text]
        # A code with no word beside it has nothing against it, whatever the other rows hold.
        is_alone = not any(map(str.strip, self.names)) and not self.maker.is_other
        setting = "list of bearings" if is_alone else self.setting
        return CodeEvidence(setting, subject, self.maker, agrees, names, self.is_vouched)

    def doubt_about(self, cell: Cell) -> Objection | None:
        """What outweighs the cell's code. It is None if the code stands, or if there is none."""
        if cell.reading is None or cell.candidate is None:
            return None
        has_nothing_against = not self.maker.is_other and not self.names
        if (
            self.setting == "list of bearings"
            and has_nothing_against
            and not cell.candidate.is_weak
        ):
            return None
        # Reading the row's sizes takes time, which is wasted if even the right bore would not do.
        doubt = doubt_about(cell.candidate, self.about(cell, agrees=True))
        return doubt or doubt_about(
            cell.candidate, self.about(cell, self.agrees_with(cell.candidate))
        )

    def supports(self, cell: Cell) -> bool:
        return cell.candidate is not None and self.doubt_about(cell) is None

    def vouches_for(self, cell: Cell) -> bool:
        """Whether a description gives the row's unit although its part number is another.

        A storeroom often lists a unit under the number of its seller or of the machine's builder.
        """
        candidate = cell.candidate
        if candidate is None or candidate.quality != "valid":
            return False
        if candidate.is_reference:
            # The row's words must bear the code out, as no brand of ours does.
            is_borne_out = candidate.has_own_brand or self.agrees_with(candidate)
            is_unit = self.subject == "mounted bearing" and candidate.is_distinctive
            return bool(is_borne_out) and is_unit and not candidate.is_weak
        if self.setting != "mixed list":
            return False
        if cell.text not in self.names or self.subject != "mounted bearing":
            return False
        brand = self.maker if self.maker.lines else maker_in_description(cell.text)
        return candidate.line in brand.lines and self.maker.standing != "rival"

    def dismisses(self, cell: Cell) -> bool:
        """Whether nothing speaks for a bearing, and a part number is not even spelt as ours are."""
        if self.setting != "mixed list" or self.maker.standing in ("ours", "rival"):
            return False
        return self.subject == "other part" and not cell.is_spelt_as_code

    @property
    def rules_out_typo(self) -> bool:
        """Whether a cell that no line reads is some other part, and so no mistyped code of ours."""
        if self.setting != "mixed list":
            return False
        if self.maker.standing == "ours":
            return self.subject in OTHER_SUBJECTS
        if self.maker.is_other:
            return True
        return any(map(str.strip, self.names)) and self.subject not in (*BEARING_SUBJECTS, "shape")


def maker_in_description(text: str) -> Maker:
    text, installed = text[:LONGEST_CODE], registry()
    typed = normalise(text)
    has_name = reader_for(installed).take_brand(typed)[1] or other_maker_in(typed, installed)
    return Context(text, installed).maker_of_part() if has_name or not text.isascii() else Maker()


def check_row(
    code_cell: Cell, other_cells: Sequence[Cell], row: RowEvidence, *, code_is_prose: bool
) -> RowVerdict:
    """The verdict on a row: on its code, or else on the unit that it describes."""
    checked = _by_code(code_cell, other_cells, row, code_is_prose=code_is_prose)
    texts = list(dict.fromkeys([*row.names, code_cell.text]))
    if checked.group != "other":
        material = material_named(*texts)
        return replace(checked, material=material) if material else checked
    # In a mixed list, a part number such as `P-BLOCK 12` is no description.
    if row.setting == "mixed list" and any(map(str.strip, row.names)):
        texts = list(row.names)
    # A row may give the kind in one column, and the size in another.
    said = next(filter(None, map(described_unit, texts)), None)
    if said is None or "other part" in map(subject_of, row.names):
        is_overruled = checked.verdict.described is not None
        return replace(checked, verdict=_not_a_code(code_cell).verdict) if is_overruled else checked
    if said.bore is None and not said.is_bare:
        bores = (read_description(text).bore for text in (*row.statements, *texts, code_cell.text))
        said = replace(said, bore=next(filter(None, bores), None))
    verdict = as_described(checked.verdict, said)
    return replace(checked, verdict=verdict, material=material_named(*texts), description=said)


def _by_code(
    code_cell: Cell, other_cells: Sequence[Cell], row: RowEvidence, *, code_is_prose: bool
) -> RowVerdict:
    """The code cell's verdict, or that of another cell if the code cell names no part.

    A code that stands beside another part's number is only mentioned: it may be an alternative.
    """
    if not code_is_prose and row.dismisses(code_cell):
        checked = _not_a_code(code_cell)
    else:
        checked = _weighed(code_cell, row)
    # Some makers' housings have the codes of our whole units, such as FB 204.
    may_be_housing = not checked.reference and not row.maker.lines and row.subject != "other part"
    if may_be_housing and code_cell.candidate and any(map(names_bare_housing, row.names)):
        checked = code_cell.as_bare_housing() or checked
    if checked.group == "ours":
        return _with_contradictions(checked, row.statements)
    mentioned = list(checked.mentions)
    for cell in other_cells:
        if (cell.text not in row.statements and row.dismisses(cell)) or cell.reading is None:
            continue
        mentioned += cell.reading.mentions
        if cell.candidate is None:
            continue
        # Beside a maker's own number, a code that is not that maker's is only an alternative.
        is_alternative = cell.candidate.is_reference and not cell.candidate.has_own_brand
        if is_alternative and row.maker.standing == "rival" and has_digit(code_cell.text):
            continue
        # A description is full of words that look like part numbers, so only a maker counts.
        is_other_part = code_cell.names_other_maker if code_is_prose else code_cell.names_a_part
        if checked.group == "other" and not is_other_part:
            in_cell = _weighed(cell, row)
            if in_cell.group == "ours":
                return _with_contradictions(in_cell, row.statements)
            if in_cell.reference or in_cell.verdict.suggestions:
                checked = in_cell
        elif checked.group == "other" and row.vouches_for(cell) and not checked.verdict.suggestions:
            warned = cell.checked.with_findings(_beside_other_number(code_cell))
            return _with_contradictions(warned, row.statements)
        elif row.supports(cell):
            mentioned.append(cell.reading.verdict)
    checked = _with_contradictions(checked, row.statements)
    if not mentioned:
        return checked
    return replace(checked, verdict=with_mentions(checked.verdict, mentioned), mentions=())


def _weighed(cell: Cell, row: RowEvidence) -> RowVerdict:
    if cell.reading is None or cell.candidate is None:
        if not row.rules_out_typo:
            is_near_a_code = bool(cell.checked.verdict.suggestions)
            return replace(cell.checked, may_be_ours=True) if is_near_a_code else cell.checked
        mentions = cell.reading.mentions if cell.reading else ()
        return replace(_not_a_code(cell), mentions=mentions)
    doubt = row.doubt_about(cell)
    if doubt and cell.reading.references:
        return _not_a_code(cell)
    if doubt:
        return _too_weak(cell, cell.reading.verdict, doubt, row.about(cell))
    if row.maker.is_other and cell.checked.group == "ours":
        return cell.checked.with_findings(_listed_under_other_name(cell.candidate, row.maker))
    return cell.checked


def _beside_other_number(code_cell: Cell) -> Finding:
    message = (
        f"The code comes from the description, as {quoted(code_cell.text)} is not one. "
        "Check that both mean the same part."
    )
    return Finding("file.number-differs", "warning", message)


def _not_a_code(cell: Cell) -> RowVerdict:
    is_too_long = len(cell.text) > LONGEST_CELL
    return cell.checked if is_too_long else unknown_because(cell.text, NOT_A_CODE)


def _too_weak(cell: Cell, verdict: Verdict, doubt: Objection, evidence: CodeEvidence) -> RowVerdict:
    """An unknown row, with the code that it reads as for a suggestion."""
    is_other_thing = evidence.subject in OTHER_SUBJECTS
    if doubt == "maker":
        rule = "file.other-maker"
        message = f"The row's maker is {evidence.maker.name}, whose codes are not checked."
    else:
        rule = "file.weak-reading"
        message = "Too little in the row shows that this is a unit of these product lines."
        if is_other_thing:
            message = "The row describes another kind of part."
    readings: tuple[OtherReading, ...] = ()
    if verdict.status == "valid" and verdict.line and verdict.code:
        readings = (OtherReading(verdict.line, verdict.code),)
        name = registry().lines[verdict.line].catalog.spec.name
        message += f" If that is wrong, this is {name} {verdict.code}."
    suggestions = tuple(each.code for each in readings)
    if not readings and doubt == "subject" and evidence.subject in BEARING_SUBJECTS:
        suggestions = cell.checked.verdict.suggestions
    unknown = Verdict(
        verdict.input,
        "unknown",
        findings=(Finding(rule, "error", message),),
        suggestions=suggestions,
        other_readings=readings,
    )
    may_be_bearing = evidence.subject in BEARING_SUBJECTS or evidence.setting != "mixed list"
    is_likely = may_be_bearing or not evidence.maker.is_other
    return RowVerdict(unknown, may_be_ours=bool(suggestions) and is_likely and not is_other_thing)


def _listed_under_other_name(candidate: Lookalike, maker: Maker) -> Finding:
    ours = registry().lines[candidate.line].catalog.spec.maker
    if ours in maker.sister_of:
        message = f"The row names {maker.name}, a sister brand. The code is read as {ours}'s."
        return Finding("file.sister-brand", "note", message)
    message = f"The row's maker is {maker.name}, but the code is {ours}'s. Check who made the part."
    return Finding("file.maker-differs", "warning", message)


def _with_contradictions(checked: RowVerdict, statements: Sequence[str]) -> RowVerdict:
    """Add a finding for each thing that the other cells say against the row's code."""
    unit = checked.unit or checked.other_unit
    if unit is None:
        return checked
    texts = [text for text in statements if text != checked.verdict.input]
    by_rule = {each.rule: each for text in texts for each in disagreements(text, unit)}
    known_rules = {finding.rule for finding in checked.verdict.findings}
    new = [finding for rule, finding in by_rule.items() if rule not in known_rules]
    return checked.with_findings(*new) if new else checked
