"""Deciding whose work an upload is. Where two people could be meant, it waits for the instructor."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import PurePosixPath

from robolib.checks.draw import canonical_id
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
    senders = {receipt.label: receipt for receipt in ledger.receipts}
    claims: dict[str, list[Receipt]] = defaultdict(list)
    typed: dict[str, list[Receipt]] = defaultdict(list)
    for label, receipt in senders.items():
        if label in ledger.owners:
            continue
        stated = sheet.details(receipt.account) if sheet and receipt.platform == "moodle" else {}
        fits = _candidates(receipt, known, stated, assignment)
        if not fits and enrol and receipt.platform in ("blackboard", "plain") and receipt.account:
            fits = set() if roster.id_problem(receipt.account) else {receipt.account}
        if len(fits) == 1:
            claims[fits.pop()].append(receipt)
        elif fits:
            _wait(ledger, receipt, "could be " + " or ".join(str(known.people[who]) for who in sorted(fits)))
        else:
            _wait(ledger, receipt, "matches nobody on the roster")
            if author := _author(receipt, known, enrol):
                typed[canonical_id(author)].append(receipt)

    held = defaultdict(list)
    for label, who in ledger.owners.items():
        held[who].append(senders[label])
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
            who = _author(receipt, known, enrol)
            _give(ledger, receipt, who)
            remarks += [f"{receipt.label} was matched to {who} by the id typed in its notebook"] * (not enrol)
    return remarks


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
        person = people.setdefault(who, Person(who, {"last": receipt.name} if receipt.name else {}))
        kind = _LASTING.get(receipt.platform, "")
        is_free = not any(people[other].get(kind) for other in known.by(kind, receipt.account))
        if kind and is_free and not person.get(kind) and not receipt.account.startswith("anon_"):
            people[who] = Person(who, {**person.details, kind: receipt.account, LEARNT: kind})
    return [person for who, person in people.items() if person != known.people.get(who)]


def participant(stated: Mapping[str, str], known: Directory) -> set[str]:
    """Who a row of a platform's table could be: by any id, or else by a name that no id contradicts."""
    by_id = known.by_details(stated) or known.by("id", stated.get("email", "").partition("@")[0])
    namesakes = known.by_name(Person("", stated).name)
    return by_id or {who for who in namesakes if not _contradicts(known.people[who], stated)}


def _candidates(receipt: Receipt, known: Directory, stated: Mapping[str, str], assignment: str) -> set[str]:
    if receipt.platform == "blackboard":
        return known.by("login", receipt.account) or known.by_any_id(receipt.account)
    if receipt.platform == "plain":
        text = receipt.account or PurePosixPath(receipt.label).stem
        return known.by("id", receipt.label) or known.in_text(text.replace(assignment, " "))
    if receipt.platform == "moodle":
        return (
            participant(stated, known)
            if stated
            else known.by_name(receipt.name) or known.by("id", receipt.name)
        )
    if exact := known.by("canvas", receipt.account):
        return exact
    named = known.by_name(receipt.name) or known.by("id", receipt.name)
    named = {who for who in named if not known.people[who].get("canvas")}
    # A roster's ids may be Canvas's own, but a student number can also equal one by chance.
    numbered = {who for who in known.by("id", receipt.account) if who in named or not known.people[who].name}
    return numbered or named


def _author(receipt: Receipt, known: Directory, enrol: bool) -> str:
    """The id in the notebook, unless the platform's name or account shows that someone else sent it."""
    fits = known.by("id", receipt.typed)
    if not fits:
        return receipt.typed if enrol and not roster.id_problem(receipt.typed) else ""
    person = known.people[fits.pop()]
    has_other_account = receipt.platform in _LASTING and person.get(_LASTING[receipt.platform])
    return "" if has_other_account or (receipt.name and person.name) else person.id


def _contradicts(person: Person, stated: Mapping[str, str]) -> bool:
    return any(person.get(kind) and kind in stated for kind in ("number", "login", "canvas"))


def _are_two_people(one: Receipt, other: Receipt) -> bool:
    return one.platform == other.platform != "plain" and one.account != other.account


def _give(ledger: Ledger, receipt: Receipt, who: str) -> None:
    ledger.owners[receipt.label] = who
    ledger.waiting.pop(receipt.label, None)


def _wait(ledger: Ledger, receipt: Receipt, reason: str) -> None:
    ledger.waiting[receipt.label] = reason + (
        f"; its notebook says {receipt.typed!r}" if receipt.typed else ""
    )
