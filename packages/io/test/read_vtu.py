"""Prints, as JSON, what VTK and meshio make of each VTU file given."""

import json
import math
import sys

import meshio
import numpy
import vtk
from vtk.util.numpy_support import vtk_to_numpy

# meshio 5.0 reads a wedge15, then fails to look up its dimension.
meshio._mesh.topological_dimension.setdefault("wedge15", 3)


def misplacement(cell):
    """How far a node of a straight cell lies from where VTK's reference cell puts it."""
    linear = {22: vtk.vtkTriangle, 23: vtk.vtkQuad, 28: vtk.vtkQuad, 24: vtk.vtkTetra}
    linear |= {25: vtk.vtkHexahedron, 29: vtk.vtkHexahedron, 69: vtk.vtkTriangle}
    linear |= {26: vtk.vtkWedge, 32: vtk.vtkWedge}
    corners = linear.get(cell.GetCellType(), type(cell))()
    points = vtk_to_numpy(cell.GetPoints().GetData())
    weights = [0.0] * corners.GetNumberOfPoints()
    worst = 0.0
    for node, point in enumerate(points):
        corners.InterpolateFunctions(cell.GetParametricCoords()[3 * node : 3 * node + 3], weights)
        worst = max(worst, abs(weights @ points[: len(weights)] - point).max())
    return worst


def size(cell):
    """An affine cell's signed area or volume, from VTK's shape functions. vtkCellSizeFilter skips hex27."""
    dimension = cell.GetCellDimension()
    corners = numpy.vstack([numpy.zeros(3), 0.2 * numpy.eye(3)[:dimension]]) + 0.1
    corners[:, dimension:] = 0
    points = numpy.zeros((dimension + 1, 3))
    for xi, point in zip(corners, points):
        cell.EvaluateLocation(vtk.reference(0), xi, point, [0.0] * cell.GetNumberOfPoints())
    jacobian = numpy.linalg.det((points[1:] - points[0])[:, :dimension] / 0.2)
    if cell.GetNumberOfFaces() == 5:
        return jacobian / 2
    is_simplex = cell.GetNumberOfEdges() == math.comb(dimension + 1, 2)
    return jacobian / math.factorial(dimension) if is_simplex else jacobian


def measure(grid):
    """Before 9.7, VTK's linear wedge has a positive volume where its own shape functions give a negative one."""
    if grid.GetCellType(0) != vtk.VTK_WEDGE:
        return [size(grid.GetCell(i)) for i in range(grid.GetNumberOfCells())]
    sizes = vtk.vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    sign = 1 if (vtk.VTK_MAJOR_VERSION, vtk.VTK_MINOR_VERSION) < (9, 7) else -1
    return (sign * vtk_to_numpy(sizes.GetOutput().GetCellData().GetArray("Volume"))).tolist()


def summarise(path):
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    cells = range(grid.GetNumberOfCells())
    field = grid.GetPointData().GetArray(0)
    other = meshio.read(path)
    return {
        "sizes": measure(grid),
        "misplacement": max(misplacement(grid.GetCell(i)) for i in cells),
        "vtk": {
            "name": field.GetName(),
            "componentNames": [field.GetComponentName(i) for i in range(field.GetNumberOfComponents())],
            "values": vtk_to_numpy(field).ravel().tolist(),
        },
        "meshio": {
            "type": other.cells[0].type,
            "cells": other.cells[0].data.tolist(),
            "pointData": {name: values.ravel().tolist() for name, values in other.point_data.items()},
            "cellData": {name: blocks[0].tolist() for name, blocks in other.cell_data.items()},
        },
    }


print(json.dumps([summarise(path) for path in sys.argv[1:]]))
