"""A command in a process of its own."""

import os
import subprocess
import sys

from galp_desktop.locations import SAMPLES

INDIA = SAMPLES / "india_2001.xlsx"


def run(*words):
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=buffered, check=False)


def test_the_pipe_and_the_file_both_get_every_row(tmp_path):
    out = tmp_path / "india.csv"
    done = run("-m", "galp_desktop", "project", INDIA, "--format", "csv", "--out", out)
    assert done.returncode == 0
    assert done.stdout == out.read_text("utf-8")
    assert len(done.stdout.splitlines()) == 1 + 50 * 3 * 22
    assert "Population: UN WPP" in done.stderr


def test_the_status_of_a_partly_failed_batch_is_kept(tmp_path):
    (bad := tmp_path / "bad.csv").write_text("no table", encoding="utf-8")
    assert run("-m", "galp_desktop", "batch", INDIA, bad).returncode == 1
