"""Each command is `NAME_command` in the module `NAME` here. `main` lists the names."""
