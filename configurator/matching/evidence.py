"""Weigh the evidence that a text which reads as a code really stands for that unit.

Many makers number their parts with a few letters and digits, so a pipe fitting can read as a
bearing. The code earns points, and the more that speaks against a bearing, the more it needs.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple, Self

from configurator.lines.configuration import Configuration
from configurator.matching.described import read_description
from configurator.matching.makers import Maker
from configurator.matching.readings import DISTINCTIVE_LENGTH, Reading
from configurator.matching.references import ReferenceReading
from configurator.matching.subjects import BEARING_SUBJECTS, OTHER_SUBJECTS, TextSubject
from configurator.matching.vocabulary import folded, tokens_in, words_for
from configurator.nomenclature.text import squeeze
from configurator.results import Status

# Where a code stands: in a list that is mostly of bearings, in a text by itself, or in a list
# that is mostly of other things.
Setting = Literal["list of bearings", "text", "mixed list"]
# What outweighs a reading.
Objection = Literal["maker", "subject"]
# How cleanly a code reads. It is "faulty" if it is invalid or has an unexplained tail.
_Quality = Literal["valid", "plausible", "faulty"]

_POINTS_IF_DISTINCTIVE: dict[_Quality, int] = {"valid": 4, "plausible": 3, "faulty": 1}
_POINTS_IF_SHORT: dict[_Quality, int] = {"valid": 2, "plausible": 1, "faulty": 0}
_POINTS_FOR_OUR_BRAND = 4
_POINTS_FOR_SHARED_NAME = 1
_UNUSUAL_MATERIALS = ("thermoplastic", "zinc-alloy", "stainless")
_PLAIN_SHAPES = ("pillow-block", "flange", "take-up")

# A code needs no points beside a subject that is not named here.
_POINTS_NEEDED: dict[Setting, dict[TextSubject, int]] = {
    "list of bearings": {"other part": 4, "other bearing": 6},
    "text": {"neighbour": 1, "housing": 1, "other part": 4, "other bearing": 6},
    "mixed list": {
        "bearing": 2,
        "shape": 3,
        "housing": 4,
        "unnamed": 4,
        "neighbour": 4,
        "other part": 6,
        "other bearing": 6,
    },
}


class Lookalike(NamedTuple):
    """A reading that is to be weighed. `unit` is None if the code is too faulty to give one."""

    line: str
    unit: Configuration | None
    status: Status
    has_tail: bool
    # Whether it is spelled as the maker prints it, with the same dashes and spaces.
    is_as_printed: bool
    # Whether it is another maker's code with that maker's name beside it.
    has_own_brand: bool = False

    @classmethod
    def of(cls, reading: Reading | ReferenceReading, *, is_as_printed: bool) -> Self:
        has_brand = isinstance(reading, ReferenceReading) and reading.has_brand
        has_tail = bool(reading.tail)
        return cls(reading.line, reading.unit, reading.status, has_tail, is_as_printed, has_brand)

    @property
    def is_reference(self) -> bool:
        return self.unit is not None and self.unit.catalog.is_reference

    @property
    def is_weak(self) -> bool:
        """Whether valves, chains and thermostats have such numbers too, as its line says."""
        return self.unit is not None and self.unit.form.spec.weak

    @property
    def is_housing(self) -> bool:
        return self.unit is not None and self.unit.part_kind == "housing"

    @property
    def is_distinctive(self) -> bool:
        """Whether the code is too long to be another part's number by chance."""
        if self.unit is None or self.unit.form.spec.exact_spelling:
            return False
        return len(squeeze(self.unit.code)) >= DISTINCTIVE_LENGTH

    @property
    def has_letters(self) -> bool:
        return self.unit is None or any(map(str.isalpha, self.unit.code))

    @property
    def quality(self) -> _Quality:
        if self.has_tail or self.status == "invalid":
            return "faulty"
        return "valid" if self.status == "valid" else "plausible"


class CodeEvidence(NamedTuple):
    """What stands around a code. `bore_agrees` is None if no bore is stated.

    `names` are the texts that name the part. `vouched` says that the list is plainly of bearings.
    """

    setting: Setting
    subject: TextSubject
    maker: Maker
    bore_agrees: bool | None = None
    names: Sequence[str] = ()
    vouched: bool = False


