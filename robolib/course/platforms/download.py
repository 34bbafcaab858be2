"""Telling a platform from the names in its download, and sorting the files into attempts."""

import contextlib
import dataclasses
import itertools
import os
import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from pathlib import PurePosixPath

from robolib.course.directory import student_id
from robolib.course.platforms import dates
from robolib.course.platforms.uploads import Upload, tidy
from robolib.course.records.ledger import Receipt
from robolib.course.records.people import Directory
from robolib.course.settings import Settings
from robolib.errors import InputError

#: Brightspace's list of who handed in what, with their comments.
_INDEX = "index.html"
#: The kinds of file that a feedback page can be put in, the better ones first.
REPLY_SUFFIXES = (".ipynb", ".html", ".htm", ".zip")

_PATTERNS = {
    "brightspace": re.compile(
        r"(?P<prefix>(?P<label>(?P<account>\d+-\d+) - (?P<name>[^/]+?)) ?- "
        r"(?P<time>(?:(?!- )[^/])*?(?<!\d)2\d{3}(?!\d)(?:(?!- )[^/])*?)(?:/| - ))(?P<file>.+)",
        re.S,
    ),
    "moodle": re.compile(
        r"(?P<label>(?P<name>[^/]*?)_(?P<account>\d+))_assignsubmission_[a-z]+(?:_/|/|_)(?P<file>.+)", re.S
    ),
    "blackboard": re.compile(
        r"(?P<label>[^/]+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)", re.S
    ),
    "canvas": re.compile(
        r"(?:(?P<name>[^/]*?)_)??(?P<late>(?i:late)_)?(?P<account>(?<=_)[1-9]\d*|anon_[A-Za-z0-9]{5})_"
        r"(?:(?P<order>[1-9]\d*)_|(?=(?:text|link)\.html$))(?P<file>.+)",
        re.S,
    ),
}


@dataclass(frozen=True)
class Attempt:
    """Students' comments are in ``slip``, Blackboard's receipt, or in Brightspace's ``index``."""

    receipt: Receipt
    uploads: list[Upload]
    slip: Upload | None = None
    index: Upload | None = None


def detect(uploads: list[Upload]) -> str:
    """The platform whose form at least half of the names have, or ``plain``."""
    for platform, pattern in _PATTERNS.items():
        matches = [match for upload in uploads if (match := pattern.fullmatch(upload.name))]
        if platform == "canvas":  # In s001_2027_12_1.ipynb and s002_2027_12_1.ipynb, 2027 is nobody's id.
            senders = {(match["name"], match["account"]) for match in matches}
            if 2 * len({account for _, account in senders}) <= len(senders):
                continue
        if 2 * len(matches) >= max(1, len(uploads)):
            return platform
    return "plain"


def attempts(uploads: list[Upload], known: Directory, settings: Settings, assignment: str) -> list[Attempt]:
    """Group a download's files. Those that lack the platform's form are treated as plain files."""
    uploads = _unwrapped(sorted(uploads, key=lambda upload: upload.name), known, assignment)
    platform, named, others = detect(uploads), defaultdict(list), []
    if platform == "blackboard":
        uploads = _with_usual_names(uploads)
    index = None
    for upload in uploads:
        if platform != "plain" and (match := _PATTERNS[platform].fullmatch(upload.name)):
            sender = match["label"] if platform != "canvas" else f"{match['name']}_{match['account']}"
            named[sender].append((match, upload.called(match["file"] or "receipt.txt")))
        elif platform == "brightspace" and upload.name == _INDEX:
            index = upload
        else:
            others.append(upload)
    found, extremes = [], [min(named, default=""), max(named, default="")]
    for sender, group in named.items():
        if platform == "blackboard":
            found += _blackboard(_username(sender, extremes, group, known), group, settings)
        elif platform == "brightspace":
            found += _brightspace(group, settings)
        elif platform == "canvas":
            found += _canvas(group)
        else:
            found += _moodle(group)
    if index:
        found[0] = dataclasses.replace(found[0], index=index)
    return found + _plain(others, known, settings, assignment)


_Group = list[tuple[re.Match[str], Upload]]


def _moodle(group: _Group) -> list[Attempt]:
    match = group[0][0]
    reply = f"{match['label']}_assignsubmission_file_feedback.html"
    receipt = Receipt(match["label"], "moodle", match["account"], match["name"], reply=reply)
    return [Attempt(receipt, [upload for _, upload in group])]


def _canvas(group: _Group) -> list[Attempt]:
    """A download holds one attempt each, but two unzipped into one folder hold ``x`` and ``x-1``."""
    group = sorted(group, key=lambda pair: int(pair[0]["order"] or 0))
    main = [index for index, (_, upload) in enumerate(group) if upload.name.lower().endswith(".ipynb")]
    repeated = len({re.sub(r"(-\d+)*\.\w+$", "", group[index][1].name) for index in main}) == 1
    starts = [0, *[index - main[0] for index in main[1:] if repeated]]
    found = []
    for start, end in zip(starts, [*starts[1:], len(group)], strict=True):
        match = group[end - 1][0]
        name, account, order = match["name"] or "", match["account"], int(match["order"] or 0)
        label = f"{name}_{account}".lstrip("_")
        reply = _canvas_reply(label, group[start:end])
        receipt = Receipt(label, "canvas", account, name, order, marked_late=bool(match["late"]), reply=reply)
        found.append(Attempt(receipt, [upload for _, upload in group[start:end]]))
    return found


