"""Storeroom lists: what is on the shelves, and which items can become one.

1. `reading` gives the rows that hold units, with their `figures` and the `faults` of their codes.
2. `holdings` gathers the rows of one part, and finds the duplicates.
3. `consolidation` chooses the units to keep, by the rules in `stand_ins`.
4. `first_steps` picks what is worth doing first, and `corrections` proposes new texts for cells.
5. `reviewer` puts these together, and `workbook` writes them out with the tables of `sheets`.
"""
