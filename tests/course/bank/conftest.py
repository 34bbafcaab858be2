import pytest

from robolib.course import cli
from robolib.course.directory import Course


class Instructor:
    """Somebody at the command line, with a new course."""

    def __init__(self, root, capsys):
        self.root, self._capsys = root, capsys
        Course.create(root)
        self.output = ""

    def set(self, text):
        (self.root / "course.toml").write_text(text, "utf-8")

    def run(self, *arguments):
        status = cli.main([*map(str, arguments), "--course", str(self.root)])
        captured = self._capsys.readouterr()
        self.output = captured.out + captured.err
        return status

    def edit(self, path, old, new):
        text = (self.root / path).read_text("utf-8")
        assert old in text
        (self.root / path).write_text(text.replace(old, new), "utf-8")

    def master(self, name):
        return Course.open(self.root).master(name)


@pytest.fixture
def instructor(tmp_path, capsys):
    return Instructor(tmp_path / "my-course", capsys)
