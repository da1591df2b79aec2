"""`python -m static_site [--catalog DIR] [--output DIR]`."""

import argparse
import sys
from pathlib import Path

from configurator import InputError
from static_site.downloads import BuildError
from static_site.pages import SINGLE_FILE, build


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the site that needs no server.")
    parser.add_argument("--output", type=Path, default=Path("site"), metavar="DIR")
    parser.add_argument(
        "--catalog",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="a folder of your own catalogs to build in; anyone with the site can read them",
    )
    arguments = parser.parse_args()
    try:
        build(arguments.output, arguments.catalog)
    except (BuildError, InputError, OSError) as error:
        sys.exit(f"Error: {error}")
    single = arguments.output / SINGLE_FILE
    print(f"{arguments.output} is ready for any static host.")
    print(f"{single} works alone ({single.stat().st_size / 1e6:.1f} MB).")


if __name__ == "__main__":
    main()
