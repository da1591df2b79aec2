r"""An index of codes by their characters, derived from the grammars.

Each form of code has a gate: a regular expression that the start of its codes matches. Trying the
gates one by one takes longer with every maker. The index follows all of them at once, and keeps
each step that it has worked out. So a character costs one lookup, however many gates there are.

The index may name a form that then fails to read the text, but it never misses one that can.

>>> index = CodeIndex({"pillow block": r"PB-?\d{3}(?!\d)", "flange": r"F[LC]?-?\d{3}"})
>>> index.keys_for("PB 207"), index.keys_for("PB2070"), index.keys_for("FL-207 X")
(('pillow block',), (), ('flange',))
>>> scan = Scanner([index], names=["ACME"])
>>> scan.hits("two of pb.2o7, spare"), scan.hits("VALVE, 2 IN, PB20"), scan.hits("Acme 12")
(True, False, True)
"""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache, reduce
from typing import Any, Generic, Literal, TypeVar

from configurator.caching import Memo, keep
from configurator.nomenclature.text import normalise

Key = TypeVar("Key", bound=Hashable)

# People put these anywhere in a code, so each may be left out. Any of them may be meant as a dash.
_SEPARATORS = frozenset(' -."')
_DIGIT_FOR_LETTER = {"O": "0", "I": "1"}
_PATTERN_TOKEN = re.compile(
    r"\(\?(?:[:=!>]|<[=!]|P<\w+>)?|\[\^?\]?(?:\\.|[^\]])*\]|(?:[?*+]|\{\d*,?\d*\})[?+]?|\\?.",
    re.DOTALL,
)
_PLAIN_CHARACTERS: Memo[str, str] = Memo(lambda typed: normalise(f"0{typed}0")[1:-1])
_COUNTS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_LONGEST_LOOKAHEAD = 60
_ANCHORS = ("^", "$", r"\A", r"\Z", r"\b", r"\B")


# Each state maps a character to the next state, so a walk through a text needs no Python loop.
_next: Callable[[Any, str], Any] = dict.__getitem__


class _Node:
    """A place in a pattern. `ways` lead on from it.

    A `character` takes one that fits `test`. A `fork` takes none. The two lookaheads let a
    character pass by what it does in the pattern `ahead`. `matched` is the end of the gate
    whose number is `test`.
    """

    __slots__ = ("ahead", "kind", "test", "ways")

    def __init__(
        self,
        kind: Literal["character", "fork", "if ahead", "unless ahead", "matched"],
        ways: "list[_Node]",
        test: str = "",
        ahead: "_Node | None" = None,
    ) -> None:
        self.kind, self.ways, self.test, self.ahead = kind, ways, test, ahead


class _Unsupported(Exception):
    """A pattern has flags, or refers to a group."""


def _read_choice(tokens: list[str], then: _Node) -> _Node:
    """Take alternatives off the end of `tokens`, and give the place before them."""
    ways = [then]
    while tokens and not tokens[-1].startswith("("):
        if tokens[-1] == "|":
            tokens.pop()
            ways.append(then)
        else:
            ways[-1] = _read_item(tokens, ways[-1])
    return ways[0] if len(ways) == 1 else _Node("fork", ways)


def _read_item(tokens: list[str], then: _Node) -> _Node:
    token = tokens.pop()
    if token[0] in "?*+" or (token[0] == "{" and len(token) > 2):
        return _read_repeat(tokens, token, then)
    if token == ")":
        return _read_group(tokens, then)
    if token in _ANCHORS:
        return then
    if token[0] == "\\" and token[1].isalnum() and token[1] not in "dDsSwW":
        raise _Unsupported
    return _Node("character", [then], token)


def _read_repeat(tokens: list[str], count: str, then: _Node) -> _Node:
    least, comma, most = count.strip("{}?+").partition(",")
    limits = int(least or 0) if count[0] == "{" else 0, int(most) if most else None
    fewest, limit = _COUNTS.get(count[0]) or (limits if comma else (limits[0], limits[0]))
    if limit is None:
        again = _Node("fork", [then])
        again.ways.append(_read_item(list(tokens), again))
        place, limit = again, fewest
    else:
        place = then
    if not limit:
        _read_item(tokens, then)
    for number in reversed(range(limit)):
        # Each copy reads the same tokens, so only the last one takes them away.
        place = _read_item(list(tokens) if number else tokens, place)
        if number >= fewest:
            place = _Node("fork", [place, then])
    return place


def _read_group(tokens: list[str], then: _Node) -> _Node:
    before = tokens[-_LONGEST_LOOKAHEAD:]
    count = len(tokens)
    after = _Node("fork", [then])
    inside = _read_choice(tokens, after)
    opening = tokens.pop()
    if opening == "(?":
        raise _Unsupported
    if opening not in ("(?=", "(?!"):
        # Looking back could only rule a text out, so it is safe not to.
        return then if opening.startswith("(?<") else inside
    after.kind, after.ways = "matched", []
    if opening == "(?=":
        return _Node("if ahead", [then], ahead=inside)
    taken = count - len(tokens) - 1
    is_plain = taken <= len(before) and not any(
        token in _ANCHORS or token[:3] in ("(?=", "(?!", "(?<") for token in before[-taken:]
    )
    return _Node("unless ahead", [then], ahead=inside) if is_plain else then


def _start_of(gate: str, end: _Node) -> _Node:
    """A gate that cannot be followed lets every text through, and its form's parser decides."""
    tokens = _PATTERN_TOKEN.findall(gate)
    try:
        start = _read_choice(tokens, end)
    except (_Unsupported, IndexError, ValueError, RecursionError):
        tokens = ["("]
    return _start_of(".+", end) if tokens else start


