"""The names of the life checks.

Users' programs read them in `Finding.rule` and in `Life.unchecked`, so they stay.
"""

from typing import Literal

LifeCheck = Literal[
    "abutment",
    "adapter-thrust",
    "cap-load",
    "casting-load",
    "casting-shock",
    "casting-thrust",
    "casting-unrated",
    "catalog",
    "clearance",
    "code",
    "cold",
    "cover-lock",
    "dn",
    "expansion-thrust",
    "fit-up",
    "frame-load",
    "heat",
    "heat-treatment",
    "heavy-load",
    "high-load",
    "high-speed",
    "hot",
    "hot-rating",
    "hours",
    "housing-thrust",
    "load-limit",
    "lock",
    "lubricant",
    "minimum-load",
    "modified-life",
    "oscillation",
    "precision-bore",
    "press-fit",
    "pure-thrust",
    "reliability",
    "seal",
    "seal-unrated",
    "shafting",
    "shock",
    "shoulder",
    "side-load",
    "slow",
    "special-seals",
    "speed",
    "speed-at-load",
    "speed-unknown",
    "static",
    "static-load",
    "temperature",
    "temperature-unknown",
    "thrust",
    "thrust-collar",
    "thrust-lubricant",
    "thrust-range",
    "thrust-ratio",
    "two-ratings",
    "unrated",
    "velocity",
    "vertical",
]

# These checks have a rule of their own for the finding that says why they were not made.
NOT_MADE_RULES: dict[LifeCheck, LifeCheck] = {
    "seal": "seal-unrated",
    "speed": "speed-unknown",
    "temperature": "temperature-unknown",
}


def rule_of(check: LifeCheck) -> str:
    """The rule id that the findings of a check have.

    >>> rule_of("speed")
    'life.speed'
    """
    return f"life.{check}"
