"""The verdict on a text that is not one code: a description with a code in it, or with none."""

from collections.abc import Iterable, Sequence, Set
from dataclasses import replace

from configurator.checking.context import Context
from configurator.checking.finder import LONGEST_TEXT, Found, find_units
from configurator.checking.maker_names import other_maker_in
from configurator.checking.prose import has_digit
from configurator.checking.readings import reader_for
from configurator.checking.reference_finder import ReferenceRun, contradictions_of, reference_runs
from configurator.checking.reference_verdict import verdict_on_reference
from configurator.checking.suggestions import guesses_for
from configurator.checking.verdict import MOST_CODES_NAMED, TextVerdict, Verdict
from configurator.checking.whole_code import LONGEST_CODE, WholeText, other_readings
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry
from configurator.lines.rules import SEVERITY_RANK
from configurator.nomenclature.text import normalise
from configurator.results import Finding, attributes_of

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
