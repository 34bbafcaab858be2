"""Tables as spreadsheets and platforms save them. Every cell is text, so that 007 stays 007."""

import codecs
import csv
import io
import itertools
import re
import unicodedata
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from robolib.course import archives, files
from robolib.errors import InputError

MAX_BYTES = 20 * archives.MB
MAX_ROWS = 20_000
_WORKBOOK = archives.Limits(file_size=100 * archives.MB, total_size=100 * archives.MB, count=1000, depth=1)
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = [
    "cp1250",
    "cp1251",
    "cp1253",
    "cp1254",
    "cp1255",
    "cp1256",
    "cp932",
    "gb18030",
    "cp949",
    "big5",
]

_INVISIBLE = re.compile(r"[\ufeff\u200b\0-\x08\x0e-\x1f]")

Row = list[str]


@dataclass(frozen=True)
class Sheet:
    """The rows that hold anything, by line number and of one length. ``note`` owns up to a guess."""

    rows: dict[int, Row]
    note: str = ""


def read(path: Path, encoding: str | None = None) -> list[Sheet]:
    """The table of a text file with any usual separator, or each visible sheet of an xlsx workbook."""
    with archives.opened(path) as file:
        content = file.read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise InputError(f"{path} is larger than {MAX_BYTES // archives.MB} MB")
    if content.startswith(b"PK\x03\x04"):
        return [_sheet(path, rows) for rows in _workbook(path, content)]
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise InputError(f"{path} is a PDF, or an old or protected Excel file; save it as CSV or xlsx")
    text, note = _decode(path, content, encoding)
    return [_sheet(path, _split(path, text), note)]


def write(path: Path, rows: Iterable[Sequence[Any]], *, mark: bool = True) -> None:
    """Write UTF-8 CSV in which no cell is a formula. Excel needs the byte-order ``mark`` to read accents."""
    text = io.StringIO()
    csv.writer(text).writerows([guarded(str(cell)) for cell in row] for row in rows)
    files.write(path, ("\ufeff" if mark else "") + text.getvalue())


def guarded(cell: str) -> str:
    """A cell that a spreadsheet will not run.

    >>> guarded("=1+1"), guarded("-2.5"), guarded("-"), guarded("007")
    ("'=1+1", '-2.5', '-', '007')
    """
    is_formula = cell.lstrip().startswith(("=", "+", "-", "@")) and not re.fullmatch(r"-[\d.]*", cell)
    return f"'{cell}" if is_formula else cell


def plain(cell: str) -> str:
    """A cell without the wrapping that keeps a spreadsheet from converting it: '007 or ="007"."""
    cell = re.sub(r"^(\d+)\.0+$", r"\1", cell)  # A column of ids that passed through floats.
    return " ".join(re.sub(r"^'(?=[-=+@\d])|^=\"(.*)\"$", r"\1", cell).split())


