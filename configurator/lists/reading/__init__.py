"""What a list's columns hold, and what each of its rows says.

1. `header` finds the header, and `headings` says what each heading means. For a list of
   applications, `requirement_headings` does that, and nothing more is needed.
2. `columns` chooses the code column, and the columns that say more about each part.
3. `row_checker` gives each row its verdict. `row_verdict` reads one cell, and `claims` weighs it
   against the rest of the row. `unchecked` names what is left out.
"""
