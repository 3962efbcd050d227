"""The script that sets up an environment, and its tests on the lowest versions."""

from pathlib import Path

import pytest

from tools import run


def declaring(*requirements):
    return f"""[project]
        dependencies = {list(requirements)}
        optional-dependencies = {{ test = ["pytest>=8"], lint = ["ruff"] }}"""


@pytest.mark.parametrize(
    ("declared", "pinned"),
    [
        ("Qt>=6.8.3,!=6.9.1", "Qt==6.8.3,!=6.9.1"),
        ("a[fast]<3,>=2.1", "a[fast]<3,==2.1"),
        ("a==2", "a==2"),
        ("a>=2; python_version>='3.12'", "a==2; python_version>='3.12'"),
    ],
)
def test_each_requirement_is_held_at_its_lower_bound(declared, pinned):
    assert run.lowest_versions(declaring(declared)) == [pinned, "pytest==8"]


@pytest.mark.parametrize("declared", ["a", "a!=2", "a>2", "a; python_version>='3.12'"])
def test_a_requirement_without_a_lower_bound_is_refused(declared):
    with pytest.raises(SystemExit, match="no lowest version"):
        run.lowest_versions(declaring(declared))


def test_the_lowest_versions_are_installed_once_and_apart(tmp_path, monkeypatch):
    commands = []
    monkeypatch.setattr(run, "LOWEST", tmp_path)
    monkeypatch.setattr("venv.create", lambda *_, **__: None)
    monkeypatch.setattr("subprocess.call", lambda command, cwd: commands.append(command) or 0)
    for _ in range(2):
        assert run.main(["test-lowest", "-x"]) == 0
    install, *tests = commands
    assert any(str(word).startswith("numpy==") for word in install)
    assert [command[1:] for command in tests] == [["-m", "pytest", "-x"]] * 2
    assert all(Path(command[0]).is_relative_to(tmp_path) for command in commands)
