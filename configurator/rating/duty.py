"""These names now stand in `configurator.inputs`."""

from configurator.inputs.duty import (
    DUTY_KEYS,
    SHOCK_FREQUENCIES,
    SHOCKS,
    Duty,
    DutyKeywords,
    ShaftFit,
    Shock,
    ShockFrequency,
    duty_of,
    parse_duty,
)

__all__ = [
    "DUTY_KEYS",
    "SHOCKS",
    "SHOCK_FREQUENCIES",
    "Duty",
    "DutyKeywords",
    "ShaftFit",
    "Shock",
    "ShockFrequency",
    "duty_of",
    "parse_duty",
]
