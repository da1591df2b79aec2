"""Encodings that are found from a file's bytes, and those that the user names."""

import encodings
import io
import pkgutil

import pytest

from configurator import InputError
from configurator.spreadsheets.reading.opening import open_sheets

from support import ROOT, bearing


def table_of(content, encoding=None):
    with open_sheets(io.BytesIO(content), None, encoding) as (sheet,):
        table = sheet.read()
        return list(table.rows()), table.findings


@pytest.mark.parametrize(
    ("text", "codec", "is_guess"),
    [
        ("Größe", "utf-8", False),
        ("Größe", "utf-16", False),
        ("Größe", "utf-16-be", False),
        ("Größe", "utf-32", False),
        ("Größe", "cp1252", True),
        ("Подшипник для главного конвейера в сборе с корпусом", "cp1251", True),
    ],
)
def test_the_encoding_is_found_and_a_guess_is_told(text, codec, is_guess):
    rows, findings = table_of(text.encode(codec))
    assert rows == [[text]]
    assert [finding.rule for finding in findings] == (["file.encoding"] if is_guess else [])


def test_a_named_encoding_is_used():
    assert table_of("Łożysko".encode("cp1250"), "CP1250") == ([["Łożysko"]], ())


@pytest.mark.parametrize(
    "name", ["idna", "punycode", "undefined", "hex", "rot13", "zlib", "nope", "", "a\0", 5]
)
def test_a_name_that_is_no_text_encoding_is_refused(name):
    with pytest.raises(InputError, match="write it like cp1250") as caught:
        table_of(b"ZA2207\n", name)
    assert caught.value.field == "encoding"


@pytest.mark.filterwarnings("ignore:invalid escape sequence")
@pytest.mark.parametrize("content", [b"a,b\n1,2\n", b"a\xff\xfe\\x\\u1+\x80\n", b"a\x1b.J\x1bNA\n"])
def test_every_codec_of_python_reads_a_file_or_is_refused_clearly(content):
    fields_at_fault = set()
    for module in pkgutil.iter_modules(encodings.__path__):
        try:
            table_of(content, module.name)
        except InputError as error:
            fields_at_fault.add(error.field)
    assert fields_at_fault == {"encoding"}


def test_the_command_refuses_a_codec_for_domain_names():
    run = bearing("check", "--file", ROOT / "examples" / "order.csv", "--encoding", "idna")
    assert run.status == 2
    assert "'idna' is not an encoding of text files" in run.err
