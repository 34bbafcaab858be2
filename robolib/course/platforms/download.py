"""Telling a platform from the names in its download, and sorting the files into attempts."""

import contextlib
import dataclasses
import functools
import itertools
import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path, PurePosixPath

from robolib.course import archives
from robolib.course.directory import student_id
from robolib.course.records.ledger import Receipt
from robolib.course.records.people import Directory
from robolib.course.settings import Settings
from robolib.errors import InputError

_PATTERNS = {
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
class Upload:
    """A file of the download. Reading it may raise `InputError`, which concerns its sender alone."""

    name: str
    size: int
    read: Callable[[], bytes]

    def called(self, name: str) -> "Upload":
        return dataclasses.replace(self, name=name)


@dataclass(frozen=True)
class Attempt:
    """``slip`` is Blackboard's own text receipt, which may hold the student's comment."""

    receipt: Receipt
    uploads: list[Upload]
    slip: Upload | None = None


@contextlib.contextmanager
def opened(source: Path) -> Iterator[list[Upload]]:
    """The files of a zip or a folder, or a single file."""
    if source.is_dir():
        yield _folder(source)
    elif source.suffix.lower() == ".ipynb" and source.exists():
        yield [_file(source.resolve(), source.name)]
    else:
        with archives.opened(source) as file:
            archive = archives.Archive(file, source.name, archives.DOWNLOAD)
            yield [
                Upload(_tidy(name), entry.file_size, functools.partial(archive.read, name, entry))
                for name, entry in archive.entries
            ]


def detect(uploads: list[Upload]) -> str:
    """The platform whose form at least half of the names have, or ``plain``."""
    for platform, pattern in _PATTERNS.items():
        matches = [match for upload in uploads if (match := pattern.fullmatch(upload.name))]
        if platform == "canvas":  # In s001_2027_12_1.ipynb and s002_2027_12_1.ipynb, 2027 is nobody's id.
            senders = {(match["name"], match["account"]) for match in matches}
            matches *= 2 * len({account for _, account in senders}) > len(senders)
        if 2 * len(matches) >= max(1, len(uploads)):
            return platform
    return "plain"


def attempts(uploads: list[Upload], known: Directory, settings: Settings, assignment: str) -> list[Attempt]:
    """Group a download's files. Those that lack the platform's form are treated as plain files."""
    uploads = _unwrapped(sorted(uploads, key=lambda upload: upload.name), known, assignment)
    platform, named, others = detect(uploads), defaultdict(list), []
    if platform == "blackboard":
        uploads = _with_usual_names(uploads)
    for upload in uploads:
        if platform != "plain" and (match := _PATTERNS[platform].fullmatch(upload.name)):
            sender = match["label"] if platform != "canvas" else f"{match['name']}_{match['account']}"
            named[sender].append((match, upload.called(match["file"] or "receipt.txt")))
        else:
            others.append(upload)
    found, extremes = [], [min(named, default=""), max(named, default="")]
    for sender, group in named.items():
        if platform == "blackboard":
            found += _blackboard(_username(sender, extremes, group, known), group, settings)
        else:
            found += _canvas(group) if platform == "canvas" else _moodle(group)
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
        reply = f"{label}_{order}_feedback.html" if order else ""
        receipt = Receipt(label, "canvas", account, name, order, marked_late=bool(match["late"]), reply=reply)
        found.append(Attempt(receipt, [upload for _, upload in group[start:end]]))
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
    names = [_tidy(line.partition(":")[2].strip()).replace("/", "_") for line in listing if line.strip()]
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
        Attempt(Receipt(label, "plain", account=label * is_folder), group)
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


def _folder(root: Path) -> list[Upload]:
    uploads: list[Upload] = []
    for folder, inner, names in os.walk(root):
        inner[:] = [name for name in inner if not name.startswith(".") and not archives.is_clutter(name)]
        links = [name for name in inner if Path(folder, name).is_symlink()]
        paths = [Path(folder, name) for name in names + links if not archives.is_clutter(name)]
        uploads += [_file(path, path.relative_to(root).as_posix()) for path in paths]
        archives.refuse_excess(str(root), len(uploads), 0, archives.DOWNLOAD)
    return uploads


def _file(path: Path, name: str) -> Upload:
    def read() -> bytes:
        if path.is_symlink() or not path.is_file():
            raise InputError(f"{name!r} is a link or a device, not a file")
        with archives.opened(path) as file:
            return file.read()

    return Upload(_tidy(name), path.lstat().st_size, read)


def _tidy(name: str) -> str:
    """One spelling of accents, and nothing that a terminal or a file system would act on."""
    return re.sub(r'[\0-\x1f\x7f-\x9f\ud800-\udfff<>:"\\|?*]', "_", unicodedata.normalize("NFC", name))
