"""Find a storeroom list's columns of quantities and money by their headings."""

import re
from collections.abc import Mapping
from typing import Literal

from configurator.errors import InputError
from configurator.lists.columns import column_by_name
from configurator.lists.header import Header
from configurator.lists.headings import normalise_heading, without_remark
from configurator.results import Finding

# A `price_unit` is the number of pieces that the cost is for, as in SAP.
Content = Literal["quantity", "cost", "value", "price_unit", "currency", "issue_unit", "location"]

CURRENCY_CODES = "usd|eur|gbp|cad|aud|nzd|chf|sek|nok|dkk|pln|czk|inr|mxn|brl|zar|jpy|cny"

_QUANTITY = r"(?:qty|quantity|qnty|quan)"
_ON_HAND = r"(?:on ?hand|in stock|oh)"
# Each pattern is for a whole normalised heading. An earlier one is preferred to a later one.
_HEADINGS: dict[Content, tuple[str, ...]] = {
    "quantity": (
        rf"(?:total )?(?:{_QUANTITY} |stock |units |balance )?{_ON_HAND}(?: {_QUANTITY}| balance)?"
        rf"|qoh|soh|(?:stock|inventory|current) (?:{_QUANTITY}|level|balance|stock)|total stock"
        r"|unrestricted(?: use)?(?: stock)?|labst|lbkum|curbal|(?:lager)?bestand|existencias?",
        rf"(?:total )?{_QUANTITY}|balance|count|pcs|pieces|menge|anzahl|quantite|qte|cantidad",
        rf"(?:{_QUANTITY} )?avail(?:able)?(?: {_QUANTITY})?",
    ),
    "cost": (
        r"(?:(?:avg|average|moving|moving average|moving avg) )(?:unit )?(?:cost|price)"
        r"|unit cost|cost (?:each|ea|(?:per )?unit)|avgcost|verpr|stuckkosten",
        r"(?:std|standard) (?:unit )?(?:cost|price)|stprs|stdcost",
        r"unit (?:price|value)|price (?:each|ea|per unit)|(?:einzel|stuck)preis"
        r"|(?:prix|cout) unitaire|(?:precio|costo|coste) unitario",
        r"(?:last |net |purchase )?(?:cost|price)|lastcost|netpr|preis|prix|precio|costo",
    ),
    "value": (
        rf"(?:total|stock|inventory|inv|ext|extended|line|{_ON_HAND})(?: stock)? (?:value|cost)"
        rf"|value (?:{_ON_HAND}|unrestricted)|(?:total|ext|extended) price"
        r"|salk3|(?:gesamt|bestands|lager)wert|(?:valeur|valor) (?:totale?|stock)",
        r"value|wert|valeur|valor|importe",
    ),
    "price_unit": (r"price unit|per|peinh|preiseinheit",),
    "currency": (r"currency(?: code)?|curr|crcy|waers|wahrung|devise|moneda",),
    "issue_unit": (
        r"uom|u m|um|unit of (?:measure|issue)|(?:issue|base) unit(?: of measure)?|issueunit"
        r"|bun|meins|einheit",
    ),
    "location": (
        r"(?:storage )?bin(?: (?:no|number|location))?|binnum|lgpbe|lagerplatz|shelf",
        r"(?:storage |stock )?location|storeroom|storeloc|lgort|lagerort|warehouse",
    ),
}
_UNIT_IN_HEADING = re.compile(rf"(?<=\w) (?:in )?(?:{CURRENCY_CODES}|pcs)$")
_NAMED_BY_FLAG: tuple[Content, ...] = ("quantity", "cost", "value")


def find_stock_columns(
    header: Header, named: Mapping[Content, str | None]
) -> tuple[dict[Content, int], list[Finding]]:
    """The column of each content that the list has. `named` are the user's own choices."""
    found = {content: _named(content, name, header) for content, name in named.items() if name}
    names = [_plain(heading) for heading in header.headings]
    findings = []
    for content, patterns in _HEADINGS.items():
        if content in found:
            continue
        free = [column for column in range(len(names)) if column not in found.values()]
        matches = ([each for each in free if re.fullmatch(one, names[each])] for one in patterns)
        best = next(filter(None, matches), [])
        if len(best) == 1 or (best and content not in _NAMED_BY_FLAG):
            found[content] = best[0]
        elif best:
            message = (
                f"The {content} could be in {' or '.join(map(header.column_name, best))}, so "
                f"none is read. --{content}-column names one."
            )
            findings.append(Finding("stock.several-columns", "warning", message))
    if "quantity" not in found and not findings:
        message = "No column of quantities is found. --quantity-column names one."
        findings.append(Finding("stock.no-quantity", "note", message))
    return found, findings


def _plain(heading: str) -> str:
    """A heading without its currency or its remark in brackets.

    >>> _plain("Unit cost ($)"), _plain("Value, EUR")
    ('unit cost', 'value')
    """
    # "Price/unit" is a price, but "Price unit" is the number of pieces that a price is for.
    text = re.sub(r"(?i)/ ?unit", " per unit", without_remark(heading))
    return _UNIT_IN_HEADING.sub("", normalise_heading(text))


def _named(content: Content, name: str, header: Header) -> int:
    try:
        return column_by_name(str(name), header)
    except InputError as error:
        raise InputError(f"{content}_column: {error}", f"{content}_column") from None
