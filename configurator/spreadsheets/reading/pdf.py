"""Read the words of a PDF, each with its place on the page.

pypdf opens the file and decodes its fonts. Its own extraction joins the cells of a row when the
writer has put them in one text object, so the pen is followed here, from glyph to glyph.
"""

import logging
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import IO, Any, NamedTuple

from pypdf import PageObject, PdfReader, mult
from pypdf.errors import DependencyError, FileNotDecryptedError
from pypdf.generic import ContentStream, DecodedStreamObject, DictionaryObject, NameObject

from configurator.errors import InputError
from configurator.spreadsheets.table import Page, PlacedWord, limit_error

MOST_PAGES = 100
MOST_DRAWING_BYTES = 20_000_000

_PASSWORD = "the PDF is encrypted. Print it to a new PDF, or paste its text."
_DAMAGED = "it is a damaged PDF. Ask for it again, or paste its text."
_IDENTITY = [1.0, 0.0, 0.0, 1.0, 0.0, 0.0]
_UNKNOWN = "\ufffd"
_INVISIBLE = 3
# A gap between two glyphs parts two words if it is wider than this share of the font's size.
_WORD_GAP = 0.15
_SHORTEST_RULE = 10  # points

# pypdf logs each flaw that it mends. Without a handler, Python would print them all.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def read_pdf(stream: IO[bytes]) -> list[Page]:
    try:
        stream.seek(0)
        reader = PdfReader(stream)
        if len(reader.pages) > MOST_PAGES:
            raise limit_error("pages", MOST_PAGES)
        pen = _Pen(reader)
        return [pen.read(page) for page in reader.pages]
    except (FileNotDecryptedError, DependencyError):
        raise InputError(_PASSWORD, "file") from None
    except (InputError, MemoryError):
        raise
    except Exception:  # pypdf has no one error for a flawed file.
        raise InputError(_DAMAGED, "file") from None


class _Font:
    """The text and the width of each glyph. A width is a share of the font's size."""

    def __init__(self, font: DictionaryObject) -> None:
        self._font: Any = font
        self._code_bytes = 2 if font.get("/Subtype") == "/Type0" else 1
        self._widths = dict(self._stated_widths())
        self._glyphs: dict[bytes, tuple[str, float]] = {}

    def glyphs(self, codes: bytes) -> Iterator[tuple[bytes, str, float]]:
        step = self._code_bytes
        each_code = [codes[at : at + step] for at in range(0, len(codes), step)]
        if new := sorted(set(each_code) - self._glyphs.keys()):
            for code, text in zip(new, self._decoded(new), strict=True):
                width = self._widths.get(int.from_bytes(code))
                self._glyphs[code] = text, self._usual_width(text) if width is None else width
        return ((code, *self._glyphs[code]) for code in each_code)

    def _decoded(self, codes: Sequence[bytes]) -> list[str]:
        """Have pypdf read a page that shows each glyph alone."""
        page, content = PageObject.create_blank_page(None, 1, 1), DecodedStreamObject()
        content.set_data("".join(f"BT /F 1 Tf <{each.hex()}> Tj ET\n" for each in codes).encode())
        fonts = DictionaryObject({NameObject("/F"): self._font})
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): fonts})
        page[NameObject("/Contents")] = content
        texts: list[str] = []

        def begin(operator: bytes, *_: object) -> None:
            if operator == b"BT":
                texts.append("")

        def collect(text: str, *_: object) -> None:
            texts[-1] += text

        page.extract_text(visitor_operand_before=begin, visitor_text=collect)
        return [_printable(text.strip()) for text in texts]

    def _stated_widths(self) -> Iterator[tuple[int, float]]:
        font = self._font
        if self._code_bytes == 1:
            scale = font["/FontMatrix"][0] if "/FontMatrix" in font else 0.001
            widths = _entry(font, "/Widths", ())
            for code, width in enumerate(widths, _entry(font, "/FirstChar", 0)):
                yield code, width.get_object() * scale
            return
        # Each group is a first code with a list of widths, or two codes with one width.
        entries = (each.get_object() for each in _entry(self._descendant, "/W", ()))
        for first, second in zip(entries, entries, strict=False):
            if not isinstance(second, list):
                second = [next(entries)] * (min(second, 0xFFFF) - first + 1)
            yield from ((code, width / 1000) for code, width in enumerate(second, first))

    @property
    def _descendant(self) -> Any:
        return self._font["/DescendantFonts"][0].get_object()

    def _usual_width(self, text: str) -> float:
        """A file need not state the widths of Helvetica, Times and Courier. These are near."""
        if self._code_bytes == 2:
            return float(_entry(self._descendant, "/DW", 1000)) / 1000
        name = _entry(self._font, "/BaseFont", "")
        if "Courier" in name:
            return 0.6
        width = 0.68 if text.isupper() else 0.54
        width = 0.28 if text in " .,:;/-()'Ifijlrt" else 0.85 if text in "MWmw%@" else width
        return width * (0.9 if "Times" in name else 1)


