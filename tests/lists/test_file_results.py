"""What `check_file`, `interchange_file` and `select_file` return."""

import io
import pickle

import pytest

from configurator import check_file, interchange_file, select_file

CODES = "Part,Größe\nZA2207,\nza 2207,\nKP5407YF,\n"
REQUIREMENTS = "Bore,Line,Größe\n2-7/16,rex,\nwide,rex,\n"


@pytest.mark.parametrize(
    ("function", "text"),
    [(check_file, CODES), (interchange_file, CODES), (select_file, REQUIREMENTS)],
)
def test_the_rows_pickle_with_their_findings(function, text):
    rows = function(io.BytesIO(text.encode("cp1252")))
    copy = pickle.loads(pickle.dumps(rows))
    assert [row.row for row in copy] == list(range(2, text.count("\n") + 1))
    assert (copy, copy.findings) == (rows, rows.findings)
    assert copy.findings[0].rule == "file.encoding"


def test_the_findings_cannot_be_replaced():
    with pytest.raises(AttributeError):
        check_file(io.BytesIO(b"ZA2207")).findings = ()
