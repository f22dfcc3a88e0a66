"""Checks that other tools read what `prufer` writes, and the reverse.

Usage: interop.py PRUFER HIF_SCHEMA
"""

import json
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterable
from pathlib import Path
from unittest import mock

import hypernetx
import jsonschema
import xgi

Label = int | str
CASES: list[list[list[Label]]] = [
    [[1, 8, 10, 12], [1, 2], [3, 4, 9], [4, 7, 8], [5, 14], [4, 6], [8, 13, 14], [7, 11]],
    [["Zürich", "東京", '<b>&"'], ["東京", "a\\N b"], ["a\\N b", "&amp;"], ["&amp;", "=1+1"]],
]


def run(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def expect(what: str, found: Iterable[Iterable[Label]], edges: list[list[Label]]) -> None:
    if {frozenset(edge) for edge in found} != {frozenset(edge) for edge in edges}:
        sys.exit(f"failed: {what}")
    print(f"ok: {what}")


def check(prufer: str, schema: Path, edges: list[list[Label]], folder: Path) -> None:
    ours, theirs = str(folder / "ours.json"), str(folder / "theirs.json")
    document = json.dumps({"edges": edges})
    run([prufer, "convert", "--to", "hif", "-o", ours], document)
    jsonschema.validate(json.loads(Path(ours).read_bytes()), json.loads(schema.read_bytes()))
    print("ok: our HIF passes the schema")

    expect("XGI reads our HIF", xgi.read_hif(ours).edges.members(), edges)
    xgi.write_hif(xgi.Hypergraph(edges), theirs)
    expect("we read XGI's HIF", json.loads(run([prufer, "convert", theirs, "--to", "json"]))["edges"], edges)

    expect("HyperNetX reads our HIF", hypernetx.from_hif(filename=ours).incidence_dict.values(), edges)
    hypernetx.to_hif(hypernetx.Hypergraph(dict(enumerate(edges))), filename=theirs)
    expect("we read HyperNetX's HIF", json.loads(run([prufer, "convert", theirs, "--to", "json"]))["edges"], edges)

    drawn = json.loads(run(["dot", "-Tjson"], run([prufer, "draw", "--to", "dot"], document)))
    texts = [step["text"] for node in drawn["objects"] for step in node.get("_ldraw_", []) if step["op"] == "T"]
    expect("Graphviz draws our labels as they are", [texts], [[str(v) for edge in edges for v in edge]])


if __name__ == "__main__":
    warnings.simplefilter("ignore", FutureWarning)  # From pandas, to HyperNetX.
    schema_file = Path(sys.argv[2])
    # HyperNetX downloads the schema for each file. It gets the local copy instead.
    download = mock.Mock(text=schema_file.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as temporary, mock.patch("requests.get", return_value=download):
        for case in CASES:
            check(sys.argv[1], schema_file, case, Path(temporary))
