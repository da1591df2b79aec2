"""Codes in odd spellings and odd company, and the lists that hold them."""

import io
import json

import openpyxl
import pytest

from configurator import check, check_file, use_catalogs
from configurator.lines.registry import registry
from configurator.lists.reading.headings import contents_of, role_of
from configurator.matching.makers import maker_names
from configurator.matching.vocabulary import entries_of, vocabulary_file
from configurator.nomenclature.text import normalise

from support import bearing, rules_of

OTHER_PARTS = "Valve,V1,\nFuse,F1,\nHose,H1,\nFilter,X1,\n"


def code_of(verdict):
    return verdict.other_maker.code if verdict.other_maker else verdict.code


def checked(text):
    return check_file(io.BytesIO(text.encode()))


def one_row(row, among=f"{OTHER_PARTS}Bearing,NP-16,\n"):
    return checked(f"Description,Part number,Manufacturer\n{row}\n{among}")[0]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("UCPA.205", "UCPA205"),
        ("U C P.205.16", "UCP205-16"),
        ("UCP205/16", "UCP205-16"),
        ("Z.A. 2207", "ZA-2207"),
        ("NP_16_01.jpg", "NP-16"),
        ("UCP205_16.jpg", "UCP205-16"),
        ("PBE920X_2_716", "PBE920X 2-7/16"),
        ('SKF FYTB 1.1/2" FM', "FYTB 1-1/2 FM"),
        ("TIM UCFL 207-22", "UCFL207-22"),
        ("MOR EMP 39", "EMP-39"),
        ("SFC31 MOR", "SFC-31"),
        ("BRO VF2S 216", "VF2S-216"),
        ("Regal Rexnord VF4S-223", "VF4S-223"),
        ("DODGE-F4B-SCEZ-103-SHSS", "F4B-SCEZ-103-SHSS"),
        ("UCP 204 INOX", "UCP204"),
        ("UCP 205 x 2", "UCP205"),
        ("UKP 209 + HE 2309 chumacera", "UKP209+HE2309"),
        ("FB 204 housing only", "FB204"),
    ],
)
@pytest.mark.parametrize("wording", ["{}", "Rodamiento; {}, 2 pcs", "轴承{}备件"])
def test_a_code_is_read_however_it_is_written(text, code, wording):
    assert code_of(check(wording.format(text))) == code


@pytest.mark.parametrize("text", ["MP 3.9", "Pump P-205 bearing", "T-304 stainless", "TIM NP 9"])
def test_a_change_of_spelling_makes_no_code_of_something_else(text):
    assert check(text).status != "valid"
    assert check(text).other_maker is None


@pytest.mark.parametrize(
    ("row", "kind"),
    [
        ("Mancal,P 208,", "housing"),
        ("Spare,P 208,NTN", "housing"),
        ("Bearing,UC 205,", "insert"),
        ("Deep groove ball bearing,UC 205,", "insert"),
        *[(row, None) for row in ("Valve,P 208,", "Valve,P 208,NTN", "Spare,UC 205,", ",P 208,")],
        *[(row, None) for row in ("Ball bearing,P 208,", "Needle bearing,NA 205,", "Pump,P-205,")],
    ],
)
def test_a_weak_code_needs_the_evidence_of_its_row(row, kind):
    named = one_row(row).other_maker
    assert (named and named.kind) == kind


def test_a_weak_code_needs_the_evidence_of_its_list():
    bearings = checked("Part\nP 208\nUCP205\n6205-2RS\nNP-16\n")
    tags = checked("Part\nP 208\nT 207\nV-100\n")
    assert (code_of(bearings[0]), code_of(tags[0]), code_of(check("P 208"))) == (
        "P208",
        None,
        "P208",
    )


@pytest.mark.parametrize(
    ("row", "status", "code", "warnings"),
    [
        ("Pillow block,ZP 5407Y,Link-Belt", "incomplete", "ZP-5407Y", []),
        ("Bearing,EMP 39,MOR", "valid", "EMP-39", []),
        ('"BEARING, BALL, 30MM ID, 62MM OD, 22.2MM WD",ER-19,Sealmaster', "valid", "ER-19", []),
        ("Pillow block 60 mm,NP-38,", "valid", "NP-38", ["text.bore"]),
        ('"Flange, 3-3/4 in, 4 bolt",SF-16,Sealmaster', "valid", "SF-16", []),
        ('"Flange, 3-3/4 in bore",SF-16,Sealmaster', "valid", "SF-16", ["text.bore"]),
        ('"HOUSING, BEARING, FLANGE BRACKET",FB 204,', "unknown", "FB204", []),
        ("Bearing housing only,FB 204,Sealmaster", "valid", "FB-204", ["text.housing"]),
        ("Pillow block,UC 205,", "unknown", "UC205", ["text.housing"]),
        ("Pillow block 1 in UCP205-16,A7-22,Acme", "unknown", "UCP205-16", ["file.number-differs"]),
        ("Pillow block 1 in UCP205-16,A7-22,Dodge", "unknown", None, []),
    ],
)
def test_a_row_is_weighed_as_a_whole(row, status, code, warnings):
    found = one_row(row)
    assert (found.status, code_of(found)) == (status, code)
    assert [each.rule for each in found.findings if each.severity == "warning"] == warnings


def test_a_lock_washer_is_no_mistyped_insert():
    assert check("W-12").suggestions == ()


