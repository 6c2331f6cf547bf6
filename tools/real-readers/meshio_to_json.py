"""Reads the mesh file named first with meshio, and writes what it found, as JSON, to the file named second."""

import json
import sys
from pathlib import Path

import meshio

source, target = map(Path, sys.argv[1:])
# ANSYS uses .msh too.
mesh = meshio.read(source, file_format="gmsh" if source.suffix == ".msh" else None)
blocks = [
    {
        "type": block.type,
        "cells": block.data.tolist(),
        "data": {name: arrays[index].tolist() for name, arrays in mesh.cell_data.items()},
    }
    for index, block in enumerate(mesh.cells)
]
found = {
    "points": mesh.points.tolist(),
    "blocks": blocks,
    "pointData": {name: values.tolist() for name, values in mesh.point_data.items()},
    "groups": {name: values.tolist() for name, values in mesh.field_data.items()},
}
target.write_text(json.dumps(found))
