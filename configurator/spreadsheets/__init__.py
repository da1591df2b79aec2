"""Read and write tables in the formats that people save them in. Nothing here knows bearings.

To read, start at `opening.open_sheets`. It chooses among `delimited` (CSV), `workbook` (xlsx,
xls, ods) and `markup` (HTML, XML), which each give a `table.Table`. To write, use `csv_output`
or `xlsx_output` inside `saving.atomic_write`.
"""
