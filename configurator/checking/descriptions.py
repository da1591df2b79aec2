"""`find`: the codes inside a description, each with its verdict and its place.

>>> [(found.code, found.aside) for found in find("Pillow block ZA2207, was ZA2206")]
[('ZA-2207', False), ('ZA-2206', True)]
"""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, replace

from configurator.checking.reference_verdict import verdict_on_reference
from configurator.checking.screening import screen_for
from configurator.checking.suggestions import guesses_for
from configurator.checking.verdict import MOST_CODES_NAMED, TextVerdict, Verdict
from configurator.checking.whole_code import WholeText, other_readings, read_whole, verdict_on
from configurator.checking.whose_code import judge_as_one_code
from configurator.errors import InputError, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.lines.rules import SEVERITY_RANK
from configurator.matching.context import Context
from configurator.matching.finder import (
    ReferenceRun,
    Run,
    contradictions_of,
    reference_runs,
    runs_in,
)
from configurator.matching.readings import LONGEST_CODE, reader_for
from configurator.matching.statements import disagreements
from configurator.matching.vocabulary import other_maker_in
from configurator.matching.words import has_digit
from configurator.nomenclature.text import normalise
from configurator.results import Finding, attributes_of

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
    if not isinstance(text, str):
        raise InputError(f"text: {quoted(text)} is not text.", "text")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"text: it has more than {LONGEST_TEXT:,} characters, the limit.", "text")
    if not has_digit(text):
        return ()
    installed = registry()
    line_id, reader = installed.id_of(line), reader_for(installed)
    if not screen_for(installed, line is not None).may_hold_code(text):
        return ()
    context = Context(text, reader, line_id, frozenset())
    found = tuple(each for each, _ in find_units(context))
    whole = read_whole(text, line_id, frozenset(), reader)
    # A text that is nothing but a code needs no support from other words, as in `check`.
    judged = judge_as_one_code(whole, None, installed)
    if judged is None:
        return tuple(sorted([*found, *_of_other_makers(context, found)], key=lambda f: f.start))
    verdict = judged.verdict
    if [(each.status, each.code) for each in found] == [(verdict.status, verdict.code)]:
        start, end = found[0].start, found[0].end
    else:
        start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    return (Found(**attributes_of(replace(verdict, input=text[start:end])), start=start, end=end),)


def _of_other_makers(context: Context, ours: Sequence[Found]) -> Iterator[Found]:
    """Other makers' codes, among the words that are no part of one of ours."""
    runs = [
        run
        for run in reference_runs(context)
        if not any(each.start < run.end and run.start < each.end for each in ours)
    ]
    starts = [each.start for each in ours] + [run.start for run in runs]
    for run in runs:
        verdict = verdict_on_reference(context.text[run.start : run.end], run.readings)
        findings = (*verdict.findings, *contradictions_of(context, run, starts))
        verdict = replace(verdict, findings=findings)
        yield Found(**attributes_of(verdict), start=run.start, end=run.end, aside=run.aside)


def find_units(
    context: Context, *, suggest: bool = True
) -> list[tuple[Found, Configuration | None]]:
    """The codes among the words of a description, each with its configuration."""
    runs = list(runs_in(context))
    results = []
    for number, run in enumerate(runs):
        next_code = runs[number + 1].first if number + 1 < len(runs) else len(context.words)
        found, unit = _judge_run(context, run, next_code, is_first=number == 0, suggest=suggest)
        if found.status != "unknown":
            results.append((found, unit))
    return results


def _judge_run(
    context: Context, run: Run, next_code: int, *, is_first: bool, suggest: bool
) -> tuple[Found, Configuration | None]:
    """The verdict on one run of words. `next_code` is the word at which the next run begins."""
    stop = run.stop
    while stop < next_code and context.may_be_suffix(run.first, stop):
        stop += 1
    start, end = context.words[run.first].start, context.words[stop - 1].end
    maker = context.maker_of(run.first, run.stop)
    beside = maker.lines if maker else context.hinted_lines(None) & {run.reading.line}
    whole = read_whole(context.text[start:end], context.line, beside, context.reader)
    verdict, unit = verdict_on(whole._replace(suggest=suggest), context.reader.installed)
    aside = context.is_aside(run.first)
    if unit is not None and not aside:
        # Words between two codes describe the earlier one, so only the first code looks back.
        description = context.text_after(end, next_code)
        if is_first:
            description = f"{context.text_before(start)} ; {description}"
        verdict = replace(verdict, findings=(*verdict.findings, *disagreements(description, unit)))
    return Found(**attributes_of(verdict), start=start, end=end, aside=aside), unit


