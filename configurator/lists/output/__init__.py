"""A list with its answers: written back as text or as a workbook, or summed up for a program."""
