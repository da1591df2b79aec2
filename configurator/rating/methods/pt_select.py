"""Rexnord PT Select: the X and Y method, with the cautions of the catalog's selection guide."""

from configurator.messages import (
    Message,
    Temperature,
)
from configurator.quantities import FLOAT_NOISE
from configurator.rating.formulas import dn_value
from configurator.rating.methods import Method
from configurator.rating.methods.xy_factors import advise_on_mounting, equivalent_load
from configurator.rating.procedure import rate
from configurator.rating.worksheet import Worksheet

# Outside these ranges of dn and of °F, the catalog says that its life factor a3 may be far from 1.
# That is no limit for the grease or the seals, which the catalog does not state.
_LOWEST_DN, _HIGHEST_DN = 20_000, 200_000
_COLDEST, _HOTTEST = -40, 275
# The catalog names the seals' nitrile but not its limit. The maker's Rex catalog gives this, in °F.
_NITRILE_HEAT = 250


def _check_conditions(worksheet: Worksheet) -> None:
    duty = worksheet.duty
    if duty.vertical:
        cause = "The catalog does not rate a vertical shaft"
        worksheet.consult("vertical", cause, worksheet.cite("Table 2"))
    if duty.temperature is not None:
        _check_temperature(worksheet, duty.temperature)


def _check_temperature(worksheet: Worksheet, degrees: float) -> None:
    if not _COLDEST - FLOAT_NOISE <= degrees <= _HOTTEST + FLOAT_NOISE:
        cause = Message(
            "Outside {coldest} to {hottest}, the life needs a factor that the catalog lacks",
            coldest=Temperature(_COLDEST),
            hottest=Temperature(_HOTTEST),
        )
        worksheet.consult("temperature", cause, worksheet.cite("life adjustment"))
    elif degrees > _NITRILE_HEAT:
        message = Message(
            "The seals are nitrile, which the maker's Rex catalog limits to {limit} in continuous "
            "use; ask the maker.",
            limit=Temperature(_NITRILE_HEAT),
        )
        worksheet.not_made("heat", message, worksheet.cite("seal types"), severity="warning")


def _assess(worksheet: Worksheet) -> None:
    advise_on_mounting(worksheet)
    _advise_on_lubrication(worksheet)
    rate(worksheet, equivalent_load(worksheet))


def _advise_on_lubrication(worksheet: Worksheet) -> None:
    dn = dn_value(worksheet.need("shaft"), worksheet.rpm)
    if not _LOWEST_DN <= dn <= _HIGHEST_DN:
        message = (
            f"DN (bore in mm x rpm) is {dn:,.0f}. Outside {_LOWEST_DN:,} to {_HIGHEST_DN:,}, "
            "lubrication may change the life by a factor that the catalog does not give."
        )
        worksheet.report("note", "dn", message, worksheet.cite("life adjustment"))


METHOD = Method(_check_conditions, _assess)
