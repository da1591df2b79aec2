"""Build the page and the engine into files that need no server: `make site`.

`downloads` fetches what `pins.toml` names, `engine` packs the Python code for Pyodide, and `pages`
writes the site and the single file. `browser/` is the code that runs in the browser.
"""
