"""The parts of an xlsx file and the links between them, with any changes held until it is saved."""

import posixpath
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from configurator.errors import InputError
from configurator.spreadsheets.archive import reporting_damage
from configurator.spreadsheets.xlsx.xml_text import parse_tree, tree_text

WORKBOOK = "xl/workbook.xml"

_CONTENT_TYPES = "[Content_Types].xml"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"


class Dialect(NamedTuple):
    """The namespaces of a workbook's own elements and of its links. One file has one dialect."""

    main: str
    links: str


_TRANSITIONAL = Dialect(
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
)
_STRICT = Dialect(
    "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://purl.oclc.org/ooxml/officeDocument/relationships",
)


class Link(NamedTuple):
    """A link to another part. `kind` is the last word of its type, such as `worksheet`."""

    id: str
    kind: str
    part: str


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._entries = {_key(entry.filename): entry for entry in archive.infolist()}
        self._trees: dict[str, Element] = {}
        # The new content of a part: a tree, or its text in pieces.
        self._changed: dict[str, tuple[str, Element | Iterable[str]]] = {}
        if "xl/workbook.bin" in self:
            raise InputError("it is an xlsb workbook. Save it as xlsx.", "file")

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries or _key(part) in self._changed

    @property
    def parts(self) -> list[str]:
        return list(self._entries)

    @property
    def dialect(self) -> Dialect:
        return _STRICT if self.tree(WORKBOOK).get("xmlns") == _STRICT.main else _TRANSITIONAL

    def read(self, part: str) -> bytes:
        with reporting_damage():
            return self._archive.read(self._entries[_key(part)])

    def tree(self, part: str) -> Element:
        """A part's XML, to be read."""
        if _key(part) not in self._trees:
            with reporting_damage():
                self._trees[_key(part)] = parse_tree(self.read(part))
        return self._trees[_key(part)]

    def edit(self, part: str) -> Element:
        """A part's XML, to be changed in place."""
        self.replace(part, self.tree(part))
        return self.tree(part)

    def replace(self, part: str, content: Element | Iterable[str]) -> None:
        self._changed[_key(part)] = part, content
        if isinstance(content, Element):
            self._trees[_key(part)] = content

    def links(self, part: str) -> list[Link]:
        if _links_part(part) not in self:
            return []
        return [
            Link(
                id=each.get("Id", ""),
                kind=each.get("Type", "").rpartition("/")[2],
                part=self._target(part, each.get("Target", "")),
            )
            for each in self.tree(_links_part(part))
        ]

    def linked(self, part: str, kind: str) -> list[str]:
        return [link.part for link in self.links(part) if link.kind == kind and link.part in self]

    def sheet_parts(self) -> dict[str, str]:
        """The part of each sheet, by the sheet's name."""
        parts = {link.id: link.part for link in self.links(WORKBOOK)}
        return {
            sheet.get("name", ""): parts[value]
            for sheet in self.tree(WORKBOOK).iter("sheet")
            for key, value in sheet.items()
            if key.endswith(":id") and value in parts
        }

    def add_to_workbook(self, kind: str, content: Element | Iterable[str]) -> Link:
        """Add a part of a kind such as `worksheet`, with its link from the workbook."""
        taken = {link.id for link in self.links(WORKBOOK)}
        number = 1
        while f"rId{number}" in taken or f"xl/worksheets/added{number}.xml" in self:
            number += 1
        # Some readers look for the styles under their usual name only.
        name = "styles.xml" if kind == "styles" else f"worksheets/added{number}.xml"
        link = Link(f"rId{number}", kind, f"xl/{name}")
        self.replace(link.part, content)
        links = self.edit(_links_part(WORKBOOK))
        link_type = f"{self.dialect.links}/{kind}"
        SubElement(links, "Relationship", Id=link.id, Type=link_type, Target=name)
        self.set_content_type(link.part, kind)
        return link

    def remove_linked(self, part: str, kinds: tuple[str, ...]) -> bool:
        """Remove the parts of these kinds that `part` links to. Tell whether there were any."""
        unwanted = {link.id: link.part for link in self.links(part) if link.kind in kinds}
        for target in unwanted.values():
            self._remove(target)
        if unwanted:
            links = self.edit(_links_part(part))
            links[:] = [each for each in links if each.get("Id") not in unwanted]
        return bool(unwanted)

    def content_type(self, part: str) -> str:
        entries = self._content_type_entries(part)
        return entries[0].get("ContentType", "") if entries else ""

    def set_content_type(self, part: str, kind: str) -> None:
        self._forget_content_type(part)
        content_type = _CONTENT_TYPE.format(kind)
        SubElement(
            self.edit(_CONTENT_TYPES), "Override", PartName=f"/{part}", ContentType=content_type
        )

    def save(self, path: Path) -> None:
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as output:
            for key in self._entries | self._changed:
                if key in self._changed:
                    name, content = self._changed[key]
                    name = self._entries[key].filename if key in self._entries else name
                    pieces = [tree_text(content)] if isinstance(content, Element) else content
                    with output.open(name, "w") as file:
                        file.writelines(piece.encode() for piece in pieces)
                else:
                    output.writestr(self._entries[key].filename, self.read(key))

    def _target(self, source: str, target: str) -> str:
        relative = posixpath.normpath(posixpath.join("/", posixpath.dirname(source), target))[1:]
        # Some programs write a path from the root without its first slash.
        return target if relative not in self and target in self else relative

    def _remove(self, part: str) -> None:
        """Remove a part, and those that it links to."""
        if self._entries.pop(_key(part), None) is None:
            return
        for link in self.links(part):
            self._remove(link.part)
        self._entries.pop(_key(_links_part(part)), None)
        self._forget_content_type(part)

    def _content_type_entries(self, part: str) -> list[Element]:
        entries = self.tree(_CONTENT_TYPES)
        return [each for each in entries if _key(each.get("PartName", "")) == _key(part)]

    def _forget_content_type(self, part: str) -> None:
        for entry in self._content_type_entries(part):
            self.edit(_CONTENT_TYPES).remove(entry)


def _key(part: str) -> str:
    """The names of parts do not depend on case, and some programs write them with backslashes."""
    return part.lower().replace("\\", "/").lstrip("/")


def _links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")
