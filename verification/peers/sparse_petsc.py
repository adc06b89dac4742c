"""Times CHOLMOD or MUMPS through PETSc, or orders with METIS (Debian: python3-dolfinx brings all three).

Usage: /usr/bin/python3 sparse_petsc.py cholmod|mumps|metis
Reads the lower triangle of a definite matrix, in compressed columns, from the raw files columnStart,
rowIndex and values. Prints one JSON line: the times in seconds, or the order.
"""
import ctypes
import ctypes.util
import json
import sys
import time

import numpy as np
from petsc4py import PETSc

start, rows = np.fromfile("columnStart", np.int32), np.fromfile("rowIndex", np.int32)
size = len(start) - 1
columns = np.repeat(np.arange(size, dtype=np.int32), np.diff(start))
off = rows != columns
values = np.fromfile("values")


def compress(i, j, entries):
    order = np.lexsort((j, i))
    return np.searchsorted(i[order], np.arange(size + 1)).astype(np.int32), j[order], entries[order]


def seconds(action):
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


if sys.argv[1] == "metis":
    i, j = np.r_[rows[off], columns[off]], np.r_[columns[off], rows[off]]
    first, neighbours, _ = compress(i, j, i)
    order, position = np.zeros(size, np.int32), np.zeros(size, np.int32)
    pointers = [array.ctypes.data_as(ctypes.c_void_p) for array in (first, neighbours, order, position)]
    metis = ctypes.CDLL(ctypes.util.find_library("metis"))
    assert metis.METIS_NodeND(ctypes.byref(ctypes.c_int32(size)), *pointers[:2], None, None, *pointers[2:]) == 1
    print(json.dumps(order.tolist()))
    sys.exit()

whole = compress(np.r_[rows, columns[off]], np.r_[columns, rows[off]], np.r_[values, values[off]])
A = PETSc.Mat().createAIJ((size, size), csr=whole)
A.setOption(PETSc.Mat.Option.SPD, True)
pc = PETSc.PC().create()
pc.setOperators(A)
pc.setType("cholesky")
pc.setFactorSolverType(sys.argv[1])


def refactor():
    A.scale(1.001)
    A.setOption(PETSc.Mat.Option.SPD, True)
    return seconds(pc.setUp)


# The first set-up analyses and factorises; later ones only factorise.
both = seconds(pc.setUp)
factor = min(refactor() for _ in range(2))
x, b = A.createVecs()
b.set(1)
solve = min(seconds(lambda: pc.apply(b, x)) for _ in range(5))
assert (A * x - b).norm() < 1e-10 * b.norm()
print(json.dumps({"analyse": both - factor, "factor": factor, "solve": solve}))
