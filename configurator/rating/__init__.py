"""Bearing life under a duty, by each maker's own method.

`life` is the entry point. It runs the line's method from `methods/`, and then the checks of
`limits`. A method takes its figures from `formulas` and `procedure`, and writes them with their
wording on a `worksheet`. `gaps` decides a check whose figure the catalog lacks. `cycle` joins
the worksheets of several duties.
"""