def squeezed(text: str) -> str:
    """Letters and digits alone, without case or accents: how headers and names are compared."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def number(cell: str) -> float | None:
    """A mark with a decimal point or comma; None for anything else."""
    cell = unicodedata.normalize("NFKC", cell)  # East Asian keyboards type full-width digits.
    if re.fullmatch(r"\d(\.\d+)?[eE]\+?\d\d?", cell):
        return float(cell)
    match = re.fullmatch(r"(\d{1,3}(?:[., ]\d{3})+(?=[.,]\d\d$)|\d+)(?:[.,](\d*))?", cell.strip())
    return float(re.sub(r"\D", "", match[1]) + "." + (match[2] or "0")) if match else None


def _sheet(path: Path, numbered: Iterable[tuple[int, Row]], note: str = "") -> Sheet:
    rows = {}
    for count, (line, row) in enumerate(numbered):
        cells = [unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows[line] = cells
        if len(rows) > MAX_ROWS or len(cells) > 2000:
            raise InputError(f"{path} has more than {MAX_ROWS:,} rows or 2,000 columns")
        if count - len(rows) > MAX_ROWS:  # A formatted column runs to the workbook's millionth row.
            break
    width = max(map(len, rows.values()), default=0)
    return Sheet({line: row + [""] * (width - len(row)) for line, row in rows.items()}, note)


def _decode(path: Path, content: bytes, encoding: str | None) -> tuple[str, str]:
    if content.startswith(tuple(_MARKS)) or 10 * content[:200].count(0) > len(content[:200]):
        wide = "utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"
        encoding = encoding or next((name for bom, name in _MARKS.items() if content.startswith(bom)), wide)
    try:
        return content.decode(encoding or "utf-8").lstrip("\ufeff"), ""
    except LookupError:
        raise InputError(f"there is no encoding called {encoding!r}; try cp1252, cp1250 or gbk") from None
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(f"{path} is not {encoding} text; save it as CSV UTF-8 or xlsx") from None
        accents = re.findall(r"[^\0-\x7f]", content.decode(errors="replace"))
        if 4 * accents.count("\ufffd") <= len(accents):
            line = content[: error.start].count(b"\n") + 1
            raise InputError(f"{path} is UTF-8 except on line {line}; retype that line") from None
    guess = _code_page(content)
    text = content.decode(guess, errors="replace")
    sample = ", ".join(re.findall(r"\w*[^\0-\x7f]\w*", text)[:3])
    return text, f"{path.name} was read as {guess}; if {sample} looks wrong, give --encoding"


def _code_page(content: bytes) -> str:
    """A list of names is too short for statistics, so first see whether a Western page spells names."""
    from charset_normalizer import from_bytes

    for page in ("cp1252", "mac_roman", "cp1250"):
        words = re.findall(r"[A-Za-z]*[^\0-\x7f][^\0-@\[-`{-\x7f]*", content.decode(page, errors="replace"))
        parts = [part for word in words for part in re.split("[’\xa0–]", word) if part]
        spelt = all(p.isalpha() and (p.isupper() or p[1:] == p[1:].lower()) for p in parts)
        if spelt and not re.search(r"[^\0-\x7f]{4}", " ".join(parts)):
            return page
    best = from_bytes(content, cp_isolation=["cp1252", "cp850", *_CODE_PAGES]).best()
    return best.encoding if best else "cp1252"


def _split(path: Path, text: str) -> list[tuple[int, Row]]:
    def parse(source: str, delimiter: str, strict: bool = False) -> list[tuple[int, Row]]:
        lines = io.StringIO(source, newline=None)
        reader, rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict), []
        try:
            for row in reader:
                rows.append((reader.line_num, row))  # Those so far locate a fault.
        except csv.Error as error:
            if "expected after" in str(error):
                return parse(source, delimiter)
            line = rows[-1][0] + 1 if rows else 1
            raise InputError(f"{path}, line {line}: a quotation mark is never closed") from None
        return rows

    def fit(delimiter: str) -> tuple[int, bool]:
        """How many rows split, in names such as "Last, First" too: a header with no comma tips the scale."""
        return sum(len(row) > 1 for _, row in parse(text[:50_000], delimiter)), delimiter != ","

    csv.field_size_limit(MAX_BYTES)
    if declared := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        return parse(text[declared.end() :], declared[1], strict=True)
    return parse(text, max("\t;|,", key=fit), strict=True)


def _workbook(path: Path, content: bytes) -> list[list[tuple[int, Row]]]:
    import openpyxl

    index = archives.Archive(io.BytesIO(content), path.name, _WORKBOOK)
    archives.refuse_excess(path.name, 0, sum(entry.file_size for _, entry in index.entries), _WORKBOOK)
    tables = []
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            for sheet in openpyxl.load_workbook(
                io.BytesIO(content), read_only=True, data_only=True
            ).worksheets:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()
                    rows = itertools.islice(sheet.iter_rows(), 2 * MAX_ROWS)
                    tables.append(
                        [(line, [_shown(cell) for cell in row]) for line, row in enumerate(rows, 1)]
                    )
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(f"{path} is not a readable xlsx workbook; save it as CSV or xlsx") from None
    return tables


def _shown(cell: Any) -> str:
    """A cell as Excel shows it: 7 in the format 000 is 007."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    return "" if value is None else value.isoformat(" ") if isinstance(value, datetime) else str(value)