def _entry(dictionary: Any, key: str, default: Any) -> Any:
    """Unlike `get`, an index follows a reference to another object."""
    return dictionary[key] if key in dictionary else default  # noqa: SIM401


def _printable(text: str) -> str:
    """A glyph that pypdf cannot name comes as a control character, or as its name in the font."""
    if (text.startswith("/") and len(text) > 1) or not text.replace("\xad", "").isprintable():
        return _UNKNOWN
    is_ligature = "\ufb00" <= text <= "\ufb06"
    return unicodedata.normalize("NFKC", text) if is_ligature else text.replace("\xad", "-")


class _Glyph(NamedTuple):
    # The direction of its line, as a complex number of length 1.
    direction: complex
    word: PlacedWord


@dataclass
class _State:
    """What `q` saves and `Q` restores. The settings of text have the names of their operators."""

    matrix: list[float]
    settings: dict[bytes, float]
    font: _Font | None = None


class _Pen:
    """Follows the operators that place text and lines."""

    def __init__(self, reader: PdfReader) -> None:
        self._reader, self._bytes_read = reader, 0
        self._fonts: dict[int, _Font] = {}

    def read(self, page: PageObject) -> Page:
        self._glyphs: list[_Glyph] = []
        self._strokes: list[tuple[complex, complex]] = []
        self._has_image = self._has_invisible_text = False
        settings = {b"Tc": 0.0, b"Tw": 0.0, b"Tz": 100.0, b"TL": 0.0, b"Tr": 0.0, b"Tf": 1.0}
        self._follow(
            page.get_contents(), _entry(page, "/Resources", {}), _State(_IDENTITY, settings)
        )
        # A page may be turned. Text across the usual direction is a stamp or a note in the margin.
        directions = Counter(each.direction for each in self._glyphs)
        usual = max(directions, key=directions.__getitem__, default=1)
        words = _words_of(each.word for each in self._glyphs if each.direction == usual)
        strokes = [(start / usual, end / usual) for start, end in self._strokes]
        rules = {
            -start.imag
            for start, end in strokes
            if abs((end - start).imag) < 1 and abs(end - start) > _SHORTEST_RULE
        }
        is_scan = self._has_image and self._has_invisible_text
        return Page(words, sorted(rules), has_image=self._has_image, is_recognised=is_scan)

    def _follow(self, content: ContentStream | None, resources: Any, state: _State) -> None:
        if content is None:
            return
        self._bytes_read += len(content.get_data())
        if self._bytes_read > MOST_DRAWING_BYTES:
            raise limit_error("bytes of text and drawing", MOST_DRAWING_BYTES)
        saved: list[_State] = []
        line = text = _IDENTITY
        point = 0j
        for given, operator in content.operations:
            settings = state.settings
            match operator:
                case b"q":
                    saved.append(replace(state, settings=dict(settings)))
                case b"Q" if saved:
                    state = saved.pop()
                case b"cm":
                    state.matrix = mult(given, state.matrix)
                case b"Tf":
                    state.font, settings[operator] = self._font(resources, given[0]), given[1]
                case b"Tc" | b"Tw" | b"Tz" | b"TL" | b"Tr":
                    settings[operator] = given[0]
                case b"BT" | b"Tm":
                    line = text = given or _IDENTITY
                case b"Td" | b"TD":
                    settings[b"TL"] = -given[1] if operator == b"TD" else settings[b"TL"]
                    line = text = _moved(line, *given)
                case b"T*" | b"'" | b'"':
                    if operator == b'"':
                        settings[b"Tw"], settings[b"Tc"] = given[:2]
                    line = _moved(line, 0, -settings[b"TL"])
                    text = self._show(given[-1:], line, state)
                case b"Tj" | b"TJ":
                    text = self._show(given[0] if operator == b"TJ" else given, text, state)
                case b"m" | b"l":
                    start, point = point, _placed(state.matrix, *given)
                    self._strokes += [(start, point)] * (operator == b"l")
                case b"re":
                    x, y, width, height = given
                    for edge in (y, y + height):
                        ends = (
                            _placed(state.matrix, x, edge),
                            _placed(state.matrix, x + width, edge),
                        )
                        self._strokes.append(ends)
                case b"Do":
                    self._draw(resources["/XObject"][given[0]], resources, state)
                case b"INLINE IMAGE":
                    self._has_image = True

    def _draw(self, drawing: Any, resources: Any, state: _State) -> None:
        if drawing["/Subtype"] != "/Form":
            self._has_image = True
            return
        matrix = mult(_entry(drawing, "/Matrix", _IDENTITY), state.matrix)
        inner = _State(matrix, dict(state.settings), state.font)
        content = ContentStream(drawing, self._reader)
        self._follow(content, _entry(drawing, "/Resources", resources), inner)

    def _font(self, resources: Any, name: str) -> _Font:
        font = resources["/Font"][name]
        if id(font) not in self._fonts:
            self._fonts[id(font)] = _Font(font)
        return self._fonts[id(font)]

    def _show(self, pieces: Sequence[Any], text: list[float], state: _State) -> list[float]:
        """Place the glyphs of some strings, with moves between them. Give the new text matrix."""
        settings, matrix = state.settings, mult(text, state.matrix)
        size, stretch = settings[b"Tf"], settings[b"Tz"] / 100
        along = complex(*matrix[:2])
        if state.font is None or not along:
            return text
        direction = complex(round(along.real / abs(along)), round(along.imag / abs(along)))
        origin, scale = complex(*matrix[4:]) / direction, abs(along) * stretch
        height, advance = abs(size * complex(*matrix[2:4])), 0.0
        self._has_invisible_text |= settings[b"Tr"] == _INVISIBLE
        shown: list[bool] = []
        # Some programs stretch a single space to reach the next column. Prose has more words.
        strings = [each.original_bytes for each in pieces if not isinstance(each, int | float)]
        written = "".join(each or " " for _, each, _ in state.font.glyphs(b"".join(strings)))
        is_prose = sum(word[0].islower() for word in written.split()) > 1
        for piece in pieces:
            if isinstance(piece, int | float):
                advance -= piece / 1000 * size
                continue
            for code, letters, width in state.font.glyphs(piece.original_bytes):
                left = origin.real + advance * scale
                right, follows_space = (
                    left + width * size * scale,
                    is_prose and shown[-2:] == [True, False],
                )
                word = PlacedWord(letters, left, right, -origin.imag, height, follows_space)
                shown.append(bool(letters))
                self._glyphs.append(_Glyph(direction, word))
                advance += width * size + settings[b"Tc"] + settings[b"Tw"] * (code == b" ")
        return _moved(text, advance * stretch, 0)


def _moved(matrix: list[float], right: float, up: float) -> list[float]:
    return mult([1, 0, 0, 1, right, up], matrix)


def _placed(matrix: list[float], x: float, y: float) -> complex:
    return complex(*_moved(matrix, x, y)[4:])


def _words_of(glyphs: Iterable[PlacedWord]) -> list[PlacedWord]:
    """Join the glyphs that follow one another without a gap. A space has no text."""
    words: list[PlacedWord] = []
    last = None
    for glyph in glyphs:
        near = _WORD_GAP * glyph.size
        if not glyph.text:
            last = None
        elif last and abs(glyph.y - last.y) < near and -2 * near < glyph.left - last.right < near:
            words[-1] = last = last._replace(text=last.text + glyph.text, right=glyph.right)
        else:
            words.append(last := glyph)
    # Some programs make bold type by printing a word twice, a hair apart.
    words.sort(key=lambda word: (round(word.y), word.left))
    return [
        word
        for before, word in zip([None, *words], words, strict=False)
        if not (before and before.text == word.text and _is_over(word, before))
    ]


def _is_over(word: PlacedWord, other: PlacedWord) -> bool:
    return max(abs(word.left - other.left), abs(word.y - other.y)) < _WORD_GAP * word.size
