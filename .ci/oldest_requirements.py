"""Print each dependency of pyproject.toml pinned to its lower bound, as a pip constraints file."""

import re
import sys
import tomllib
from pathlib import Path

PROJECT = Path(__file__).parent.parent / "pyproject.toml"
LOWER_BOUND = re.compile(r"(?P<name>[\w.-]+)[^;]*?>=\s*(?P<version>[\w.]+)[^;]*(?P<marker>;.*)?")


def main() -> None:
    project = tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]
    for dependency in project["dependencies"]:
        bound = LOWER_BOUND.fullmatch(dependency)
        if bound is None:
            sys.exit(f"{PROJECT.name}: {dependency} has no lower bound (>=).")
        print(f"{bound['name']}=={bound['version']}{bound['marker'] or ''}")


if __name__ == "__main__":
    main()
