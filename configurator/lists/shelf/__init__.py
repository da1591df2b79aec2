"""Answer from a user's own stock or price list.

`contents` reads the list once, and `sources` keeps it: for a path, for a server, or packed for a
browser. `matches`, `candidates` and `quotation` answer `interchange`, `select` and an order.
"""
