"""Recognise the unit in a heading, or in a row of units below the headings."""

import re
import unicodedata

# Some of these are not units that a requirement may have. They are known all the same, so that
# a row gets an error that names the unit, and its figure is not read in another one.
_UNITS = frozenset(
    [
        *("lbf", "lbs", "lb", "pounds", "kip", "kips", "kn", "n", "dan", "kgf", "kg"),
        *("t", "ton", "tons", "tonnes", "in", "inch", "inches", "mm", "cm", "m", "ft"),
        *("f", "c", "k", "deg", "%", "rpm", "hz", "rad/s", "m/s", "fpm", "hp", "kw", "w"),
        *("h", "hr", "hrs", "hours", "days", "weeks", "months", "years", "yr", "yrs"),
        *("nm", "knm", "lbf-in", "lbf-ft"),
        *("ea", "each", "pc", "pcs", "usd", "eur", "gbp", "$", "€", "£"),
    ]
)
_OTHER_SPELLINGS = {
    r"(?:1|r|rev|revs|u|tr)? ?/ ?min|min ?\^?[-−]1|r\.p\.m": "rpm",
    r"(?:°|deg(?:rees?)?\.?) ?c|celsius": "c",
    r"(?:°|deg(?:rees?)?\.?) ?f|fahrenheit": "f",
    r"°|degrees": "deg",
    r'["”]|′′': "in",
    r"newtons?": "n",
    r"n[-·.* ]m": "nm",
    r"lbf?s?[-·.* ]?in|in[-·.* ]?lbf?s?": "lbf-in",
    r"lbf?s?[-·.* ]?ft|ft[-·.* ]?lbf?s?": "lbf-ft",
}
_LONGEST_UNIT = 20
_LONGEST_HEADING = 200
_UNIT_START = re.compile(r"[\s_,/]+|(?=[(\[°%])")


def unit_named(cell: str) -> str | None:
    """The unit that a whole cell names, in its usual spelling.

    >>> unit_named("[kN]"), unit_named("1/min"), unit_named("Speed")
    ('kn', 'rpm', None)
    """
    if len(cell) > _LONGEST_UNIT:
        return None
    text = unicodedata.normalize("NFKC", cell.replace("º", "°")).lower().strip("()[].: \t\r\n")
    text = text.removeprefix("in ") if text.removeprefix("in ") in _UNITS - {"lb", "lbf"} else text
    if text in _UNITS:
        return text
    return next(
        (unit for other, unit in _OTHER_SPELLINGS.items() if re.fullmatch(other, text)), None
    )


def split_unit(heading: str) -> tuple[str, str]:
    """A heading without the unit at its end, and that unit, which is empty if there is none.

    >>> split_unit("Radial load (kN)"), split_unit("Temp. °C"), split_unit("Tag")
    (('Radial load', 'kn'), ('Temp.', 'c'), ('Tag', ''))
    """
    for gap in _UNIT_START.finditer(heading[:_LONGEST_HEADING], 1):
        if unit := unit_named(heading[gap.end() :]):
            return heading[: gap.start()].strip(), unit
    return heading, ""
