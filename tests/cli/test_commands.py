"""Exit statuses, and input that cannot be used."""

import pytest

from configurator import InputError
from configurator.quantities import parse_bore, parse_quantity, parse_temperature

from support import bearing


@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("check ZA2207 NP-39", 0),
        ("check ZA2207 KP5407YF", 1),
        ("show 22215CK", 1),
        ("life ZA2207 --radial 1300lbf --rpm 1000 --hours 20000", 0),
        ("life ZA2207 --radial 1300lbf --rpm 1000 --hours 900000", 1),
        ("select --bore 2-7/16", 0),
        ("select --bore 2-13/32", 1),
        ("interchange ZA2207", 0),
        ("interchange 22215CK", 1),
        ("options --line rex seal=K", 0),
        ("options --line rex seal=K bore=407", 1),
    ],
)
def test_the_status_tells_a_good_answer_from_a_negative_one(command, status):
    for extra in ([], ["--units", "metric"]):
        run = bearing(*command.split(), *extra)
        assert (run.status, bool(run.out)) == (status, True)
    run = bearing(*command.split(), "--json")
    assert (run.status, bool(run.json)) == (status, True)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("life ZA2207 --radial 1300 --rpm 1000", "needs a unit"),
        ("life ZA2207 --radial 0lbf --rpm 1000", "above zero"),
        ("life ZA2207 --radial -5kN --rpm 1000", "negative"),
        ("life ZA2207 --radial 5kN --rpm inf", "not a finite number"),
        ("life ZA2207 --radial 5kN", "rpm"),
        ("life ZA2207 --radial 5kN --rpm 9 --temperature 80", "F or C"),
        ("select --bore 60", "ambiguous"),
        ("select --housing plummer", "pillow-block"),
        ("select --application missing.yaml", "missing.yaml"),
        ("check ZA2207 --line skf", "cooper"),
        ("options --line rex colour=red", "seal"),
        ("check ZA2207 --catalog missing", "does not exist"),
    ],
)
def test_unusable_input_gets_one_message(command, cause):
    run = bearing(*command.split())
    assert (run.status, run.out, run.err.count("\n")) == (2, "", 1)
    assert cause in run.err


def test_the_faulty_field_is_underlined():
    first, second, *_ = bearing("check", "KP5407YF").out.splitlines()
    assert (first[:10], second) == ("KP-5407Y-F", "^")


@pytest.mark.parametrize("text", ["2-7/16", '2 7/16"', "2.4375in", "2,4375", "2–7/16″"])
def test_spellings_of_a_bore(text):
    assert float(parse_bore(text)) == 2.4375


def test_quantities():
    assert float(parse_bore("2½")) == 2.5
    assert parse_quantity("1,200 lb", "force", "radial") == 1200
    assert parse_quantity("5300 N", "force", "radial") == pytest.approx(1191.49, abs=0.01)
    assert parse_temperature("80C") == 176
    with pytest.raises(InputError, match="absolute zero"):
        parse_temperature("-300C")
