"""Loads mesh files with meshio or VTK, and prints as JSON what that program finds in each.

Usage: describe_mesh.py meshio|vtk FILE...
"""
import json
import math
import sys

import numpy as np

# The corners that each mid-side node lies between, in VTK's order, which is meshio's too.
EDGES = [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]

LABEL_ARRAYS = ["gmsh:physical", "medit:ref", "region", "boundary", "su2:tag"]


def measure(dimension, nodes, is_cell):
    """Length, area or volume. That of a cell has the sign of its orientation."""
    sides = nodes[1 : dimension + 1] - nodes[0]
    size = np.linalg.det(sides[:, :dimension]) if is_cell else math.sqrt(np.linalg.det(sides @ sides.T))
    return size / math.factorial(dimension)


def describe(points, elements, names, values):
    """`elements` holds (dimension, node numbers, labels), and a label is a number or a set's name."""
    top = max(dimension for dimension, _, _ in elements)
    measures, misplaced = {}, 0
    for dimension, ids, labels in elements:
        nodes = points[list(ids)]
        for label in labels:
            key = f"{dimension} {label}"
            measures[key] = measures.get(key, 0) + measure(dimension, nodes, dimension == top)
        for middle, (a, b) in zip(nodes[dimension + 1 :], EDGES):
            misplaced += not np.allclose(middle, (nodes[a] + nodes[b]) / 2)
    return {
        "points": len(points),
        "nodesPerCell": max(len(ids) for _, ids, _ in elements),
        "misplacedNodes": misplaced,
        "measures": {key: round(total, 9) for key, total in measures.items()},
        "names": {name: [int(number) for number in pair] for name, pair in names.items()},
        "values": [None if math.isnan(value) else float(value) for value in values],
    }


def with_meshio(path):
    import meshio

    mesh = meshio.read(path, "gmsh" if path.endswith(".msh") else None)
    arrays = [mesh.cell_data[name] for name in LABEL_ARRAYS if name in mesh.cell_data]
    if "gmsh:geometrical" in mesh.cell_data and not mesh.field_data:
        arrays.append(mesh.cell_data["gmsh:geometrical"])  # where Gmsh keeps the numbers of a Medit file
    elements = []
    for index, block in enumerate(mesh.cells):
        dimension = ["vertex", "line", "triangle", "tetra"].index(block.type.rstrip("0123456789"))
        for row, ids in enumerate(block.data):
            numbers = [max(int(array[index][row]) for array in arrays)] if arrays else []
            sets = [name for name, rows in mesh.cell_sets.items() if not arrays and row in rows[index]]
            elements.append((dimension, ids, numbers + sets))
    found = describe(mesh.points, elements, mesh.field_data, np.ravel(mesh.point_data.get("value", [])))
    return {**found, "nodeSets": {name: len(ids) for name, ids in mesh.point_sets.items()}}


def with_vtk(path):
    from vtkmodules.util.numpy_support import vtk_to_numpy
    from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

    reader = vtkXMLUnstructuredGridReader() if path.endswith(".vtu") else vtkUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()

    def arrays_of(data):
        return {data.GetArrayName(i): vtk_to_numpy(data.GetArray(i)) for i in range(data.GetNumberOfArrays())}

    arrays = arrays_of(grid.GetCellData()).values()
    elements = []
    for row in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(row)
        ids = [cell.GetPointId(i) for i in range(cell.GetNumberOfPoints())]
        elements.append((cell.GetCellDimension(), ids, [max(int(array[row]) for array in arrays)]))
    points = vtk_to_numpy(grid.GetPoints().GetData())
    return describe(points, elements, arrays_of(grid.GetFieldData()), arrays_of(grid.GetPointData()).get("value", []))


load = {"meshio": with_meshio, "vtk": with_vtk}[sys.argv[1]]
print(json.dumps([load(path) for path in sys.argv[2:]]))
