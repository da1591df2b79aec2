"""Tell when two codes of another maker are one part."""

from configurator.checking.reference_reading import ReferenceReading


def as_usually_written(reading: ReferenceReading) -> ReferenceReading:
    """The one spelling that all codes of this part share.

    A usual mark that is left out makes no other part, and nor does a mark that only repeats what
    the rest of the code says.
    """
    unit, spec = reading.unit, reading.unit.catalog.spec.reference
    left_out = [name for name in unit.form.fields_with("extra") if not unit.fields[name]]
    usual = {name: mark for name in left_out if (mark := unit.form.defaults.get(name))}
    restates = spec.restates if spec else {}
    for name, fact in restates.items():
        if unit.fields[name] and unit.replace(**{name: ""}).facts[fact] == unit.fields[name]:
            usual[name] = ""
    return reading._replace(unit=unit.replace(**usual)) if usual else reading
