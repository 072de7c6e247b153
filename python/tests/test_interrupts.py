"""A long run shows progress, and the tool does not outlive its call."""

import json
import os
import select
import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="These tests find the tool's process in /proc.")

LONG_RUN = """
import heider, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    heider.test(sys.argv[1], samples=10_000_000, threads=1, time_limit=120, progress=True)
except KeyboardInterrupt:
    print("interrupted", flush=True)
    sys.stdin.read()
"""
WINDOWS_COMMAND = """
import signal, sys
from heider import _tool
signal.signal(signal.SIGINT, signal.default_int_handler)
tool = _tool.find()
_tool.find = lambda: tool
sys.platform = "win32"
_tool.main()
"""
Running = tuple["subprocess.Popen[bytes]", int]


@pytest.fixture
def running(guilds_path: Path, tmp_path: Path) -> Iterator[Running]:
    """A Python that has shown progress, and the id of the tool's process."""
    pipe = subprocess.PIPE
    command = [sys.executable, "-c", LONG_RUN, str(guilds_path)]
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment) as python:
        try:
            assert python.stderr is not None and python.stderr.read(2) == b"\r["
            yield python, int(Path(f"/proc/{python.pid}/task/{python.pid}/children").read_text())
        finally:
            python.kill()


def test_an_interrupt_leaves_no_process_and_no_file(running: Running, tmp_path: Path) -> None:
    python, tool = running
    python.send_signal(signal.SIGINT)
    assert python.stdout is not None and python.stdout.readline() == b"interrupted\n"
    assert not Path(f"/proc/{tool}").exists()
    assert not list(tmp_path.glob("heider-*"))


@pytest.mark.skipif(not hasattr(os, "pidfd_open"), reason="This Python was built without pidfd_open.")
def test_the_tool_ends_when_python_is_killed(running: Running) -> None:
    python, tool = running
    with os.fdopen(os.pidfd_open(tool)) as ending:
        python.kill()
        assert select.select([ending], [], [], 60)[0]


def test_the_command_on_windows_waits_for_the_best_result_so_far(guilds_path: Path) -> None:
    pipe = subprocess.PIPE
    # With --caller, a line of progress shows that the search has begun, and the tool ends if Python does.
    arguments = ["test", str(guilds_path), "--samples", "10000000", "--threads", "1", "--json", "--caller", "python"]
    command = [sys.executable, "-c", WINDOWS_COMMAND, *arguments]
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, start_new_session=True) as python:
        try:
            assert python.stderr is not None and python.stderr.readline().startswith(b"progress: ")
            # A console gives Ctrl-C to every process in it.
            os.killpg(python.pid, signal.SIGINT)
            printed, errors = python.communicate()
        finally:
            python.kill()
    assert (python.returncode, json.loads(printed)["command"]) == (130, "test")
    assert b"Traceback" not in errors
