"""The `bearing` process."""

import gc
import os


def run() -> None:
    # Imports and catalogs create many objects and no garbage, so the collector would only waste
    # time on them, both while they load and when the process ends.
    gc.set_threshold(200_000)
    # Looking for pydantic plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    from configurator.cli.main import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
