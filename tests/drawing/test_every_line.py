"""Any unit draws with true dimensions and with no text on another."""

import math
import random
from itertools import combinations
from xml.etree import ElementTree

import pytest

from configurator.catalog.vocabulary import KINDS
from configurator.checking.checker import read_references
from configurator.drawing.housings.choice import views_of
from configurator.drawing.shapes import Dimension, Leader, Text, box_around
from configurator.drawing.sheet import compose
from configurator.drawing.subject import Subject, subject_to_draw
from configurator.drawing.svg import to_svg
from configurator.drawing.unit_sheet import labelled_views, title_block
from configurator.lines.registry import registry

from support import standard_units

# The figures of no real unit, but in the usual proportions of all kinds at once.
FIGURES = {
    "bore": 2,
    "bolt_size": 0.625,
    "bolt_hole": 0.75,
    "centre_height": 2.5,
    "length": 3.2,
    "spacing_min": 6.5,
    "spacing_max": 7.25,
    "cross_spacing": 1.5,
    "slot_length": 1.125,
    "base_length": 9,
    "base_width": 2.75,
    "overall_height": 5,
    "overall_length": 8.5,
    "foot_thickness": 1.25,
    "bolt_square": 4.25,
    "bolt_circle": 6.01,
    "flange_width": 5.5,
    "flange_diameter": 7.5,
    "flange_thickness": 0.7,
    "pilot_diameter": 4.75,
    "pilot_length": 0.9,
    "face_to_centre": 1.3,
    "face_to_collar": 3.3,
    "housing_width": 2,
    "centre_to_collar": 2,
    "outside_diameter": 4.5,
    "slot_width": 0.7,
    "guide_spacing": 4,
    "travel_length": 12,
}


def check_drawing(subject, metric):
    drawn = views_of(subject)
    if drawn is None:
        return
    views = drawn.views
    sheet = compose(labelled_views(views, metric), title_block(views, [], metric), metric)
    assert ElementTree.fromstring(to_svg(sheet)).get("role") == "img"
    texts = []
    for part in sheet.parts:
        for shape in part.shapes:
            if isinstance(shape, Dimension):
                assert math.dist(*shape.line) == pytest.approx(abs(subject[part.name])), subject
            if isinstance(shape, Text | Dimension | Leader):
                texts.append(shape if isinstance(shape, Text) else shape.text)
    boxes = [(text.words, box_around([text])) for text in texts]
    for (one, a), (other, b) in combinations(boxes, 2):
        apart = a.right <= b.left or b.right <= a.left or a.top <= b.bottom or b.top <= a.bottom
        assert apart, (subject, one, other)


@pytest.mark.parametrize(
    "line", [line.catalog.id for line in registry().lines.values() if line.selectable_forms]
)
def test_a_sample_of_each_line(line):
    units, chance = standard_units(line), random.Random(1)
    for unit in chance.sample(units, min(40, len(units))):
        check_drawing(subject_to_draw(unit), metric=chance.random() < 0.5)


@pytest.mark.parametrize(
    "code",
    [
        *("UCP205", "UCFL205", "UCFC208", "UCFS315", "UCT208", "FYT 3/4 TF", "SAF 22517"),
        *("P-B22439H", "FE-B22423", "P2B-SC-100", "VPS-216", "RCJT 1"),
        *("UC208", "YAR 206", "P208", "F208", "FL208", "T208", "SN 522", "SAF 515", "LSM75BRHF"),
    ],
)
def test_other_makers_units(code):
    subject = subject_to_draw(read_references(code, registry())[0].unit)
    assert views_of(subject)
    check_drawing(subject, metric=False)


@pytest.mark.parametrize("kind", KINDS)
def test_any_few_figures(kind):
    """A distributor's table, or a user's, may give any handful of the figures."""
    chance = random.Random(2)
    for _ in range(40):
        names = chance.sample(sorted(FIGURES), chance.randint(1, len(FIGURES)))
        figures = {"bolts": chance.choice([2, 3, 4, 6]), **{name: FIGURES[name] for name in names}}
        seat = chance.choice([None, "sphere", "tapped-base"])
        subject = Subject(kind, figures, seat, is_split=chance.random() < 0.5)
        check_drawing(subject, metric=chance.random() < 0.5)
