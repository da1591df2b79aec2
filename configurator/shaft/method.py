"""The constants of the fatigue method, which `catalogs/application-guide.yaml` gives."""

from configurator.catalog.schema import Cited, Positive, Spec


class Steel(Spec):
    fatigue_strength: Positive
    yield_strength: Positive


class ShaftMethod(Cited):
    safety: Positive
    surface: Positive
    size_exponent: Positive
    reliability: Positive
    keyway: Positive
    modulus: Positive
    hub_slope: Positive
    steels: dict[str, Steel]
