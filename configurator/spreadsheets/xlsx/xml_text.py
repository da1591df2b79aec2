"""Parse and write the XML of a workbook's parts, with every name and namespace left as it is."""

import re
from xml.etree.ElementTree import Element, TreeBuilder, tostring

from configurator.spreadsheets.archive import xml_parser

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

_SURROGATE = re.compile("[\ud800-\udfff]")
_ROOT_PREFIX = re.compile(r"(?:<\?[^>]*>)?\s*<([\w.-]+):[^>]*>")


def parse_tree(xml: str | bytes) -> Element:
    """Parse XML. Tags have no namespace in braces, and those of the root's kind have no prefix.

    ElementTree's own parser renames prefixes and drops unused ones, and Excel refuses the result.
    """
    builder, parser = TreeBuilder(), xml_parser()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    parser.Parse(xml, True)
    root = builder.close()
    prefix, colon, _ = root.tag.rpartition(":")
    if colon:
        root.set("xmlns", root.attrib[f"xmlns:{prefix}"])
        for element in root.iter():
            element.tag = element.tag.removeprefix(prefix + colon)
    return root


def tree_text(root: Element) -> str:
    return DECLARATION + tostring(root, encoding="unicode").replace("\r", "&#13;")


def without_root_prefix(xml: str) -> str:
    """Do to a text without comments and CDATA sections what `parse_tree` does to prefixes.

    >>> without_root_prefix('<x:a xmlns:x="main"><x:b/></x:a>')
    '<a xmlns="main" xmlns:x="main"><b/></a>'
    """
    root = _ROOT_PREFIX.match(xml)
    if root is None:
        return xml
    prefix = re.escape(root[1])
    start = re.sub(r"""\sxmlns\s*=\s*(["']).*?\1""", "", root[0])
    start = re.sub(rf"""\sxmlns:{prefix}\s*=\s*((["']).*?\2)""", r" xmlns=\1\g<0>", start)
    xml = start + xml[root.end() :]
    return xml.replace(f"<{root[1]}:", "<").replace(f"</{root[1]}:", "</")


def escaped(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace("\r", "&#13;")


def child_in_order(parent: Element, tag: str, earlier_tags: tuple[str, ...]) -> Element:
    """The child with this tag. A missing one is added after those that the format puts first."""
    child = parent.find(tag)
    if child is None:
        earlier = [place for place, each in enumerate(parent, 1) if each.tag in earlier_tags]
        parent.insert(max(earlier, default=0), child := Element(tag))
    return child


def without_surrogates(text: str) -> str:
    """Replace the halves of characters that a badly encoded file can leave in a text."""
    return _SURROGATE.sub("\ufffd", text)
