"""Who is who: the people in a table, and finding one of them by an id or a name."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from robolib.checks.draw import canonical_id
from robolib.course.records.sheets import Row, plain, squeezed

#: Header spellings, squeezed, the better ones first.
_HEADERS = {
    "number": "studentid sisuserid orgdefinedid id studentnumber studentno studentnr studentnum idnumber sid "
    "sisid studentidnumber universityid matriculationnumber matricno matrikelnummer matrikelnr idnummer "
    "rollno rollnumber registrationnumber regno numeroetudiant numerodidentification numerodeid matricule "
    "matricula matricola studentnummer 学号 学籍番号 학번",
    "login": "sisloginid username netid loginid login userid uid user benutzername anmeldename identifiant "
    "nomdutilisateur nombredeusuario usuario gebruikersnaam",
    "canvas": "canvasid canvasuserid",
    "email": "emailaddress email mail studentemail emailadresse adressedecourriel courriel correo "
    "direcciondecorreo correoelectronico emailadres",
    "first": "firstname givenname givennames forename first vorname prenom nombre nome voornaam",
    "last": "lastname surname familyname last nachname nomdefamille nom apellidos apellido cognome "
    "achternaam",
    "name": "fullname studentname name student vollstandigername nomcomplet nombrecompleto naam 姓名 氏名",
    "section": "section sections group groups gruppe",
}
ID_KINDS = ("number", "login", "email", "canvas")
#: The detail that names a kind of id taken from a download, which a corrected match takes away again.
LEARNT = "learnt"


@dataclass(frozen=True)
class Person:
    """``id`` is what they type into a notebook. ``details`` holds what is known, keyed as `columns` is."""

    id: str
    details: Mapping[str, str] = field(default_factory=dict)

    def get(self, kind: str) -> str:
        return self.details.get(kind, "")

    @property
    def name(self) -> str:
        return f"{self.get('first')} {self.get('last')}".strip()

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


def columns(header: Row) -> dict[str, int]:
    """Which column holds which kind of detail."""
    names = [squeezed(re.sub(r"\(.*\)|\[.*\]", "", cell.replace("#", " no"))) for cell in header]
    if "id" in names and is_canvas(header):
        names[names.index("id")] = "canvasid"
    found = {}
    for kind, spellings in _HEADERS.items():
        if places := [names.index(spelling) for spelling in spellings.split() if spelling in names]:
            found[kind] = places[0]
    if "first" in found and "last" not in found and "name" in found:
        found["last"] = found.pop("name")
    return found


def is_canvas(header: Row) -> bool:
    names = [squeezed(cell) for cell in header if cell]
    if {"sisuserid", "sisloginid"} & set(names):
        return "id" in names
    return names[:3] == ["student", "id", "section"] or names[:4] == [
        "lastname",
        "firstname",
        "id",
        "section",
    ]


def is_brightspace(header: Row) -> bool:
    if {"orgdefinedid", "endoflineindicator"} & {squeezed(cell) for cell in header}:
        return True
    return any(" Points Grade <" in cell for cell in header)


def bare_id(cell: str) -> str:
    """An id as its owner knows it. Brightspace writes # before each; a spreadsheet's #N/A is no id.

    >>> bare_id("#007"), bare_id("'007"), bare_id("#"), bare_id("#REF!")
    ('007', '007', '', '')
    """
    text = plain(cell)
    if re.fullmatch(r"-|n/a|null|#n/a|#name\?|#(ref|value|null|num|div/0)!|#+", text, re.IGNORECASE):
        return ""
    return text.removeprefix("#").strip()


def details(row: Row, found: Mapping[str, int]) -> dict[str, str]:
    """What a row says about a person. A name in one cell is split at its comma, or else its last space."""
    known = {kind: bare_id(row[i]) if kind in ID_KINDS else plain(row[i]) for kind, i in found.items()}
    name = known.pop("name", "")
    if name and not (known.get("first") or known.get("last")):
        if "," in name:
            known["last"], _, known["first"] = map(str.strip, name.partition(","))
        else:
            known["first"], _, known["last"] = name.rpartition(" ")
    return {kind: value for kind, value in known.items() if value}


class Directory:
    """Look-ups among people. Each gives every id that fits, so that a caller cannot overlook a namesake."""

    def __init__(self, people: Iterable[Person]) -> None:
        self.people = {person.id: person for person in people}
        self._index: dict[tuple[str, str], set[str]] = defaultdict(set)
        for person in self.people.values():
            self._index["id", canonical_id(person.id)].add(person.id)
            for kind in ID_KINDS:
                if person.get(kind):
                    self._index[kind, canonical_id(bare_id(person.get(kind)))].add(person.id)
            if "@" in person.get("email"):
                self._index["mailbox", canonical_id(person.get("email").partition("@")[0])].add(person.id)
            for name in (person.name, f"{person.get('last')} {person.get('first')}"):
                for spelling in _spellings(name):
                    self._index["name", spelling].add(person.id)

    def by(self, kind: str, value: str) -> set[str]:
        return set(self._index.get((kind, canonical_id(value)), ()))

    def by_any_id(self, value: str) -> set[str]:
        """Canvas's own numbers are left out: they could be someone else's student number."""
        kinds = ("id", "login", "number", "email", "mailbox")
        return next(filter(None, (self.by(kind, value) for kind in kinds)), set())

    def by_name(self, name: str) -> set[str]:
        return {who for spelling in _spellings(name) for who in self._index.get(("name", spelling), ())}

    def by_details(self, known: Mapping[str, str]) -> set[str]:
        """Those who share an id of any kind with a row of another table."""
        same = [self.by(kind, known[kind]) for kind in ID_KINDS if kind in known]
        same += [self.by("id", known[kind]) for kind in ("number", "login", "email") if kind in known]
        return set().union(*[found for found in same if len(found) == 1])

    def in_text(self, text: str) -> set[str]:
        """Those whose id, or else whose name, is a run of whole words in a file's name."""
        words = list(re.finditer(r"[^\W_]+", text))[:16]
        spans = [(a.start(), b.end()) for index, a in enumerate(words) for b in words[index:]]
        for find in (self.by_any_id, self.by_name):
            if whole := find(text):
                return whole
            # A number of one or two digits is more likely a version or a chapter than an id.
            hits = {(i, j): find(text[i:j]) for i, j in spans if not re.fullmatch(r"\d\d?", text[i:j])}
            hits = {span: found for span, found in hits.items() if found}
            widest = [s for s in hits if not any(o != s and o[0] <= s[0] and s[1] <= o[1] for o in hits)]
            if widest:
                return set().union(*[hits[span] for span in widest])
        return set()


def same_name(one: str, other: str) -> bool:
    """Whether two texts are one name, apart from accents, case, punctuation and the order of the words."""
    return bool(_spellings(one) & _spellings(other))


def _spellings(name: str) -> set[str]:
    """Canvas runs a name together; elsewhere its words may come in any order."""
    words = sorted(squeezed(word) for word in re.split(r"[\s,_]+", name))
    return {squeezed(name), " ".join(filter(None, words))} - {""}
