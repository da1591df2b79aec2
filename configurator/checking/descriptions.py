"""`find`: the codes inside a description, each with its verdict and its place.

>>> [(found.code, found.aside) for found in find("Pillow block ZA2207, was ZA2206")]
[('ZA-2207', False), ('ZA-2206', True)]
"""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, replace
from typing import NamedTuple

from configurator.catalog.vocabulary import kind_in_words
from configurator.checking.reference_verdict import verdict_on_reference
from configurator.checking.verdict import Described, TextVerdict, Verdict
from configurator.checking.whole_code import WholeText, other_readings, read_whole, verdict_on
from configurator.checking.whose_code import judge_as_one_code
from configurator.errors import InputError, require_text
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.lines.rules import SEVERITY_RANK
from configurator.matching.context import Context
from configurator.matching.described import Description, described_unit
from configurator.matching.finder import Run, quick_test, runs_in
from configurator.matching.makers import other_maker_in
from configurator.matching.readings import LONGEST_CODE, reader_for
from configurator.matching.references import ReferenceReading
from configurator.matching.statements import disagreements
from configurator.matching.words import has_digit
from configurator.messages import InputName, Message, ShaftSize
from configurator.nomenclature.text import normalise
from configurator.results import Finding, attributes_of

_LONGEST_QUOTE = 60
LONGEST_TEXT = 32_767


@dataclass(frozen=True)
class Found(Verdict):
    """The verdict on `input`, which is `text[start:end]`.

    `aside` marks a code that the text only refers to, as in `grease for ZA2207`.
    """

    start: int = 0
    end: int = 0
    aside: bool = False


def find(text: str, line: str | None = None) -> tuple[Found, ...]:
    """The codes in a description, in order, each with its verdict and place.

    A code gets a warning if the text states another bore, bolt count or expansion type for it.
    Another maker's code is found too, with the status `unknown` and its `other_maker`.
    """
    require_text(text, "text")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"text: it has more than {LONGEST_TEXT:,} characters, the limit.", "text")
    if not has_digit(text):
        return ()
    installed = registry()
    line_id = installed.id_of(line)
    if not quick_test(installed, {line_id} if line_id else set(), None)(text):
        return ()
    found = tuple(each.found for each in _codes_in(Context(text, installed, line_id)))
    whole = read_whole(text, line_id, frozenset(), reader_for(installed))
    # A text that is nothing but a code needs no support from other words, as in `check`.
    judged = judge_as_one_code(whole, None, installed)
    if judged is None:
        return found
    verdict = judged.verdict
    if [(each.status, each.code) for each in found] == [(verdict.status, verdict.code)]:
        start, end = found[0].start, found[0].end
    else:
        start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    return (Found(**attributes_of(replace(verdict, input=text[start:end])), start=start, end=end),)


class _Code(NamedTuple):
    """A code in a text, with our unit or the readings as another maker's."""

    found: Found
    unit: Configuration | None
    references: Sequence[ReferenceReading]


def _codes_in(context: Context, *, suggest: bool = True) -> list[_Code]:
    runs = list(runs_in(context))
    ends = [run.first for run in runs[1:]] + [len(context.words)]
    codes = [
        _judge_run(context, run, next_code, is_first=run is runs[0], suggest=suggest)
        for run, next_code in zip(runs, ends, strict=False)
    ]
    return [code for code in codes if code.found.status != "unknown" or code.references]


def _judge_run(
    context: Context, run: Run, next_code: int, *, is_first: bool, suggest: bool
) -> _Code:
    """The verdict on one run of words. `next_code` is the word at which the next run begins."""
    stop = run.stop
    while not run.references and stop < next_code and context.may_be_suffix(run.first, stop):
        stop += 1
    start, end = context.words[run.first].start, context.words[stop - 1].end
    unit = None
    if run.references:
        verdict = verdict_on_reference(context.text[start:end], run.references)
    else:
        maker = context.maker_of(run.first, run.stop)
        beside = maker.lines if maker else context.hinted_lines(None) & {run.reading.line}
        reader = reader_for(context.installed)
        whole = read_whole(context.text[start:end], context.line, beside, reader)
        verdict, unit = verdict_on(whole._replace(suggest=suggest), context.installed)
    if (unit or run.references) and not run.aside:
        # Words between two codes describe the earlier one, so only the first code looks back.
        description = context.text_after(end, next_code)
        if is_first:
            description = f"{context.text_before(start)} ; {description}".removeprefix(" ;")
        against = disagreements(description, unit or run.reading.unit)
        verdict = replace(verdict, findings=(*verdict.findings, *against))
    found = Found(**attributes_of(verdict), start=start, end=end, aside=run.aside)
    return _Code(found, unit, run.references)


def judge_description(
    whole: WholeText,
    line: str | None,
    beside: Set[str],
    makers: Set[str],
    installed: Registry,
    *,
    vouched: bool,
) -> TextVerdict:
    """The verdict on a text that is not one code. The other arguments are those of `Context`."""
    text = whole.text
    if len(text) > LONGEST_TEXT or not has_digit(text):
        return TextVerdict(_unknown(whole, None, installed))
    context = Context(text, installed, line, beside, makers, vouched)
    # A single word has been tried as a whole text already.
    is_tried = len(context.words) == 1 and not whole.readings and text.isalnum()
    codes = [] if is_tried else _codes_in(context, suggest=whole.suggest)
    several = list(_several_codes([code for code in codes if not code.found.aside]))
    if own := [code for code in codes if not code.references and not code.found.aside]:
        return _ours_in_text(text, own, several)
    mentions = tuple(code.found for code in codes if not code.references)
    if others := [code for code in codes if not code.found.aside]:
        # A unit says more than the number of its insert or its housing, which often stands first.
        found, _, references = min(others, key=lambda each: each.references[0].unit.form.spec.weak)
        note = Finding("file.from-text", "note", f"The code is read from {found.input!r}.")
        verdict = Verdict(**attributes_of(found, Verdict))
        verdict = replace(verdict, input=text, findings=(*found.findings, note, *several))
        return TextVerdict(verdict, None, True, mentions, tuple(references))
    return TextVerdict(_unknown(whole, context, installed), mentions=mentions)


