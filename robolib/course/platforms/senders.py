"""What a download's name for a sender stands for: a person, a team, or nobody, as in anonymous marking."""

import re

from robolib.course.platforms.worksheet import Worksheet
from robolib.course.records import people
from robolib.course.records.ledger import Receipt
from robolib.course.records.people import Directory, Person
from robolib.course.records.sheets import squeezed

_ANONYMOUS = re.compile(
    r"participante?|partecipante|teilnehmer(in)?|deelnemer|osallistuja|(anonymous(user)?|learner)\d+"
)
_TEAM_WORDS = re.compile(r"\d|\b(team|group|gruppe|groupe|grupo|gruppo|groep|équipe|equipo)\b", re.IGNORECASE)


def is_anonymous(receipt: Receipt, sheet: Worksheet | None = None) -> bool:
    """Whether the platform hides who sent this. Moodle then names the folder as the worksheet's row."""
    if receipt.platform == "canvas":
        return receipt.account.startswith("anon_")
    if sheet and receipt.platform == "moodle" and receipt.account in sheet.rows:
        identifier = sheet.rows[receipt.account][sheet.identifier]
        if squeezed(receipt.label) == squeezed(identifier):
            return True
    return bool(_ANONYMOUS.fullmatch(squeezed(receipt.name)))


def has_own_row(receipt: Receipt, sheet: Worksheet) -> bool:
    """Whether the number in a Moodle folder's name is that of a row about the same person.

    A team's folder ends in the team's number, which can be any participant's by chance.
    """
    if receipt.platform != "moodle" or receipt.account not in sheet.rows:
        return False
    if is_anonymous(receipt, sheet):
        return True
    name = Person("", sheet.details(receipt.account)).name
    return _holds_name(receipt.name, name) if name else not sheet.members(receipt.name)


def team_rows(receipt: Receipt, sheet: Worksheet | None) -> list[str]:
    """The participants whose team a Moodle folder is named after; none for one student's folder."""
    if not sheet or receipt.platform != "moodle" or has_own_row(receipt, sheet):
        return []
    return sheet.members(receipt.name)


def is_personal(receipt: Receipt, owner: Person) -> bool:
    """Whether, with no worksheet to ask, a Moodle folder's number can be taken for its owner's."""
    if receipt.team:
        return False
    if is_anonymous(receipt) or people.same_name(receipt.name, owner.id):
        return True
    if owner.name and owner.get("last") != receipt.name:  # Else the name came from the folder itself.
        return _holds_name(receipt.name, owner.name)
    return " " in receipt.name and not _TEAM_WORDS.search(receipt.name)


def named_in(text: str, known: Directory) -> set[str]:
    """Who Brightspace's name for a sender could be. Some sites put an id before or after the name."""
    if whole := known.by_name(text):
        return whole
    words = re.split(r"[\s_]+", text.strip())
    for word, others in ((words[0], words[1:]), (words[-1], words[:-1])):
        fits = known.by_any_id(word)
        # A first name can be someone else's username, so a word counts alone only if it is no name.
        is_no_name = len(word) > 2 and re.search(r"\d", word)
        if fits and (is_no_name or not others):
            return fits
        if fits := fits & known.by_name(" ".join(others)):
            return fits
    for word, others in ((words[0], words[1:]), (words[-1], words[:-1])):
        if re.search(r"\d{4}", word):  # An id of a kind that the roster lacks.
            fits = known.by_name(" ".join(others))
            return {who for who in fits if not known.people[who].get("number")}
    return set()


def brightspace_sender(receipt: Receipt, known: Directory) -> tuple[set[str], str]:
    """Who could have sent this, and their team if the folder is named ``Team - Student``."""
    team, _, member = receipt.name.rpartition(" - ")
    may_be_team = team and not known.by_name(receipt.name) and not known.by_any_id(team)
    if may_be_team and (fits := named_in(member, known)):
        return fits, team
    return named_in(receipt.name, known), ""


def _holds_name(folder: str, name: str) -> bool:
    """Older versions of Moodle put a student's group before their name, and some sites a username."""
    starts = [0, *[gap.end() for gap in re.finditer(r"[- ]", folder)]]
    return any(people.same_name(folder[start:], name) for start in starts)
