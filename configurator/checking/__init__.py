"""`check` and `find`: from the text that a user gives to a verdict on its code."""
