"""A quick test that rules out most texts which hold no code, ours or another maker's.

It is exact: it tries every spelling that the slow reading would try, but only against the gates.
So a text that fails it can be answered at once.

>>> from configurator.lines.registry import registry
>>> screen = screen_for(registry())
>>> screen.may_hold_code("VALVE, BALL, 3/4 IN"), screen.may_hold_code("BRG, za22O7")
(False, True)
"""

import re
from collections.abc import Callable, Iterator, Set
from functools import lru_cache

from configurator.caching import Memo
from configurator.checking.whole_code import without_abbreviations
from configurator.lines.registry import Registry
from configurator.matching.readings import (
    any_of,
    digits_for_letters,
    may_be_article,
    reader_for,
    unit_of_article,
)
from configurator.matching.references import maker_key, reference_reader_for
from configurator.matching.vocabulary import maker_names
from configurator.matching.words import (
    MOST_WORDS_IN_A_CODE,
    WEB_ADDRESS,
    has_digit,
    is_one_word,
    typed_words,
)
from configurator.nomenclature.text import any_word, normalise, pack, squeeze

# Neither a code nor a maker's name runs across this.
_END_OF_PHRASE = re.compile(r"(?<=\w)[,;] ")


class Screen:
    """With `beside_our_brand`, it is for texts beside which one of our lines is named."""

    def __init__(self, installed: Registry, beside_our_brand: bool) -> None:
        self._beside_our_brand = beside_our_brand
        self._ours, self._others = reader_for(installed), reference_reader_for(installed)
        catalogs = [line.catalog for line in installed.all_lines.values()]
        self._any_gate = any_of(gate for each in catalogs for gate in each.grammar.gates.values())
        brands = [word for each in catalogs for word in each.spec.brand_words]
        self._maker_name = any_word([*brands, *maker_names()])
        # The descriptions of a list all differ, but they are made of the same few phrases.
        self._first_phrases: Memo[str, bool] = Memo(
            lambda phrase: self._may_be_whole_code(normalise(f"{phrase}, AND MORE"))
        )
        self._phrases = Memo(self._phrase_may_hold_code)
        self._runs = Memo(self._may_be_run)

    def beside(self, lines: Set[str], other_maker: str | None) -> Callable[[str], bool]:
        """The test for texts beside these lines or this maker, whose article numbers count too."""
        if not lines and not other_maker:
            return self.may_hold_code
        ours = [self._ours.installed.lines[line] for line in lines]
        makers = {maker_key(other_maker)} if other_maker else set()

        def is_article(text: str) -> bool:
            number = without_abbreviations(normalise(text))
            if not may_be_article(number):
                return False
            is_ours = any(unit_of_article(line, number) for line in ours)
            return is_ours or bool(makers and self._others.read(number, makers))

        return lambda text: self.may_hold_code(text) or is_article(text)

    def may_hold_code(self, text: str) -> bool:
        if text.isalnum() and text.isascii():
            return self._word_may_be_code(text.upper())
        if is_one_word(text):
            typed = normalise(text)
            return self._may_be_whole_code(typed) or self.names_maker(typed)
        first, *others = phrases = _END_OF_PHRASE.split(text)
        if self._first_phrases[first] if others else self._may_be_whole_code(normalise(text)):
            return True
        return any(map(self._phrases.__getitem__, phrases))

    def names_maker(self, typed: str) -> bool:
        return bool(self._maker_name.search(typed))

    def _word_may_be_code(self, word: str) -> bool:
        """Most cells are plain letters and digits, which need neither normalising nor packing."""
        if self._any_gate(word) or self._maker_name.match(word):
            return True
        return any(map(self._any_gate, digits_for_letters(word)))

    def _passes_gate(self, typed: str) -> bool:
        gate, packed = self._any_gate, pack(typed)
        return bool(gate(packed) or ("-" in packed and gate(packed.replace("-", ""))))

    def _may_be_whole_code(self, typed: str) -> bool:
        typed = without_abbreviations(typed)
        return self._passes_gate(typed) or any(map(self._passes_gate, digits_for_letters(typed)))

    def _may_be_run(self, typed: str) -> bool:
        if not self._passes_gate(typed):
            return False
        if self._beside_our_brand or self._ours.may_read_without_brand(typed):
            return True
        return bool(self._others.any_gate(pack(typed)) or self._others.any_gate(squeeze(typed)))

    def _phrase_may_hold_code(self, phrase: str) -> bool:
        # A maker's name is left out of a code, and makes one of an article number.
        if self.names_maker(normalise(phrase)) or WEB_ADDRESS.search(phrase):
            return True
        if not has_digit(phrase) and phrase.isascii():
            return False
        return any(map(self._runs.__getitem__, _spellings_in(typed_words(phrase))))


def _spellings_in(words: list[str]) -> Iterator[str]:
    """Each run of these words that has a digit, in every spelling that may be read."""
    for first, word in enumerate(words):
        if has_digit(word):
            yield from digits_for_letters(word)
        run = ""
        for added in words[first : first + MOST_WORDS_IN_A_CODE]:
            run = f"{run} {added}" if run else added
            if has_digit(run):
                yield run
                # Another maker's code may end in its bore, and is then read without the unit.
                if run.endswith("IN"):
                    yield run.removesuffix("IN").strip()


@lru_cache(maxsize=8)
def screen_for(installed: Registry, beside_our_brand: bool = False) -> Screen:
    return Screen(installed, beside_our_brand)
