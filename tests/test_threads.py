"""The library may be called from several threads, from its very first call."""

import json
import subprocess
import sys

from support import ROOT

# A new process, because the races are in loading the catalogs and filling the caches.
PROGRAM = """
import json, sys
from concurrent.futures import ThreadPoolExecutor
import configurator as c

sys.setswitchinterval(1e-5)
duty = {"radial": "900lbf", "rpm": 500, "hours": 20000}
questions = [
    lambda: c.check("KP 5407YF"),
    lambda: c.show("01 BCP 207 GR"),
    lambda: c.life("NP-39", **duty),
    lambda: c.select(bore="2-7/16", housing="flange", **duty),
    lambda: c.options("pt-select", housing="P4B"),
    lambda: c.interchange("ZA-2315"),
]
questions = [question for question in questions for _ in range(3)]
with ThreadPoolExecutor(int(sys.argv[1])) as pool:
    print(json.dumps([c.to_json(answer) for answer in pool.map(lambda ask: ask(), questions)]))
"""


def answers_with(threads):
    command = [sys.executable, "-c", PROGRAM, str(threads)]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def test_threads_that_start_together_get_the_answers_of_one_thread():
    assert answers_with(18) == answers_with(1)
