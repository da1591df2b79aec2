"""Tell a suffix that the catalog lacks from the first word of a description.

A suffix that is taken for a description makes another part of the code, which is the worse
mistake. So a short word is a suffix unless it reads as English or as a term of the trade.

>>> [word for word in ("TCXU", "BEV", "W33", "HEAD", "PLLW", "QTY") if looks_like_suffix(word)]
['TCXU', 'BEV', 'W33']
"""

import re

# These words mean "bearing", although each of their letters can also be a suffix of a code.
BEARING_ABBREVIATIONS = ("BRG", "BRGS")

_SHORT_WORDS = """
    AN AS AT BY IF IN IS IT NO OF OK ON OR TO UP WE ALL AND ARE BAD BAR BAY BIG BIN BOX BUT BUY CAN
    CAR DAY DRY DUE END FAN FIT FOR GET GOT HAD HAS HOT HUB LOT LOW MAY MIX NEW NOT NOW OFF OLD ONE
    OUT PER PIT PUT ROW RUN SAW SEE SET THE TOP TWO USE VIA WAS WET
    ALT BLK BLT BRG DE DIA EA EXP FIX FLG HD ID LH LOC MAX MD MIN NDE NON OD OEM PB PC PCS PIL PLK
    PLW PN POS QTY REF REQ RH STD TU CM FT HP KG KW LB LBS MM RPM
"""
_ORDINARY = frozenset(_SHORT_WORDS.split())
_COUNT = re.compile(r"X\d*|\d+(?:X|IN|MM|EA|PCS?|BOLT|BLT|HOLE|RPM|HP|KW|LBS?|KG)")
# A longer number is a stock number, and a single digit is a quantity.
_WITH_DIGITS = re.compile(r"\d{2,4}|(?=.*[A-Z])(?=.*\d)[A-Z\d]{2,6}")
_ENGLISH_START = re.compile(
    r"(?:[^X]|[BCFGPS]L|[BCDFGPTW]R|[CPSTW]H|S[CKMNPQTW]|[DT]W|KN|S[CHPT]R|SP[HL]|[CT]HR|SCH)?"
    r"[AEIOUY](?!X[^AEIOUCHPT])"
)
# Stock systems shorten these by leaving letters out, as in PLLW BLCK.
_TRADE_WORDS = """
    BEARINGS BLOCK BOLT CARTRIDGE COLLAR CONVEYOR DOUBLE FLANGED FLOATING HANGER HOUSING LOCKING
    MOUNTED MOUNTING PEDESTAL PILLOWBLOCK ROLLER SETSCREW SHAFT SPHERICAL SPLIT STANDARD TAKEUP
"""
_LONGEST_SUFFIX = 6


def is_ordinary(word: str) -> bool:
    """Whether a short word is plain English or a common abbreviation, such as FOR or QTY."""
    return word in _ORDINARY or bool(_COUNT.fullmatch(word))


def looks_like_suffix(word: str) -> bool:
    """Whether a normalised word after a code may belong to it. Dashes may join several."""
    if "-" in word and not word[0].isdigit():
        return all(looks_like_suffix(part) or part.isdecimal() for part in word.split("-"))
    if is_ordinary(word):
        return False
    if not word.isalpha():
        return bool(_WITH_DIGITS.fullmatch(word))
    if len(word) <= 3:
        return True
    return len(word) <= _LONGEST_SUFFIX and not _ENGLISH_START.match(word) and not _is_trade(word)


def _is_trade(word: str) -> bool:
    shortened = re.compile(".*".join(map(re.escape, word)))
    return any(map(shortened.match, _TRADE_WORDS.split()))
