"""Say in our own words what the schema refused, naming the key. No text of pydantic is shown."""

from difflib import get_close_matches

from pydantic import BaseModel, ValidationError

from configurator.application.loads import CyclePhase, Load
from configurator.application.schema import MOST_ITEMS, Application
from configurator.errors import InputError

# The keys that hold a list, with the model of one item and the word for several.
_ITEM_MODELS: dict[str, type[BaseModel]] = {"loads": Load, "cycle": CyclePhase}
_ITEM_WORDS = {"loads": "loads", "cycle": "phases"}
# Our words for pydantic's documented types of error.
_CAUSES = {
    "missing": "it is missing.",
    "model_type": "it must be keys with values.",
    "tuple_type": "it must be a list.",
    "string_type": "it must be text.",
    "string_unicode": "it has a character that is not valid text.",
}
_OTHER_CAUSE = "its value cannot be read."
_LONGEST_KEY = 100


def input_error_for(error: ValidationError) -> InputError:
    """The first fault, under a key such as `loads.2.power`, where items count from 1."""
    faults = error.errors()
    # A misspelt key is reported as both unknown and missing. The unknown one shows the typo.
    fault = next((each for each in faults if each["type"] == "extra_forbidden"), faults[0])
    path = [str(step + 1 if isinstance(step, int) else step) for step in fault["loc"]]
    raised = fault.get("ctx", {}).get("error")
    if isinstance(raised, InputError):
        name = raised.field or ""
        if path[-1:] != [name]:
            path.append(name)
        cause = str(raised).removeprefix(f"{name}: ")
    elif fault["type"] == "extra_forbidden":
        cause = _unknown_key(path)
    elif fault["type"] == "too_long":
        cause = f"an application takes at most {MOST_ITEMS} {_ITEM_WORDS[path[0]]}."
    else:
        cause = _CAUSES.get(fault["type"], _OTHER_CAUSE)
    key = ".".join(path)[:_LONGEST_KEY] or "application"
    return InputError(f"{key}: {cause}", key)


def _unknown_key(path: list[str]) -> str:
    known = _ITEM_MODELS.get(path[0], Application).model_fields
    if similar := get_close_matches(path[-1], known, 1):
        return f"there is no such key. Is {similar[0]} meant?"
    return f"there is no such key. The keys are {', '.join(known)}."
