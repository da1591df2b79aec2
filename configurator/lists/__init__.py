"""Answer each row of a list of codes or requirements, and write the list back.

`files` has the public functions. A list goes through these steps:

1. `reading` finds its header and its columns, and gives each row of codes its verdict.
2. `codes`, `replacements` or `requirements` opens it, and makes each row's `answers.Answer`.
3. `listing` goes through the rows, and `tally` counts the answers.
4. `output` saves them, or sums them up.

`stock` reviews a storeroom's list, `shelf` answers from one, and `orders` reads a purchase order.
"""
