"""A program may pass an answer's `code` and `line` back, also for another maker's unit."""

import pytest

from configurator import InputError, check, compare, interchange, show


@pytest.mark.parametrize("text", ["P2B-S2-207R", "SYR 2-7/16 H", "PB22439H", "UCP205-16"])
def test_the_code_and_line_of_an_answer_are_taken_back(text):
    answer = interchange(text)
    code, line = answer.code, answer.line
    assert interchange(code, line).matches == answer.matches
    assert check(code, line).other_maker.code == code
    assert show(code, line).dimensions
    best = answer.matches[0]
    assert compare(code, best.code, old_line=line, new_line=best.line).grade == best.grade


def test_a_reference_line_is_refused_for_a_code_that_is_not_its_own():
    with pytest.raises(InputError, match="line: 'skf' is not one of"):
        check("ZA2207", "skf")
