"""The autograder zip: two scripts, this very library, the assignment, and each student's secret."""

import io
import pickle
import re
import zipfile
from importlib.metadata import requires, version
from pathlib import Path

import robolib
from robolib.course.authoring.master import Master
from robolib.course.directory import Course
from robolib.course.grading.gradescope.run import SETTINGS, Settings
from robolib.course.grading.job import Policy, prepare_assignment
from robolib.course.records import roster

#: Of Gradescope's default 768 MB, the checks and the preloaded libraries take the rest.
MEMORY = 300_000_000

_LEFT_OUT = {"__pycache__", "_content"}


def build(course: Course, master: Master, visibility: str) -> bytes:
    people = roster.load(course).people.values()
    settings = Settings(
        prepared=prepare_assignment(master, Policy(memory=MEMORY, user="nobody")),
        visibility=visibility,
        aliases={p.id: [p.id, *filter(None, map(p.get, ("number", "login", "email")))] for p in people},
        secrets={person.id: course.secret(master.name, person.id) for person in people},
        spare_secret=course.secret(master.name, "\0not on the roster"),
    )
    here, package = Path(__file__).parent, Path(robolib.__file__).parent
    scripts = ("setup.sh", "run_autograder")
    contents = {name: (here / name).read_bytes().replace(b"\r\n", b"\n") for name in scripts}
    contents |= {SETTINGS: pickle.dumps(settings, 4), "requirements.txt": _requirements().encode()}
    for path in sorted(package.rglob("*")):
        inner = path.relative_to(package.parent)
        if path.is_file() and _LEFT_OUT.isdisjoint(inner.parts):
            contents[f"library/{inner.as_posix()}"] = path.read_bytes()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in contents.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, (0o100755 if name in scripts else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _requirements() -> str:
    """The library's own needs and the grader's, at the versions installed here."""
    names = [re.split(r"[^\w.-]", need)[0] for need in requires("robolib") or () if ";" not in need]
    return "".join(f"{name}=={version(name)}\n" for name in sorted({*names, "ipython", "psutil"}))
