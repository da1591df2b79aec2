"""Single-keystroke errors, written apart from the product's own account of them."""

KEYBOARD = ["1234567890-", "QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"]
PLACES = {
    key: (row, n + row / 2) for row, keys in enumerate(KEYBOARD) for n, key in enumerate(keys)
}
LOOK_ALIKES = ["0O", "1I", "1L", "2Z", "5S", "8B", "6G", "0D", "17", "38", "EF", "MN", "UV"]
KINDS = ["swapped", "doubled", "dropped", "next key", "look-alike"]


def keys_next_to(key):
    if key not in PLACES:
        return []
    row, across = PLACES[key]
    return [
        k for k, (r, a) in PLACES.items() if k != key and max(abs(r - row), abs(a - across)) <= 1
    ]


def mistype(code, kind, dice):
    """The code with one error of this kind at any place, which may leave it as it was."""
    place = dice.randrange(len(code))
    head, key, rest = code[:place], code[place].upper(), code[place + 1 :]
    if kind == "swapped":
        return head + rest[:1] + key + rest[1:]
    if kind == "doubled":
        return head + key + key + rest
    if kind == "dropped":
        return head + rest
    alike = [pair.replace(key, "") for pair in LOOK_ALIKES if key in pair]
    return head + dice.choice((keys_next_to(key) if kind == "next key" else alike) or [key]) + rest