def doubt_about(candidate: Lookalike, evidence: CodeEvidence) -> Objection | None:
    """What outweighs a reading, or None if it stands."""
    if candidate.is_reference:
        # The maker's name has already decided whether another maker's line may read the code.
        brand = Maker("ours", lines={candidate.line}) if candidate.has_own_brand else Maker()
        evidence = evidence._replace(maker=brand)
    elif evidence.maker.is_other and not _outweighs_other_maker(candidate, evidence):
        return "maker"
    if evidence.subject == "ball bearing":
        # Another maker's insert is a deep groove ball bearing, and some lists call it that.
        is_insert = candidate.is_reference and candidate.unit and candidate.unit["kind"] == "insert"
        evidence = evidence._replace(subject="bearing" if is_insert else "other bearing")
    if candidate.is_weak:
        return None if _bears_out_weak_code(candidate, evidence) else "subject"
    needed = _POINTS_NEEDED[evidence.setting].get(evidence.subject, 0)
    return "subject" if _points(candidate, evidence) < needed else None


def _bears_out_weak_code(candidate: Lookalike, evidence: CodeEvidence) -> bool:
    """A weak code earns no points of its own. Something beside it must speak of bearings."""
    subject, said = evidence.subject, list(map(read_description, evidence.names))
    if subject in OTHER_SUBJECTS:
        return False
    if subject == "mounted bearing" or candidate.line in evidence.maker.lines:
        return True
    if subject == "bearing" and any(each.is_bare for each in said):
        return True
    # A word that the vocabulary lacks may name any other goods, and their numbers are like P 208.
    # And a housing has no balls or rollers.
    if candidate.is_housing and any(each.has_unknown_words or each.element for each in said):
        return False
    if subject == "housing" and candidate.is_housing and candidate.unit:
        return not any(_is_other_casing(text, candidate.unit) for text in evidence.names)
    if subject in ("bearing", "housing"):
        return True
    if subject == "shape" and candidate.unit:
        return any(each.housing == candidate.unit["kind"] for each in said)
    return subject == "unnamed" and (evidence.vouched or bool(evidence.bore_agrees))


def _is_other_casing(text: str, housing: Configuration) -> bool:
    """Boxes and brackets are called housings too. A material, a shape or a colour betrays them."""
    said = read_description(text)
    if said.material in _UNUSUAL_MATERIALS and said.material != housing["housing_material"]:
        return True
    if said.housing in _PLAIN_SHAPES and said.housing not in str(housing["kind"]):
        return True
    # Capital letters may be a suffix or a brand, but small ones are a word.
    words = [word for word in said.unread if word.isalpha() and word.islower() and len(word) > 2]
    if any(word.upper() not in housing.code for word in words):
        return True
    return any(folded(token.text) in words_for("boxes") for token in tokens_in(text))


def _points(candidate: Lookalike, evidence: CodeEvidence) -> int:
    by_quality = _POINTS_IF_DISTINCTIVE if candidate.is_distinctive else _POINTS_IF_SHORT
    points = by_quality[candidate.quality]
    if candidate.is_as_printed and candidate.quality == "valid":
        points += 1
    # A collar or a sprocket has a bore too, and its number often gives it just as ours do.
    if evidence.bore_agrees and evidence.subject not in OTHER_SUBJECTS:
        points += 1
    if evidence.bore_agrees is False:
        points = max(points - 1, 0)
    # Our makers' other products have numbers too, and any number may be the start of a kit's.
    if candidate.line in evidence.maker.lines and (candidate.has_letters or not candidate.has_tail):
        is_ours = evidence.maker.standing == "ours"
        points += _POINTS_FOR_OUR_BRAND if is_ours else _POINTS_FOR_SHARED_NAME
    return points


def _outweighs_other_maker(candidate: Lookalike, evidence: CodeEvidence) -> bool:
    """Whether a unit is ours although it is listed under another name.

    Lists often name a sister brand, or the builder of the machine. Another maker's name counts
    against the reading, and more so if that maker makes bearings or the code is short.
    """
    unit, maker = candidate.unit, evidence.maker
    if unit is None or not candidate.is_distinctive or candidate.quality == "faulty":
        return False
    if evidence.bore_agrees is False:
        return False
    if unit.catalog.spec.maker in maker.sister_of:
        return True
    if maker.standing == "rival" or candidate.quality != "valid":
        return False
    if evidence.subject == "unnamed":
        return evidence.setting == "list of bearings"
    return evidence.subject in BEARING_SUBJECTS
