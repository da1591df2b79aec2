"""Orders: a purchase order or a request for quotation comes in, and a list to quote goes out.

1. `order_files` turns a PDF, an e-mail or a spreadsheet into lines. `layout` finds the rows and
   columns of a printed table among them.
2. `tables` reads the items under headings, and `prose` the items in all other lines.
3. `counts` decides which number is an item's quantity, and `order_lines` gives the answer.

`order_list` writes the order out again. `wording` has the words that all of them go by.
"""