_LONGEST_QUOTE = 60


def judge_description(
    whole: WholeText, line: str | None, beside: Set[str], makers: Set[str], installed: Registry
) -> TextVerdict:
    """`beside` has our lines that are named outside the text, and `makers` the other makers."""
    text = whole.text
    if len(text) > LONGEST_TEXT or not has_digit(text):
        return TextVerdict(_unknown(whole, None, installed))
    context = Context(text, reader_for(installed), line, beside)
    found_units = find_units(context, suggest=whole.suggest)
    if own := [(found, unit) for found, unit in found_units if not found.aside]:
        return _described(text, own)
    mentions = tuple(found for found, _ in found_units)
    runs = list(reference_runs(context, makers))
    if run := next((each for each in runs if not each.aside), None):
        starts = [each.start for each in mentions] + [each.start for each in runs]
        judged = _described_reference(text, run, contradictions_of(context, run, starts))
        return judged._replace(mentions=mentions)
    return TextVerdict(_unknown(whole, context, installed), mentions=mentions)


def _described_reference(text: str, run: ReferenceRun, warnings: Iterable[Finding]) -> TextVerdict:
    verdict = verdict_on_reference(text, run.readings)
    note = Finding(
        "file.from-text", "note", f"The code is read from {text[run.start : run.end]!r}."
    )
    verdict = replace(verdict, findings=(*verdict.findings, *warnings, note))
    return TextVerdict(verdict, is_described=True, references=tuple(run.readings))


def _described(text: str, own: Sequence[tuple[Found, Configuration | None]]) -> TextVerdict:
    """The verdict on the worst of the codes that a text gives as its own."""
    found, unit = max(own, key=lambda each: SEVERITY_RANK[each[0].status])
    message = f"The code is read from {found.input!r}."
    codes = list(dict.fromkeys(each.code or each.input for each, _ in own))
    rest = " ".join(f"{text[: found.start]} {text[found.end :]}".split()).strip(" ,;:.-")
    if rest and len(codes) == 1:
        # The user must see what was left out, in case it is a suffix that reads like a word.
        shown = rest if len(rest) <= _LONGEST_QUOTE else f"{rest[:_LONGEST_QUOTE]}..."
        message += f" The rest, {shown!r}, is taken as a description."
    findings = [*found.findings, Finding("file.from-text", "note", message)]
    if len(codes) > 1:
        message = (
            f"The text holds {len(codes)} codes ({', '.join(codes[:MOST_CODES_NAMED])}). "
            "The verdict is the worst of theirs; check each by itself."
        )
        findings.append(Finding("file.several-codes", "warning", message))
    verdict = Verdict(**attributes_of(found, Verdict))
    verdict = replace(verdict, input=text, findings=tuple(findings))
    return TextVerdict(verdict, unit, is_described=True)


def _unknown(whole: WholeText, context: Context | None, installed: Registry) -> Verdict:
    """The verdict on a text with no code. `context` is None if its words were not searched."""
    text, typed, hinted = whole.text, whole.typed, whole.hinted
    if len(text) > LONGEST_CODE:
        message = f"The text has {len(text):,} characters; a code has at most {LONGEST_CODE}."
        return Verdict(text, "unknown", findings=(Finding("code.length", "error", message),))
    names = [line.catalog.spec.name for line in installed.lines.values() if line.id in hinted]
    message = f"This is not a code of {' or '.join(names) or 'these product lines'}."
    others = other_readings(whole.readings)
    suggestions: tuple[str, ...] = ()
    if not typed:
        message = "There is no code here."
    elif not hinted and typed.isdecimal():
        message = "A bare number belongs to many makers. Add the brand word, or --line."
    elif whole.suggest and not others and not other_maker_in(normalise(text)):
        suggestions = _guesses(whole, context, installed)
    return Verdict(
        input=text,
        status="unknown",
        findings=(Finding("code.unknown", "error", message),),
        suggestions=suggestions,
        other_readings=others,
    )


def _guesses(whole: WholeText, context: Context | None, installed: Registry) -> tuple[str, ...]:
    """The codes one typo away from the text, or from one word of a bearing's description."""
    if context is None and not whole.hinted and " " in whole.typed:
        return ()
    spellings = [whole.typed]
    if context and len(context.words) > 1 and (context.mentions_bearings or whole.hinted):
        code_like = [word.typed for word in context.words if word.is_code_like]
        # A number in a description is far more often a size or a count than a code.
        spellings += [word for word in code_like if word[0].isalpha()]
    for spelling in spellings:
        if guesses := guesses_for(spelling, whole.hinted, installed):
            return guesses
    return ()
