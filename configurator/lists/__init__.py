"""Answer each row of a list of codes or requirements, and write the list back.

`files` has the public functions. A list of codes goes through these steps:

1. `header` finds the header, `stacked_headings` joins its rows, and `headings` says what each
   heading means.
2. `columns` chooses the code column, and the columns that say more about each part.
3. `row_verdict` checks the cells of one row, and `codes` does so for the whole list.
4. `codes` or `replacements` turns each verdict into an `answers.Answer`.
5. `listing` goes through the rows and counts the answers, and `writing` saves them.

A list of applications shares steps 1 and 5, and `requirements` does the rest, with
`requirement_headings` and `requirement_cells`.
"""
