"""What the words around a code say about it: whose it is, where it ends, and why it is there.

A word is given by its position in `Context.words`. A code covers the words from `first` up to
`stop`, which is not included.
"""

import re
from collections.abc import Set

from configurator.caching import cached_attribute
from configurator.lines.registry import Registry
from configurator.matching.described import read_description
from configurator.matching.makers import Maker, maker_named, maker_names
from configurator.matching.subjects import (
    TextSubject,
    ends_in_contents,
    ends_in_held_unit,
    is_name_of_other_part,
    is_only_hardware,
    mentions_bearings,
    names_bare_housing,
    subject_of,
)
from configurator.matching.vocabulary import terms_in, words_for
from configurator.matching.words import (
    Word,
    is_bearing_abbreviation,
    is_ordinary,
    looks_like_suffix,
    words_of,
)

# How far from a code we look, in words for its maker and for a word such as "replaces", and in
# characters for its description.
_MAKER_DISTANCE = 12
_RELATION_DISTANCE = 4
_DESCRIPTION_DISTANCE = 120

# A description that begins with a trademark begins with its brand.
_TRADEMARK = re.compile(r"\s*(\w+)[\u00ae\u2122]")


class Context:
    """A description that is searched for codes, with what is known from outside it.

    `line` is the only line of ours to read it in. `beside` has our lines that are named outside the
    text, and `makers` the keys of the other makers. `vouched` says that its row or its list is
    about bearings.
    """

    def __init__(
        self,
        text: str,
        installed: Registry,
        line: str | None = None,
        beside: Set[str] = frozenset(),
        makers: Set[str] = frozenset(),
        vouched: bool = False,
    ) -> None:
        self.text, self.installed, self.line = text, installed, line
        self.makers, self.vouched = makers, vouched
        self.words = words_of(text, installed)
        self._lines_named_outside = {line} if line else beside
        self._lines_named_in_text = frozenset().union(*[word.lines for word in self.words])

    @cached_attribute
    def subject(self) -> TextSubject:
        return subject_of(self.text)

    @cached_attribute
    def mentions_bearings(self) -> bool:
        return mentions_bearings(self.text)

    @cached_attribute
    def names_bare_housing(self) -> bool:
        return names_bare_housing(self.text)

    @cached_attribute
    def mentions_inserts(self) -> bool:
        return any(term.value == "insert" for term in terms_in(self.text))

    @cached_attribute
    def may_have_weak_codes(self) -> bool:
        """If this is false, no weak code could be credible, and so none need be read."""
        if self.subject == "unnamed":
            return self.vouched or bool(read_description(self.text).possible_bores)
        return self.subject not in ("other part", "other bearing", "neighbour")

    @cached_attribute
    def names_a_maker(self) -> bool:
        return bool(self._lines_named_outside) or any(word.is_maker for word in self.words)

    def maker_for(self, named_beside: Word | None) -> Maker:
        """The maker of a code: the one that is named beside it, or else anywhere."""
        if named_beside and (named_beside.other_maker or not self.line):
            return maker_named(named_beside.typed, self.installed)
        if self._lines_named_outside:
            return Maker("ours", lines=self._lines_named_outside)
        brand = next((word.typed for word in self.words if word.lines), "")
        return maker_named(brand, self.installed)

    def maker_of_part(self) -> Maker:
        """The maker that a description names for its own part, whose number stands elsewhere."""
        named = [n for n, word in enumerate(self.words) if word.is_maker and not self.is_aside(n)]
        for position in named:
            if self.words[position].lines:
                return maker_named(self.words[position].typed, self.installed)
        for position in named:
            # A name with a number after it is that of an alternative.
            if self._maker_after(position):
                return Maker("stranger", self.words[position].typed)
        mark = _TRADEMARK.match(self.text)
        return maker_named(mark[1], self.installed) if mark else Maker()

    def is_inside_other_part(self, first: int) -> bool:
        """Whether the code at `first` follows words such as `idler sprocket with`."""
        return self._has_contents and ends_in_contents(self.text_before(self.words[first].start))

    @cached_attribute
    def _has_contents(self) -> bool:
        return any(term.section in ("contains", "serves") for term in terms_in(self.text))

    def text_before(self, start: int) -> str:
        """The text that may describe a code that begins at the character `start`."""
        return self.text[max(start - _DESCRIPTION_DISTANCE, 0) : start]

    def text_after(self, end: int, next_code: int | None = None) -> str:
        """The text that may describe a code that ends at `end`, up to the word `next_code`."""
        limit = end + _DESCRIPTION_DISTANCE
        if next_code is not None and next_code < len(self.words):
            limit = min(limit, self.words[next_code].start)
        return self.text[end:limit]

    def gap_before(self, position: int) -> str:
        return self.text[self.words[position - 1].end : self.words[position].start]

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
            # A bore such as 2-7/16 ends the codes of some makers.
            ends_code = word.is_code_like or (word.is_amount and word.typed[-1].isdigit())
            if self._refers(word) or (past_punctuation and ends_code):
                break
        return None

    def _maker_after(self, stop: int) -> Word | None:
        word, following = self._word_at(stop), self._word_at(stop + 1)
        if word is None or not word.is_maker:
            return None
        has_own_code = following is not None and following.joined and following.is_code_like
        return None if has_own_code else word

    def short_name_beside(self, first: int, stop: int) -> str | None:
        """The brand whose short name, such as TIM, stands right before or after a code."""
        brands = maker_names(self.installed).brand_of_short_name
        beside = [*self.words[max(first - 1, 0) : first], *self.words[stop : stop + 1]]
        return next((brands[word.typed] for word in beside if word.typed in brands), None)

    def is_another_number(self, first: int, stop: int, *, is_housing: bool) -> bool:
        """Whether a weak code is more likely a machine's tag, or the end of a longer number."""
        previous = self.words[first - 1] if first and self.words[first].joined else None
        following = (
            self._word_at(stop) if stop < len(self.words) and self.words[stop].joined else None
        )
        is_name = previous and (previous.is_maker or self.short_name_beside(first, first))
        is_letters = previous and previous.typed.isalpha() and looks_like_suffix(previous.typed)
        # A maker's name begins no code, and nor does a word such as SS or BRG.
        if previous and is_letters and not is_name and not terms_in(previous.typed):
            return True
        if not is_housing:
            return False
        # A plant tags its pumps P-205, and its tanks T-207.
        for word in filter(None, (previous, following)):
            terms = terms_in(self.text[word.start : word.end])
            is_label = any(term.section == "sizes" and term.value == "bore" for term in terms)
            if not is_label and any(term.value == "neighbour" for term in terms):
                return True
        # The description of a bearing may name the housing that it goes in.
        others = [
            *self.words[:first][-_MAKER_DISTANCE:],
            *self.words[stop : stop + _MAKER_DISTANCE],
        ]
        is_bearing = self.subject == "bearing" or read_description(self.text).housing == "insert"
        return is_bearing and any(word.is_code_like for word in others)

    def is_remark(self, first: int, position: int) -> bool:
        """Whether the word at `position` begins a remark, and so is no part of the code before it.

        A remark shows by a change to lower case, or by a wide gap such as " - ".
        """
        code, previous, word = self.words[first], self.words[position - 1], self.words[position]
        changes_case = word.typed.isalpha() and self._is_lower(word) and not self._is_lower(code)
        if is_bearing_abbreviation(word.typed) or (changes_case and is_ordinary(word.typed)):
            return True
        has_wide_gap = word.start - previous.end > 1
        # The Russian words В and С look like suffixes.
        is_other_script = not self.text[word.start].isascii()
        return (changes_case or has_wide_gap or is_other_script) and self._is_followed_by_prose(
            position
        )

    def may_be_suffix(self, first: int, stop: int) -> bool:
        """Whether the word after a code may be a suffix that the catalog does not have."""
        word = self.words[stop]
        if word.is_amount or word.is_maker or word.is_abbreviation or self.is_remark(first, stop):
            return False
        # After a comma or a bracket, more words make it the start of a description.
        is_attached = word.joined or self.gap_before(stop) in "/+."
        return (is_attached or stop + 1 == len(self.words)) and looks_like_suffix(word.typed)

    def is_aside(self, first: int) -> bool:
        """Whether the text only refers to the code at `first`, as in `grease for ZA2207`."""
        if self.is_inside_other_part(first):
            return True
        for word in reversed(self.words[max(first - _RELATION_DISTANCE, 0) : first]):
            if not word.is_maker and word.typed.lower() not in words_for("before_a_code"):
                return self._refers(word)
        return False

    def says_what_part_fits(self, first: int, stop: int, *, is_housing: bool) -> bool:
        """Whether a code only says which unit a part fits, as in `bolt M12 UCP205`."""
        if not first:
            has_noun = stop < len(self.words) and self.words[stop].joined
            return has_noun and is_only_hardware(self.text_after(self.words[stop - 1].end))
        before = self.text_before(self.words[first].start)
        return is_name_of_other_part(before) or (not is_housing and ends_in_held_unit(before))

    def _refers(self, word: Word) -> bool:
        """Whether a word such as "replaces" relates this part to another, whose code follows."""
        return any(term.section == "refers" for term in terms_in(self.text[word.start : word.end]))

    def _is_followed_by_prose(self, position: int) -> bool:
        word = self._word_at(position + 1)
        return word is not None and word.joined and word.typed.isalpha() and len(word.typed) > 3

    def _is_lower(self, word: Word) -> bool:
        return self.text[word.start : word.end].islower()

    def _word_at(self, position: int) -> Word | None:
        return self.words[position] if position < len(self.words) else None
