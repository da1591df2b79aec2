"""The `bearing` process."""

import gc
import os
import signal
import sys


def _exit_on_signal(number: int, _frame: object) -> None:
    """End by an exception, so that a half-written output is removed on the way out."""
    sys.exit(128 + number)  # A shell reports this status for a process that a signal has ended.


def run() -> None:
    # Imports and catalogs create many objects and no garbage, so the collector would only waste
    # time on them, both while they load and when the process ends. So do the rows of a list.
    gc.set_threshold(1_000_000)
    # Looking for pydantic plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for name in ("SIGTERM", "SIGHUP"):
        # Windows has no SIGHUP, and `nohup` starts a program with that signal ignored.
        number = getattr(signal, name, None)
        if number is not None and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _exit_on_signal)
    from configurator.cli.main import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
