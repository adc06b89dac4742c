"""Cook's membrane with the three-field element of Ahmadi et al. (2025), by FEniCSx 0.5 (Debian: python3-dolfinx).

Usage: /usr/bin/python3 cook_fenicsx.py flatland|plane-strain K N
Prints the traction and the tip's rise at 24 and at 40 MPa, on N x N cells of order K.
"""
import sys

import numpy as np
import ufl
from dolfinx import fem, mesh, nls
from mpi4py import MPI
from petsc4py import PETSc

MU, BULK = 80.1938, 400942.27
flat, order, n = sys.argv[1] == "flatland", int(sys.argv[2]), int(sys.argv[3])
sheet = mesh.create_unit_square(MPI.COMM_SELF, n, n, mesh.CellType.quadrilateral)
s, t = sheet.geometry.x[:, :2].T.copy()
sheet.geometry.x[:, 0], sheet.geometry.x[:, 1] = 48 * s, 44 * s + (44 - 28 * s) * t
cell = sheet.ufl_cell()
inner = ufl.FiniteElement("DPC" if order == 2 else "DQ", cell, order - 1)
W = fem.FunctionSpace(sheet, ufl.MixedElement([ufl.VectorElement("Q", cell, order), inner, inner]))

root, end = (np.sort(mesh.locate_entities_boundary(sheet, 1, lambda x: np.isclose(x[0], at))) for at in (0, 48))
clamp = [fem.dirichletbc(0.0, fem.locate_dofs_topological(V, 1, root), V) for V in map(W.sub(0).sub, (0, 1))]
rule = {"quadrature_degree": 2 * order + 1}
dx = ufl.Measure("dx", sheet, metadata=rule)
ds = ufl.Measure("ds", sheet, subdomain_data=mesh.meshtags(sheet, 1, end, np.ones_like(end)), metadata=rule)

w = fem.Function(W)
u, p, swelling = ufl.split(w)
traction = fem.Constant(sheet, 0.0)
F = ufl.Identity(2) + ufl.grad(u)
J, theta = ufl.det(F), 1 + swelling
volumetric = BULK / 4 * (theta**2 - 1 - 2 * ufl.ln(theta)) + p * (J - theta)
distortion = ufl.inner(F, F) / J - 2 if flat else (ufl.inner(F, F) + 1) * J ** (-2 / 3) - 3
energy = (MU / 2 * distortion + volumetric) * dx - traction * u[1] * ds(1)
newton = nls.petsc.NewtonSolver(MPI.COMM_SELF, fem.petsc.NonlinearProblem(ufl.derivative(energy, w), w, clamp))
newton.krylov_solver.getPC().setFactorSolverType("mumps")
PETSc.Options()[newton.krylov_solver.getOptionsPrefix() + "mat_mumps_icntl_14"] = 400
newton.convergence_criterion, newton.rtol = "incremental", 1e-7

corner = mesh.locate_entities(sheet, 0, lambda x: np.isclose(x[0], 48) & np.isclose(x[1], 60))
tip = fem.locate_dofs_topological(W.sub(0).sub(1), 0, corner)[0]
for load in range(1, 41):
    traction.value = load
    newton.solve(w)
    if load in (24, 40):
        print(f"{load} {w.x.array[tip]:.6f}")
