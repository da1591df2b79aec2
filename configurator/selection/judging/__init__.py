"""One unit against an application: its lives, its mounting, and how it is presented."""
