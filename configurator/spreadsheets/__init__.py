"""Read and write tables in the formats that people save them in. Nothing here knows bearings.

`reading` gives a `table.Table`, and `writing` makes files of our own. `xlsx.editor` gives the
user's workbook back with columns, cells or sheets of ours.
"""
