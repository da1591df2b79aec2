"""Quantities inside sentences, under metric units."""

import pytest

from configurator.quantities import in_metric

from metric_messages import CONVERTED, LEFT_AS_WRITTEN


@pytest.mark.parametrize(("message", "metric"), CONVERTED)
def test_a_quantity_in_a_sentence_is_converted(message, metric):
    assert in_metric(message) == metric


@pytest.mark.parametrize("message", LEFT_AS_WRITTEN)
def test_bores_bolts_and_other_words_stay(message):
    assert in_metric(message) == message


def test_a_catalogs_rule_keeps_the_sizes_that_it_names():
    message = "The two-bolt base is made up to 3-1/2 in; ask above 212 °F."
    assert in_metric(message, names_sizes=True) == message.replace("212 °F", "100 °C")
