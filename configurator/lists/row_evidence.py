"""What the cells of a row say for and against a code in it."""

from collections.abc import Sequence
from dataclasses import dataclass

from configurator.caching import cached_attribute
from configurator.checking.context import Context
from configurator.checking.evidence import (
    Candidate,
    Doubt,
    Evidence,
    Setting,
    doubt_about,
    is_outweighed_by_subject,
)
from configurator.checking.makers import Maker
from configurator.checking.readings import reader_for
from configurator.checking.screening import screen_for
from configurator.checking.statements import bore_agrees
from configurator.checking.subjects import BEARING_SUBJECTS, Subject, first_subject
from configurator.checking.whole_code import LONGEST_CODE
from configurator.lines.registry import registry
from configurator.lists.row_verdict import Cell
from configurator.nomenclature.text import normalise


@dataclass(kw_only=True)
class RowEvidence:
    """What a row says about its part, apart from its code."""

    setting: Setting
    maker: Maker
    # The texts that name the part, and all those that may state its bore or its bolts.
    names: Sequence[str]
    statements: Sequence[str] = ()

    @cached_attribute
    def subject(self) -> Subject:
        return first_subject(self.names)

    def about(self, cell: Cell, candidate: Candidate) -> Evidence:
        subject = self.subject
        if subject == "unnamed" and cell.reading and cell.reading.is_described:
            subject = first_subject([cell.text])
        # A code with no word beside it has nothing against it, whatever the other rows hold.
        is_alone = not any(map(str.strip, self.names)) and not self.maker.is_other
        setting = "list of bearings" if is_alone else self.setting
        agrees = None if candidate.unit is None else bore_agrees(self.statements, candidate.unit)
        return Evidence(setting, subject, self.maker, agrees)

    def doubt_about(self, cell: Cell) -> Doubt | None:
        """What outweighs the cell's code. It is None if the code stands, or if there is none."""
        if cell.reading is None or cell.candidate is None:
            return None
        if self.setting == "list of bearings" and not self.maker.is_other and not self.names:
            return None
        evidence = self.about(cell, cell.candidate)
        if not cell.reading.references:
            return doubt_about(cell.candidate, evidence)
        # The maker's name has already decided whether another maker's line may read the code.
        other = cell.reading.references[0]
        brand = Maker("ours", lines={other.line}) if other.has_brand else Maker()
        is_outweighed = is_outweighed_by_subject(cell.candidate, evidence._replace(maker=brand))
        return "subject" if is_outweighed else None

    def supports(self, cell: Cell) -> bool:
        return cell.candidate is not None and self.doubt_about(cell) is None

    def vouches_for(self, cell: Cell) -> bool:
        """Whether a description gives the row's unit although its part number is another.

        A storeroom often lists a unit under the number of its seller or of the machine's builder.
        """
        candidate = cell.candidate
        if self.setting != "mixed list" or candidate is None or candidate.quality != "valid":
            return False
        if cell.text not in self.names or self.subject != "mounted bearing":
            return False
        brand = self.maker if self.maker.lines else maker_in_description(cell.text)
        return candidate.line in brand.lines and self.maker.standing != "rival"

    @property
    def is_about_other_part(self) -> bool:
        """Whether nothing speaks for a bearing, so only a well-spelt code is suggested."""
        if self.setting != "mixed list" or self.maker.standing in ("ours", "rival"):
            return False
        return self.subject == "other part"

    @property
    def rules_out_typo(self) -> bool:
        """Whether a cell that no line reads is some other part, and so no mistyped code of ours."""
        if self.setting != "mixed list":
            return False
        if self.maker.standing == "ours":
            return self.subject in ("other part", "other bearing")
        if self.maker.is_other:
            return True
        return any(map(str.strip, self.names)) and self.subject not in (*BEARING_SUBJECTS, "shape")


def maker_in_description(text: str) -> Maker:
    text, installed = text[:LONGEST_CODE], registry()
    if text.isascii() and not screen_for(installed).names_maker(normalise(text)):
        return Maker()
    return Context(text, reader_for(installed), None, frozenset()).maker_of_part()
