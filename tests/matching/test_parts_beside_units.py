"""A part that names the unit it fits is no unit, and a box is no bearing's housing."""

import csv
import io

import pytest

from configurator import check, check_file, find

NO_UNITS = [
    *("Gehäuse T 207 Alu", "GEHAEUSE T 207 ALU", "Gehäuse FL 204 IP65", "Boîtier T 207 gris"),
    *("Caixa plástica T 210", "Caixa d'água F 210", "Корпус пластиковый T 205", "塑料外壳 T210"),
    *("Soporte de pared P 205", "Obturador TSN 518 SNL 518"),
    *("Tornillo M12 UCP205", "TORNILLO HEX. M12X40 G8.8 UCP205", "Болт М12 UCP 205"),
    *("Bolt M12 UCP205", "BOLT, HEX, M12, UCP205", "Sechskantschraube M12x40 UCF 207"),
    *("Parafuso sextavado M10 mancal UCP 204", "Cıvata M12 UCP 206", "轴承座螺栓 UCP205"),
    *("Base tensora para chumacera UCT 205", "Plantilla para chumacera UCP 205"),
    *("Soporte regulable para chumacera UCT 205", "Protector de chumacera UCP 210"),
    *("Graxa para mancal UCP 205", "Coperchio per supporto UCF 206", "Крышка корпуса SNL 517"),
    *("Festring FRB 5/100 SNL 211", "Retentor SAF 515", "Pillow block cover UCP205"),
    *("UCP205 end cap", "UCP 205 Schutzkappe", "SNL 511 seal kit", "Arandela plana NP-16"),
]
UNITS = {
    "Gehäuse P 208": "P208",
    "Caixa P 205 ferro fundido": "P205",
    "Soporte brida F 207": "F207",
    "Soporte para rodamiento P 205": "P205",
    "Caixa para mancal SNL 511": "SNL 511",
    "Chumacera 2 tornillos UCFL 205": "UCFL205",
    "Chumacera con grasera UCP 205": "UCP205",
    "Screw conveyor UCP205": "UCP205",
    "4 BOLT UCF205": "UCF205",
    "Set screw UCP205": "UCP205",
    "Pillow block, felt seal NP-16": "NP-16",
    "Plate mill bearing ZA2207": "ZA-2207",
    "SEAL MASTER NP-16": "NP-16",
    "SF-16 Sealmaster": "SF-16",
    "Ložisko UC 206": "UC206",
    "Csapágy UC 205": "UC205",
}


def claim(verdict):
    return verdict.other_maker.code if verdict.other_maker else verdict.code or verdict.described


def checked(headings, rows):
    buffer = io.StringIO()
    csv.writer(buffer).writerows([headings, *rows])
    return check_file(io.BytesIO(buffer.getvalue().encode()))


@pytest.mark.parametrize("text", NO_UNITS)
def test_the_text_is_neither_claimed_nor_described(text):
    assert claim(check(text)) is None
    assert [found.input for found in find(text) if not found.aside] == []


@pytest.mark.parametrize(("text", "code"), UNITS.items())
def test_a_unit_beside_such_words_is_still_read(text, code):
    assert claim(check(text)) == code


@pytest.mark.parametrize("gloves", [0, 200])
def test_a_list_reads_them_alike_among_few_or_many_other_goods(gloves):
    expected = UNITS | dict.fromkeys([*NO_UNITS, *(f"Guante talla {n}" for n in range(gloves))])
    rows = checked(("Descripción", "Cantidad"), [(text, 2) for text in expected])
    assert {row.input: claim(row) for row in rows} == expected


def test_a_bolt_is_no_unit_although_its_number_is_that_of_one():
    rows = [("Tornillo M12", "UCP205"), ("Chumacera", "UCP206")]
    rows += [(f"Guante talla {n}", f"G{n}") for n in range(30)]
    bolt, unit, *_ = checked(("Descripción", "Modelo"), rows)
    assert (claim(bolt), claim(unit)) == (None, "UCP206")


def test_the_name_link_belt_is_neither_a_link_nor_a_belt():
    assert check("Link-Belt ZP 5407Y").status == "incomplete"


def test_a_polish_flange_unit_is_described():
    assert check("Łożysko kołnierzowe w obudowie fi 30").described.housing == "flange"
