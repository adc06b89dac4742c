"""Prints, as JSON, what VTK and meshio make of each VTU file given."""

import json
import math
import sys

import meshio
import numpy
import vtk
from vtk.util.numpy_support import vtk_to_numpy


def misplacement(cell):
    """How far a node of a straight cell lies from where VTK's reference cell puts it."""
    linear = {22: vtk.vtkTriangle, 23: vtk.vtkQuad, 28: vtk.vtkQuad, 24: vtk.vtkTetra}
    linear |= {25: vtk.vtkHexahedron, 29: vtk.vtkHexahedron, 69: vtk.vtkTriangle}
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
    is_simplex = cell.GetNumberOfEdges() == math.comb(dimension + 1, 2)
    return jacobian / math.factorial(dimension) if is_simplex else jacobian


def summarise(path):
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    cells = range(grid.GetNumberOfCells())
    field = grid.GetPointData().GetArray(0)
    other = meshio.read(path)
    return {
        "sizes": [size(grid.GetCell(i)) for i in cells],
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
