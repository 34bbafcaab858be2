"""From a URDF file, however it was saved, to XML elements and numbers."""

import codecs
import math
import os
import re
from typing import Any, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

import numpy as np

from robolib._arrays import Array
from robolib.errors import InputError
from robolib.model._urdf_xacro import EXPAND_IT, check_expanded

MAX_BYTES = 10_000_000
MAX_ELEMENTS = 200_000
_UNREADABLE = "\N{REPLACEMENT CHARACTER}"
_WIDE_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}


def is_text(source: Any) -> bool:
    """Return whether ``source`` is the XML itself and not a path."""
    if isinstance(source, bytes | bytearray):
        return b"<" in source
    return isinstance(source, str) and source.lstrip("\ufeff \t\r\n").startswith("<")


def read(source: Any) -> Element:
    """Return the <robot> element of a path or of XML, as text or as bytes."""
    data = source if is_text(source) else _read_bytes(source)
    if len(data) > MAX_BYTES:
        raise InputError(f"a URDF may be at most {MAX_BYTES // 10**6} MB")
    text = (data if isinstance(data, str) else _decode(data)).lstrip("\ufeff")
    if not text.strip():
        raise InputError("the file is empty")
    # ROS accepts "--" inside a comment and text before the declaration, so files have both. Lines keep
    # their numbers.
    text = re.sub(
        r"<!--.*?(?:-->|\Z)|<\?xml\s[^<>]*\?>", lambda m: "\n" * m[0].count("\n"), text, flags=re.DOTALL
    )
    robot = _parse(text.rstrip("\0\x1a \t\r\n").encode(errors="replace"))
    if robot.tag != "robot":
        raise InputError(f"a URDF starts with <robot>, not <{robot.tag}>; convert SDF or MJCF to URDF first")
    check_expanded(robot)
    return robot


def text_of(element: Element | None, attribute: str, owner: str) -> str:
    """Return an attribute that must be there."""
    value = "" if element is None else element.get(attribute, "").strip()
    if not value:
        raise InputError(f"{owner} has no {attribute}")
    if "${" in value or "$(" in value:
        raise InputError(EXPAND_IT)
    if _UNREADABLE in value:
        raise InputError(f"{owner} has {attribute} {value!r} in an unknown encoding; save the file as UTF-8")
    return value


def numbers(
    element: Element | None, attribute: str, owner: str, default: Any, *, bound: bool = False
) -> Array:
    """Return as many numbers as ``default`` has, or ``default`` itself. A ``bound`` may be infinite."""
    if element is None or not element.get(attribute, "").strip():
        return np.array(default, dtype=float)
    text, count = text_of(element, attribute, owner), np.size(default)
    try:
        values = [float(word) for word in text.replace("\N{MINUS SIGN}", "-").split()]
    except ValueError:
        values = []
    if len(values) != count or any(math.isnan(x) or (math.isinf(x) and not bound) for x in values):
        wanted = "a finite number" if count == 1 else f"{count} finite numbers separated by spaces"
        advice = " (write decimals with a point, and no commas)" if "," in text else ""
        raise InputError(f"{owner}: <{element.tag} {attribute}> must be {wanted}; got {text!r:.60}{advice}")
    return np.reshape(values, np.shape(default))


def _read_bytes(path: Any) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path must be a file's path or the text of a URDF; got {path!r:.60}")
    try:
        with open(os.path.expanduser(path), "rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read it: {getattr(error, 'strerror', error)}") from None


def _decode(data: bytes | bytearray) -> str:
    """Decode by the byte-order mark, else as UTF-8, else as declared. Editors rarely mend a declaration."""
    for mark, encoding in _WIDE_ENCODINGS.items():
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    declared = re.search(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""", data[:500])
    for encoding in ["utf-8", *([declared[1].decode()] if declared else [])]:
        try:
            return data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
    return data.decode(errors="replace")  # Harmless in a comment; text_of refuses it in a name.


def _parse(data: bytes) -> Element:
    """Build the tree with no namespace processing, since Gazebo tags often use undeclared prefixes."""
    tree = TreeBuilder()
    count = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        if count > MAX_ELEMENTS:
            raise InputError(f"a URDF may have at most {MAX_ELEMENTS:,} elements")
        tree.start(name, attributes)

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = tree.end
    # An entity can grow without limit or name another file, so each is refused where it is declared.
    parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE)
    parser.EntityDeclHandler = _refuse_entity
    parser.ExternalEntityRefHandler = _refuse_entity
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise InputError(f"not well-formed XML at line {error.lineno}: {reason}") from None
    return tree.close()


def _refuse_entity(*declaration: object) -> NoReturn:
    raise InputError("XML entities are not allowed in a URDF; write their values out")
