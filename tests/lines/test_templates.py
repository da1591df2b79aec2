"""The quantities in a catalog's texts follow the reader's units."""

import pytest

from configurator import show
from configurator.catalog.templates import worded
from configurator.messages import Style, render

METRIC = Style(metric=True)
FACTS = {"rating": (1000.0, "lbf"), "travel": ("12", ""), "lost": (None, ""), "size": ("20", "")}


@pytest.mark.parametrize(
    ("template", "inch", "metric"),
    [
        ("C is {rating} lbf.", "C is 1,000 lbf.", "C is 4.45 kN."),
        ("{travel:in} of travel", "12 in of travel", "304.8 mm of travel"),
        ("{1/4 to 3/8 in}, {-40 °F}", "1/4 to 3/8 in, -40 °F", "6.35 to 9.52 mm, -40 °C"),
        ("{1.8500 to 1.8503 in}", "1.8500 to 1.8503 in", "46.990 to 46.998 mm"),
    ],
)
def test_a_marked_quantity_is_converted(template, inch, metric):
    text = worded(template, FACTS.get)
    assert (text, render(text, METRIC)) == (inch, metric)


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("size {size} in this family", "size 20 in this family"),
        ("{rating} pounds at 212 °F", "1,000 pounds at 212 °F"),
        ("{lost} in wide", "unknown in wide"),
        ("{see the table in} {a, b}", "{see the table in} {a, b}"),
    ],
)
def test_anything_else_reads_as_it_was_released(template, text):
    assert render(worded(template, FACTS.get), METRIC) == text


def test_the_travel_of_a_take_up_is_converted_and_its_bore_is_not():
    description = render(show("ZHT8-5207-12").description, METRIC)
    assert ("304.8 mm nominal travel" in description, "2-7/16 in" in description) == (True, True)
