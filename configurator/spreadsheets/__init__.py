"""Read and write tables in the formats that people save them in. Nothing here knows bearings.

To read, start at `opening.open_sheets`. It chooses among `delimited` (CSV), `workbook` (xlsx,
xls, ods) and `markup` (HTML, XML), which each give a `table.Table`.

To write, use one of these inside `saving.atomic_write`:

- `csv_output` for text;
- `xlsx_output.NewWorkbook` for a workbook of our own;
- `xlsx.editor.WorkbookEditor` for the user's workbook with columns, cells or sheets of ours.
"""