def test_a_bore_that_is_not_made_is_answered_with_the_nearest_ones():
    (message,) = [each.message for each in check("ZA-2216").findings if each.severity == "error"]
    assert "215 (2-15/16 in)" in message
    assert "107" not in message


@pytest.mark.parametrize(
    "text",
    [
        "please quote 4 x Rexnord ZA2207, and 2 x Rexnord KP5407YF",
        "Hi John,\nplease quote ZA2207, and KP5407YF\nRegards, Mary",
        "ZA2207\nNP-16, KP5407YF\nNP-19\n",
        json.dumps([{"code": "ZA2207", "qty": 2}, {"code": "KP5407YF", "qty": 1}]),
        json.dumps(["ZA2207", "KP5407YF"]),
    ],
)
def test_no_code_on_a_line_is_lost(text, tmp_path):
    (path := tmp_path / "mail.txt").write_text(text)
    run = bearing("check", "--file", path)
    assert (run.status, "KP-5407Y-F" in run.out) == (1, True)


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("Part,Qty\nZA2207,2\n,5\nNP-16,1\n", ["file.no-code"]),
        ("Part,Qty\nZA2207,2\nNP-16,1\n,5\n", ["file.no-code"]),
        ("Part,Qty\nZA2207,2\nNP-16,1\n,3\n", []),
        ("Pos;Teilenummer;Menge\n1;ZA2207;2\n2;NP-16;1\nSumme;2;3\n", []),
        ("Наименование\nZA2207\nNP-16\nИтого: 2\n", []),
    ],
)
def test_a_total_is_skipped_and_a_lone_quantity_is_warned_of(text, rules):
    rows = checked(text)
    assert ([row.code for row in rows], rules_of(rows)) == (["ZA-2207", "NP-16"], rules)


@pytest.mark.parametrize(
    ("content", "headings"),
    [
        ("quantity", "Stock|Stock_Actual|Existencias|Qtde|Bestand|Qté|Giacenza|Ilość|Кол-во|库存"),
        ("ordered", "Ordered|Qty ordered|Cantidad pedida|Bestellmenge|Sipariş Miktarı"),
        (
            "cost",
            "Unit cost ($)|Precio unitario|Preço|Stückpreis|Cena netto|Цена, руб.|Birim Fiyat|单价",
        ),
        ("min", "Min|Stock mínimo|Estoque mínimo|Mindestbestand|Scorta minima|最低库存"),
        ("location", "Bin|Ubicación|Lagerplatz|Emplacement|Ubicazione|Lokalizacja|Raf No|库位"),
        ("maker", "Marca|Hersteller|Produttore|Producent|Производитель|ÜRETİCİ|品牌"),
    ],
)
def test_headings_in_other_languages(content, headings):
    assert [each for each in headings.split("|") if content not in contents_of(each)] == []


def test_a_makers_number_is_a_code_in_any_language():
    headings = ("Ref. fabricante", "Hersteller-Nr.", "Codice produttore", "规格型号", "Parça No")
    assert set(map(role_of, headings)) == {"code"}


def test_an_item_name_over_stock_numbers_is_no_description(tmp_path):
    path = tmp_path / "stock.csv"
    path.write_text("Item Name,Item Description,Part\nW1001,Pillow block unit,NP-16\n")
    assert (
        json.loads(bearing("stock", path, "--json").out)["columns"]["stock_number"] == "Item Name"
    )


def test_described_rows_are_counted_apart_and_a_workbook_names_the_maker(tmp_path):
    path, output = tmp_path / "list.csv", tmp_path / "out.xlsx"
    rows = "Pillow block,P2B-SC-107,\nPillow block 2 in,A-1,\n"
    path.write_text(f"Description,Part number,Manufacturer\n{rows}{OTHER_PARTS}")
    printed = " ".join(bearing("check", "--file", path, "--output", output).out.split())
    assert "Other makers' units: 1. Described only: 1. Everything else: 4." in printed
    summary = json.loads(bearing("check", "--file", path, "--json", "--summary").out)
    assert (summary["described"], summary["groups"]["other"]) == (1, 5)
    _, other, described, *_ = openpyxl.load_workbook(output).active.values
    assert (other[3], described[3]) == ("Dodge unit", "unknown")
    assert described[5] == "pillow block, 2 in shaft"


def test_a_reference_lines_brand_word_is_stated_only_in_its_own_file(tmp_path):
    (tmp_path / "grammar").mkdir()
    (tmp_path / "grammar/zenith.lark").write_text('unit: HOUSING\nHOUSING: "QQ1"\n')
    (folder := tmp_path / "catalogs/zenith").mkdir(parents=True)
    (folder / "line.yaml").write_text(
        "format: 1\nname: Zenith\nmaker: Zenith\nbrand_words: [Zenith]\ncatalog: none\n"
        "reference: {}\nforms: {unit: {title: Unit}}\n"
        "fields: {housing: {label: Housing, role: housing, values: {QQ1: block}}}\n"
    )
    assert check("ZENITH NP-16").status == "valid"
    use_catalogs(tmp_path)
    try:
        assert check("ZENITH NP-16").status == "unknown"
    finally:
        use_catalogs()


def test_the_makers_file_repeats_no_brand_and_shortens_only_known_ones():
    brands = {
        normalise(word)
        for line in registry().all_lines.values()
        for word in line.catalog.spec.brand_words
    }
    assert brands.isdisjoint(map(normalise, entries_of(vocabulary_file("makers")["others"])))
    assert brands >= set(maker_names(registry()).brand_of_short_name.values())
