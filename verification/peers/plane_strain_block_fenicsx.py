"""The plane-strain block's reference value, by FEniCSx 0.5 (Debian: python3-dolfinx).

Usage: /usr/bin/python3 plane_strain_block_fenicsx.py N
Prints the compression at the centre after each of ten steps, with Q2-Q1 on N x N cells.
"""
import sys

import numpy as np
import ufl
from dolfinx import fem, mesh, nls
from mpi4py import MPI

MU, BULK, TRACTION = 80.1938, 400942.27, 600.0
n = int(sys.argv[1])
square = mesh.create_unit_square(MPI.COMM_SELF, n, n, mesh.CellType.quadrilateral)
cell = square.ufl_cell()
W = fem.FunctionSpace(square, ufl.MixedElement([ufl.VectorElement("Q", cell, 2), ufl.FiniteElement("Q", cell, 1)]))


def hold(component, axis, at):
    space = W.sub(0).sub(component)
    edges = mesh.locate_entities_boundary(square, 1, lambda x: np.isclose(x[axis], at))
    return fem.dirichletbc(0.0, fem.locate_dofs_topological(space, 1, edges), space)


loaded = np.sort(mesh.locate_entities_boundary(square, 1, lambda x: np.isclose(x[1], 1) & (x[0] < 0.5 + 1e-9)))
rule = {"quadrature_degree": 5}
dx = ufl.Measure("dx", square, metadata=rule)
ds = ufl.Measure("ds", square, subdomain_data=mesh.meshtags(square, 1, loaded, np.ones_like(loaded)), metadata=rule)

w = fem.Function(W)
u, p = ufl.split(w)
traction = fem.Constant(square, 0.0)
F = ufl.Identity(2) + ufl.grad(u)
J = ufl.det(F)
theta = p / BULK + ufl.sqrt(1 + (p / BULK) ** 2)  # where the Simo-Miehe law has the slope p
volumetric = BULK / 4 * (theta**2 - 1 - 2 * ufl.ln(theta)) + p * (J - theta)
energy = (MU / 2 * (J ** (-2 / 3) * (ufl.inner(F, F) + 1) - 3) + volumetric) * dx + traction * u[1] * ds(1)
problem = fem.petsc.NonlinearProblem(ufl.derivative(energy, w), w, [hold(0, 0, 0), hold(1, 1, 0), hold(0, 1, 1)])
newton = nls.petsc.NewtonSolver(MPI.COMM_SELF, problem)
newton.krylov_solver.getPC().setFactorSolverType("mumps")

corner = mesh.locate_entities(square, 0, lambda x: np.isclose(x[0], 0) & np.isclose(x[1], 1))
centre = fem.locate_dofs_topological(W.sub(0).sub(1), 0, corner)[0]
for increment in range(1, 31):
    traction.value = TRACTION * increment / 30
    newton.solve(w)
    if increment % 3 == 0:
        print(f"{increment / 30:.1f} {-w.x.array[centre]:.8f}")
