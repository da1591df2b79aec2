"""The force that each load of an application puts on the shaft."""

from configurator.application.guide import guide
from configurator.application.schema import Application, Load
from configurator.application.statics import Force, drive_pull, unbalance_force

_DOWNWARDS = 270.0


def drive_factor(drive: Load) -> float:
    """K, which allows for the tension of a belt or chain: the one given, or the usual one."""
    return drive.k or guide().drive_factors.values[drive.type]


def force_of(load: Load, application: Application, rpm: float, load_factor: float = 1.0) -> Force:
    """The force of one load while the shaft turns at `rpm`.

    `load_factor` is the share of the working load. It scales drives and given forces, but not
    weights or unbalance. A drive's pull is that of its power at the application's own speed.
    """
    if load.power and load.diameter and application.rpm:
        pull = drive_pull(load.power, application.rpm, load.diameter, drive_factor(load))
        return Force(pull * load_factor, load.at, load.angle)
    if load.weight and load.radius:
        return Force(unbalance_force(load.weight, load.radius, rpm), load.at, None)
    if load.weight:
        return Force(load.weight, load.at, _DOWNWARDS if load.angle is None else load.angle)
    # The schema gives every load the keys of its type, so only a given force is left.
    assert load.force is not None
    return Force(load.force * load_factor, load.at, load.angle)
