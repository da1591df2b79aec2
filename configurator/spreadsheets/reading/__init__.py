"""Start at `opening.open_sheets`.

It chooses among `delimited` (CSV), `workbook` (xlsx, xls, ods) and `markup` (HTML, XML). `pdf`
gives the words of a page instead of a table.
"""
