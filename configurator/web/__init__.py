"""The web page and its HTTP API. They only translate for the Python API."""
