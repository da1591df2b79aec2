"""Read and change the XML inside an xlsx workbook.

An xlsx file is a zip archive of XML files, called parts. The libraries that edit workbooks load
them into a model of their own, and lose what it lacks: charts, images and the values of
formulas. So `editor` changes only the parts that it must, and copies all others as they are.
"""
