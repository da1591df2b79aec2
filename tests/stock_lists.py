"""A small storeroom, whose every row is there for one case."""

import io

from configurator import read_shelf

HEADINGS = "Stock no,Part number,Description,Manufacturer,Bin,On hand,Unit cost\n"
STOREROOM = HEADINGS + (
    "1001,NP-23,PILLOW BLOCK 1-7/16,Sealmaster,A-1,0,88.17\n"
    "1002,VPS-223,PILLOW BLOCK 1-7/16,Browning,A-2,3,51.37\n"
    "1003,NPL-23,PILLOW BLOCK LOW,Sealmaster,A-3,2,90.47\n"
    "1004,P207,HOUSING ONLY,FYH,B-1,1,20.13\n"
    "1005,UC207-23,INSERT BEARING,FYH,B-2,4,15.23\n"
    "1006,ZA-2207,PILLOW BLOCK 2-7/16,Rexnord,C-1,2,412.53\n"
    "1007,MP-39,PILLOW BLOCK 2-7/16,Sealmaster,C-2,1,300.67\n"
    '1008,X99817,"BEARING, PILLOW BLOCK, 1-7/16 IN BORE",Acme,C-3,1,70.77\n'
    "1009,P2B-SC-207,PILLOW BLOCK 2-7/16,Dodge,C-4,5,150.87\n"
    "1010,NP-39,PILLOW BLOCK 2-7/16,Sealmaster,C-5,6,250.97\n"
    "1011,EM3714T,MOTOR 10 HP,Baldor,D-1,1,813.34\n"
)
COSTS = [row.rpartition(",")[2] for row in STOREROOM.splitlines()[1:]]


def shelf_with(*rows):
    """A list of these rows, each `part number,description,maker,on hand,cost`, in bins B1, B2..."""
    lines = []
    for number, row in enumerate(rows, 1):
        part, on_hand, cost = row.rsplit(",", 2)
        lines.append(f"S{number}00,{part},B{number},{on_hand},{cost}\n")
    return read_shelf(io.BytesIO((HEADINGS + "".join(lines)).encode()))


def storeroom_in(folder):
    path = folder / "storeroom.csv"
    path.write_text(STOREROOM)
    return path
