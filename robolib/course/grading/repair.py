"""Rebuilding a submitted notebook: the student's cells in their order, among the course's own, restored."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from robolib.course.grading.finding import Cell
from robolib.course.grading.job import Paper
from robolib.course.grading.reading import added_code, defines, recipe, unmerged

ID_CELL, LOAD_CELL, INSTALL_CELL = "student-id", "load-variant", "colab-install"
SUMMARY_CELL = "summary"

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
    """``cells`` holds each released cell once. ``sections`` gives the exercise that each cell lies in."""

    cells: list[Cell]
    sections: list[str] = field(default_factory=list)
    repairs: list[str] = field(default_factory=list)
    doubts: dict[str, str] = field(default_factory=dict)
    unanswered: set[str] = field(default_factory=set)


def repair(paper: Paper, cells: list[Cell], answer_names: Mapping[str, Sequence[str]]) -> Repaired:
    """``answer_names`` gives the variables that each graded exercise reads."""
    return _Repair(paper, cells, answer_names).run()


def typed_id(cells: Sequence[Cell]) -> str:
    """The id that the student worked with; empty if none is written out."""
    pattern = r"""^STUDENT_ID *= *(?:"([^"\n]*)"|'([^'\n]*)'|(\d+)) *(?:#.*)?$"""
    typed = [
        m for cell in cells if cell.kind == "code" for m in re.findall(pattern, cell.source, re.MULTILINE)
    ]
    return next((text for text in ("".join(match).strip()[:200] for match in reversed(typed)) if text), "")


