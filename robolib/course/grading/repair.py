"""Rebuilding a submitted notebook: the student's cells in their order, among the course's own, restored."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from robolib.course.grading.cells import Cell
from robolib.course.grading.job import PreparedAssignment
from robolib.course.grading.reading import added_code, defines, unmerged

ID_CELL = "student-id"
LOAD_CELL = "load-variant"
INSTALL_CELL = "colab-install"
SETUP_CELL = "setup"
SUMMARY_CELL = "summary"

_TYPED_ID = re.compile(r"""^STUDENT_ID *= *(?:"([^"\n]*)"|'([^'\n]*)'|(\d+)) *(?:#.*)?$""", re.MULTILINE)

#: A line that tells which of the course's code cells this is.
_SIGNS = {
    r"""^\w+ *= *hw\.exercise\(\s*["'](\w+)["']""": r"\1-given",
    r"""^hw\.check\(\s*["'](\w+)["']""": r"\1",
    r"^hw *= *Assignment\(": LOAD_CELL,
    r"^# @title In Colab": INSTALL_CELL,
    r"^STUDENT_ID *=": ID_CELL,
    r"^hw\.summary\(": SUMMARY_CELL,
}


@dataclass
class Repaired:
    """``cells`` holds each released cell once. ``sections`` gives the exercise that each cell lies in.

    ``other_release`` holds, by exercise, the student's own cells that load its numbers, where they are not
    the present release's.
    """

    cells: list[Cell]
    sections: list[str] = field(default_factory=list)
    repairs: list[str] = field(default_factory=list)
    doubts: dict[str, str] = field(default_factory=dict)
    unanswered: set[str] = field(default_factory=set)
    other_release: dict[str, list[str]] = field(default_factory=dict)


def repair(
    prepared: PreparedAssignment, cells: list[Cell], answer_names: Mapping[str, Sequence[str]]
) -> Repaired:
    """``answer_names`` gives the variables that each graded exercise reads."""
    return _Repair(prepared, cells, answer_names).run()


def typed_id(cells: Sequence[Cell]) -> str:
    """The id that the student worked with; empty if none is written out."""
    typed = ""
    for cell in cells:
        if cell.kind == "code":
            for match in _TYPED_ID.finditer(cell.source):
                text = match[1] or match[2] or match[3] or ""
                typed = text.strip()[:200] or typed
    return typed


