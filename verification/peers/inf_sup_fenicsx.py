"""Inf-sup constants on a clamped unit square, in FEniCSx 0.5 (Debian: python3-dolfinx) with SciPy's dense solver.

Usage: /usr/bin/python3 inf_sup_fenicsx.py N
Prints, for N by N cells, each pair's beta and its number of spurious pressure modes beside the constant.
"""
import sys

import numpy as np
import scipy.linalg
import ufl
from dolfinx import fem, mesh
from mpi4py import MPI


def dense(form):
    matrix = fem.petsc.assemble_matrix(fem.form(form))
    matrix.assemble()
    return matrix.convert("dense").getDenseArray().copy()


def inf_sup(square, spaces, pressure):
    """`spaces` are orthogonal in the H1 seminorm, as a bubble is to the linear functions, so their parts add."""
    Q = fem.FunctionSpace(square, pressure)
    p, q = ufl.TrialFunction(Q), ufl.TestFunction(Q)
    edges = mesh.locate_entities_boundary(square, 1, lambda x: np.full(x.shape[1], True))
    schur = 0
    for space in spaces:
        V = fem.FunctionSpace(square, space)
        u, v = ufl.TrialFunction(V), ufl.TestFunction(V)
        S = dense(ufl.inner(ufl.grad(u), ufl.grad(v)) * ufl.dx)
        free = np.setdiff1d(np.arange(len(S)), fem.locate_dofs_topological(V, 1, edges))
        for axis in (0, 1):
            B = dense(q * u.dx(axis) * ufl.dx)[:, free]
            schur = schur + B @ np.linalg.solve(S[np.ix_(free, free)], B.T)
    values = scipy.linalg.eigvalsh(schur, dense(p * q * ufl.dx))
    return f"{np.sqrt(values[values > 1e-9][0]):.6f} {np.sum(values <= 1e-9) - 1}"


n = int(sys.argv[1])
quadrilaterals = mesh.create_unit_square(MPI.COMM_SELF, n, n, mesh.CellType.quadrilateral)
triangles = mesh.create_unit_square(MPI.COMM_SELF, n, n)
print("q1p0", inf_sup(quadrilaterals, [("Q", 1)], ("DQ", 0)))
print("q2q1", inf_sup(quadrilaterals, [("Q", 2)], ("Q", 1)))
print("q2p1", inf_sup(quadrilaterals, [("Q", 2)], ("DPC", 1)))
print("p2p1", inf_sup(triangles, [("P", 2)], ("P", 1)))
print("mini", inf_sup(triangles, [("P", 1), ("Bubble", 3)], ("P", 1)))
