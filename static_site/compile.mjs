// node compile.mjs SOURCES FOLDER: write the bytecode of each module, as Pyodide's Python makes it.

import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";

const [sources, folder] = process.argv.slice(2);
const pyodide = await loadPyodide();
const compile = pyodide.runPython(`
import py_compile, pathlib

def compile_module(path, source):
    pathlib.Path("/tmp/module.py").write_bytes(source.encode("latin-1"))
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    py_compile.compile("/tmp/module.py", "/tmp/module.pyc", path, True, invalidation_mode=unchecked)

compile_module
`);

for (const [path, source, key] of JSON.parse(readFileSync(sources, "utf8"))) {
  compile(path, source);
  // A build that is stopped must not leave half a file for the next one.
  writeFileSync(join(folder, "unfinished"), pyodide.FS.readFile("/tmp/module.pyc"));
  renameSync(join(folder, "unfinished"), join(folder, key));
}