@cache
def _test_for(token: str) -> Callable[[str], object]:
    try:
        return re.compile(token).match
    except re.error:
        return bool


def _steps(nodes: Iterable[_Node], character: str) -> Iterator[_Node]:
    """The places after a character, and the ends that are reached before it.

    An empty character stands for the end of a word. A lookahead is judged by one character alone.
    """
    waiting, seen = list(nodes), set()
    while waiting:
        node = waiting.pop()
        if node.kind == "character":
            is_literal = len(node.test) == 1 and node.test != "."
            if node.test == character if is_literal else _test_for(node.test)(character):
                yield node.ways[0]
        elif node.kind == "matched":
            yield node
        elif node not in seen:
            seen.add(node)
            if node.ahead is None or not character or _lets_pass(node, node.ahead, character):
                waiting += node.ways


def _lets_pass(lookahead: _Node, pattern: _Node, character: str) -> bool:
    places = _steps([pattern], character)
    if lookahead.kind == "if ahead":
        return any(places)
    return not any(_steps(places, ""))


class _State(dict[str, "_State"]):
    """The places in all gates after some characters. It maps the next character to the next state.

    `ends` are the numbers of the gates that have matched so far.
    """

    __slots__ = ("_known", "ends", "nodes")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(self, nodes: frozenset[_Node], known: Mapping[frozenset[_Node], "_State"]) -> None:
        self.nodes, self._known = nodes, known
        self.ends = sorted({int(node.test) for node in nodes if node.kind == "matched"})

    def __missing__(self, character: str) -> "_State":
        nodes = set(_steps(self.nodes, character))
        if not character.isalnum():
            nodes.update(_steps(self.nodes, ""))
        if character in _SEPARATORS:
            nodes.update(self.nodes, _steps(self.nodes, "-"))
        return keep(self, character, self._known[frozenset(nodes)])

    def without_ends(self) -> "_State":
        if not self.ends:
            return self
        return self._known[frozenset(node for node in self.nodes if node.kind != "matched")]


class CodeIndex(Generic[Key]):
    """The keys of some gates, by the normalised texts that can begin with a match of them."""

    def __init__(self, gates: Mapping[Key, str]) -> None:
        self._keys = list(gates)
        # The fork keeps a gate's last character from counting as a match one step too early.
        ends = [_Node("fork", [_Node("matched", [], str(n))]) for n in range(len(gates))]
        starts = map(_start_of, gates.values(), ends)
        known: Memo[frozenset[_Node], _State] = Memo(lambda nodes: _State(nodes, known))
        self.start = known[frozenset(starts)]

    def keys_for(self, typed: str) -> tuple[Key, ...]:
        state: _State = reduce(_next, typed, self.start)
        return tuple([self._keys[number] for number in state[" "].ends])


# One code that may be under way in a text, and whether it still lacks a letter and a digit.
_Trail = tuple[_State, bool, bool]


class _Scan(dict[str, "_Scan"]):
    """The codes under way at some place in a text. It maps the next character to the next scan.

    The scan that has found one has no trails, and stays as it is.
    """

    __slots__ = ("_scanner", "_trails")

    def __init__(self, trails: frozenset[_Trail] | None, scanner: "Scanner") -> None:
        self._trails, self._scanner = trails, scanner

    def __missing__(self, character: str) -> "_Scan":
        following = self if self._trails is None else self._scanner.after(self._trails, character)
        return keep(self, character, following)


def _longer_trails(step: tuple[_Trail, str]) -> list[_Trail] | None:
    """What a character makes of a trail, or None if a code has ended before that character."""
    (state, lacks_letter, lacks_digit), character = step
    longer = []
    # The letters O and I may be typed for digits, so each is followed both ways.
    for meant in {character, _DIGIT_FOR_LETTER.get(character, character)}:
        if state[meant].ends and not lacks_letter and not lacks_digit:
            return None
        if (following := state[meant].without_ends()).nodes:
            lacks = lacks_letter and not meant.isalpha(), lacks_digit and not character.isdigit()
            longer.append((following, *lacks))
    return longer


class Scanner:
    """Tells whether a code of some indexes, or one of the `names`, starts at any word of a text.

    The text is taken as it is typed. A code must have a digit. It must have a letter too, unless
    it opens the text or `numbers` is set.
    """

    def __init__(
        self, indexes: Sequence[CodeIndex[Key]], names: Iterable[str], *, numbers: bool = False
    ) -> None:
        patterns = {name: "-?".join(map(re.escape, re.split("[- ]", name))) for name in names}
        named = CodeIndex({name: f"{each}(?![A-Z0-9])" for name, each in patterns.items()})
        self._fresh = frozenset(
            [
                (named.start, False, False),
                *((each.start, not numbers, True) for each in indexes),
            ]
        )
        self._scans: Memo[frozenset[_Trail], _Scan] = Memo(lambda trails: _Scan(trails, self))
        self._opening = self._fresh | {(each.start, False, True) for each in indexes}
        self._start = self._scans[self._opening]
        self._longer = Memo(_longer_trails)
        self._hit = _Scan(None, self)

    def hits(self, text: str) -> bool:
        scan: _Scan = reduce(_next, text, self._start)
        return scan["\n"] is self._hit

    def after(self, trails: frozenset[_Trail], typed: str) -> _Scan:
        if trails is self._opening and not typed.isalnum():
            return self._start
        for character in _PLAIN_CHARACTERS[typed]:
            longer = [self._longer[trail, character] for trail in trails]
            if None in longer:
                return self._hit
            trails = frozenset().union(*filter(None, longer))
        # A word begins after anything but a plain letter or digit.
        return self._scans[trails if typed.isalnum() and typed.isascii() else trails | self._fresh]
