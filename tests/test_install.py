"""Installed outside the checkout, from a wheel, a git URL or the student kit, robolib does the same job.

Each install goes to a folder of its own and borrows this environment's dependencies, so no network is used.
"""

import os
import shutil
import site
import stat
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import PathDistribution, distribution
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from robolib.course import content
from robolib.course.authoring import notebooks, reader
from robolib.course.site import folders, kit
from robolib.course.site.edition import Edition

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
ASSIGNMENT = "03-rigid-motions"


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(folder, *arguments, cwd):
    """Make an environment with its own robolib and our other packages; return its `bin` and robolib."""
    run(sys.executable, "-m", "venv", "--without-pip", folder, cwd=cwd)
    (packages,) = folder.glob("lib/python*/site-packages")
    # A folder named in a .pth file is not searched for .pth files, so the checkout stays out of sight.
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-compile"]
    run(folder / "bin" / "python", "-m", "pip", "install", *offline, *arguments, cwd=cwd)
    found = run(folder / "bin" / "python", "-c", "import robolib; print(robolib.__file__)", cwd=cwd)
    assert Path(found.strip()).parent.samefile(packages / "robolib")
    return folder / "bin", packages / "robolib"


@pytest.fixture
def repository(tmp_path):
    """A git repository with what the working tree holds for the package."""
    copy = tmp_path / "repository"
    for name in ("robolib", "book", "solutions"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "_config.yml", "_toc.yml", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
        run("git", *identity, *step, cwd=copy)
    return copy


@pytest.mark.full
def test_a_read_only_wheel_builds_a_course_site(repository, tmp_path):
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, repository, cwd=tmp_path)
    commands, package = install(tmp_path / "env", tmp_path / kit.WHEEL, cwd=tmp_path)
    shutil.rmtree(repository)
    before = folders.read_tree(package)
    for path in [package, *package.rglob("*")]:
        path.chmod(path.stat().st_mode & ~(stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH))

    course = tmp_path / "my course"
    run(commands / "robolib", "course", "init", course, cwd=tmp_path)
    settings = f'title = "ME 301"\nchapters = ["{ASSIGNMENT}"]\ntimezone = "America/Toronto"\n'
    (course / "course.toml").write_text(
        f"{settings}[assignments.{ASSIGNMENT}]\npoints = 55\ndue = 2027-02-12\n"
    )
    own = course / "masters" / ASSIGNMENT / f"{ASSIGNMENT}.md"
    own.write_text(own.read_text("utf-8") + "\n+++\n\nBring a pencil on Friday.\n", "utf-8")
    run(commands / "robolib", "book", "build", "--course", course, cwd=tmp_path)

    built = folders.read_tree(course / "_build" / "html")
    chapter = built[f"book/{ASSIGNMENT}.html"].decode()
    for expected in ("ME 301", "55 points, due Fri 12 Feb 2027, 23:59 EST", "robolib-widget"):
        assert expected in chapter
    assert b"Bring a pencil on Friday." in built[f"kit/{kit.assignment_path(ASSIGNMENT)}"]
    assert [name for name in built if name.startswith("book/0")] == [f"book/{ASSIGNMENT}.html"]
    with zipfile.ZipFile(course / "_build" / "html" / "kit" / kit.WHEEL) as wheel:
        assert [name for name in wheel.namelist() if "/course/" in name] == []
    assert {
        name: data for name, data in folders.read_tree(package).items() if "__pycache__" not in name
    } == before


@pytest.mark.full
def test_a_git_url_installs_a_command_that_releases_an_assignment(repository, tmp_path):
    commands, package = install(tmp_path / "env", f"git+{repository.as_uri()}", cwd=tmp_path)
    shutil.rmtree(repository)
    packaged = package / "course" / "_content"
    assert sorted(path.stem for path in packaged.glob("book/[0-9]*.md")) == content.chapters()
    assert list(content.masters(packaged / "solutions")) == list(content.masters())
    run(commands / "robolib", "course", "init", "course", cwd=tmp_path)
    run(commands / "robolib", "course", "release", ASSIGNMENT, "--course", "course", cwd=tmp_path)
    assert (tmp_path / "course" / "release" / ASSIGNMENT / f"{ASSIGNMENT}.ipynb").is_file()


def test_the_kit_installs_by_its_own_command_and_runs_an_assignment(tmp_path):
    (tmp_path / kit.ZIP).write_bytes(kit.files(Edition(ROOT, "Any"), {})[kit.ZIP])
    shutil.unpack_archive(tmp_path / kit.ZIP, tmp_path)
    arguments = kit.INSTALL_COMMAND.partition(" install ")[2].split()
    commands, package = install(tmp_path / "env", *arguments, cwd=tmp_path / "robolib-kit")
    assert not (package / "course").exists()

    needs = map(Requirement, PathDistribution(next(package.parent.glob("robolib-*.dist-info"))).requires)
    wanted = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["student"]
    assert {need.name for need in needs} == {Requirement(each).name for each in wanted}

    cells = notebooks.student(reader.load(content.masters()[ASSIGNMENT])).cells
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    code = code.replace('STUDENT_ID = ""', 'STUDENT_ID = "s001"')
    turn = "from robolib.geometry import so3; print(round(so3.exp([0, 0, 3.14159265 / 6])[1, 0], 6))"
    (tmp_path / "blank.py").write_text(f"import matplotlib; matplotlib.use('agg')\n{code}\n{turn}", "utf-8")
    assert run(commands / "python", "blank.py", cwd=tmp_path).split()[-1] == "0.5"


def test_every_package_that_the_tests_need_is_pinned():
    lines = (ROOT / "constraints.txt").read_text("utf-8").split()
    pins = {canonicalize_name(name): version for name, version in (line.split("==") for line in lines)}
    extras = PROJECT["optional-dependencies"]
    direct = PROJECT["dependencies"] + extras["instructor"] + extras["cluster"] + extras["test"]
    for need in map(Requirement, direct):
        if need.name != "robolib":
            assert pins[canonicalize_name(need.name)] in need.specifier
            assert distribution(need.name).version in need.specifier
