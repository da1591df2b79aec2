"""The findings about a search as a whole, such as why it found nothing."""

from collections.abc import Iterator, Sequence

from configurator.catalog.vocabulary import kind_in_words
from configurator.lines.configuration import Configuration
from configurator.messages import InputName, Message, OperationName, joined
from configurator.quantities import first_few
from configurator.replacement.fit.grading import Graded
from configurator.replacement.original import Original
from configurator.replacement.results import Interchange, Match
from configurator.replacement.search.variants import ReplacementSearch
from configurator.replacement.wording import match_finding
from configurator.results import Finding

_CODES_NAMED = 8

_SAME_HOUSING = InputName("same_housing")


def reason_not_to_search(old: Original, unit: Configuration, *, in_housing: bool) -> Finding | None:
    """Why no replacement for `unit`, the old one's configuration, can be looked for."""
    if old["shaft"] is None:
        template = "{code} ({title}) names no bore, so there is nothing to match."
    elif in_housing and old.is_another_makers:
        template = "Other inserts for another maker's housing are not known. Leave out {inserts}."
    elif in_housing:
        return None
    elif old.status == "valid" and not unit.form.spec.selectable:
        template = (
            "{code} ({title}) is a part for its own maker's units. Give the whole unit's code, "
            "or ask for {inserts}."
        )
    elif old["kind"] is None:
        template = (
            "The catalog does not say what kind of housing {code} has. "
            "Search by measured dimensions, or ask for {inserts}."
        )
    else:
        return None
    title = unit.form.spec.title.lower()
    return match_finding(
        "no-unit", "error", template, code=unit.code, title=title, inserts=_SAME_HOUSING
    )


def summary_findings(
    search: ReplacementSearch, answer: Interchange, found: Sequence[Graded]
) -> Iterator[Finding]:
    """What was left out, and whether any unit is safe to order. `found` has no limit."""
    matches, rejected = answer.matches, answer.rejected
    yield from left_out_findings(answer)
    if answer.uncompared:
        yield _nothing_compared(search.old, answer.uncompared)
    elif not matches and not rejected and not answer.unconfirmed:
        yield nothing_found(search)
    elif not matches and rejected:
        yield match_finding("none", "error", "Every unit that was found fails the duty.")
    elif matches and all(each.grade == "near" for each in found):
        template = "No match is proven to bolt on. Check each one against the machine."
        yield match_finding("no-bolt-on", "warning", template)
    if matches and "corrosion-resistance" in matches[0].losses:
        yield _corrosion(found)
    if not matches and not rejected:
        yield from _ways_forward(search)


def _corrosion(found: Sequence[Graded]) -> Finding:
    resistant = ", ".join(each.unit.code for each in found if each.resists_corrosion)
    template = "The old unit is made to resist corrosion, and the best fit is not."
    if resistant:
        template += " These are, but check their mounting: {codes}."
    return match_finding("not-corrosion-resistant", "warning", template, codes=resistant)


def left_out_findings(answer: Interchange) -> Iterator[Finding]:
    if codes := ", ".join(f"{each.code} ({each.grade})" for each in answer.unconfirmed):
        template = "Not among the matches, as the maker has to confirm the code: {codes}."
        yield match_finding("unconfirmed", "note", template, codes=codes)
    if codes := first_few([each.code for each in answer.rejected], _CODES_NAMED):
        template = "Left out for failing the duty: {codes}."
        yield match_finding("fails-duty", "note", template, codes=codes)


def _nothing_compared(old: Original, units: tuple[Match, ...]) -> Finding:
    template = (
        "This unit's mounting dimensions are not known, so nothing can be compared with it. "
        "Measure it, and search with {bore}, {housing} and what you measured. "
        "Of this kind and bore there are, the most alike first: {codes}."
    )
    if old["kind"] == "insert":
        template = "No insert is proven to take its place. For this bore there are: {codes}."
    elif set(old.footprint) - {"bolts"}:
        template = (
            "No unit can be compared with this one, as the others' mounting dimensions are not "
            "known. Ask their makers for a drawing. Of this kind and bore there are: {codes}."
        )
    return match_finding(
        "uncompared",
        "error",
        template,
        codes=first_few([each.code for each in units], _CODES_NAMED),
        bore=InputName("bore", str(old["shaft"])),
        housing=InputName("housing", old["kind"]),
    )


def nothing_found(search: ReplacementSearch) -> Finding:
    old = search.old
    if search.in_housing:
        insert = f"{search.bore_system} insert" if search.bore_system else "insert"
        template = "The catalog has no other {insert} for this housing{where}."
        return match_finding("none", "error", template, insert=insert, where=search.where)
    template = "There is no other {kind} of this type for a {shaft} shaft{where}."
    if not search.targets and (old.unit is None or old.is_another_makers):
        template = "We make nothing like it: no {sort}{kind} for a {shaft} shaft."
    sorts = ["expansion" if old["expansion"] == "yes" else None, old.unit is None and old.element]
    return match_finding(
        "none",
        "error",
        template,
        sort="".join(f"{word} " for word in sorts if word),
        kind=kind_in_words(old["kind"]),
        shaft=str(old["shaft"]),
        where=search.where,
    )


def _ways_forward(search: ReplacementSearch) -> Iterator[Finding]:
    """What is left to try when there is no match at all."""
    old = search.old
    if old.unit is None or search.in_housing:
        return
    ways: list[str] = []
    if old.status == "valid":
        ways += [
            f"{old.unit.code} itself is a current code",
            Message("{it} lists other inserts for its housing", it=_SAME_HOUSING),
        ]
    if not search.targets:
        template = "{it} with a maker's name looks among other makers' units"
        ways.append(Message(template, it=InputName("to")))
    bore = InputName("bore", str(old["shaft"]))
    template = "{select} with {bore} finds units with other mountings"
    ways.append(Message(template, select=OperationName("select"), bore=bore))
    yield match_finding("ways-forward", "note", "What is left: {ways}.", ways=joined(ways, "; "))