def _several_codes(codes: Sequence[_Code]) -> Iterator[Finding]:
    """One verdict cannot speak for several codes, so each is named with its own."""
    named = {}
    # Beside a unit's code, a weak one is that of its own insert or housing.
    are_all_weak = all(each.references and each.references[0].unit.form.spec.weak for each in codes)
    for found, _, references in codes:
        if not references:
            named[found.code or found.input] = str(found.status)
        elif not references[0].unit.form.spec.weak or are_all_weak:
            named[references[0].code] = "another maker's"
    if len(named) > 1:
        each = ", ".join(f"{code} ({status})" for code, status in named.items())
        which = "the first one's" if all(code.references for code in codes) else "the worst of ours"
        message = f"The text holds {len(named)} codes: {each}. The verdict is {which}."
        yield Finding("file.several-codes", "warning", message)


def _ours_in_text(text: str, own: Sequence[_Code], several: Sequence[Finding]) -> TextVerdict:
    """The verdict on the worst of the codes that a text gives as its own."""
    found, unit, _ = max(own, key=lambda each: SEVERITY_RANK[each.found.status])
    message = f"The code is read from {found.input!r}."
    rest = " ".join(f"{text[: found.start]} {text[found.end :]}".split()).strip(" ,;:.-")
    if rest and not several:
        # The user must see what was left out, in case it is a suffix that reads like a word.
        shown = rest if len(rest) <= _LONGEST_QUOTE else f"{rest[:_LONGEST_QUOTE]}..."
        message += f" The rest, {shown!r}, is taken as a description."
    findings = [*found.findings, Finding("file.from-text", "note", message), *several]
    verdict = Verdict(**attributes_of(found, Verdict))
    verdict = replace(verdict, input=text, findings=tuple(findings))
    return TextVerdict(verdict, unit, is_described=True)


def _unknown(whole: WholeText, context: Context | None, installed: Registry) -> Verdict:
    """The verdict on a text with no code. `context` is None if its words were not searched."""
    text, typed, hinted = whole.text, whole.typed, whole.hinted
    said = described_unit(text)
    if len(text) > LONGEST_CODE and not said:
        message = f"The text has {len(text):,} characters; a code has at most {LONGEST_CODE}."
        return Verdict(text, "unknown", findings=(Finding("code.length", "error", message),))
    names = [line.catalog.spec.name for line in installed.lines.values() if line.id in hinted]
    message = f"This is not a code of {' or '.join(names) or 'these product lines'}."
    others = other_readings(whole.readings)
    suggestions: tuple[str, ...] = ()
    if not typed and not said:
        message = "There is no code here."
    elif not hinted and typed.isdecimal():
        message = Message(
            "A bare number belongs to many makers. Add the brand word, or {line}.",
            line=InputName("line"),
        )
    elif whole.suggest and not others and not other_maker_in(normalise(text), installed):
        suggestions = _guesses(whole, context, installed)
    verdict = Verdict(
        input=text,
        status="unknown",
        findings=(Finding("code.unknown", "error", message),),
        suggestions=suggestions,
        other_readings=others,
    )
    return as_described(verdict, said) if said else verdict


def in_words(said: Description) -> str:
    """A described unit by its kind and its size."""
    kind = kind_in_words(said.housing) if said.housing else "mounted bearing"
    kind = f"{said.bolts}-bolt {kind}" if said.bolts else kind
    kind = f"{kind} housing" if said.is_bare else kind
    if said.bore is None:
        return kind
    return Message("{kind}, {shaft} shaft", kind=kind, shaft=ShaftSize(float(said.bore)))


def as_described(verdict: Verdict, said: Description) -> Verdict:
    """The verdict on a text or a row that has no code that we read, but names a mounted unit."""
    message = Message("No code is recognised. It is described as: {unit}.", unit=in_words(said))
    findings = [
        replace(each, message=message) if each.rule == "code.unknown" else each
        for each in verdict.findings
    ]
    described = Described(said.housing, float(said.bore) if said.bore else None, said.bolts)
    return replace(verdict, findings=tuple(findings), described=described)


def _guesses(whole: WholeText, context: Context | None, installed: Registry) -> tuple[str, ...]:
    """The codes one typo away from the text, or from one word of a bearing's description."""
    if context is None and not whole.hinted and " " in whole.typed:
        return ()
    # Imported here because it loads the solver, which a text with a code does not need.
    from configurator.checking.suggestions import guesses_for

    spellings = [whole.typed]
    if context and len(context.words) > 1 and (context.mentions_bearings or whole.hinted):
        code_like = [word.typed for word in context.words if word.is_code_like]
        # A number in a description is far more often a size or a count than a code.
        spellings += [word for word in code_like if word[0].isalpha()]
    for spelling in spellings:
        if guesses := guesses_for(spelling, whole.hinted, installed):
            return guesses
    return ()
