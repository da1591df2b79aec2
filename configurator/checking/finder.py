"""`find`: the codes inside a description, each with its verdict and its place.

>>> [(found.code, found.aside) for found in find("Pillow block ZA2207, was ZA2206")]
[('ZA-2207', False), ('ZA-2206', True)]
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from configurator.checking.context import Context
from configurator.checking.prose import has_digit
from configurator.checking.readings import reader_for
from configurator.checking.reference_finder import contradictions_of, reference_runs
from configurator.checking.reference_verdict import verdict_on_reference
from configurator.checking.runs import Run, runs_in
from configurator.checking.screening import screen_for
from configurator.checking.statements import disagreements
from configurator.checking.verdict import Verdict
from configurator.checking.whole_code import read_whole, verdict_on
from configurator.checking.whose_code import judge_as_one_code
from configurator.errors import InputError, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.results import attributes_of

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
