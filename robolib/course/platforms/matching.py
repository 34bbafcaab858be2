"""Deciding whose work an upload is. Where two people could be meant, it waits for the instructor."""

import dataclasses
from collections import Counter, defaultdict
from collections.abc import Mapping
from pathlib import PurePosixPath

from robolib.checks.draw import canonical_id
from robolib.course.platforms import senders
from robolib.course.platforms.worksheet import Worksheet
from robolib.course.records import roster
from robolib.course.records.ledger import Ledger, Receipt
from robolib.course.records.people import LEARNT, Directory, Person

#: The roster's detail that a platform's account is, where it lasts beyond one assignment.
_LASTING = {"canvas": "canvas", "blackboard": "login"}


def settle(
    ledger: Ledger, known: Directory, sheet: Worksheet | None, assignment: str, enrol: bool
) -> list[str]:
    """Give each label an owner or a reason to wait, and return remarks. ``enrol`` admits unknown ids."""
    newest = {receipt.label: receipt for receipt in ledger.receipts}
    claims: dict[str, list[Receipt]] = defaultdict(list)
    typed: dict[str, list[Receipt]] = defaultdict(list)
    for label, receipt in newest.items():
        if label in ledger.owners:
            continue
        if sheet and (members := senders.team_rows(receipt, sheet)):
            if author := _team_author(receipt, members, sheet, known, enrol):
                typed[canonical_id(author)].append(receipt)
            _wait(ledger, receipt, f"is the work of the team {receipt.name}; give it to one of its members")
            continue
        fits = _candidates(receipt, known, sheet, assignment)
        if not fits and enrol and receipt.platform in ("blackboard", "plain") and receipt.account:
            fits = set() if roster.id_problem(receipt.account) else {receipt.account}
        if len(fits) == 1:
            claims[fits.pop()].append(receipt)
        elif fits:
            _wait(ledger, receipt, "could be " + " or ".join(str(known.people[who]) for who in sorted(fits)))
        else:
            _wait(ledger, receipt, _why_unmatched(receipt, sheet))
            if author := _author(receipt, known, enrol, senders.is_anonymous(receipt, sheet)):
                typed[canonical_id(author)].append(receipt)

    held = defaultdict(list)
    for label, who in ledger.owners.items():
        held[who].append(newest[label])
    for who, receipts in claims.items():
        for receipt in receipts:
            rivals = [other.label for other in receipts + held[who] if _are_two_people(receipt, other)]
            if rivals:
                _wait(ledger, receipt, f"matches {who}, but so does {rivals[0]}")
            else:
                _give(ledger, receipt, who)

    remarks = []
    spoken_for = {canonical_id(who) for who in [*claims, *held]}
    for key, (receipt, *others) in typed.items():
        if not others and key not in spoken_for:
            who = min(known.by("id", receipt.typed), default=receipt.typed)
            _give(ledger, receipt, who)
            if not enrol:
                remarks.append(f"{receipt.label} was matched to {who} by the id typed in its notebook")
    _unmask(ledger)
    _note_brightspace_teams(ledger, known)
    return remarks


def row_owners(ledger: Ledger, known: Directory, sheet: Worksheet) -> dict[str, str]:
    """Whose each row of Moodle's worksheet is, by participant number. A row in doubt is nobody's."""
    own = [receipt for receipt in ledger.receipts if senders.has_own_row(receipt, sheet)]
    owners = {receipt.account: ledger.owners.get(receipt.label, "") for receipt in own}
    fits = {a: participant(sheet.details(a), known) for a in sheet.rows if a not in owners}
    sure = {account: found.pop() for account, found in fits.items() if len(found) == 1}
    claims = Counter([*owners.values(), *sure.values()])
    owners |= {account: who for account, who in sure.items() if claims[who] == 1}
    return {account: who for account, who in owners.items() if who}


def team_doubt(team: str) -> str:
    return f"This is the work of the team {team}. Only this student has its mark; enter the others' by hand."


def learnt(ledger: Ledger, known: Directory) -> list[Person]:
    """Owners who are not enrolled yet, or whose Canvas id or Blackboard username the download revealed."""
    people = dict(known.people)
    owned = [(r, ledger.owners[r.label]) for r in ledger.receipts if r.label in ledger.owners]
    for receipt, who in owned:
        kind = _LASTING.get(receipt.platform, "")
        for other in known.by(kind, receipt.account) - {who}:
            if people[other].get(LEARNT) == kind:
                kept = {
                    key: value for key, value in people[other].details.items() if key not in (kind, LEARNT)
                }
                people[other] = Person(other, kept)
    for receipt, who in filter(lambda pair: pair[1], owned):
        is_named = receipt.name and not receipt.team and not senders.is_anonymous(receipt)
        person = people.setdefault(who, Person(who, {"last": receipt.name} if is_named else {}))
        kind = _LASTING.get(receipt.platform, "")
        is_free = not any(people[other].get(kind) for other in known.by(kind, receipt.account))
        if kind and is_free and not person.get(kind) and not senders.is_anonymous(receipt):
            people[who] = Person(who, {**person.details, kind: receipt.account, LEARNT: kind})
    return [person for who, person in people.items() if person != known.people.get(who)]


