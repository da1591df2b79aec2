"""Answer each row of a list of codes or requirements, and write the list back.

`files` has the public functions, and `opening` opens a list.

A list of codes goes through these steps:

1. `header` finds the header, and `headings` says what each heading means.
2. `columns` chooses the code column, and the columns that say more about each part.
3. `row_checker` gives each row its verdict. `row_verdict` reads one cell, and `claims` weighs it
   against the rest of the row. `unchecked` names what is left out.
4. `codes` or `replacements` turns each verdict into an `answers.Answer`.
5. `listing` goes through the rows, `tally` counts the answers, and `writing` saves them.

A list of applications shares steps 1 and 5, and `requirements` does the rest. `stock` reviews a
storeroom's list, and `orders` reads a purchase order.
"""
