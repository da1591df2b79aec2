"""A quick test that rules out most texts which hold no code, ours or another maker's.

It is exact: it tries every spelling that the slow reading would try, but only against the gates.
So a text that fails it can be answered at once.

>>> from configurator.lines.registry import registry
>>> screen = screen_for(registry())
>>> screen.may_hold_code("VALVE, BALL, 3/4 IN"), screen.may_hold_code("BRG, za 22O7")
(False, True)
"""

import re
from functools import lru_cache

from configurator.caching import Memo
from configurator.checking.article_numbers import may_be_article
from configurator.checking.letters_for_digits import digits_for_letters
from configurator.checking.maker_names import maker_names
from configurator.checking.prose import MOST_WORDS_IN_A_CODE, WEB_ADDRESS, has_digit, typed_words
from configurator.checking.readings import reader_for
from configurator.checking.reference_reading import reference_reader_for
from configurator.checking.whole_code import without_abbreviations
from configurator.lines.registry import Registry
from configurator.nomenclature.text import any_word, normalise, pack

# Neither a code nor a maker's name runs across this.
_END_OF_PHRASE = re.compile(r"(?<=\w)[,;] ")


class Screen:
    """With `beside_our_brand`, it is for texts beside which one of our lines is named."""

    def __init__(self, installed: Registry, beside_our_brand: bool) -> None:
        self._ours, self._others = reader_for(installed), reference_reader_for(installed)
        self._beside_our_brand = beside_our_brand
        ours = self._ours
        self._may_be_ours = ours.may_read if beside_our_brand else ours.may_read_without_brand
        lines = installed.all_lines.values()
        brands = [word for line in lines for word in line.catalog.spec.brand_words]
        self._maker_name = any_word([*brands, *maker_names()])
        # The descriptions of a list all differ, but they are made of the same few phrases.
        self._first_phrases: Memo[str, bool] = Memo(
            lambda phrase: self._may_be_whole_code(f"{phrase}, AND MORE")
        )
        self._phrases = Memo(self._phrase_may_hold_code)

    def may_hold_code(self, text: str, *, beside_other_maker: bool = False) -> bool:
        knows_maker = beside_other_maker or self._beside_our_brand
        if knows_maker and may_be_article(without_abbreviations(normalise(text))):
            return True
        if text.isalnum() and text.isascii():
            # One plain word has no runs, and needs no normalising.
            word = text.upper()
            return self._may_be_code(word) or (word.isalpha() and self.names_maker(word))
        first, *others = _END_OF_PHRASE.split(text)
        if not others:
            return self._may_be_whole_code(text) or self._phrases[text]
        if self._first_phrases[first] or self._phrases[first]:
            return True
        return any(map(self._phrases.__getitem__, others))

    def names_maker(self, typed: str) -> bool:
        return bool(self._maker_name.search(typed))

    def _may_be_whole_code(self, text: str) -> bool:
        return self._may_be_code(without_abbreviations(normalise(text)))

    def _may_be_code(self, typed: str) -> bool:
        if self._ours.may_read(typed) or self._may_be_reference(typed):
            return True
        return any(map(self._ours.may_read, digits_for_letters(typed)))

    def _may_be_reference(self, typed: str) -> bool:
        gate, packed = self._others.any_gate, pack(typed)
        return bool(gate(packed) or ("-" in packed and gate(packed.replace("-", ""))))

    def _may_be_run(self, typed: str) -> bool:
        return self._may_be_ours(typed) or self._may_be_reference(typed)

    def _phrase_may_hold_code(self, phrase: str) -> bool:
        # A maker's name is left out of a code, and makes one of an article number.
        if self.names_maker(normalise(phrase)) or WEB_ADDRESS.search(phrase):
            return True
        if not has_digit(phrase) and phrase.isascii():
            return False
        # These are the runs of words that end at the current one.
        runs: list[str] = []
        for word in typed_words(phrase):
            runs = [*[f"{run} {word}" for run in runs[1 - MOST_WORDS_IN_A_CODE :]], word]
            if any(map(self._may_be_run, filter(has_digit, runs))):
                return True
            if not has_digit(word):
                continue
            if any(map(self._may_be_ours, digits_for_letters(word))):
                return True
            # Another maker's code may end in its bore, and is then read without the unit.
            if word.endswith("IN") and any(self._may_be_reference(run[:-2]) for run in runs):
                return True
        return False


@lru_cache(maxsize=8)
def screen_for(installed: Registry, beside_our_brand: bool = False) -> Screen:
    return Screen(installed, beside_our_brand)
