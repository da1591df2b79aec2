"""Make up a plant's storeroom export, in which a few rows of thousands are our units.

Some of its part numbers have the shapes that collide with our short codes.
"""

import random
from collections.abc import Iterator
from typing import NamedTuple

HEADINGS = (
    *("Stock Number", "Description", "Manufacturer", "Manufacturer Part Number", "Vendor"),
    *("Vendor Part Number", "Bin", "On Hand", "UOM", "Unit Cost"),
)

_SIZES = ("1/4", "3/8", "1/2", "5/8", "3/4", "1", "1-1/4", "1-7/16", "1-1/2", "2", "3", "4")
# In a pattern, # is a digit, @ is a letter and {} is a size in inches.
_OTHER_PARTS = (
    ("ELBOW, PIPE, 90 DEG, {} IN, SC40, PVC", "Lakeside Plastics", "4##-0##"),
    ("TEE, PIPE, {} IN, SCH 80, CLASS 3000", "Anvil Forge", "FB-1##"),
    ("FLANGE, BLIND, {} IN, 150 LB, A105", "Anvil Forge", "RF-##"),
    ("SOCKET, IMPACT, {} IN, 12 POINT", "Cooper Tools", "SF1#"),
    ("WRENCH COMBINATION {} IN CHROME", "Hartwell Tools", "SP-##"),
    ("TIRE, FORKLIFT, 2#X8-1#, SOLID", "Cooper Tire", "GN#####GT"),
    ("BELT, V, B##, ### IN LG", "Granite Rubber", "SPB-2##0"),
    ("MOTOR, ## HP, 1750 RPM, 2##T, TEFC, BALL BEARING", "Volta Electric", "EM3###T"),
    ("GEARMOTOR, 0.## KW, ###:1", "Volta Electric", "ST3#/T 71M"),
    ("FUSE, TIME DELAY, ## A, 600 V", "Cooper Bussmann", "SC-##"),
    ("FUSE, GLASS, #.# A, 250 V", "COOPER", "P0#"),
    ("VALVE, BALL, {} IN, 316 SS, FNPT, ### PSI", "Brookfield Valve", "MP-##"),
    ("VALVE SOLENOID {} IN 120 VAC ### PSI", "Brookfield Valve", "8210@###"),
    ("SCREW, CAP, HEX, {} IN X ## IN, GR 8", "", "1#####"),
    ("BOLT, HEX, M1# X ## MM, CL 10.9", "Fastenal", "11#####"),
    ("SEAL, OIL, {} IN ID, #.### IN OD", "Northway Seals", "TC#"),
    ("O-RING, VITON, {} IN ID, 75 DURO", "Northway Seals", "2-1##"),
    ("COLLAR, SHAFT, {} IN, STAINLESS", "Clampco", "SC-##-SS"),
    ("SPROCKET, IDLER, ## TEETH, W/ ER16 BEARING", "Drivewell", "@@40B##"),
    ("CHAIN, ROLLER, NO. ##, CONNECTING LINK", "Rexnord", "3500CL##"),
    ("FILTER, HYDRAULIC, ## MICRON", "Clearflow", "@@-####-@"),
    ("CARTRIDGE, TONER, BLACK, #### PAGES", "Officeline", "MP30##"),
    ("SWITCH, PROXIMITY, ## MM, 24 VDC", "Sentry Controls", "@@@###-@#"),
    ("RELAY, OVERLOAD, ##-## A", "Sentry Controls", "193-@@@@"),
    ("LANYARD, SAFETY, # FT, ### LB", "Guardwell", "NP##"),
    ("THERMOWELL {} IN X ## IN 316SS", "Sentry Controls", "TB-##"),
    ("GASKET, SPIRAL WOUND, {} IN, ### LB", "Northway Seals", "@#######"),
    ("HOSE ASSEMBLY, {} IN X ### IN, JIC", "Granite Rubber", "@@####@@##"),
    ("BEARING, BALL, ## MM ID, ## MM OD, SEALED", "SKF", "62##-2RS"),
    ("BEARING, CYLINDRICAL ROLLER, ## MM ID", "Link-Belt", "MA521#"),
)
_ORDINARY_NUMBERS = ("######", "#####-###", "@@###", "@@@-####-@", "#@@##", "@##-@@-##", "")
# The description, the maker, the part number as typed, and the code that it is.
_OUR_UNITS = (
    ("BEARING, PILLOW BLOCK, 1-7/16 IN", "SEALMASTER", "NP 23", "NP-23"),
    ("BEARING, PILLOW BLOCK, 2-7/16 IN", "REXNORD CORPORATION", "ZA2207", "ZA-2207"),
    ("BEARING, FLANGE, 4 BOLT, 1 IN", "", "SF-16", "SF-16"),
    ("BEARING, INSERT, 1 IN", "Motion Industries", "ER16", "ER-16"),
    ("BRG PLW BLK 2-15/16", "LINK-BELT", "ZEP2215", "ZEP-2215"),
    ("BEARING, SPLIT ROLLER, 90 MM", "COOPER", "01 BCP 90MM EX", "01 BCP 90mm EX"),
    ("BEARING, FLANGE, 2 BOLT, SEALMASTER SFT-19", "", "", "SFT-19"),
    ("UNIT, TAKE-UP, 1-15/16 IN", "SEAL MASTER", "ST-31", "ST-31"),
)
_OTHER_MAKERS_UNITS = (
    ("BEARING, PILLOW BLOCK, 1 IN", "FYH", "UCP205-16"),
    ("BEARING, PILLOW BLOCK, 2-7/16 IN", "LINK-BELT", "PB22439H"),
)
_ROWS_PER_UNIT = 400


