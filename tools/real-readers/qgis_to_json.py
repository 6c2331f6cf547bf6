"""Opens the file named first as a QGIS mesh layer, and writes what it found, as JSON, to the file named second."""

import json
import os
import sys
from pathlib import Path

os.environ["QT_QPA_PLATFORM"] = "offscreen"
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsMesh, QgsMeshDatasetIndex, QgsMeshLayer

source, target = sys.argv[1:]
os.environ["XDG_RUNTIME_DIR"] = str(Path(target).parent)
application = QgsApplication([], False, str(Path(target).parent))
application.initQgis()
layer = QgsMeshLayer(source, "mesh", "mdal")
assert layer.isValid(), "QGIS cannot open the file as a mesh"
provider = layer.dataProvider()
mesh = QgsMesh()
provider.populateMesh(mesh)


def values(group):
    index = QgsMeshDatasetIndex(group, 0)
    on_faces = provider.datasetGroupMetadata(group).dataType() == 0
    count = mesh.faceCount() if on_faces else mesh.vertexCount()
    return [provider.datasetValue(index, i).scalar() for i in range(count)]


vertices = (mesh.vertex(i) for i in range(mesh.vertexCount()))
prj = Path(source).with_suffix(".prj")
found = {
    "points": [[vertex.x(), vertex.y(), vertex.z()] for vertex in vertices],
    "faces": [mesh.face(i) for i in range(mesh.faceCount())],
    "datasets": {provider.datasetGroupMetadata(g).name(): values(g) for g in range(provider.datasetGroupCount())},
    "crs": QgsCoordinateReferenceSystem.fromWkt(prj.read_text()).authid() if prj.exists() else "",
}
Path(target).write_text(json.dumps(found))
