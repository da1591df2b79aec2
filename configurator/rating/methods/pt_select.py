"""Rexnord PT Select: the X and Y method, with the conditions that its selection guide reserves."""

from configurator.rating.methods.xy_factors import equivalent_load
from configurator.rating.worksheet import Worksheet
from configurator.units import MM_PER_INCH

_USUAL_DN = (20_000, 200_000)


def assess(sheet: Worksheet) -> None:
    if sheet.duty.vertical:
        sheet.consult(
            "vertical", "The catalog does not rate a vertical shaft", sheet.cite("Table 2")
        )
    dn = sheet.need("shaft") * MM_PER_INCH * sheet.rpm
    low, high = _USUAL_DN
    if not low <= dn <= high:
        message = (
            f"DN (bore in mm x rpm) is {dn:,.0f}. Outside {low:,} to {high:,}, lubrication may "
            "change the life by a factor that the catalog does not give."
        )
        sheet.report("warning", "dn", message, sheet.cite("life adjustment"))
    sheet.rate(equivalent_load(sheet))
