"""The order list: lines pasted from a purchase order come in, and a list to quote goes out."""
