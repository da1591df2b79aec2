"""What a column's heading says that it holds."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Literal

# An `item` is as often the user's own number as the maker's. An `answer` is a column that we
# added in an earlier run. `other` is known to hold no codes, such as a quantity or a bin.
Role = Literal[
    "code", "item", "description", "notes", "maker", "supplier", "bore", "other", "answer"
]

_MOST_ADDED_COLUMNS = 8
_NUMBER = r"(?: ?(?:no|nr|num|number|code|ref|reference|id|designation))?"
_MAKER = r"(?:mfr|mfg|mfgr|manuf|manufacturer s|manufacturer|maker s|maker|make|oem|brand)"
_SUPPLIER = r"(?:vendor s|vendor|vend|supplier s|supplier|distributor)"
_BEARINGS = rf"(?:\w+ ){{0,3}}(?:bearings?|brgs?){_NUMBER}"
# Each pattern is for a whole normalised heading. The first that matches decides the role.
_HEADINGS: dict[Role, str] = {
    "answer": (
        r"canonical code|suggestion|reason|duplicate of row|replacement|other matches"
        r"|.* checked"
    ),
    "maker": rf"{_MAKER}(?: name)?|product line|hersteller|marke|fabri[ck]ante?|marque|marca",
    "supplier": rf"{_SUPPLIER}(?: name)?|lieferant|fournisseur|proveedor",
    "code": (
        rf"(?:{_MAKER}|{_SUPPLIER}) "
        rf"(?:part|prt|item|p n|pn|model|cat|catalog|code|no|num|number|ref|sku|stock){_NUMBER}"
        rf"|(?:part|catalog|catalogue|cat|model|bearing|brg|unit){_NUMBER}"
        rf"|{_BEARINGS}"
        r"|(?:order|product|type) code|code|mpn|p n|pn"
        r"|designation|nomenclature|teilenummer|lager|roulement|rodamiento"
    ),
    "item": (
        rf"(?:item|sku|stock|material|article|product|type|spare|our part|internal){_NUMBER}"
        r"|ref|reference|artikel\w*|codigo|referencia|typ"
    ),
    "description": (
        r"(?:\w+ )?(?:text|name|details?)(?: \d)?|(?:\w+ ){0,3}(?:description|desc|descr)(?: \w+)?"
        r"|noun|modifier|bezeichnung|beschreibung|descripcion|libelle"
    ),
    "notes": r"(?:\w+ )?(?:notes?|comments?|remarks?|memo)|bemerkung\w*|notas?|remarques?",
    "bore": r"(?:bore|shaft)(?: (?:size|dia|diameter))?(?: (?:in|inch|inches|mm))?",
    "other": (
        r"(?:\w+ )?(?:qty|quantity|price|cost|amount|total|value|date|bin|location|status)(?: \w+)?"
        r"|(?:line|pos|position|row|po|order|asset|machine|equipment|tag|shelf|rack|aisle|serial"
        rf"|drawing|work order|wo){_NUMBER}|no|nr|uom|units|due|on hand|currency|menge|preis|datum"
    ),
}
# An export from SAP or Maximo may head its columns with the names of the system's own fields.
_FIELD_NAMES: dict[Role, str] = {
    "maker": "mfrnr|herst",
    "supplier": "lifnr",
    "code": "mfrpn|idnlf|herstellerteilenummer|modelnum|catalogcode",
    "item": "matnr|bismt|idnrk|itemnum",
    "description": "maktx|maktg|txz01|ktext|(?:material)?kurztext",
    "other": (
        "meins|werks|lgort|lgpbe|labst|matkl|mtart|netpr|verpr|stprs|salk3|waers|ebeln|ebelp"
        "|equnr|tplnr|binnum|curbal|siteid|storeloc|issueunit|orderunit|avgcost"
    ),
}
_PATTERNS = [
    (role, re.compile(pattern)) for role, pattern in (*_HEADINGS.items(), *_FIELD_NAMES.items())
]
_REMARK = re.compile(r"[(\[][^(\[]*[)\]]\s*$")


def normalise_heading(heading: str) -> str:
    """Reduce a heading to lower-case words without accents or punctuation.

    >>> normalise_heading("Mfr. Part #"), normalise_heading("mfrPart")
    ('mfr part', 'mfr part')
    """
    spaced = re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading[:200])
    without_accents = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", spaced))
    return " ".join(re.findall(r"[^\W_]+", without_accents.casefold()))


def without_remark(heading: str) -> str:
    """A heading without the remark or unit in brackets at its end."""
    return _REMARK.sub("", heading[:200])


def role_of(heading: str) -> Role | None:
    """What a column with this heading holds, or None if the heading is not known.

    >>> role_of("Vendor"), role_of("Vendor Part No."), role_of("Colour")
    ('supplier', 'code', None)
    """
    # A remark or a unit in brackets does not change what a column holds.
    # `Mfr #` is a number, although `Mfr` alone is a name.
    for text in dict.fromkeys(
        (heading[:200].replace("#", " no "), heading, without_remark(heading))
    ):
        name = normalise_heading(text)
        for role, pattern in _PATTERNS:
            if pattern.fullmatch(name):
                return role
    return None


def roles_of(headings: Sequence[str]) -> list[Role | None]:
    """The role of each column. Those that an earlier run has added are told by their places.

    >>> roles_of(["Item", "status", "canonical code", "description", "duplicate of row", "Notes"])
    ['item', 'other', 'answer', 'answer', 'answer', 'notes']
    """
    roles = [role_of(heading) for heading in headings]
    first = None
    for column, heading in enumerate(headings):
        if heading.startswith("canonical code"):
            first = column
        elif heading.startswith("duplicate of row") and first is not None:
            if column - first <= _MOST_ADDED_COLUMNS:
                roles[first:column] = ["answer"] * (column - first)
            first = None
    return roles


def code_rank(heading: str) -> int:
    """How well a column of codes serves for checking. The maker's own number is the best.

    >>> sorted(["Vendor part no", "Part", "Mfr. P/N"], key=code_rank)
    ['Mfr. P/N', 'Part', 'Vendor part no']
    """
    name = normalise_heading(heading)
    if re.match(rf"(?:{_MAKER}|mpn|mfrpn|herstellerteilenummer)\b", name):
        return 0
    return 2 if re.match(rf"(?:{_SUPPLIER}|idnlf|catalogcode)\b", name) else 1


def is_heading_for_bearings(heading: str) -> bool:
    return bool(re.fullmatch(_BEARINGS, normalise_heading(heading)))


def is_known_heading(heading: str) -> bool:
    return role_of(heading) is not None
