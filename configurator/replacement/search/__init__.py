"""Look through the lines for replacements, and put them in order."""
