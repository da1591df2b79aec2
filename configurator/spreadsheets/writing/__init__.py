"""Write text with `csv_output`, or a workbook with `xlsx_output`, inside `saving.atomic_write`."""
