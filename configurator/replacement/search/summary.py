"""The findings about a search as a whole, such as why it found nothing."""

from collections.abc import Iterator

from configurator.lines.configuration import Configuration
from configurator.replacement.original import Original
from configurator.replacement.results import Match
from configurator.replacement.search.variants import ReplacementSearch
from configurator.results import Finding


def reason_not_to_search(old: Original, unit: Configuration, *, in_housing: bool) -> Finding | None:
    """Why no replacement for `unit`, the old one's configuration, can be looked for."""
    title = unit.form.spec.title.lower()
    if old["shaft"] is None:
        message = f"{unit.code} ({title}) names no bore, so there is nothing to match."
    elif in_housing and old.is_another_makers:
        message = "Other inserts for another maker's housing are not known. Leave that flag out."
    elif in_housing:
        return None
    elif old.status == "valid" and not unit.form.spec.selectable:
        message = (
            f"{unit.code} ({title}) is a part for its own maker's units. Give the whole unit's "
            "code, or ask for --same-housing."
        )
    elif old["kind"] is None:
        message = (
            f"The catalog does not say what kind of housing {unit.code} has. "
            "ReplacementSearch by measured dimensions, or ask for --same-housing."
        )
    else:
        return None
    return Finding("interchange.no-unit", "error", message)


def summary_findings(
    search: ReplacementSearch,
    matches: tuple[Match, ...],
    rejected: tuple[Match, ...],
    unconfirmed: tuple[Match, ...],
    uncompared: tuple[Match, ...],
) -> Iterator[Finding]:
    """What was left out of the matches, and whether any of them is safe to order."""
    yield from left_out_findings(rejected, unconfirmed)
    if uncompared:
        yield Finding("interchange.uncompared", "error", _nothing_compared(search.old, uncompared))
    elif not matches and not rejected and not unconfirmed:
        yield Finding("interchange.none", "error", _nothing_found(search))
    elif not matches and rejected:
        yield Finding("interchange.none", "error", "Every unit that was found fails the duty.")
    elif matches and all(each.grade == "near" for each in matches):
        message = "No match is proven to bolt on. Check each one's differences against the machine."
        yield Finding("interchange.no-bolt-on", "warning", message)
    if matches and "corrosion-resistance" in matches[0].losses:
        yield _corrosion(matches)
    if not matches and not rejected:
        yield from _ways_forward(search)


def _corrosion(matches: tuple[Match, ...]) -> Finding:
    resistant = [each.code for each in matches if "corrosion-resistance" not in each.losses]
    message = "The old unit is made to resist corrosion, and the best fit is not."
    if resistant:
        message += f" These are, but check their mounting: {', '.join(resistant)}."
    return Finding("interchange.not-corrosion-resistant", "warning", message)


def left_out_findings(
    rejected: tuple[Match, ...], unconfirmed: tuple[Match, ...]
) -> Iterator[Finding]:
    if unconfirmed:
        listed = ", ".join(f"{each.code} ({each.grade})" for each in unconfirmed)
        message = f"Not among the matches, as the maker has to confirm the code: {listed}."
        yield Finding("interchange.unconfirmed", "note", message)
    if rejected:
        message = f"Left out for failing the duty: {', '.join(each.code for each in rejected)}."
        yield Finding("interchange.fails-duty", "note", message)


def _nothing_compared(old: Original, units: tuple[Match, ...]) -> str:
    listed = ", ".join(each.code for each in units)
    if set(old.footprint) - {"bolts"}:
        return (
            "No unit can be compared with this one, as the others' mounting dimensions are not at "
            f"hand. Ask their makers for a drawing. Of this kind and bore there are: {listed}."
        )
    return (
        "This unit's mounting dimensions are not at hand, so nothing can be compared with it. "
        f'Measure it, and search with --bore "{old["shaft"]}" --housing {old["kind"]} and what '
        "you measured. "
        f"Of this kind and bore there are, the most alike first: {listed}."
    )


def _nothing_found(search: ReplacementSearch) -> str:
    old, where = search.old, search.where
    if search.in_housing:
        insert = f"{search.bore_system} insert" if search.bore_system else "insert"
        return f"The catalog has no other {insert} for this housing{where}."
    kind = str(old["kind"]).replace("-", " ")
    return f"There is no other {kind} of this type for a {old['shaft']} shaft{where}."


def _ways_forward(search: ReplacementSearch) -> Iterator[Finding]:
    """What is left to try when there is no match at all."""
    old = search.old
    if old.unit is None or search.in_housing:
        return
    ways = []
    if old.status == "valid":
        ways += [
            f"{old.unit.code} itself is a current code",
            "--same-housing lists other inserts for its housing",
        ]
    if not search.targets:
        ways.append("--to with a maker's name looks among other makers' units")
    ways.append(f'`bearing select --bore "{old["shaft"]}"` finds units with other mountings')
    yield Finding("interchange.ways-forward", "note", f"What is left: {'; '.join(ways)}.")
