"""Every way of asking gives the same verdict for the same words."""

import csv
import random

import pytest
from fastapi.testclient import TestClient

from configurator import check, check_file, find, interchange, life, show
from configurator.web.app import create_app

from mistyping import KINDS, mistype
from support import LINES, OTHER_MAKERS, rules_of, standard_units

WORDINGS = [
    *("{}", "{} pillow block", "BRG, MOUNTED; {} HEAD SHAFT", "2 x {}", "{} QZX", "{}, 4 bolt"),
    *("{} 2-3/16 in bearing", "Bearing {} W33 (spare)", "{} / ZA2208", "grease for {}", "SKF {}"),
]


def texts(count):
    dice, made = random.Random(12), []
    lines = [line for line in LINES if standard_units(line)]
    for _ in range(count):
        code = dice.choice(standard_units(dice.choice(lines))).code
        code = dice.choice([code, code, code.lower(), mistype(code, dice.choice(KINDS), dice)])
        if any(map(str.isalpha, code)):  # A file also asks whether a bare number is a date.
            made.append(dice.choice(WORDINGS).format(code))
    return [*made, *OTHER_MAKERS]


def essentials(verdict):
    return verdict.status, verdict.line, verdict.code, verdict.suggestions, rules_of(verdict)


def test_a_file_and_the_api_agree_with_check(tmp_path):
    asked, path = texts(200), tmp_path / "parts.csv"
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([["Part number"], *[[text] for text in asked]])
    client = TestClient(create_app(), base_url="http://localhost")
    answers = client.get("/api/check", params={"code": asked[:40]}).json()
    for text, row in zip(asked, check_file(path, column="Part number"), strict=True):
        assert (text, *essentials(row)[:4]) == (text, *essentials(check(text))[:4])
    for text, answer in zip(asked[:40], answers, strict=True):
        assert (answer["status"], answer["code"]) == (check(text).status, check(text).code)


def test_find_agrees_with_check():
    for text in texts(400):
        own = [(each.status, each.code) for each in find(text) if not each.aside]
        verdict = check(text)
        assert (verdict.status, verdict.code) in (own or [("unknown", None)]), text


def test_show_life_and_interchange_agree_with_check():
    for text in texts(40):
        verdict = check(text)
        assert essentials(show(text))[:4] == essentials(verdict)[:4]
        assert life(text, radial="100lbf", rpm=100).code == verdict.code
        assert interchange(text, limit=1).status == verdict.status


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("SEALMASTER NP-32T 2in pillow block", "NP-32T"),
        ("ZA2207 BEARING", "ZA-2207"),
        ("ZA2207 PLLW BLCK", "ZA-2207"),
        ("ZA2207 27/16", "ZA-2207"),
        ("ZA2207 BAR", "ZA-2207"),
        ("Insert bearing ER-27, 43MM ID", "ER-27"),
    ],
)
def test_a_code_is_read_beside_its_description(text, code):
    verdict = check(text)
    assert (verdict.status, verdict.code, rules_of(verdict)) == ("valid", code, ["file.from-text"])


def test_a_contradiction_is_named_by_every_command():
    text = "NP-39 2-3/16 pillow block"
    for answer in (check(text), show(text), life(text, radial="1kN", rpm=9), interchange(text)):
        assert "text.bore" in rules_of(answer)


@pytest.mark.parametrize(
    ("text", "suffix"),
    [
        ("SF-19 TCXU", "CXU"),
        ("Sealmaster SF-19 TQXU flange", "QXU"),
        ("ZA2207 BEV PILLOW BLOCK", "BEV"),
        ("bearing ZA2207 QX W33 head shaft", "QX W33"),
        ("ZA2207, QX", "QX"),
        ("01 BCP 103 GR ASRS", "ASRS"),
        ("01 BCP 215 EX AT pedestal", "AT"),
    ],
)
def test_a_suffix_stays_in_the_code(text, suffix):
    for verdict in (check(text), *find(text)):
        assert (verdict.status, verdict.code.endswith(suffix)) == ("unconfirmed", True)


def test_the_words_that_are_left_out_are_quoted():
    assert "'SPECIAL'" in check("ZA2207 SPECIAL").findings[-1].message


def test_a_second_code_is_no_suffix():
    assert "file.several-codes" in rules_of(check("ZA2207 ZA2208"))
