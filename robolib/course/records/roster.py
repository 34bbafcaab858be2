"""The class list. The gradebook says who is enrolled; ``roster.json`` keeps their platforms' ids."""

import json
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from robolib.checks.draw import canonical_id
from robolib.course import files
from robolib.course.directory import Course, student_id, student_key
from robolib.course.records import people, sheets
from robolib.course.records.people import Directory, Person
from robolib.errors import InputError

FORMAT = 1
FILE = "roster.json"
MAX_KEY_BYTES = 128
STRANGER = "This id is not on the roster: enrol it from a class list, or rename its folder under submitted/."
_CANVAS_ROWS = re.compile(r"Points Possible|Manual Posting.*|Muted|Student, Test|Test Student")
_FOOTER = re.compile(r"(grand )?total\b.*|\d+ students|\W+", re.IGNORECASE)


@dataclass(frozen=True)
class Roster:
    """What a class list holds. ``column`` is the header that the ids were taken from."""

    people: tuple[Person, ...]
    column: str
    notes: tuple[str, ...] = ()


def enrolled(course: Course) -> list[str]:
    """The ids of the gradebook's students, as the students know them, in order."""
    return list(load(course).people)


def load(course: Course) -> Directory:
    """Everyone in the gradebook but `strangers`, in order of id, with all that is known about them."""
    from nbgrader.api import Student

    stored, outside = _stored(course)["students"], strangers(course)
    with course.gradebook() as gradebook:
        table = gradebook.db.query(Student.id, Student.first_name, Student.last_name, Student.email)
        rows = {student_id(key): values for key, *values in table}
    named = {
        who: zip(("first", "last", "email"), rows[who], strict=True) for who in sorted(rows.keys() - outside)
    }
    return Directory(
        Person(who, stored.get(who, {}) | {kind: value for kind, value in pairs if value})
        for who, pairs in named.items()
    )


def is_open(course: Course) -> bool:
    """Whether the course has no class list, so that whoever hands something in is enrolled."""
    stored = _stored(course)
    return not stored["listed"] and set(enrolled(course)) <= set(stored["students"])


def strangers(course: Course) -> set[str]:
    """The ids that are in the gradebook only because work was graded under them."""
    stored = _stored(course)
    return set(stored.get("strangers", ())) - stored["students"].keys()


def add_strangers(course: Course, ids: set[str]) -> None:
    """Keep these ids off the roster, though they are about to get marks, until a class list names them."""
    if not ids <= (known := strangers(course)):
        _store(course, _stored(course) | {"strangers": sorted(known | ids)})


def save(course: Course, changed: Iterable[Person], *, listed: bool = False) -> None:
    """Enrol people, or replace what is known about them. ``listed`` says that they come from a class list."""
    from nbgrader.api import Student

    stored = _stored(course)
    stored["listed"] |= listed
    with course.gradebook() as gradebook:
        for person in changed:
            stored["students"][person.id] = dict(person.details)
            first, last, email = (person.get(kind) or None for kind in ("first", "last", "email"))
            gradebook.db.merge(
                Student(id=student_key(person.id), first_name=first, last_name=last, email=email)
            )
        _store(course, stored)
        gradebook.db.commit()


def update(
    course: Course, path: Path, id_column: str | None = None, encoding: str | None = None
) -> list[str]:
    """Merge a class list into the course and describe what changed. Nobody is removed."""
    known = load(course)
    roster = read(path, id_column, encoding, known)
    notes, merged, replaced = list(roster.notes), {}, []
    taken = {who for person in roster.people for who in known.by("id", person.id)}
    for person in roster.people:
        # A course may have enrolled Brightspace's ids with their #, and its students keep their variants.
        same = known.by("id", person.id) or known.by("id", f"#{person.id}")
        same = same or known.by_details(person.details) - taken
        old = known.people[same.pop()] if len(same) == 1 else Person(person.id)
        taken.add(old.id)
        who = old.id
        if canonical_id(who) != canonical_id(person.id):
            if id_column and not _has_work(course, who):
                replaced.append(who)
                who = person.id
            else:
                notes.append(f"{old} is {person.id} in this file, and keeps the id {who}")
        kept = {k: v for k, v in old.details.items() if not (k == people.LEARNT and v in person.details)}
        merged[who] = Person(who, {**kept, **person.details})
    save(course, merged.values(), listed=True)
    with course.gradebook() as gradebook:
        for who in replaced:
            gradebook.remove_student(student_key(who))
    if absent := [who for who in known.people if who not in taken]:
        notes.append(f"Not in this file, and kept: {', '.join(absent)}")
    new = len(merged.keys() - known.people.keys())
    return [
        f"Roster: {len(merged)} students, {new} of them new. Tell them to type their {roster.column!r}, "
        f"such as {next(iter(merged))}, as their id (--id-column chooses another).",
        *notes,
    ]


