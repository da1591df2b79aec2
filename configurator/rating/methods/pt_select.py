"""Rexnord PT Select: the X and Y method, with the cautions of the catalog's selection guide."""

from configurator.messages import Message, Temperature
from configurator.rating.formulas import dn_value
from configurator.rating.methods import Method
from configurator.rating.methods.xy_factors import advise_on_mounting, equivalent_load
from configurator.rating.procedure import rate
from configurator.rating.worksheet import Worksheet

# Outside this range of dn, the catalog says that its life factor a3 may be far from 1.
_LOWEST_DN, _HIGHEST_DN = 20_000, 200_000
# The catalog names the seals' nitrile but not its limit. The maker's Rex catalog gives this, in °F.
_NITRILE_HEAT = 250


def _check_conditions(worksheet: Worksheet) -> None:
    duty = worksheet.duty
    if duty.vertical:
        cause = "The catalog does not rate a vertical shaft"
        worksheet.consult("vertical", cause, worksheet.cite("Table 2"))
    if duty.temperature is not None and duty.temperature > _NITRILE_HEAT:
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
