import shutil

import pytest

from configurator import use_catalogs

from support import ROOT


class OwnLine:
    """A copy of the example line, for a test to spoil."""

    def __init__(self, root):
        self.root = shutil.copytree(ROOT / "examples" / "acme", root)
        self.folder = self.root / "catalogs" / "acme"

    def change(self, name, old, new):
        path = (self.root if "/" in name else self.folder) / name
        text = path.read_text("utf-8")
        assert old in text
        path.write_text(text.replace(old, new), "utf-8")

    def load(self):
        use_catalogs(self.root)


@pytest.fixture
def acme(tmp_path):
    return OwnLine(tmp_path / "own")


@pytest.fixture(autouse=True)
def _only_ours_afterwards():
    yield
    use_catalogs()
