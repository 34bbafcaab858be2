"""Starting an exercise of one's own from an example that already verifies."""

import json
import re
from pathlib import Path

from robolib import model
from robolib.course import content, files
from robolib.course.authoring import entry, front_matter
from robolib.course.authoring.bank import Bank
from robolib.course.content import COURSE_BANK
from robolib.course.spelling import known
from robolib.errors import InputError

_EXAMPLES = Path(__file__).with_name("examples")


def start(bank: Bank, exercise_id: str, kind: str, urdf: Path | None, tip: str | None) -> Path:
    """Write the example of this kind under a new id, about the robot in ``urdf`` if one is given."""
    known(kind, front_matter.KINDS, "kind")
    chapter, _, name = exercise_id.partition("/")
    if not name or not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,59}", chapter):
        raise InputError(
            f"an id is a topic and a name, such as 04-forward-kinematics/lab_arm; got {exercise_id!r}"
        )
    front_matter.check_name(name)
    folder = _home(bank) / chapter / name
    if folder.exists() or exercise_id in bank.folders():
        raise InputError(f"there is an exercise {exercise_id} already; choose another name")
    if tip and not urdf:
        raise InputError("--tip names a link of the robot in --urdf, which is missing")
    if urdf and kind == "written":
        raise InputError("--urdf needs an exercise of the kind numeric or function")
    contents: dict[str, bytes] = {}
    words = {
        "NAME": name,
        "THE_ROBOT": "a UR5",
        "ROBOT_IN_CHECKS": "model.catalogue.ur5()",
        "ROBOT_IN_NOTEBOOK": "model.catalogue.ur5()",
        "IMPORT_PATH\n\n": "",
    }
    if urdf:
        file_name = re.sub(r"[^A-Za-z0-9_-]", "_", urdf.stem) + ".urdf"
        contents[file_name] = _checked_urdf(urdf, tip)
        quoted = json.dumps(file_name)
        to_tip = f", tip={json.dumps(tip)}" if tip else ""
        words["THE_ROBOT"] = f"the robot in the file `{file_name}`"
        words["ROBOT_IN_CHECKS"] = f"model.from_urdf(Path(__file__).with_name({quoted}){to_tip})"
        words["ROBOT_IN_NOTEBOOK"] = f"model.from_urdf({quoted}{to_tip})"
        words["IMPORT_PATH\n\n"] = "from pathlib import Path\n\n"
    placeholder = re.compile("|".join(words))
    for path in sorted((_EXAMPLES / kind).glob("*.txt")):
        text = placeholder.sub(lambda found: words[found[0]], path.read_text("utf-8"))
        contents[path.stem] = text.encode()
    for file_name, data in contents.items():
        files.write(folder / file_name, data)
    return folder


def _home(bank: Bank) -> Path:
    if bank.course:
        return bank.course / COURSE_BANK
    is_checkout = (content.root() / "pyproject.toml").exists()
    if is_checkout and Path.cwd().resolve().is_relative_to(content.root().resolve()):
        return content.root() / "solutions"
    raise InputError("say which course the exercise is for, with --course DIR")


def _checked_urdf(path: Path, tip: str | None) -> bytes:
    if path.is_file() and path.stat().st_size > entry.MAX_FILE_BYTES:
        raise InputError(
            f"{path} is larger than the {entry.MAX_FILE_BYTES // 1_000_000} MB that an exercise may carry"
        )
    try:
        model.from_urdf(path, tip)
    except InputError as error:
        advice = " (on this command line: --tip LINK)" if "tip" in str(error) else ""
        raise InputError(f"{error}{advice}") from None
    return path.read_bytes()
