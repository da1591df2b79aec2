"""Sum up a match in the few words that fit a row of the overview."""

from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.replacement.report.differences import SEAT_WORDS
from configurator.replacement.report.wording import cell, change_of, side_of, span
from configurator.replacement.results import Difference, Loss, Match

# The losses and the other warnings that a row mentions, because they can rule a match out.
_LOSSES: dict[Loss, str] = {
    "through-shaft": "closed on one side",
    "spring": "no spring",
    "split": "not split",
    "corrosion-resistance": "not corrosion-resistant",
    "duty": "lighter duty",
}
_CAUTIONS = {
    "interchange.adds-spring": "spring-loaded",
    "interchange.moves": "bearing moves",
    "interchange.more-room": "larger",
}


def change_in(each: Difference, metric: bool) -> str:
    return change_of(each.name, each.old, each.new, each.unit, metric=metric)


def rating_words(match: Match) -> str:
    """The change in rating with a slip fit, or in the plain rating where no fit is allowed for."""
    by_name = {each.name: each for each in match.differences}
    ratings = by_name.get("derated_rating") or by_name.get("rating")
    if any(each.rule == "interchange.ratings-not-compared" for each in match.findings):
        return "not known"
    if ratings is None:
        return "weaker" if match.weaker else ""
    change = change_in(ratings, metric=False)
    return f"{change} weaker" if match.weaker else change


def fit_words(match: Match, metric: bool) -> str:
    """A `near` unit is described by what does not fit, and any other also by its warnings."""
    words = [_fit(match, metric)]
    if match.shim_in:
        words.append("needs a shim")
    words += [f"{each.new} unit" for each in match.differences if each.name == "element"]
    if match.grade != "near":
        words += [_LOSSES[loss] for loss in match.losses if loss in _LOSSES]
        words += [_CAUTIONS[each.rule] for each in match.findings if each.rule in _CAUTIONS]
    elif match.paired:
        words.append("paired by series")
    return "; ".join(filter(None, words))


def _fit(match: Match, metric: bool) -> str:
    """Say in a few words what keeps this unit from bolting on, or which holes it fits."""
    blocking = [each for each in match.differences if each.mounting]
    if blocking and blocking[0].name == "shaft":
        return f"shaft {change_in(blocking[0], metric)}"
    if match.grade == "same-housing":
        return "same shaft"
    if match.grade == "near" and not blocking:
        return "not proven"
    notes = []
    for each in blocking:
        if each.old is None or each.new is None or each.name == "spacing_max":
            continue
        if each.name == "seat":
            notes.append(f"{each.new} seat" if each.new in SEAT_WORDS else str(each.new))
        elif each.name == "expansion":
            notes.append(f"{each.new}, not {each.old}")
        elif each.name == "spacing_min":
            notes.append("holes do not line up")
        elif each.name == "centre_height":
            notes.append(change_in(each, metric))
        elif each.name == "bolts":
            notes.append(f"{cell(each.new, '')} bolts")
        elif each.name == "bolt_size":
            notes.append(f"{side_of(each.name, each.new, each.unit)} bolts")
        else:
            notes.append(f"{each.label.lower()} {change_in(each, metric) or each.new}")
    sources = [source for each in blocking for source in (each.old_evidence, each.new_evidence)]
    marks = " and ".join(dict.fromkeys(EVIDENCE_WORDS[each] for each in sources if each))
    if notes and marks:
        notes[-1] += f" ({marks})"
    if match.grade != "likely":
        notes += _unknown_words(match, blocking, has_difference=bool(notes))
    if match.usable_spacing_in and not notes:
        holes = f"holes {span(match.usable_spacing_in, metric=metric)} apart"
        is_narrower = any(each.rule == "interchange.slot-range" for each in match.findings)
        notes.append(f"only {holes}" if is_narrower else holes)
    if match.grade == "likely" or (match.grade == "series" and not notes):
        notes.append("not proven")
    return ", ".join(notes)


def _unknown_words(match: Match, blocking: list[Difference], *, has_difference: bool) -> list[str]:
    unknown = [each for each in blocking if each.old is None or each.new is None]
    if has_difference:
        # Beside a known difference, an unknown bolt size is not worth the room.
        unknown = [each for each in unknown if each.name != "bolt_size"]
    # The two ends of a slot are one measurement, whose label ends at the comma.
    labels = list(dict.fromkeys(each.label.lower().partition(",")[0] for each in unknown))
    if not labels:
        return []
    if match.deviation_in is not None:
        return [f"still to check: {', '.join(labels)}"]
    return [f"{' and '.join(labels) if len(labels) < 3 else 'dimensions'} not known"]
