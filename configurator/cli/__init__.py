"""The command line. It only translates: every answer comes from the Python API."""
