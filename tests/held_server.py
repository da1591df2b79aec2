"""`bearing serve` with one more route, whose job works until the test lets it go.

The upload holds a port on the loopback address. The job connects to it, which tells the test that
the work has begun. The connection closes when the worker's process ends.
"""

import os
import socket
import sys

from configurator.operations.jobs import Progress, json_output
from configurator.operations.operation import operation


@operation("held", transports=("upload",), answer=str)
def held_job(workspace):
    port = int(workspace.upload.read_bytes().split()[0])
    workspace.report(Progress("checking", 1, 2))
    with socket.create_connection(("127.0.0.1", port)) as connection:
        # Like a long call into a library, this never looks whether it should stop.
        if connection.recv(1) == b"x":
            os._exit(1)
    return json_output("let go", workspace)


def main():
    from configurator.__main__ import run
    from configurator.operations import uploads
    from configurator.web import upload_queue, workers

    # The server and its workers both have to know the operation.
    uploads.held_job = held_job
    declare = "from configurator.operations import uploads; from held_server import held_job; "
    workers._PROGRAM = f"{declare}uploads.held_job = held_job; {workers._PROGRAM}"
    upload_queue._QUICK_SECONDS = float(sys.argv.pop(1))
    run()
