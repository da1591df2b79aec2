"""`bearing serve` on a port that it cannot have."""

import socket

import pytest

from support import bearing


def test_a_port_in_use_is_one_clear_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = bearing("serve", "--port", taken.getsockname()[1])
    assert (run.status, run.err.count("\n")) == (2, 1)
    assert "--port" in run.err


@pytest.mark.parametrize(
    ("number", "cause"),
    [
        (10048, "Address already in use"),
        (10013, "Address already in use, or reserved"),
        (10049, "Cannot assign requested address"),
    ],
)
def test_the_socket_errors_of_windows_are_put_in_words(number, cause, monkeypatch):
    def refuse(*args, **keywords):
        raise OSError(number, "Unknown error")

    monkeypatch.setattr(socket, "create_server", refuse)
    run = bearing("serve")
    assert run.status == 2
    assert f"port 8000: {cause}" in run.err
