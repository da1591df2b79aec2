"""Product lines: a grammar, rules and a catalog joined into forms and configurations."""