def read(
    path: Path, id_column: str | None = None, encoding: str | None = None, known: Directory | None = None
) -> Roster:
    """Read a class list. Unless it is named, the id column is the one in which the ``known`` ids appear."""
    header, rows, note = _table(path, id_column, encoding)
    found = people.columns(header)
    order = _id_columns(header, rows, id_column, known)
    if not rows or not order:
        raise InputError(f"{path} lists no student with an id")
    notes, listed, lines = [note] if note else [], dict[str, Person](), dict[str, int]()
    for line, row in rows.items():
        details = people.details(row, found)
        own = [index for index in order if people.bare_id(row[index])]
        if not own:
            if details:
                raise InputError(f"{path}, line {line}: {Person('', details).name or 'this row'} has no id")
            notes.append(f"Line {line} names no student and was skipped")
            continue
        person = Person(people.bare_id(row[own[0]]), details)
        if problem := id_problem(person.id):
            raise InputError(f"{path}, line {line}: {problem}")
        if own[0] != order[0]:
            notes.append(f"Line {line} has no {header[order[0]]!r}, so that student's id is {person.id}")
        key = canonical_id(person.id)
        first = listed.setdefault(key, person)
        if sheets.squeezed(first.name) != sheets.squeezed(person.name):
            raise InputError(f"{path}, lines {lines[key]} and {line}: {first} and {person} share an id")
        lines.setdefault(key, line)
    if not listed:
        raise InputError(f"{path} lists no student with an id")
    return Roster(tuple(listed.values()), header[order[0]], tuple(notes))


def id_problem(who: str) -> str:
    """Why a text cannot be an id; nothing if it can."""
    if re.fullmatch(r"\d[.,]\d+[eE]\+\d+", who):
        return f"a spreadsheet has rounded the id {who}; format the column as text and export it again"
    if not who.strip() or not who.isprintable() or len(student_key(who).encode()) > MAX_KEY_BYTES:
        return f"{who!r:.60} is too long or too odd to be an id"
    return ""


def _table(
    path: Path, id_column: str | None, encoding: str | None
) -> tuple[sheets.Row, dict[int, sheets.Row], str]:
    """The header, the students' rows below it, and the note on how the file was read."""

    def merit(row: sheets.Row) -> int:
        found = people.columns(row)
        usable = _named(row, id_column) if id_column else found.keys() & people.ID_KINDS
        return len(found) + 1 if usable else 0

    tables = [sheet for sheet in sheets.read(path, encoding) if sheet.rows]
    for sheet in tables:
        start = max(list(sheet.rows)[:30], key=lambda line: merit(sheet.rows[line]))
        header = sheet.rows[start]
        if merit(header):
            rows = {
                n: row for n, row in sheet.rows.items() if n > start and row != header and _is_person(row)
            }
            return header, rows, sheet.note
    if not tables:
        raise InputError(f"{path} is empty")
    first = next(iter(tables[0].rows.values()))
    if len(first) == 1 and re.fullmatch(r"\S*[\d@]\S*", first[0]) and not id_column:
        return ["id"], tables[0].rows, tables[0].note
    wanted = (
        f"called {id_column!r}" if id_column else "of ids (such as id, student number, username or email)"
    )
    raise InputError(
        f"{path} has no column {wanted}; it begins {', '.join(first)!r:.200}. Name one with --id-column"
    )


def _is_person(row: sheets.Row) -> bool:
    cells = [sheets.plain(cell) for cell in row if cell]
    is_footer = len(cells) <= 2 and _FOOTER.fullmatch(cells[0])
    return not (is_footer or any(map(_CANVAS_ROWS.fullmatch, cells)))


def _named(header: sheets.Row, name: str) -> list[int]:
    return [index for index, cell in enumerate(header) if sheets.squeezed(cell) == sheets.squeezed(name)][:1]


def _id_columns(
    header: sheets.Row, rows: dict[int, sheets.Row], id_column: str | None, known: Directory | None
) -> list[int]:
    """The column of ids, then those to fall back on where it is blank."""
    found = people.columns(header)
    kinds = list(people.ID_KINDS)
    is_blackboard = {"lastaccess", "availability"} & set(map(sheets.squeezed, header))
    if is_blackboard or people.is_canvas(header) or people.is_brightspace(header):
        kinds.sort(key=lambda kind: kind != "login")  # There everyone has a login, and knows it.
    order = [found[kind] for kind in kinds if kind in found]

    def is_mostly_blank(index: int) -> bool:
        return 2 * len([row for row in rows.values() if people.bare_id(row[index])]) < len(rows)

    order.sort(key=is_mostly_blank)
    if id_column:
        return _named(header, id_column) + order
    if known and known.people:
        hits = Counter(
            i for row in rows.values() for i, c in enumerate(row) if known.by("id", people.bare_id(c))
        )
        best = max([*order, *hits], key=lambda index: hits[index])
        if 2 * hits[best] >= min(len(rows), len(known.people)):
            return [best, *order]
    return order


def _has_work(course: Course, who: str) -> bool:
    return any((course.root / step / student_key(who)).exists() for step in ("submitted", "autograded"))


def _store(course: Course, stored: dict) -> None:
    files.write(course.root / FILE, json.dumps(stored, indent=1, ensure_ascii=False))


def _stored(course: Course) -> dict:
    return files.read_stored(course.root / FILE, FORMAT) or {
        "format": FORMAT,
        "listed": False,
        "students": {},
    }
