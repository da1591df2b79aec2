"""`lint`, and its checks of a line's codes, figures and tables."""
