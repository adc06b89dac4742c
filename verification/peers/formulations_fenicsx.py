"""MINI, F-bar, Q1/E4 and Key's principle, written from their definitions in FEniCSx 0.5 (Debian: python3-dolfinx).

Usage: /usr/bin/python3 formulations_fenicsx.py [NAME..]
A unit square in plane strain, on 4 x 4 cells, bears a body force and a dead traction on half of its top.
Prints the displacement of the top's left end, and of the middle of the free side.
"""
import sys

import numpy as np
import ufl
from dolfinx import fem, mesh, nls
from mpi4py import MPI

N, STEPS = 4, 20
MU, BULK, LAME = 1.0, 100.0, 4.0
TRACTION, BODY_FORCE = (0.0, -1.5), (0.3, -0.4)
I = ufl.Identity(2)


def isochoric_invariant(F):
    return ufl.det(F) ** (-2 / 3) * (ufl.inner(F, F) + 1)


def neo_hooke(F):
    return MU / 2 * (isochoric_invariant(F) - 3) + BULK / 2 * (ufl.det(F) - 1) ** 2


def gauss(degree):
    return ufl.dx(metadata={"quadrature_degree": degree})


def mini(w, v, dx):
    """Arnold, Brezzi and Fortin (1984): P1 and a cubic bubble, with a continuous P1 pressure."""
    u, bubble, p = ufl.split(w)
    F = I + ufl.grad(u + bubble)
    energy = MU / 2 * (isochoric_invariant(F) - 3) + p * (ufl.det(F) - 1) - p**2 / (2 * BULK)
    return ufl.derivative(energy * dx, w, v), ufl.split(v)[0] + ufl.split(v)[1]


def f_bar(w, v, dx):
    """De Souza Neto, Perić, Dutko and Owen (1996): the Cauchy stress of F-bar, on the true deformed cell."""
    (u, J0), (du, dJ0) = ufl.split(w), ufl.split(v)
    F = I + ufl.grad(u)
    J = ufl.det(F)
    Fbar = ufl.variable(ufl.sqrt((1 + J0) / J) * F)  # J0 is stored less 1, so that it starts from zero
    cauchy = ufl.diff(neo_hooke(Fbar), Fbar) * Fbar.T / ufl.det(Fbar)
    return ufl.inner(cauchy, ufl.grad(du) * ufl.inv(F)) * J * dx + (1 + J0 - J) * dJ0 * gauss(1), du


def eas(w, v, dx):
    """Simo and Armero (1992): Q1/E4, whose modes on a square are the gradients of ξ² and η²."""
    u, a, b = ufl.split(w)
    square = w.function_space.mesh
    centre = fem.Function(fem.VectorFunctionSpace(square, ("DQ", 0)))
    centre.interpolate(lambda x: x[:2])
    xi = 2 * N * (ufl.SpatialCoordinate(square) - centre)
    F = I + ufl.grad(u) + ufl.outer(a, xi[0] * I[0, :]) + ufl.outer(b, xi[1] * I[1, :])
    return ufl.derivative(neo_hooke(F) * dx, w, v), ufl.split(v)[0]


def key(w, v, dx):
    """Shariff and Parker (2000), on Q2-Q1. A discontinuous Q2 dilatation is free at each of the nine Gauss points."""
    u, p, dilatation = ufl.split(w)
    F, theta = I + ufl.grad(u), 1 + dilatation
    law = MU / 2 * (theta ** (2 / 3) * isochoric_invariant(F) - 3) - MU * ufl.ln(theta) + LAME / 2 * ufl.ln(theta) ** 2
    return ufl.derivative((law + p * (ufl.det(F) - theta)) * dx, w, v), ufl.split(v)[0]


def solve(form, shape, degree, fields):
    square = mesh.create_unit_square(MPI.COMM_SELF, N, N, getattr(mesh.CellType, shape))
    elements = [kind(family, square.ufl_cell(), order) for kind, family, order in fields]
    W = fem.FunctionSpace(square, ufl.MixedElement(elements))

    def hold(component, axis, at):
        space = W.sub(0).sub(component)
        edges = mesh.locate_entities_boundary(square, 1, lambda x: np.isclose(x[axis], at))
        return fem.dirichletbc(0.0, fem.locate_dofs_topological(space, 1, edges), space)

    def displacement(point):
        vertex = mesh.locate_entities(square, 0, lambda x: np.isclose(x[:2].T, point).all(axis=1))
        return [w.x.array[fem.locate_dofs_topological(W.sub(0).sub(k), 0, vertex)[0]] for k in range(2)]

    loaded = np.sort(mesh.locate_entities_boundary(square, 1, lambda x: np.isclose(x[1], 1) & (x[0] < 0.5 + 1e-9)))
    ds = ufl.Measure("ds", square, subdomain_data=mesh.meshtags(square, 1, loaded, np.ones_like(loaded)))
    w, load, dx = fem.Function(W), fem.Constant(square, 0.0), gauss(degree)
    internal, du = form(w, ufl.TestFunction(W), dx)
    external = ufl.dot(ufl.as_vector(TRACTION), du) * ds(1) + ufl.dot(ufl.as_vector(BODY_FORCE), du) * dx
    problem = fem.petsc.NonlinearProblem(internal - load * external, w, [hold(0, 0, 0), hold(1, 1, 0), hold(0, 1, 1)])
    newton = nls.petsc.NewtonSolver(MPI.COMM_SELF, problem)
    newton.atol, newton.rtol = 1e-12, 1e-14
    newton.krylov_solver.getPC().setFactorSolverType("mumps")
    for step in range(1, STEPS + 1):
        load.value = step / STEPS
        newton.solve(w)
    return displacement((0, 1)) + displacement((1, 0.5))


vector, scalar = ufl.VectorElement, ufl.FiniteElement
METHODS = {
    "mini": (mini, "triangle", 5, [(vector, "P", 1), (vector, "Bubble", 3), (scalar, "P", 1)]),
    "f-bar": (f_bar, "quadrilateral", 3, [(vector, "Q", 1), (scalar, "DQ", 0)]),
    "eas": (eas, "quadrilateral", 3, [(vector, "Q", 1), (vector, "DQ", 0), (vector, "DQ", 0)]),
    "key": (key, "quadrilateral", 5, [(vector, "Q", 2), (scalar, "Q", 1), (scalar, "DQ", 2)]),
}
for name in sys.argv[1:] or METHODS:
    print(name, *(f"{value:.10f}" for value in solve(*METHODS[name])), flush=True)
