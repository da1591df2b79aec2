"""What the words around a code say about it: whose it is, where it ends, and why it is there.

A word is given by its position in `Context.words`. A code covers the words from `first` up to
`stop`, which is not included.
"""

import re
from collections.abc import Set

from configurator.caching import cached_attribute
from configurator.matching.makers import Maker, maker_named
from configurator.matching.readings import Reader
from configurator.matching.subjects import Subject, ends_in_contents, subject_of
from configurator.matching.words import (
    BEARING_ABBREVIATIONS,
    Word,
    is_ordinary,
    looks_like_suffix,
    words_of,
)

# How far from a code we look, in words for its maker and for a word such as "replaces", and in
# characters for its description.
_MAKER_DISTANCE = 12
_RELATION_DISTANCE = 4
_DESCRIPTION_DISTANCE = 120

_BEARING_WORD = re.compile(r"(?i)\b(?:BRGS?|BEARINGS?|PILLOW|FLANGE|TAKE.?UP|INSERT|CARTRIDGE)\b")
# These words relate the part that a text describes to another part, whose code follows them.
_RELATION = re.compile(
    r"FOR|FITS?|WAS|NOT|REPLAC\w+|REPL|SUPERSED\w+|INSTEAD|FORMERLY|PREVIOUSLY|OLD|ALT|ALTERNAT\w+"
    r"|EQUIV\w*|INTERCHANGE\w*|SIMILAR|LIKE|SAME|XREF|SUITS?"
)
# A description that begins with a trademark begins with its brand.
_TRADEMARK = re.compile(r"\s*(\w+)[\u00ae\u2122]")
_FILLER = re.compile("BY|OF|TO|AS|WITH|THE|AN?|P/N|PN|PART|NO")


class Context:
    """A description that is searched for codes, with what the user has said about its line."""

    def __init__(self, text: str, reader: Reader, line: str | None, beside: Set[str]) -> None:
        self.text = text
        self.reader = reader
        self.line = line
        self.words = words_of(text, reader)
        self.mentions_bearings = bool(_BEARING_WORD.search(text))
        self.mentions_inserts = "INSERT" in text.upper()
        self._lines_named_outside = {line} if line else beside
        self._lines_named_in_text = frozenset().union(*[word.lines for word in self.words])

    @cached_attribute
    def subject(self) -> Subject:
        return subject_of(self.text)

    def maker_for(self, named_beside: Word | None) -> Maker:
        """The maker of a code: the one that is named beside it, or else anywhere."""
        if named_beside and (named_beside.other_maker or not self.line):
            return maker_named(named_beside.typed, self.reader.installed)
        if self._lines_named_outside:
            return Maker("ours", lines=self._lines_named_outside)
        brand = next((word.typed for word in self.words if word.lines), "")
        return maker_named(brand, self.reader.installed)

    def maker_of_part(self) -> Maker:
        """The maker that a description names for its own part, whose number stands elsewhere."""
        named = [n for n, word in enumerate(self.words) if word.is_maker and not self.is_aside(n)]
        for position in named:
            if self.words[position].lines:
                return maker_named(self.words[position].typed, self.reader.installed)
        for position in named:
            # A name with a number after it is that of an alternative.
            if self._maker_after(position):
                return Maker("stranger", self.words[position].typed)
        mark = _TRADEMARK.match(self.text)
        return maker_named(mark[1], self.reader.installed) if mark else Maker()

    def is_inside_other_part(self, first: int) -> bool:
        """Whether the code at `first` follows words such as `idler sprocket with`."""
        return ends_in_contents(self.text_before(self.words[first].start))

    def text_before(self, start: int) -> str:
        """The text that may describe a code that begins at the character `start`."""
        return self.text[max(start - _DESCRIPTION_DISTANCE, 0) : start]

    def text_after(self, end: int, next_code: int | None = None) -> str:
        """The text that may describe a code that ends at `end`, up to the word `next_code`."""
        limit = end + _DESCRIPTION_DISTANCE
        if next_code is not None and next_code < len(self.words):
            limit = min(limit, self.words[next_code].start)
        return self.text[end:limit]

    def hinted_lines(self, maker: Word | None) -> Set[str]:
        """The lines that a code most likely belongs to, given the maker named beside it."""
        if maker and maker.lines and not self.line:
            return maker.lines
        return self._lines_named_outside or self._lines_named_in_text

    def maker_of(self, first: int, stop: int) -> Word | None:
        """The maker that is named before a code with no other code between, or right after it."""
        return self._maker_before(first) or self._maker_after(stop)

    def _maker_before(self, first: int) -> Word | None:
        past_punctuation = False
        for position in reversed(range(max(first - _MAKER_DISTANCE, 0), first)):
            word = self.words[position]
            past_punctuation = past_punctuation or not self.words[position + 1].joined
            if word.is_maker:
                return word
            if _RELATION.fullmatch(word.typed) or (past_punctuation and word.is_code_like):
                break
        return None

    def _maker_after(self, stop: int) -> Word | None:
        word, following = self._word_at(stop), self._word_at(stop + 1)
        if word is None or not word.is_maker:
            return None
        has_own_code = following is not None and following.joined and following.is_code_like
        return None if has_own_code else word

    def is_remark(self, first: int, position: int) -> bool:
        """Whether the word at `position` begins a remark, and so is no part of the code before it.

        A remark shows by a change to lower case, or by a wide gap such as " - ".
        """
        code, previous, word = self.words[first], self.words[position - 1], self.words[position]
        changes_case = word.typed.isalpha() and self._is_lower(word) and not self._is_lower(code)
        if word.typed in BEARING_ABBREVIATIONS or (changes_case and is_ordinary(word.typed)):
            return True
        has_wide_gap = word.start - previous.end > 1
        return (changes_case or has_wide_gap) and self._is_followed_by_prose(position)

    def may_be_suffix(self, first: int, stop: int) -> bool:
        """Whether the word after a code may be a suffix that the catalog does not have."""
        word = self.words[stop]
        if word.is_amount or word.is_maker or word.is_abbreviation or self.is_remark(first, stop):
            return False
        # After a comma or a bracket, more words make it the start of a description.
        is_attached = word.joined or self.text[self.words[stop - 1].end : word.start] in "/+."
        return (is_attached or stop + 1 == len(self.words)) and looks_like_suffix(word.typed)

    def is_aside(self, first: int) -> bool:
        """Whether the text only refers to the code at `first`, as in `grease for ZA2207`."""
        if self.is_inside_other_part(first):
            return True
        for word in reversed(self.words[max(first - _RELATION_DISTANCE, 0) : first]):
            if not word.is_maker and not _FILLER.fullmatch(word.typed):
                return bool(_RELATION.fullmatch(word.typed))
        return False

    def _is_followed_by_prose(self, position: int) -> bool:
        word = self._word_at(position + 1)
        return word is not None and word.joined and word.typed.isalpha() and len(word.typed) > 3

    def _is_lower(self, word: Word) -> bool:
        return self.text[word.start : word.end].islower()

    def _word_at(self, position: int) -> Word | None:
        return self.words[position] if position < len(self.words) else None
