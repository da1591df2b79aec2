"""What a column's heading says that it holds, in any language of catalogs/vocabulary/."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import Any, Literal, NamedTuple, get_args

from configurator.matching.vocabulary import entries_of, folded, languages, spellings_of, words_for

# An `item` is as often the user's own number as the maker's. An `answer` is a column that we
# added in an earlier run. `other` is known to hold no codes, such as a quantity or a bin.
# Where a heading fits several of these, the first one counts.
Role = Literal[
    "answer", "maker", "supplier", "code", "item", "description", "notes", "bore", "other"
]
_ROLES: tuple[Role, ...] = get_args(Role)

_LONGEST_HEADING = 200
# `interchange` with a stock list adds the most, from the canonical code on.
_MOST_ADDED_COLUMNS = 10
_USUAL_CODE_RANK = 1
_REMARK = re.compile(r"[(\[（][^(\[（]*[)\]）]\s*$")
_CURRENCY = re.compile(r"(?<=\w) (?:in )?(?:usd|eur|gbp|cad|aud|chf|pln|brl|mxn|try|cny|rub|pcs)$")


class _Entry(NamedTuple):
    """One heading of the vocabulary. Each of its `words` may have several spellings."""

    content: str
    rank: int
    words: tuple[str, ...]


def _named_words(language: Mapping[str, Any], name: re.Match[str]) -> str:
    return str(language["heading_words"][name[1]])


def _entries() -> Iterator[_Entry]:
    for language in languages():
        for content, ranks in language.get("headings", {}).items():
            for rank, text in enumerate([ranks] if isinstance(ranks, str) else ranks):
                spelt_out = re.sub(r"\$(\w+)", partial(_named_words, language), text)
                for entry in entries_of(",".join(spellings_of(spelt_out))):
                    yield _Entry(content, rank, tuple(entry.split()))


@cache
def _entries_by_word() -> dict[str, list[_Entry]]:
    """The entries by a word that each must have. Those without such a word are under ""."""
    found: dict[str, list[_Entry]] = {}
    for entry in _entries():
        needed = (word for word in entry.words if not set(word) & set("*?."))
        for spelling in next(needed, "").split("/"):
            found.setdefault(spelling, []).append(entry)
    return found


@cache
def _pattern_of(words: tuple[str, ...]) -> re.Pattern[str]:
    """A pattern for a normalised heading with a space after it."""
    parts = []
    for word in words:
        spellings = word.removesuffix("?").replace("/", "|").replace("*", r"\w*")
        optional = "?" if word.endswith("?") else ""
        parts.append(r"(?:\w+ ){0,3}" if word == "..." else f"(?:(?:{spellings}) ){optional}")
    return re.compile("".join(parts))


def normalise_heading(heading: str) -> str:
    """Reduce a heading to lower-case words without accents or punctuation.

    >>> normalise_heading("Mfr. Part #"), normalise_heading("mfrPart")
    ('mfr part', 'mfr part')
    """
    spaced = re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading[:_LONGEST_HEADING])
    return " ".join(re.findall(r"[^\W_]+", folded(spaced)))


def without_remark(heading: str) -> str:
    """A heading without the remark or unit in brackets at its end."""
    return _REMARK.sub("", heading[:_LONGEST_HEADING])


@lru_cache(maxsize=4096)
def contents_of(heading: str) -> Mapping[str, int]:
    """What a column with this heading may hold, by the keys of the vocabulary's `headings`.

    Each has a rank. Of several columns for one content, the lowest rank is the best.

    >>> contents_of("Qty on hand")["quantity"], contents_of("Cantidad")["quantity"]
    (0, 1)
    >>> [min(contents_of(each)) for each in ("Unit cost ($)", "Mindestbestand", "库位")]
    ['cost', 'min', 'location']
    """
    # "Price/unit" is a price, but "Price unit" is the number of pieces that a price is for.
    heading = re.sub(r"(?i)/ ?unit", " per unit", heading[:_LONGEST_HEADING])
    entries = _entries_by_word()
    found: dict[str, int] = {}
    # `Mfr #` is a number, although `Mfr` alone is a name. A remark in brackets changes nothing.
    for text in dict.fromkeys((heading.replace("#", " no "), heading, without_remark(heading))):
        name = _CURRENCY.sub("", normalise_heading(text))
        for word in ("", *name.split()) if name else ():
            for content, rank, words in entries.get(word, ()):
                if _pattern_of(words).fullmatch(f"{name} "):
                    found[content] = min(rank, found.get(content, rank))
        if found.keys() - {"other"}:
            break
    return found


def role_of(heading: str) -> Role | None:
    """What a column with this heading means for reading codes, or None if it is not known.

    >>> role_of("Vendor"), role_of("Vendor Part No."), role_of("Colour"), role_of("Наименование")
    ('supplier', 'code', None, 'description')
    """
    contents = contents_of(heading)
    if "bearings" in contents:
        return "code"
    return next((role for role in _ROLES if role in contents), "other" if contents else None)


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
    return contents_of(heading).get("code", _USUAL_CODE_RANK)


def is_heading_for_bearings(heading: str) -> bool:
    return "bearings" in contents_of(heading)


def is_total(cell: str) -> bool:
    """Whether a cell is the label of a total, perhaps with its figure.

    >>> is_total("Итого: 43"), is_total("Sub-total"), is_total("Total oil")
    (True, True, False)
    """
    return bool(_total_label().match(cell))


@cache
def _total_label() -> re.Pattern[str]:
    words = {word for each in languages() for word in entries_of(each.get("totals", ""))}
    labels = "|".join(word.replace(" ", "[- ]") for word in words | words_for("totals"))
    return re.compile(rf"\s*(?:{labels})[\W\d_]*$", re.IGNORECASE)


def is_known_heading(heading: str) -> bool:
    return bool(contents_of(heading))
