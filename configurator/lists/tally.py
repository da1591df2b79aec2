"""Count the answers of a list for its summary, and keep the first rows of each sort."""

from collections import Counter
from typing import Literal, NamedTuple

from configurator.lists.answers import Answer, Group, RowStatus

_MOST_EXAMPLES = 50

# A row's number and its answer.
Example = tuple[int, Answer[object]]
# How much a row matters to the reader of a summary. A "warned" row needs a look although it is
# not faulty. An "other maker" row is such a unit with nothing against it. An "unrelated" row is
# no unit at all.
Concern = Literal["faulty", "warned", "other maker", "unrelated", "good"]


class _Sort(NamedTuple):
    status: RowStatus
    group: Group | None
    good: bool
    warned: bool

    @property
    def concern(self) -> Concern:
        if not self.good and self.status != "unknown":
            return "faulty"
        if self.warned:
            return "warned"
        if self.good:
            return "good"
        return "other maker" if self.group == "other_makers" else "unrelated"


class Tally:
    """Each sort of row has examples of its own, so that a common one crowds out no rare one."""

    def __init__(self) -> None:
        self.duplicates = 0
        # The rows that name a unit without a code that we read. They are in the group `other`.
        self.described = 0
        # Whether codes or order lines were left without an answer. A finding names them.
        self.has_unchecked = False
        # The keys are the fields of a `_Sort`, as a plain tuple is much quicker to make.
        self._counts: dict[tuple[RowStatus, Group | None, bool, bool], int] = {}
        self._examples: list[tuple[Concern, Example]] = []

    def add(self, number: int, answer: Answer[object]) -> None:
        sort = answer.status, answer.group, answer.good, answer.warned
        count = self._counts[sort] = self._counts.get(sort, 0) + 1
        self.described += answer.is_described
        if count <= _MOST_EXAMPLES:
            self._examples.append((_Sort(*sort).concern, (number, answer)))

    @property
    def rows(self) -> int:
        return sum(self._counts.values())

    @property
    def is_all_good(self) -> bool:
        sorts = self._sorts()
        return bool(sorts) and all(sort.good for sort in sorts) and not self.has_unchecked

    @property
    def statuses(self) -> Counter[RowStatus]:
        counts: Counter[RowStatus] = Counter()
        for sort, count in self._sorts().items():
            counts[sort.status] += count
        return counts

    @property
    def groups(self) -> Counter[Group]:
        counts: Counter[Group] = Counter()
        for sort, count in self._sorts().items():
            if sort.group:
                counts[sort.group] += count
        return counts

    def count(self, *concerns: Concern) -> int:
        return sum(count for sort, count in self._sorts().items() if sort.concern in concerns)

    def examples(self, *concerns: Concern) -> list[Example]:
        """The first rows with these concerns. If there are too many, an earlier concern wins."""
        rows = [row for concern in concerns for each, row in self._examples if each == concern]
        return rows[:_MOST_EXAMPLES]

    def _sorts(self) -> dict[_Sort, int]:
        return {_Sort(*sort): count for sort, count in self._counts.items()}
