"""Output that cannot be written: a full disk, or a pipe whose reader has gone."""

import errno
import io
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout

import pytest

from configurator.cli.main import main

from support import ROOT

ORDER = ROOT / "examples" / "order.csv"
COMMANDS = [
    ["--help"],
    ["check", "ZA2207"],
    ["check", "KP5407YF", "--json"],
    ["check", "--file", str(ORDER), "--json"],
    ["life", "ZA2207", "--radial", "1300lbf", "--rpm", "1000"],
    ["catalog", "export", "--line", "pt-select"],
    ["catalog", "schema", "rules"],
]
needs_full_device = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")


class FailingStream(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def write(self, text):
        if text:
            raise OSError(self.number, os.strerror(self.number))
        return super().write(text)


def run_failing(arguments, number):
    """The exit status and standard error, when standard output fails with this error number."""
    err = io.StringIO()
    with (
        redirect_stdout(FailingStream(number)),
        redirect_stderr(err),
        pytest.raises(SystemExit) as stop,
    ):
        main(arguments)
    return stop.value.code, err.getvalue()


def run_process(arguments, stdout, stderr=subprocess.PIPE):
    command = [sys.executable, "-m", "configurator", *arguments]
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    return subprocess.run(command, cwd=ROOT, env=buffered, stdout=stdout, stderr=stderr, text=True)


@pytest.mark.parametrize("arguments", COMMANDS)
def test_a_full_disk_is_a_message_and_status_2(arguments):
    status, message = run_failing(arguments, errno.ENOSPC)
    assert status == 2
    assert f"cannot write the output: {os.strerror(errno.ENOSPC)}" in message


@pytest.mark.parametrize("arguments", COMMANDS)
def test_a_closed_pipe_on_windows_is_quiet(arguments, monkeypatch):
    # Only this module is told that it runs on Windows: the libraries would believe it too.
    monkeypatch.setattr("configurator.cli.streams._ON_WINDOWS", True)
    status, message = run_failing(arguments, errno.EINVAL)
    assert (status, "Error" in message) == (1, False)


def test_a_file_that_is_being_saved_does_not_get_the_blame(tmp_path):
    saved = tmp_path / "checked.csv"
    saved.write_text("earlier answers")
    arguments = ["check", "--file", str(ORDER), "--json", "--output", str(saved)]
    status, message = run_failing(arguments, errno.ENOSPC)
    assert status == 2
    assert "cannot write the output" in message
    assert saved.read_text() == "earlier answers"


def test_an_invalid_argument_is_no_closed_pipe_on_other_systems(monkeypatch):
    monkeypatch.setattr("configurator.cli.streams._ON_WINDOWS", False)
    assert run_failing(["check", "ZA2207"], errno.EINVAL)[0] == 2


@needs_full_device
def test_text_that_waits_in_the_buffer_is_reported_once(tmp_path):
    order = tmp_path / "order.csv"
    order.write_text("code\nZA2207\n")
    with open("/dev/full", "w") as full:
        run = run_process(["check", "--file", str(order), "--json"], full)
    assert run.returncode == 2
    assert run.stderr == "Error: cannot write the output: No space left on device.\n"


@needs_full_device
def test_the_status_is_2_when_the_message_cannot_be_written_either():
    with open("/dev/full", "w") as full:
        assert run_process(["check", "ZA2207"], full, full).returncode == 2


def test_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w") as pipe:
        run = run_process(["check", "ZA2207"], pipe)
    assert (run.returncode, run.stderr) == (1, "")
