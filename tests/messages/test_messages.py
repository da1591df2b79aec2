"""A message is a string, and is rendered again for the reader's units and surface."""

import copy
import pickle

import pytest

from configurator import Finding, to_json
from configurator.messages import (
    Bolt,
    Force,
    InputName,
    Length,
    Message,
    ShaftSize,
    Style,
    Temperature,
    TemperatureRise,
    listed,
    render,
)

METRIC = Style(metric=True)


@pytest.mark.parametrize(
    ("argument", "inch", "metric"),
    [
        (Length(0.25), "1/4 in", "6.35 mm"),
        (ShaftSize(2.4375), "2-7/16 in", "2-7/16 in"),
        (ShaftSize(75 / 25.4), "75 mm", "75 mm"),
        (Bolt(16 / 25.4), "M16", "M16"),
        (Bolt(0.625), "5/8 in", "5/8 in"),
        (Temperature(212), "212 °F", "100 °C"),
        (TemperatureRise(180), "180 °F", "100 °C"),
        # 2,808.6 lbf is 12.493 kN, and 225 °F is 107.2 °C.
        (Force(2808.6), "2,809 lbf", "12.5 kN"),
        (Force(2808.6, "down"), "2,808 lbf", "12.4 kN"),
        (Temperature(225, "up"), "225 °F", "108 °C"),
        (Length(1.00001, "up"), "1.0001 in", "25.41 mm"),
        (Force(12_500 / 4.4482216152605, "down"), "2,810 lbf", "12.5 kN"),
    ],
)
def test_an_argument_in_both_systems(argument, inch, metric):
    message = Message("It is {figure}.", figure=argument)
    assert (message, render(message, METRIC)) == (f"It is {inch}.", f"It is {metric}.")


def test_a_users_words_are_neither_converted_nor_taken_for_a_template():
    message = Message("{text} is no code.", text="5 lb of {washers}")
    for same in (message, pickle.loads(pickle.dumps(message)), copy.deepcopy(message)):
        assert render(same, METRIC) == "5 lb of {washers} is no code."


def test_messages_inside_a_result_follow_the_style():
    sizes = listed([Length(1), Length(2)], "or")
    message = Message("Give {span} as {sizes}.", span=InputName("span"), sizes=sizes)
    finding = pickle.loads(pickle.dumps(Finding("rule", "note", message)))
    style = Style(metric=True, name_input=lambda name, value: name.upper())
    assert to_json(finding)["message"] == "Give `span` as 1 in or 2 in."
    assert type(to_json(finding)["message"]) is str
    assert to_json(finding, style)["message"] == "Give SPAN as 25.4 mm or 50.8 mm."
