"""Run python-constraint on the fields that still have several values."""

from collections.abc import Iterator, Mapping, Sequence

from constraint import Constraint, Domain, OptimizedBacktrackingSolver, Problem

from configurator.lines.field_cache import FieldCache, Key


def solutions(
    names: list[str], domains: Mapping[str, Sequence[str]], constraints: list[FieldCache[bool]]
) -> Iterator[Key]:
    """The values of the open fields `names` that meet the constraints."""
    # Solving prunes a Problem's domains for good, so each query builds its own.
    problem = Problem(OptimizedBacktrackingSolver())
    for name in names:
        # The solver tries the last value first, and ours are in order of preference.
        problem.addVariable(name, list(reversed(domains[name])))
    for allowed in constraints:
        settled = {name: domains[name][0] for name in allowed.scope if len(domains[name]) == 1}
        open_fields = [name for name in allowed.scope if name not in settled]
        problem.addConstraint(_CachedConstraint(allowed, settled), open_fields)
    for solution in problem.getSolutionIter():
        yield tuple([solution[name] for name in names])


class _CachedConstraint(Constraint):  # type: ignore[misc]
    """Answers from our cache. `settled` has the fields in its scope that have only one value.

    The library's `FunctionConstraint` gives the same solutions, but it is several times slower at
    the forward check, which is where a search spends its time.
    """

    def __init__(self, allowed: FieldCache[bool], settled: dict[str, str]) -> None:
        _, self._key_of, self._allowed = allowed
        self._settled = settled

    def __call__(
        self,
        variables: Sequence[str],
        domains: Mapping[str, Domain],
        assignments: dict[str, str],
        forwardcheck: bool = False,
    ) -> bool:
        unassigned = [name for name in variables if name not in assignments]
        if not unassigned:
            return self._allowed[self._key_of(self._settled | assignments)]
        if forwardcheck and len(unassigned) == 1:
            name = unassigned[0]
            return self._hide_forbidden(name, domains[name], self._settled | assignments)
        return True

    def _hide_forbidden(self, name: str, domain: Domain, fields: dict[str, str]) -> bool:
        """Hide the values of the last open field that `fields` forbid, and say if any is left."""
        key_of, allowed = self._key_of, self._allowed
        for value in list(domain):
            fields[name] = value
            if not allowed[key_of(fields)]:
                domain.hideValue(value)
        return bool(domain)
