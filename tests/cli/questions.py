"""Seeded questions for each command, from plain ones to those that raise many warnings."""

import random

from configurator import options

from support import LINES, OTHER_MAKERS, ROOT, standard_units

_ODD_CODES = [
    *OTHER_MAKERS,
    *("2207U", "ZS-8", "ZA-2216", "KP5407YF", "RPB-208-C", "VER-19", "ZA2207 QX", "UC205", "P208"),
    *("02 BCP 100M GR", "01 B 207 EX", "SNL 518-615", "UKF207+H2307", "NP-39 2-3/16 stainless"),
    *("2 inch pillow block", "4 bolt flange 1-7/16 stainless", "grease for ZA2207", "x" * 150),
    *("ZHT8-5207-12", "ZA2207 or NP-39 or MP-31", "带座轴承 " * 20 + "UCP205"),
]
_LINES = [line for line in LINES if standard_units(line)]
_BORES = ["1", "1-7/16", "1-15/16", "2-7/16", "2-15/16", "3-7/16", "40mm", "60mm", "100mm"]
_HOUSINGS = ["pillow-block", "flange", "take-up", "piloted-flange"]
_CONDITIONS = [
    ["--thrust", "150lbf", "600lbf"],
    ["--temperature", "-45F", "180F", "230F", "300F", "390F"],
    ["--environment", "dust", "wet", "abrasive", "washdown", "chemicals"],
    ["--shock", "light", "heavy"],
    ["--hours", "5000", "30000", "100000"],
    ["--load-angle", "up", "left", "rotating"],
    ["--viscosity", "32", "220"],
    ["--cleanliness", "severe"],
    ["--reliability", "99"],
    ["--units", "metric"],
    ["--vertical"],
]


class Questions:
    """Each method gives the arguments of one question to the command of its name."""

    def __init__(self, seed):
        self._random = random.Random(seed)
        self._pick = self._random.choice

    def _unit(self):
        return self._pick(standard_units(self._pick(_LINES)))

    def _code(self):
        return self._pick(_ODD_CODES) if self._random.random() < 0.4 else self._unit().code

    def _conditions(self):
        share = self._pick([0.1, 0.3, 0.7])
        chosen = [each for each in _CONDITIONS if self._random.random() < share]
        speed = ["--rpm", self._pick(["5", "90", "600", "1.750", "1800", "3600"])]
        return speed + [
            f"{flag}={self._pick(values)}" if values else flag for flag, *values in chosen
        ]

    def _duty(self):
        return ["--radial", self._pick(["40lbf", "500lbf", "2000lbf", "40kN"]), *self._conditions()]

    def _perhaps(self, *arguments):
        return list(arguments) if self._random.random() < 0.4 else []

    def check(self):
        code = self._code()
        cut = self._random.randrange(len(code))
        return ["check", "--", self._pick([code, code[:cut] + self._pick("0K7") + code[cut + 1 :]])]

    def show(self):
        flags = self._perhaps("--rpm", "3000") + self._perhaps("--units", "metric")
        return ["show", self._code(), *flags]

    def life(self):
        return ["life", self._pick([self._code(), self._unit().code]), *self._duty()]

    def select(self):
        bore = ["--bore", self._pick(_BORES), "--housing", self._pick(_HOUSINGS)]
        return ["select", *bore, *self._duty(), *self._perhaps("--why-not", self._unit().code)]

    def shaft(self):
        if self._random.random() < 0.3:
            files = sorted((ROOT / "examples" / "applications").glob("*.yaml"))
            hot = self._perhaps("--temperature", "300F")
            return ["select", "--application", self._pick(files), *hot]
        span = self._pick([30, 60, 96, 140])
        load = f"force, force={self._pick([200, 900, 4000])}lbf, at={self._pick([12, span + 9])}in"
        flags = self._perhaps("--bore", self._pick(_BORES)) or ["--line", self._pick(_LINES)]
        flags += [each for each in self._conditions() if not each.startswith("--load-angle")]
        return ["select", "--span", f"{span}in", "--load", load, *flags]

    def interchange(self):
        return ["interchange", self._code(), *self._perhaps(*self._duty())]

    def against(self):
        old = self._unit()
        alike = [
            unit
            for unit in standard_units(self._pick(_LINES))
            if (unit["shaft"], unit["kind"]) == (old["shaft"], old["kind"])
        ]
        new = self._pick(alike).code if alike else self._code()
        return ["interchange", old.code, "--against", new, *self._perhaps(*self._duty())]

    def measured(self):
        flags = self._perhaps("--bolt-spacing", self._pick(["5", "7-1/8"]))
        flags += self._perhaps("--centre-height", self._pick(["1-7/8", "2-3/4"]))
        flags += self._perhaps("--bolts", "2")
        housing = ["--housing", "pillow-block"] if flags else ["--housing", self._pick(_HOUSINGS)]
        return ["interchange", "--bore", self._pick([*_BORES, "1.9"]), *housing, *flags]

    def options(self):
        line = self._pick(_LINES)
        units = [self._pick(standard_units(line)) for _ in range(2)]
        fields = [name for name in options(line).fields if self._random.random() < 0.3]
        choices = [f"{name}={self._pick(units).fields.get(name) or '-'}" for name in fields]
        return ["options", "--line", line, *choices]

    def search(self):
        extra = self._pick(["", "stainless", "split", "500 rpm 20 kN", "for the old kiln " * 8])
        words = f"{self._pick(_BORES)} {self._pick(_HOUSINGS)} {extra}"
        return ["search", self._pick([words, words, self._code()[:5], self._code()])]