class ExportRow(NamedTuple):
    """`code` is the code of ours that the row stands for, if any."""

    cells: list[str | float]
    code: str | None = None
    is_other_makers_unit: bool = False


def mixed_export(count: int, colliding: float = 0.05, seed: int = 1) -> Iterator[ExportRow]:
    """Rows of ten columns, no two of which have the same description.

    The share `colliding` of the other parts have a number that is shaped to be like ours.
    """
    dice = random.Random(seed)
    for number in range(count):
        code, turn = None, number // _ROWS_PER_UNIT
        is_other_makers_unit = number % _ROWS_PER_UNIT == _ROWS_PER_UNIT - 2
        if number % _ROWS_PER_UNIT == _ROWS_PER_UNIT - 1:
            description, maker, part, code = _OUR_UNITS[turn % len(_OUR_UNITS)]
        elif is_other_makers_unit:
            description, maker, part = _OTHER_MAKERS_UNITS[turn % len(_OTHER_MAKERS_UNITS)]
        else:
            description, maker, part = dice.choice(_OTHER_PARTS)
            if dice.random() >= colliding:
                description = description.replace("SC40", "SCH 40").replace("ER16", "BALL")
                part = dice.choice(_ORDINARY_NUMBERS)
            description, part = _filled(description, dice), _filled(part, dice)
        cells: list[str | float] = [
            _filled("@@@", dice) + f"{number:05}",
            f"{description}, DWG {number + 10_000}",
            maker.upper(),
            part,
            dice.choice(("MOTION INDUSTRIES", "GRAINGER", "COUNTY MILL SUPPLY")),
            _filled(dice.choice(("0#######", "#@@@#", "")), dice),
            _filled("@#-##-@", dice),
            dice.randrange(40),
            "EA",
            round(dice.uniform(1, 900), 2),
        ]
        yield ExportRow(cells, code, is_other_makers_unit)


def _filled(pattern: str, dice: random.Random) -> str:
    choices = {"#": "0123456789", "@": "ABCDEFGHKLMNPRSTVWXZ"}
    text = pattern.format(dice.choice(_SIZES))
    return "".join(dice.choice(choices[each]) if each in choices else each for each in text)
