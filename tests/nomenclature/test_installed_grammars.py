"""Our forms read what Lark reads when it is given the line's whole grammar file."""

import re
from random import Random

import pytest
from lark import Lark, Token, UnexpectedInput

from configurator.lines.configuration import Configuration
from configurator.matching.index import CodeIndex
from configurator.nomenclature.layout import field_of, terminals_in
from configurator.nomenclature.text import normalise, pack

from support import FORMS, ROOT, form_id


def lark_for(form):
    text = (ROOT / "grammar" / f"{form.catalog.id}.lark").read_text(encoding="utf-8")
    without_separators = re.sub(r'(?<=[ (])"[- ]"', "", text)
    start = f"start: {form.name.replace('-', '_')} TAIL?\nTAIL.-9: /.+/\n%ignore /-/"
    return Lark(f"{without_separators}\n{start}", parser="lalr", keep_all_tokens=True)


def read_by_lark(lark, terminals, packed):
    try:
        tokens = list(lark.parse(packed).scan_values(lambda value: isinstance(value, Token)))
    except UnexpectedInput:
        return None
    tail = tokens.pop().value if tokens and tokens[-1].type == "TAIL" else ""
    return [(field_of(t.type), t.value) for t in tokens if t.type in terminals], tail


@pytest.mark.parametrize("form", FORMS, ids=form_id)
def test_a_form_reads_what_lark_reads_from_the_file(form):
    random, grammar = Random(0), form.catalog.grammar
    lark, terminals, read = lark_for(form), terminals_in(grammar.layouts[form.name]), 0
    index = CodeIndex(grammar.gates)
    for _ in range(300):
        values = {name: random.choice(values) for name, values in form.domains.items()}
        code = Configuration(form, values).code.upper()
        cut = random.randrange(len(code) + 1)
        noise = random.choice(["", "", "", *"0127ACFTY- "])
        packed = pack(normalise(code[:cut] + noise + code[cut + (random.random() < 0.2) :]))
        expected = read_by_lark(lark, terminals, packed)
        assert grammar.parse(form.name, packed) == expected, packed
        if expected is not None:
            assert re.match(grammar.gates[form.name], packed), packed
            assert form.name in index.keys_for(packed), packed
            read += 1
    assert read > 30
