"""A real server on the loopback address: uploads that are given up, several at once, and Ctrl-C.

Nothing here is timed. A held job cannot end by itself, so each test waits for an event that only
the right behaviour can cause.
"""

import json
import os
import re
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from http.client import HTTPConnection

import httpx
import pytest

from support import ROOT

PATIENCE = 120
LARGE = 300_000

needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="it needs process groups")


class Server:
    def __init__(self, process, folder, cleanup):
        self.process, self.folder, self._cleanup = process, folder, cleanup
        self.port = int(re.search(r"127\.0\.0\.1:(\d+)", process.stderr.readline())[1])
        self.client = cleanup.enter_context(
            httpx.Client(
                base_url=f"http://127.0.0.1:{self.port}", timeout=PATIENCE, trust_env=False
            )
        )

    def hold(self, size=0, ticket=""):
        """Send an upload whose job is held. Its answer is not waited for."""
        gate = self._cleanup.enter_context(socket.create_server(("127.0.0.1", 0)))
        gate.settimeout(PATIENCE)
        content = str(gate.getsockname()[1]).ljust(size).encode()
        form = self.client.build_request(
            "POST", "/", files={"file": content}, data={"ticket": ticket}
        )
        sender = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        self._cleanup.callback(sender.close)
        sender.request("POST", "/api/held", form.read(), dict(form.headers))
        return HeldUpload(sender, gate, self._cleanup)

    def progress(self, ticket):
        return self.client.get("/api/progress", params={"ticket": ticket}).json()

    def stage(self, ticket):
        return (self.progress(ticket) or {}).get("stage")

    def statuses(self, content):
        response = self.client.post("/api/check-file", files={"file": content})
        return [row["status"] for row in response.json()]

    @property
    def leftovers(self):
        return list(self.folder.iterdir())


class HeldUpload:
    def __init__(self, sender, gate, cleanup):
        self.sender, self._gate, self._cleanup = sender, gate, cleanup

    def at_work(self):
        self.job = self._cleanup.enter_context(self._gate.accept()[0])
        self.job.settimeout(PATIENCE)
        return self

    def worker_ends(self):
        return self.job.recv(1) == b""

    def answer(self):
        response = self.sender.getresponse()
        return response.status, json.load(response)


@contextmanager
def serving(folder, quick_seconds=PATIENCE):
    program = "import held_server; held_server.main()"
    command = [sys.executable, "-c", program, str(quick_seconds), "serve", "--port", "0"]
    paths = os.pathsep.join([str(ROOT), str(ROOT / "tests")])
    with ExitStack() as cleanup:
        process = subprocess.Popen(
            [*command, "--catalog", "examples/acme"],
            cwd=ROOT,
            env=os.environ | {"PYTHONPATH": paths, "TMPDIR": str(folder)},
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        cleanup.enter_context(process)
        cleanup.callback(process.terminate)
        yield Server(process, folder, cleanup)


@pytest.fixture
def server(tmp_path):
    with serving(tmp_path) as started:
        yield started


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_an_upload_that_is_given_up_stops_and_leaves_nothing(server):
    upload = server.hold(ticket="mine").at_work()
    wait_until(lambda: server.progress("mine") == {"stage": "checking", "rows_done": 1, "rows": 2})
    upload.sender.close()
    assert upload.worker_ends()
    wait_until(lambda: not server.leftovers)
    assert server.progress("mine") is None
    assert server.statuses(b"ZA2207") == ["valid"]


def test_large_uploads_take_turns_while_small_ones_and_other_requests_are_answered(server):
    first, _ = server.hold(LARGE).at_work(), server.hold(LARGE).at_work()
    given_up = server.hold(LARGE, "given up")
    wait_until(lambda: server.stage("given up") == "waiting")
    last = server.hold(LARGE, "last")
    wait_until(lambda: server.stage("last") == "waiting")

    assert server.statuses(b"ZA2207") == ["valid"]
    assert server.client.get("/api/check?code=NP-39").json()[0]["status"] == "valid"
    assert server.stage("last") == "waiting"

    given_up.sender.close()
    wait_until(lambda: server.stage("given up") is None)
    first.job.sendall(b"!")
    assert first.answer() == (200, "let go")
    last.at_work().job.sendall(b"!")
    assert last.answer() == (200, "let go")


def test_a_small_file_that_is_long_work_gives_up_the_quick_place_and_is_still_answered(tmp_path):
    with serving(tmp_path, quick_seconds=0) as server:
        first, _ = server.hold(LARGE).at_work(), server.hold(LARGE).at_work()
        small = server.hold(ticket="small")
        wait_until(lambda: server.stage("small") == "waiting")
        first.job.sendall(b"!")
        small.at_work().job.sendall(b"!")
        assert small.answer() == (200, "let go")


def test_a_worker_that_dies_gives_a_message_and_the_next_upload_works(server):
    upload = server.hold().at_work()
    upload.job.sendall(b"x")
    status, problem = upload.answer()
    assert (status, "ended early" in problem["message"]) == (500, True)
    assert server.statuses(b"ZA2207") == ["valid"]


def test_the_catalog_of_the_command_line_holds_for_uploads(server):
    assert server.statuses(b"QP-207") == ["valid"]


@needs_signals
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_one_signal_ends_the_server_quietly_in_the_middle_of_an_upload(server, name):
    upload = server.hold().at_work()
    # A terminal sends Ctrl-C to the whole group.
    os.killpg(server.process.pid, getattr(signal, name))
    assert upload.worker_ends()
    assert upload.answer()[0] == 503
    assert server.process.communicate(timeout=PATIENCE)[1] == ""
    assert server.leftovers == []
    if name == "SIGINT":
        assert server.process.returncode == 0


@needs_signals
def test_ctrl_c_does_not_wait_for_a_file_that_is_half_sent(server):
    with socket.create_connection(("127.0.0.1", server.port), PATIENCE) as sender:
        sender.sendall(
            b"POST /api/check-file HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
            b"Content-Type: multipart/form-data; boundary=b\r\nContent-Length: 9000\r\n\r\n"
        )
        assert b"100 Continue" in sender.recv(100)
        os.killpg(server.process.pid, signal.SIGINT)
        assert server.process.communicate(timeout=PATIENCE)[1] == ""


def test_a_worker_does_not_outlive_a_server_that_is_killed(server):
    upload = server.hold().at_work()
    server.process.kill()
    assert upload.worker_ends()