def _canvas_reply(label: str, group: _Group) -> str:
    """Canvas hands a file back under the name of the one that it answers, which must suit a page."""
    for suffix in REPLY_SUFFIXES:
        for match, upload in group:
            if match["order"] and upload.name.lower().endswith(suffix):
                return f"{label}_{match['order']}_{upload.name}"
    return ""


def _brightspace(group: _Group, settings: Settings) -> list[Attempt]:
    """Each time that a student hands in has a folder of its own, or in older versions a prefix."""
    by_prefix: dict[str, _Group] = defaultdict(list)
    for match, upload in group:
        by_prefix[match["prefix"]].append((match, upload))
    found = []
    for prefix, own in by_prefix.items():
        match = own[0][0]
        reply = f"{prefix}feedback.html"
        receipt = Receipt(match["label"], "brightspace", match["account"], match["name"], reply=reply)
        if moment := dates.moment(match["time"], settings.timezone):
            receipt = dataclasses.replace(receipt, time=moment.isoformat())
        else:
            doubt = (
                f"Brightspace's time {match['time']!r} is unclear, so this attempt may be late, or not the "
                "latest; download the work again with Brightspace set to English."
            )
            receipt = dataclasses.replace(receipt, doubt=doubt)
        found.append(Attempt(receipt, [upload for _, upload in own]))
    return found


def _blackboard(username: str, group: _Group, settings: Settings) -> list[Attempt]:
    found = []
    for stamp in sorted({match["time"] for match, _ in group}):
        try:
            time = datetime.strptime(stamp, "%Y-%m-%d-%H-%M-%S").replace(tzinfo=settings.timezone).isoformat()
        except ValueError:
            time = ""
        own = [upload for match, upload in group if match["time"] == stamp and match["file"]]
        slips = [upload for match, upload in group if match["time"] == stamp and not match["file"]]
        receipt = Receipt(username, "blackboard", username, time=time)
        found.append(Attempt(receipt, own or slips, slips[0] if slips else None))
    return found


def _with_usual_names(uploads: list[Upload]) -> list[Upload]:
    """Blackboard drops the sender from a file whose own name it cannot keep. Name it after its receipt.

    A file that several receipts list stays as it is.
    """
    pattern = _PATTERNS["blackboard"]
    odd = {upload.name for upload in uploads if not pattern.fullmatch(upload.name)}
    if not odd:
        return uploads
    claims = defaultdict(list)
    for slip in uploads:
        if (match := pattern.fullmatch(slip.name)) and not match["file"]:
            for stored, original in _listed_files(slip):
                claims[stored].append(f"{slip.name.removesuffix('.txt')}_{original}")
    usual = {name: claims[name][0] for name in odd if len(claims[name]) == 1}
    usual = {name: new for name, new in usual.items() if pattern.fullmatch(new)}
    return [upload.called(usual.get(upload.name, upload.name)) for upload in uploads]


def _listed_files(slip: Upload) -> list[tuple[str, str]]:
    """Each file's name in the download and as handed in. They end a receipt, after the student's own text."""
    try:
        lines = slip.read().decode(errors="replace").rstrip().splitlines()
    except InputError:
        return []
    listing = itertools.takewhile(lambda line: line[:1].isspace() or not line, reversed(lines))
    names = [tidy(line.partition(":")[2].strip()).replace("/", "_") for line in listing if line.strip()]
    return list(zip(names[::2], names[1::2], strict=False))


def _username(prefix: str, prefixes: list[str], group: _Group, known: Directory) -> str:
    """Split ``title_username``, though either may hold underscores."""
    for match, slip in group:
        if not match["file"]:
            with contextlib.suppress(InputError):
                stated = re.match(r".*\((.+)\)", slip.read()[:500].decode(errors="replace"))
                if stated and prefix.endswith(f"_{stated[1]}"):
                    return stated[1]
    shared = os.path.commonprefix(prefixes)  # noqa: RUF071  These are not paths.
    tails = [prefix[gap.end() :] for gap in re.finditer("_", shared)] or [prefix.rpartition("_")[2]]
    return next((tail for tail in tails if known.by_any_id(tail)), tails[-1])


def _plain(uploads: list[Upload], known: Directory, settings: Settings, assignment: str) -> list[Attempt]:
    """A folder for each student, or loose files with an id or a name in theirs."""
    groups = defaultdict(list)
    for upload in uploads:
        top, _, rest = upload.name.partition("/")
        inner, _, deeper = rest.partition("/")
        if deeper and inner in settings.assignments:  # nbgrader's own layout
            if inner == assignment:
                groups[student_id(top), True].append(upload.called(deeper))
        elif rest:
            groups[student_id(top), True].append(upload.called(rest))
        else:
            named = known.in_text(PurePosixPath(top).stem.replace(assignment, " "))
            groups[named.pop() if len(named) == 1 else top, False].append(upload)
    return [
        Attempt(Receipt(label, "plain", account=label if is_folder else ""), group)
        for (label, is_folder), group in groups.items()
    ]


def _unwrapped(uploads: list[Upload], known: Directory, assignment: str) -> list[Upload]:
    """Without the folders that zipping or unzipping put around everything."""
    while uploads and detect(uploads) == "plain":
        top = uploads[0].name.partition("/")[0]
        if not all(upload.name.startswith(f"{top}/") for upload in uploads):
            break
        inner = [upload.called(upload.name[len(top) + 1 :]) for upload in uploads]
        if known.in_text(student_id(top).replace(assignment, " ")) and detect(inner) == "plain":
            break
        uploads = inner
    return uploads
