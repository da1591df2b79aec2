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
from configurator.checking.readings import any_of
from configurator.checking.whole_code import without_abbreviations
from configurator.lines.registry import Registry
from configurator.nomenclature.text import any_word, normalise, pack

# No code runs across one of these marks. A comma between two digits may be a decimal comma.
_END_OF_PHRASE = re.compile(r"[;:()]|,(?!\d)")


class Screen:
    def __init__(self, installed: Registry) -> None:
        catalogs = [line.catalog for line in installed.all_lines.values()]
        self._gate = any_of(gate for each in catalogs for gate in each.grammar.gates.values())
        brands = [word for each in catalogs for word in each.spec.brand_words]
        self._maker_name = any_word([*brands, *maker_names()])
        # The descriptions of a list all differ, but they are made of the same few phrases.
        self._phrases = Memo(self._phrase_may_hold_code)

    def may_hold_code(self, text: str, *, knows_maker: bool = False) -> bool:
        """With `knows_maker`, a maker is named outside the text, so an article number counts."""
        typed = without_abbreviations(normalise(text))
        # A maker's name is left out of a code, and makes one of an article number.
        if self._may_be_code(typed) or self.names_maker(typed):
            return True
        if knows_maker and may_be_article(typed):
            return True
        if text.isalnum() and text.isascii():
            return False
        if WEB_ADDRESS.search(text):
            return True
        return any(map(self._phrases.__getitem__, _END_OF_PHRASE.split(text)))

    def names_maker(self, typed: str) -> bool:
        return bool(self._maker_name.search(typed))

    def _passes_gate(self, typed: str) -> bool:
        packed = pack(typed)
        return bool(self._gate(packed) or ("-" in packed and self._gate(packed.replace("-", ""))))

    def _may_be_code(self, typed: str) -> bool:
        return self._passes_gate(typed) or any(map(self._passes_gate, digits_for_letters(typed)))

    def _phrase_may_hold_code(self, phrase: str) -> bool:
        if not has_digit(phrase) and phrase.isascii():
            return False
        # These are the runs of words that end at the current one.
        runs: list[str] = []
        for word in typed_words(phrase):
            runs = [f"{run} {word}" for run in runs[1 - MOST_WORDS_IN_A_CODE :]]
            if any(map(self._passes_gate, filter(has_digit, runs))):
                return True
            if has_digit(word) and self._may_be_code(word):
                return True
            # Another maker's code may end in its bore, and is then read without the unit.
            if word.endswith("IN") and any(self._passes_gate(run[:-2].strip()) for run in runs):
                return True
            runs.append(word)
        return False


@lru_cache(maxsize=4)
def screen_for(installed: Registry) -> Screen:
    return Screen(installed)