class _Repair:
    def __init__(self, paper: Paper, cells: list[Cell], answer_names: Mapping[str, Sequence[str]]) -> None:
        self.master, self.answer_names = paper.master, answer_names
        self.template = {cell["id"]: cell for cell in paper.released["cells"]}
        self.written = [item.name for item in self.master.written]
        self.editable = {ID_CELL, *self.written, *(f"{name}-answer" for name in answer_names)}
        self.cells = [cell for cell in cells if cell.source.strip() or cell.name in self.editable]
        self.lost: set[str] = set()
        self.notes: dict[str, list[str]] = {}
        self.result = Repaired([])
        # A statement belongs to the exercise that follows it.
        self.owner, following = {}, ""
        for name in reversed(self.template):
            if (stem := name.partition("-")[0]) in (*self.written, *answer_names) and not _is_text(name):
                following = stem
            self.owner[name] = following

    def run(self) -> Repaired:
        self.cells = [piece for cell in self.cells for piece in self._separated(cell)]
        self._identify()
        self._compare_releases()
        self.cells = [part for cell in self.cells for part in self._restored(cell)]
        self._single_out()
        for name, variables in self.answer_names.items():
            self._find_answer(name, variables)
        self._insert_missing()
        for name in self.written:
            self._gather_written(name)
        loose = any(not cell.name and cell.kind != "code" for cell in self.cells)
        blank = {cell.name for cell in self.cells if cell.name in self.editable and cell.released}
        for name in sorted(blank.intersection(self.written)) if loose else ():
            self.result.doubts[name] = f"The cell for {name} is blank, but there is added text elsewhere."
            blank.remove(name)
        self.result.cells, self.result.sections, self.result.unanswered = self.cells, self._sections(), blank
        self.result.repairs = [f"{what}: {_listed(names)}." for what, names in self.notes.items()]
        return self.result

    def _note(self, what: str, name: str) -> None:
        if not _is_text(name) and name != SUMMARY_CELL:
            self.notes.setdefault(what, []).append(name)

    def _original(self, name: str) -> Cell:
        return Cell(self.template[name]["cell_type"], self.template[name]["source"], name, released=True)

    def _sections(self) -> list[str]:
        sections, current = [], ""
        for cell in self.cells:
            current = self.owner.get(cell.name, current)
            sections.append(current)
        return sections

    def _separated(self, cell: Cell) -> list[Cell]:
        pieces = unmerged(cell.source) if cell.kind == "code" else []
        return [Cell("code", piece) for piece in pieces] if 1 < len(pieces) <= len(self.template) else [cell]

    def _identify(self) -> None:
        """Name the cells that have lost their ids, by their content."""
        texts = {name: _squeezed(cell["source"]) for name, cell in self.template.items()}
        taken = {cell.name for cell in self.cells}
        previous = -1
        order = list(self.template)
        for cell in self.cells:
            if not cell.name:
                squeezed = _squeezed(cell.source)
                rotated = order[previous + 1 :] + order[: previous + 1]  # Some released cells read alike.
                names = [name for name in rotated if texts[name] == squeezed]
                for sign, name in _SIGNS.items():
                    if cell.kind == "code" and (match := re.search(sign, cell.source, re.MULTILINE)):
                        names.append(match.expand(name))
                heading = _heading(cell.source) if cell.kind != "code" else ""
                names += [n for n in order if heading and _heading(self.template[n]["source"]) == heading]
                cell.name = next((name for name in names if name in texts and name not in taken), "")
                if cell.name:
                    taken.add(cell.name)
                    self._note("Recognised by content", cell.name)
            previous = order.index(cell.name) if cell.name else previous

    def _compare_releases(self) -> None:
        """Marks lost to a change that the student never saw are for the instructor to judge."""
        sources = {cell.name: cell.source for cell in self.cells}
        for name, variables in self.answer_names.items():
            theirs, ours = (
                recipe(text)
                for text in (sources.get(f"{name}-given", ""), self._original(f"{name}-given").source)
            )
            if theirs and theirs != ours:
                self.result.doubts[name] = (
                    f"{name}: the notebook draws its numbers otherwise than the master now does, "
                    "so it is an earlier release or was edited. It was graded with the master's."
                )
            elif sources.keys().isdisjoint((name, f"{name}-given", f"{name}-answer")) and not any(
                defines(cell.source, variables) for cell in self.cells
            ):
                self.result.doubts[name] = f"{name} is not in the notebook, which may be an earlier release."

    def _restored(self, cell: Cell) -> list[Cell]:
        """Put back a cell of the course's, and keep beside it whatever the student added to it."""
        if not cell.name:
            return [cell]
        original = self._original(cell.name)
        if _squeezed(cell.source) == _squeezed(original.source) and not (
            cell.pictures and cell.kind != "code"
        ):
            return [original]
        if cell.name in self.editable:
            if not cell.source.strip():
                return [original]
            if cell.kind != original.kind:
                self._note(f"Turned back into {original.kind}", cell.name)
                cell.kind = original.kind
                cell.source = _unfenced(cell.source) if cell.kind == "code" else cell.source
            return [cell]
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

    def _single_out(self) -> None:
        """Of cells with one name, keep the name on one. Copies that hold work stay as added cells."""
        for name in self.template:
            copies = [cell for cell in self.cells if cell.name == name]
            if len(copies) < 2:
                continue
            self._note("Merged duplicated or split cells", name)
            work = list({cell.source: cell for cell in copies if not cell.released}.values())
            if name not in self.editable and (originals := [cell for cell in copies if cell.released]):
                work.insert(0, originals[-1 if name in self.answer_names else 0])
            kept = work or copies[:1]
            for cell in kept[1:]:
                cell.name = ""
            dropped = {id(cell) for cell in copies} - {id(cell) for cell in kept}
            self.cells = [cell for cell in self.cells if id(cell) not in dropped]
            exercise = name.removesuffix("-answer")
            if sum(defines(cell.source, self.answer_names.get(exercise, ())) for cell in work) > 1:
                self.result.doubts[exercise] = f"{exercise} has differing answer cells; they ran in order."

    def _find_answer(self, name: str, variables: Sequence[str]) -> None:
        answer = next((cell for cell in self.cells if cell.name == f"{name}-answer"), None)
        if answer and not answer.released:
            return
        added = [c for c, s in zip(self.cells, self._sections(), strict=True) if s == name and not c.name]
        if not any(cell.kind == "code" and defines(cell.source, variables) for cell in added):
            for cell in added:
                if cell.kind != "code" and defines(_unfenced(cell.source), variables):
                    cell.kind, cell.source = "code", _unfenced(cell.source)
                    self._note("Turned back into code", f"{name}-answer")
        code = [cell for cell in added if cell.kind == "code"]
        defining = [cell for cell in code if defines(cell.source, variables)]
        if answer is None and code:
            (defining or code)[0].name = f"{name}-answer"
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
        needs = [(LOAD_CELL, "-given"), ("setup", "-given")]
        for name in self.answer_names:
            self._move(f"{name}-given", before=f"{name}-answer")
            self._move(name, after=f"{name}-answer")
        for name, suffix in needs:
            self._move(name, before=next(cell.name for cell in self.cells if cell.name.endswith(suffix)))

    def _move(self, name: str, *, before: str = "", after: str = "") -> None:
        names = [cell.name for cell in self.cells]
        if name in names:
            here, there = names.index(name), names.index(before or after)
            if here > there if before else here < there:
                self.cells.insert(there, self.cells.pop(here))
                self._note("Moved back into order", name)

    def _gather_written(self, name: str) -> None:
        """Bring text typed near a written answer into its cell, where it is marked."""
        answer = next(cell for cell in self.cells if cell.name == name)
        near = [c for c, s in zip(self.cells, self._sections(), strict=True) if s == name and not c.name]
        text = [cell for cell in near if cell.kind != "code"]
        if not text and not (near and answer.released):
            return
        parts = [c for c in self.cells if any(c is t for t in text) or (c is answer and not answer.released)]
        quoted = [f"```python\n{cell.source}\n```" for cell in near if not parts]
        answer.source = "\n\n".join([cell.source for cell in parts] + quoted)
        answer.pictures = {key: data for cell in parts for key, data in cell.pictures.items()}
        answer.released = False
        self.cells = [cell for cell in self.cells if not any(cell is moved for moved in text)]
        self._note(
            "Recognised by content" if name in self.lost else "Took the answer from an added cell", name
        )


def _listed(names: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(names))
    return (
        ", ".join(distinct)
        if len(distinct) <= 6
        else f"{', '.join(distinct[:3])} and {len(distinct) - 3} more"
    )


def _is_text(name: str) -> bool:
    return re.fullmatch(r"text-\d+|opening-text", name) is not None


def _squeezed(text: str) -> str:
    return "\n".join(line.rstrip() for line in text.splitlines() if line.strip())


def _heading(text: str) -> str:
    """A statement's title, without the points, which a course may change."""
    match = re.search(r"^(# .+|## \d+\. .+(?= \())", text[:20_000], re.MULTILINE)
    return match[0] if match else ""


def _unfenced(text: str) -> str:
    return re.sub(r"^```\w*[ \t]*$", "", text, flags=re.MULTILINE).strip("\n")
