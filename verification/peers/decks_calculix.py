"""Writes the decks in ../decks, and CalculiX's answers to them in expected.json (Debian: calculix-ccx).

Usage: python3 decks_calculix.py
The answers are every node's displacement at each time that a deck prints.
"""
import json
import math
import re
import shutil
import subprocess
import tempfile
from itertools import product
from pathlib import Path

DECKS = Path(__file__).parent.parent / "decks"
# On a grid of half cells. A quadratic cell's other nodes halve these edges.
SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]
BRICK = [(*corner, k) for k in (0, 2) for corner in SQUARE]
RING = [(0, 1), (1, 2), (2, 3), (3, 0)]
BRICK_EDGES = RING + [(a + 4, b + 4) for a, b in RING] + [(a, a + 4) for a in range(4)]


def mesh(code, counts, left=0.0, warp=0.06):
    """A warped slab, with node sets LEFT, RIGHT, BASE and TIP, and element sets NEAR, FAR and UPPER."""
    corners, edges = (BRICK, BRICK_EDGES) if len(counts) == 3 else (SQUARE, RING)
    places = corners[:]
    if re.match(r"C3D20|C[PA].8", code):
        places += [tuple((x + y) // 2 for x, y in zip(corners[a], corners[b])) for a, b in edges]
    cells = {cell: [tuple(2 * c + p for c, p in zip(cell, place)) for place in places] for cell in product(*map(range, counts))}
    labels = {node: 10 + 3 * k for k, node in enumerate(sorted({node for nodes in cells.values() for node in nodes}))}
    lines = ["*NODE, NSET=EVERY"]
    for node, label in labels.items():
        position = [0.5 * i + warp * math.sin(sum(node) + axis) for axis, i in enumerate(node)]
        lines.append(f"{label}, " + ", ".join(f"{x + (left if axis == 0 else 0):.4f}" for axis, x in enumerate(position)))
    lines.append(f"*ELEMENT, TYPE={code}, ELSET=ALL")
    for number, nodes in enumerate(cells.values(), 1):
        lines += rows([number] + [labels[node] for node in nodes], 16, ",")
    node_sets = {"LEFT": lambda n: n[0] == 0, "RIGHT": lambda n: n[0] == 2 * counts[0], "BASE": lambda n: n[1] == 0, "TIP": lambda n: n == max(labels)}
    for name, holds in node_sets.items():
        lines += [f"*NSET, NSET={name}", *rows([label for node, label in labels.items() if holds(node)], 16)]
    cell_sets = {"NEAR": lambda c: c[0] == 0, "FAR": lambda c: c[0] > 0, "UPPER": lambda c: c[1] == counts[1] - 1}
    for name, holds in cell_sets.items():
        lines += [f"*ELSET, ELSET={name}", *rows([k for k, cell in enumerate(cells, 1) if holds(cell)], 16)]
    lines += ["*SURFACE, NAME=ROOF", f"UPPER, S{5 if len(counts) == 3 else 3}"]
    return "\n".join(lines) + "\n"


def rows(values, width, runs_on=""):
    starts = range(0, len(values), width)
    return [", ".join(map(str, values[k : k + width])) + (runs_on if k != starts[-1] else "") for k in starts]


def step(body, static="*STATIC\n0.05, 1, 1e-5, 0.05", frequency=1000):
    tight = "*CONTROLS, PARAMETERS=FIELD\n1e-9, 1e-9, , , 1e-9\n*CONTROLS, PARAMETERS=TIME INCREMENTATION\n30, 30, 30, 40"
    return f"*STEP, NLGEOM\n{tight}\n{static}\n{body}\n*NODE PRINT, NSET=EVERY, FREQUENCY={frequency}\nU\n*END STEP\n"


def material(law, name="RUBBER", on="ALL", thickness=""):
    return f"*MATERIAL, NAME={name}\n{law}\n*SOLID SECTION, ELSET={on}, MATERIAL={name}\n{thickness}".rstrip() + "\n"


NEO_HOOKE = "*HYPERELASTIC, NEO HOOKE\n0.5, 0.2"
LAWS = {
    "neo-hooke": NEO_HOOKE,
    "mooney-rivlin": "*HYPERELASTIC, MOONEY-RIVLIN\n0.4, 0.15, 0.2",
    "yeoh": "*HYPERELASTIC, YEOH\n0.5, -0.03, 0.02, 0.2, 0.01, 0.001",
    "polynomial": "*HYPERELASTIC, POLYNOMIAL, N=3\n0.4, 0.1, 0.03, -0.02, 0.04, 0.011, 0.007, -0.005\n0.009, 0.2, 0.01, 0.001",
    "reduced-polynomial": "*HYPERELASTIC, REDUCED POLYNOMIAL, N=2\n0.5, 0.08, 0.2, 0.01",
    "ogden": "*HYPERELASTIC, OGDEN, N=3\n0.8, 1.3, 0.05, 5, 0.1, -2, 0.2, 0.01\n0.001",
    "arruda-boyce": "*HYPERELASTIC, ARRUDA-BOYCE\n0.8, 1.5, 0.2",
    "hyperfoam": "*HYPERFOAM, N=2\n0.8, 4, 0.1, -2, 0.1, 0.2",
}
SLAB = "*INCLUDE, INPUT=slab.mesh\n"
CLAMP = "*BOUNDARY\nLEFT, 1, 3\n"
EVERY_STEP = {"static": "*STATIC, DIRECT\n0.025, 1", "frequency": 10}

decks = {name: SLAB + material(law) + CLAMP + step("*BOUNDARY\nRIGHT, 1, 1, 1.5\nRIGHT, 2, 2, 0.6") for name, law in LAWS.items()}
decks["two-materials"] = (
    mesh("C3D20", (2, 1, 1))
    + material("*ELASTIC\n20, 0.3\n*DENSITY\n0.02", "STIFF", "NEAR")
    + material(NEO_HOOKE + "\n*DENSITY\n0.005", on="FAR")
    + CLAMP
    + step("*DLOAD\nALL, GRAV, 9.81, 0, -0.6, 0.8\nUPPER, P5, 0.03\n*CLOAD\nTIP, 1, 0.01\nTIP, 1, 0.005")
)
decks["steps"] = (
    SLAB + material(NEO_HOOKE) + CLAMP
    + step("*DSLOAD\nROOF, P, 0.015\n*CLOAD\nRIGHT, 1, 0.05", **EVERY_STEP)
    + step("*CLOAD\nTIP, 1, -0.02\n*BOUNDARY\nRIGHT, 3, 3, 0.4", **EVERY_STEP)
    + step("*BOUNDARY, FIXED\nRIGHT, 2\n*DSLOAD\nROOF, P, -0.02", **EVERY_STEP)
    + step("*BOUNDARY, OP=NEW\nLEFT, 1, 3\n*CLOAD, OP=NEW\nTIP, 3, 0.01\n*DSLOAD\nROOF, P, 0.01")
)
decks["amplitudes"] = (
    SLAB + material(NEO_HOOKE) + CLAMP
    + "*AMPLITUDE, NAME=UPDOWN\n0, 0, 0.5, 1, 1, 0.4\n*AMPLITUDE, NAME=SLOW, TIME=TOTAL TIME\n0, 0, 1.5, 1\n3, -0.5\n"
    + step("*BOUNDARY, AMPLITUDE=UPDOWN\nRIGHT, 1, 1, 0.8\n*CLOAD, AMPLITUDE=SLOW\nTIP, 2, 0.1", **EVERY_STEP)
    + step("*DLOAD, AMPLITUDE=UPDOWN, TIME DELAY=0.25\nUPPER, P5, 0.02", **EVERY_STEP)
    + step("*DLOAD, AMPLITUDE=UPDOWN\nUPPER, P5, -0.01", "*STATIC, DIRECT\n0.05, 2", 10)
)
PLANE = "*BOUNDARY\nLEFT, 1, 2\n" + step("*DSLOAD\nROOF, P, 0.02\n*CLOAD\nRIGHT, 1, {force}")
decks["plane-strain"] = mesh("CPE4", (3, 2)) + material(NEO_HOOKE, thickness=0.5) + PLANE.format(force=0.1)
# CalculiX makes a solid of a sheet, which is in plane stress only where the strain is uniform.
decks["plane-stress"] = (
    mesh("CPS4", (2, 1), warp=0) + material(NEO_HOOKE, thickness=0.1) + "*BOUNDARY\nLEFT, 1\nBASE, 2\n"
    + step("*DSLOAD\nROOF, P, -0.2\n*CLOAD\nRIGHT, 1, 0.05")
)
decks["axisymmetric"] = mesh("CAX8", (2, 2), left=1) + material(NEO_HOOKE) + PLANE.format(force=1)


def answers(name):
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(DECKS, folder, dirs_exist_ok=True)
        log = subprocess.run(["ccx", name], cwd=folder, capture_output=True, text=True).stdout
        assert "Job finished" in log and "*ERROR" not in log, name + log[-500:]
        _, *parts = re.split(r"displacements.* time +(\S+)", Path(folder, f"{name}.dat").read_text())
    width = 3 if "C3D" in decks[name] or SLAB in decks[name] else 2
    return {
        f"{float(time):g}": [float(x) for line in table.split("\n") if line.strip() for x in line.split()[1 : 1 + width]]
        for time, table in zip(parts[::2], parts[1::2])
    }


DECKS.mkdir(exist_ok=True)
(DECKS / "slab.mesh").write_text(mesh("C3D8", (2, 1, 1)))
for name, text in decks.items():
    (DECKS / f"{name}.inp").write_text(text)
entries = [f'  "{name}": {json.dumps(answers(name))}' for name in decks]
(DECKS / "expected.json").write_text("{\n" + ",\n".join(entries) + "\n}\n")
