"""Search the configurations that the rules of a product line allow."""
