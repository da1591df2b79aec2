"""The results of `interchange` and `compare` are immutable values, and facts have fixed names."""

import pickle

import pytest

from configurator import InputError, compare, interchange
from configurator.inputs.declaration import read_record
from configurator.inputs.interchange import Measurements
from configurator.replacement.measured import measured_original


def test_results_pickle_and_cannot_be_changed():
    found = interchange("ZA-2315", to="usrb")
    for result in (found, compare("ZA-2315", "USRB5000-315")):
        assert {pickle.loads(pickle.dumps(result))} == {result}
    with pytest.raises(TypeError):
        found.outline.dimensions["centre_height"] = 1.0


def test_a_misspelt_fact_of_a_measured_unit_is_not_unknown():
    old = measured_original(
        read_record(Measurements, {"bore": "2-7/16", "centre_height": "2-3/4in"}), None
    )
    assert (old["centre_height"], old["bolt_size"]) == (2.75, None)
    with pytest.raises(LookupError):
        old["centre_hieght"]


def test_a_misspelt_keyword_is_an_input_error():
    with pytest.raises(InputError, match="centre_hieght"):
        interchange(bore="2-7/16", centre_hieght="2-3/4in")
    with pytest.raises(InputError, match="radail"):
        compare("ZA-2315", "USRB5000-315", radail="5kN")