class _Repair:
    def __init__(
        self, prepared: PreparedAssignment, cells: list[Cell], answer_names: Mapping[str, Sequence[str]]
    ) -> None:
        self.answer_names = answer_names
        self.template = {cell["id"]: cell for cell in prepared.released["cells"]}
        self.squeezed = {name: _squeezed(cell["source"]) for name, cell in self.template.items()}
        self.written = [item.name for item in prepared.master.written]
        self.editable = {ID_CELL, *self.written, *(f"{name}-answer" for name in answer_names)}
        self.cells = [replace(cell) for cell in cells if cell.source.strip() or cell.name in self.editable]
        self.lost: set[str] = set()
        self.notes: dict[str, list[str]] = {}
        self.result = Repaired([])
        self.owner = self._owners()

    def _owners(self) -> dict[str, str]:
        """The exercise that each released cell lies in. A statement belongs to the one that follows it."""
        owners = {}
        following = ""
        for name in reversed(self.template):
            stem = name.partition("-")[0]
            if (stem in self.written or stem in self.answer_names) and not _is_text(name):
                following = stem
            if name != SUMMARY_CELL:  # What is typed below it still belongs to the last exercise.
                owners[name] = following
        return owners

    def run(self) -> Repaired:
        self.cells = [piece for cell in self.cells for piece in self._separated(cell)]
        self._forget_shifted_ids()
        self._identify()
        self._compare_releases()
        self.cells = [part for cell in self.cells for part in self._restored(cell)]
        self._single_out()
        for name, variables in self.answer_names.items():
            self._find_answer(name, variables)
        self._insert_missing()
        for name in self.written:
            self._gather_written(name)
        self._find_unanswered()
        self.result.cells = self.cells
        self.result.sections = self._sections()
        self.result.repairs = [f"{what}: {_listed(names)}." for what, names in self.notes.items()]
        return self.result

    def _find_unanswered(self) -> None:
        has_loose_text = any(not cell.name and cell.kind != "code" for cell in self.cells)
        for cell in self.cells:
            if cell.name not in self.editable or not cell.released:
                continue
            if cell.name in self.written and {cell.name, f"{cell.name}-rubric"} <= self.lost:
                doubt = f"{cell.name} is not in the notebook, which may be an earlier release."
                self.result.doubts[cell.name] = doubt
            elif cell.name in self.written and has_loose_text:
                doubt = f"The cell for {cell.name} is blank, but there is added text elsewhere."
                self.result.doubts[cell.name] = doubt
            else:
                self.result.unanswered.add(cell.name)

    def _note(self, what: str, name: str) -> None:
        if not _is_text(name) and name != SUMMARY_CELL:
            self.notes.setdefault(what, []).append(name)

    def _original(self, name: str) -> Cell:
        return Cell(self.template[name]["cell_type"], self.template[name]["source"], name, released=True)

    def _sections(self) -> list[str]:
        sections = []
        current = ""
        for cell in self.cells:
            current = self.owner.get(cell.name, current)
            sections.append(current)
        return sections

    def _added_cells(self, exercise: str) -> list[Cell]:
        placed = zip(self.cells, self._sections(), strict=True)
        return [cell for cell, section in placed if section == exercise and not cell.name]

    def _separated(self, cell: Cell) -> list[Cell]:
        pieces = unmerged(cell.source) if cell.kind == "code" else []
        if 1 < len(pieces) <= len(self.template):
            return [Cell("code", piece) for piece in pieces]
        return [cell]

    def _forget_shifted_ids(self) -> None:
        """A text's id is its position, which an exercise added since the student's download has changed."""
        for cell in self.cells:
            if _is_text(cell.name):
                fits = self._names_that_fit(cell, list(self.template))
                if fits and cell.name not in fits:
                    cell.name = ""

    def _identify(self) -> None:
        """Name the cells that have lost their ids, by their content."""
        taken = {cell.name for cell in self.cells}
        order = list(self.template)
        start = 0
        for cell in self.cells:
            if not cell.name:
                # Some released cells read alike, so those that follow the last known one come first.
                candidates = self._names_that_fit(cell, order[start:] + order[:start])
                cell.name = next((name for name in candidates if name not in taken), "")
                if cell.name:
                    taken.add(cell.name)
                    self._note("Recognised by content", cell.name)
            if cell.name:
                start = order.index(cell.name) + 1

    def _names_that_fit(self, cell: Cell, order: Sequence[str]) -> list[str]:
        squeezed = _squeezed(cell.source)
        names = [name for name in order if self.squeezed[name] == squeezed]
        if cell.kind == "code":
            for sign, name in _SIGNS.items():
                if match := re.search(sign, cell.source, re.MULTILINE):
                    names.append(match.expand(name))
        elif heading := _heading(cell.source):
            names += [name for name in self.template if _heading(self.template[name]["source"]) == heading]
        return [name for name in names if name in self.template]

    def _compare_releases(self) -> None:
        """Find the exercises that the student may have seen with other numbers, or not at all."""
        sources = {cell.name: cell.source for cell in self.cells}
        for name, variables in self.answer_names.items():
            loading = (LOAD_CELL, f"{name}-given")
            theirs = [sources.get(key) or self.template[key]["source"] for key in loading]
            has_cells = not sources.keys().isdisjoint((name, f"{name}-given", f"{name}-answer"))
            if not has_cells and not any(defines(cell.source, variables) for cell in self.cells):
                self.result.doubts[name] = f"{name} is not in the notebook, which may be an earlier release."
            elif [_squeezed(source) for source in theirs] != [self.squeezed[key] for key in loading]:
                self.result.other_release[name] = theirs

    def _restored(self, cell: Cell) -> list[Cell]:
        """Put back a cell of the course's, and keep beside it whatever the student added to it."""
        if not cell.name:
            return [cell]
        original = self._original(cell.name)
        has_photo = cell.kind != "code" and bool(cell.pictures)
        if _squeezed(cell.source) == self.squeezed[cell.name] and not has_photo:
            return [original]
        if cell.name in self.editable:
            return [self._restored_answer(cell, original)]
        if cell.name == SETUP_CELL and cell.untouched:
            # An earlier release may have imported more, and answers may rely on it.
            imports = added_code(cell.source, original.source)
            return [Cell("code", imports), original] if imports else [original]
        if cell.name == INSTALL_CELL or cell.untouched:
            return [original]
        if original.kind == "code":
            added = added_code(cell.source, original.source)
        elif _is_text(cell.name) and original.source.strip() not in cell.source:
            return [cell]  # Reworded by the student, or by the instructor since: show it as it came.
        else:
            added = cell.source.replace(original.source.strip(), "").strip()
        if not added:
            return [original]
        self._note("Restored, keeping what was typed into it", cell.name)
        extra = Cell(original.kind, added, pictures=cell.pictures)
        return [extra, original] if cell.name in self.answer_names else [original, extra]

    def _restored_answer(self, cell: Cell, stub: Cell) -> Cell:
        is_earlier_stub = cell.untouched and cell.kind != "code"
        if is_earlier_stub or not cell.source.strip():
            return stub
        if cell.kind != stub.kind:
            self._note(f"Turned back into {stub.kind}", cell.name)
            cell.kind = stub.kind
            if cell.kind == "code":
                cell.source = _unfenced(cell.source)
        return cell

    def _single_out(self) -> None:
        """Of cells with one name, keep the name on one. Copies that hold work stay as added cells."""
        for name in self.template:
            copies = [cell for cell in self.cells if cell.name == name]
            if len(copies) < 2:
                continue
            self._note("Merged duplicated or split cells", name)
            work = list({cell.source: cell for cell in copies if not cell.released}.values())
            if name not in self.editable and (originals := [cell for cell in copies if cell.released]):
                is_test = name in self.answer_names  # A test should follow all the work on its answer.
                work.insert(0, originals[-1] if is_test else originals[0])
            kept = work or copies[:1]
            for cell in kept[1:]:
                cell.name = ""
            dropped = set(copies) - set(kept)
            self.cells = [cell for cell in self.cells if cell not in dropped]
            exercise = name.removesuffix("-answer")
            variables = self.answer_names.get(exercise, ())
            answers = [cell for cell in work if defines(cell.source, variables)]
            if len(answers) > 1:
                self.result.doubts[exercise] = f"{exercise} has differing answer cells; they ran in order."

    def _find_answer(self, name: str, variables: Sequence[str]) -> None:
        answer = next((cell for cell in self.cells if cell.name == f"{name}-answer"), None)
        if answer and not answer.released:
            return
        added = self._added_cells(name)
        if not any(cell.kind == "code" and defines(cell.source, variables) for cell in added):
            for cell in added:
                if cell.kind != "code" and defines(_unfenced(cell.source), variables):
                    cell.kind = "code"
                    cell.source = _unfenced(cell.source)
                    self._note("Turned back into code", f"{name}-answer")
        code = [cell for cell in added if cell.kind == "code"]
        defining = [cell for cell in code if defines(cell.source, variables)]
        if answer is None and code:
            best = defining[0] if defining else code[0]
            best.name = f"{name}-answer"
            self._note("Recognised by content", f"{name}-answer")
        elif defining:
            self._note("Took the answer from an added cell", name)

    def _insert_missing(self) -> None:
        """Add lost cells, and move those of the course's that would run too early or too late."""
        order = list(self.template)
        for number, name in enumerate(order):
            names = [cell.name for cell in self.cells]
            if name in names:
                continue
            place = names.index(order[number - 1]) + 1 if number else 0
            if name == SUMMARY_CELL:
                place = len(names)
            elif name in self.answer_names or name.endswith("-rubric"):
                while place < len(names) and not names[place]:
                    place += 1
            self.cells.insert(place, self._original(name))
            self.lost.add(name)
            if name not in self.written:
                self._note("Restored missing cells", name)
        for name in self.answer_names:
            self._move(f"{name}-given", before=f"{name}-answer")
            self._move(name, after=f"{name}-answer")
        given_cells = [cell.name for cell in self.cells if cell.name.endswith("-given")]
        if given_cells:
            self._move(LOAD_CELL, before=given_cells[0])
            self._move(SETUP_CELL, before=given_cells[0])

    def _move(self, name: str, *, before: str = "", after: str = "") -> None:
        names = [cell.name for cell in self.cells]
        if name not in names:
            return
        here = names.index(name)
        there = names.index(before or after)
        is_misplaced = here > there if before else here < there
        if is_misplaced:
            self.cells.insert(there, self.cells.pop(here))
            self._note("Moved back into order", name)

    def _gather_written(self, name: str) -> None:
        """Bring text typed near a written answer into its cell, where it is marked."""
        answer = next(cell for cell in self.cells if cell.name == name)
        near = self._added_cells(name)
        text = [cell for cell in near if cell.kind != "code"]
        if text:
            pieces = text if answer.released else [*text, answer]
            _join_into(answer, [cell for cell in self.cells if cell in pieces])
            self.cells = [cell for cell in self.cells if cell not in text]
        elif near and answer.released:
            answer.source = "\n\n".join(f"```python\n{cell.source}\n```" for cell in near)
        else:
            return
        answer.released = False
        what = "Recognised by content" if name in self.lost else "Took the answer from an added cell"
        self._note(what, name)