def participant(stated: Mapping[str, str], known: Directory) -> set[str]:
    """Who a row of a platform's table could be: by any id, or else by a name that no id contradicts."""
    by_id = known.by_details(stated) or known.by("id", stated.get("email", "").partition("@")[0])
    namesakes = known.by_name(Person("", stated).name)
    return by_id or {who for who in namesakes if not _contradicts(known.people[who], stated)}


def _candidates(receipt: Receipt, known: Directory, sheet: Worksheet | None, assignment: str) -> set[str]:
    if receipt.platform == "brightspace":
        return set() if senders.is_anonymous(receipt) else senders.brightspace_sender(receipt, known)[0]
    if receipt.platform == "blackboard":
        return known.by("login", receipt.account) or known.by_any_id(receipt.account)
    if receipt.platform == "plain":
        text = receipt.account or PurePosixPath(receipt.label).stem
        return known.by("id", receipt.label) or known.in_text(text.replace(assignment, " "))
    if receipt.platform == "moodle":
        if sheet and senders.has_own_row(receipt, sheet):
            return participant(sheet.details(receipt.account), known)
        return known.by_name(receipt.name) or known.by("id", receipt.name)
    if exact := known.by("canvas", receipt.account):
        return exact
    named = known.by_name(receipt.name) or known.by("id", receipt.name)
    named = {who for who in named if not known.people[who].get("canvas")}
    # A roster's ids may be Canvas's own, but a student number can also equal one by chance.
    numbered = {who for who in known.by("id", receipt.account) if who in named or not known.people[who].name}
    return numbered or named


def _why_unmatched(receipt: Receipt, sheet: Worksheet | None) -> str:
    if senders.is_anonymous(receipt, sheet):
        return "is anonymous, and the id in its notebook is missing, unknown or used by another upload"
    if receipt.platform == "moodle" and not sheet:
        return "matches nobody on the roster (give --worksheet, above all if it is a team's)"
    return "matches nobody on the roster"


def _team_author(
    receipt: Receipt, members: list[str], sheet: Worksheet, known: Directory, enrol: bool
) -> str:
    """The id in a team's notebook, if it is that of a member."""
    if enrol:
        return "" if roster.id_problem(receipt.typed) else receipt.typed
    for account in members:
        fits = participant(sheet.details(account), known)
        if len(fits) == 1 and fits == known.by("id", receipt.typed):
            return fits.pop()
    return ""


def _unmask(ledger: Ledger) -> None:
    """A Canvas file keeps its number once names are shown, which outweighs the id typed in it."""
    canvas = [receipt for receipt in ledger.receipts if receipt.platform == "canvas" and receipt.order]
    named = {receipt.order: receipt for receipt in canvas if not senders.is_anonymous(receipt)}
    for receipt in filter(senders.is_anonymous, canvas):
        if receipt.order in named and named[receipt.order].label in ledger.owners:
            _give(ledger, receipt, ledger.owners[named[receipt.order].label])


def _note_brightspace_teams(ledger: Ledger, known: Directory) -> None:
    for index, receipt in enumerate(ledger.receipts):
        if receipt.platform == "brightspace" and not receipt.team:
            _, team = senders.brightspace_sender(receipt, known)
            if team:
                doubt = f"{team_doubt(team)} {receipt.doubt}".strip()
                ledger.receipts[index] = dataclasses.replace(receipt, team=team, doubt=doubt)


def _author(receipt: Receipt, known: Directory, enrol: bool, is_anonymous: bool) -> str:
    """The id in the notebook, unless the platform's name or account shows that someone else sent it."""
    fits = known.by("id", receipt.typed)
    if not fits:
        return receipt.typed if enrol and not roster.id_problem(receipt.typed) else ""
    person = known.people[fits.pop()]
    if is_anonymous:
        return person.id
    has_other_account = receipt.platform in _LASTING and person.get(_LASTING[receipt.platform])
    return "" if has_other_account or (receipt.name and person.name) else person.id


def _contradicts(person: Person, stated: Mapping[str, str]) -> bool:
    return any(person.get(kind) and kind in stated for kind in ("number", "login", "canvas"))


def _are_two_people(one: Receipt, other: Receipt) -> bool:
    if senders.is_anonymous(one) != senders.is_anonymous(other):
        return False
    return one.platform == other.platform != "plain" and one.account != other.account


def _give(ledger: Ledger, receipt: Receipt, who: str) -> None:
    ledger.owners[receipt.label] = who
    ledger.waiting.pop(receipt.label, None)


def _wait(ledger: Ledger, receipt: Receipt, reason: str) -> None:
    ledger.waiting[receipt.label] = reason + (
        f"; its notebook says {receipt.typed!r}" if receipt.typed else ""
    )
