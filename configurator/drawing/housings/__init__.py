"""The views of each kind of housing, in inches, with y upwards."""