def _join_into(answer: Cell, pieces: Sequence[Cell]) -> None:
    """Editors give every cell's first picture the same name, so each piece's get a prefix."""
    sources = []
    pictures = {}
    for number, piece in enumerate(pieces):
        sources.append(piece.source.replace("attachment:", f"attachment:{number}-"))
        for name, picture in piece.pictures.items():
            pictures[f"{number}-{name}"] = picture
    answer.source = "\n\n".join(sources)
    answer.pictures = pictures


def _listed(names: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(names))
    if len(distinct) <= 6:
        return ", ".join(distinct)
    return f"{', '.join(distinct[:3])} and {len(distinct) - 3} more"


def _is_text(name: str) -> bool:
    return re.fullmatch(r"text-\d+|opening-text", name) is not None


def _squeezed(text: str) -> str:
    return "\n".join(line.rstrip() for line in text.splitlines() if line.strip())


def _heading(text: str) -> str:
    """A statement's title, without its number and points, which a course may change."""
    match = re.search(r"^(# .+)|^## \d+\. (.+)(?= \()", text[:20_000], re.MULTILINE)
    return (match[1] or match[2]) if match else ""


def _unfenced(text: str) -> str:
    return re.sub(r"^```\w*[ \t]*$", "", text, flags=re.MULTILINE).strip("\n")
