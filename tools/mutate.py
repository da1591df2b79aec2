"""Prove the safety tests: change the code with mutmut, and list the changes that no test notices.

CONTRIBUTING.md describes the method. The work is done in a copy, under build/mutation/.
"""

import argparse
import json
import os
import random
import shutil
import subprocess
import sys
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
DATA = ["catalogs", "grammar", "rules", "examples", "docs"]
# These kinds mostly change wording, or break a type so that mypy or any test would notice.
LEFT_OUT = ["string", "argument", "assignment"]
# A mutant that makes a test hang or crash has been noticed too.
KILLED = ("killed", "timeout", "segfault")


class Part(NamedTuple):
    """The files to change, and pytest's arguments for their nearest quick tests."""

    sources: list[str]
    tests: list[str]


_GRADING = ("footprint", "grading", "mounting", "pairings")
PARTS = {
    "rating": Part(
        ["configurator/rating/*"],
        [
            "tests/rating",
            "--ignore=tests/rating/test_life_properties.py",
            "--ignore=tests/rating/test_searches_agree.py",
            "--ignore=tests/rating/test_wording.py",
        ],
    ),
    "shaft": Part(
        ["configurator/shaft/*"], ["tests/shaft", "tests/application/test_machine_loads.py"]
    ),
    "replacement": Part(
        [f"configurator/replacement/fit/{name}.py" for name in _GRADING],
        [f"tests/replacement/test_{name}.py" for name in ("footprint", "grading")],
    ),
}


def make_copy(part: Part, folder: Path) -> None:
    """Copy the project, with this part's settings for mutmut."""
    shutil.rmtree(folder, ignore_errors=True)
    for name in ("configurator", "tests", *DATA):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    settings = {
        "source_paths": ["configurator"],
        "only_mutate": part.sources,
        "also_copy": DATA,
        "pytest_add_cli_args_test_selection": part.tests,
        "pytest_add_cli_args": ["--tb=no", "-p", "no:cacheprovider", "-p", "no:xdist"],
        "disable_mutation_types": LEFT_OUT,
        "timeout_multiplier": 5.0,
        "use_git_change_detection": False,
    }
    lines = [f"{key} = {json.dumps(value)}" for key, value in settings.items()]
    project = (ROOT / "pyproject.toml").read_text("utf-8")
    (folder / "pyproject.toml").write_text("\n".join([project, "[tool.mutmut]", *lines]), "utf-8")


def mutmut(folder: Path, *arguments: str, check: bool = True) -> str:
    # An inherited PYTHONPATH could put the unchanged code before the mutants.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    command = [sys.executable, "-m", "mutmut", *arguments]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    if check and done.returncode:
        sys.exit(f"mutmut {arguments[0]} failed:\n{done.stdout[-3000:]}{done.stderr[-3000:]}")
    return done.stdout


def statuses(folder: Path) -> dict[str, str]:
    lines = mutmut(folder, "results", "--all", "true").splitlines()
    return dict(line.strip().split(": ", 1) for line in lines if "__mutmut_" in line)


def mutate(name: str, options: argparse.Namespace) -> None:
    folder, list_file = ROOT / "build/mutation" / name, ROOT / f"build/mutation/{name}.txt"
    make_copy(PARTS[name], folder)
    # No mutant has the number 0, so this run only writes the mutants and notes which tests reach
    # each function. It ends in an error for that reason. A real one comes again in the next run.
    mutmut(folder, "run", "--max-children", str(options.jobs), "*__mutmut_0", check=False)
    made = sorted(statuses(folder))
    chosen = [each for each in made if any(fnmatch(each, pattern) for pattern in options.only)]
    if options.again:
        left = set(list_file.read_text("utf-8").split())
        chosen = [each for each in chosen if each in left]
    if 0 < options.sample < len(chosen):
        chosen = sorted(random.Random(options.seed).sample(chosen, options.sample))
    if not chosen:
        sys.exit(f"{name}: none of its {len(made):,} mutants is chosen.")

    mutmut(folder, "run", "--max-children", str(options.jobs), *chosen)
    results = statuses(folder)
    survivors = [each for each in chosen if results[each] not in KILLED]
    list_file.write_text("\n".join(survivors), "utf-8")
    for each in survivors:
        diff = mutmut(folder, "show", each).splitlines()
        changes = [f"  {line[0]} {line[1:].strip()}" for line in diff if line[:2] in ("- ", "+ ")]
        print(f"{each}: {results[each]}", *changes, sep="\n", flush=True)
    killed = len(chosen) - len(survivors)
    share = killed / len(chosen)
    print(f"{name}: {killed:,} of {len(chosen):,} killed ({share:.0%}); {len(made):,} exist.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"{', '.join(PARTS)}; all by default")
    parser.add_argument("--sample", type=int, default=0, help="try this many mutants of each part")
    parser.add_argument("--seed", type=int, default=1, help="the seed of the sample")
    parser.add_argument("--only", nargs="+", default=["*"], help="patterns such as '*.cycle.*'")
    parser.add_argument("--again", action="store_true", help="try the last run's survivors")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="mutants at one time")
    options = parser.parse_args()
    if unknown := set(options.parts) - PARTS.keys():
        parser.error(f"{', '.join(sorted(unknown))} is not one of {', '.join(PARTS)}")
    for name in options.parts or PARTS:
        mutate(name, options)


if __name__ == "__main__":
    main()
