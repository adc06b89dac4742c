"""CalculiX's answer for the necking bar and the necking plate of ../src/necking.ts (Debian: calculix-ccx).

Usage: python3 necking_calculix.py CAX8R|CPE8R ACROSS ALONG PULL [DECK]
Prints the neck's contraction and the force at each tenth of the pull, and keeps the deck if it is named.
"""
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

RADIUS, LENGTH, WAIST = 6.413, 26.667, 0.982
PLACES = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)]
INCREMENTS = 200


def deck(code, across, along, pull):
    label = lambda i, j: 1 + i + (2 * across + 1) * j
    lines = ["*NODE"]
    for j in range(2 * along + 1):
        share = j / (2 * along)
        height = 0.15 * share + 0.85 * share**3
        for i in range(0, 2 * across + 1, 1 + j % 2):
            lines.append(f"{label(i, j)}, {RADIUS * (WAIST + (1 - WAIST) * height) * i / (2 * across):.10g}, {LENGTH * height:.10g}")
    lines.append(f"*ELEMENT, TYPE={code}, ELSET=BAR")
    for j in range(along):
        for i in range(across):
            lines.append(", ".join(map(str, [1 + i + across * j] + [label(2 * i + a, 2 * j + b) for a, b in PLACES])))
    ranges = {
        "AXIS": (1, label(0, 2 * along), label(0, 1) - 1),
        "MIDDLE": (1, label(2 * across, 0), 1),
        "END": (label(0, 2 * along), label(2 * across, 2 * along), 1),
        "NECK": (label(2 * across, 0), label(2 * across, 0), 1),
    }
    for name, numbers in ranges.items():
        lines += [f"*NSET, NSET={name}, GENERATE", ", ".join(map(str, numbers))]
    lines += ["*MATERIAL, NAME=STEEL", "*ELASTIC", "206900, 0.29", "*PLASTIC"]
    for strain in [0.002 * k + 0.4 * (k / 100) ** 3 for k in range(101)] + [5]:
        lines.append(f"{715 - 265 * math.exp(-16.93 * strain) + 129.24 * strain:.8g}, {strain:.8g}")
    lines += ["*SOLID SECTION, ELSET=BAR, MATERIAL=STEEL"] + (["1"] if code == "CPE8R" else [])
    lines += ["*TIME POINTS, NAME=TENTHS, GENERATE", "0.1, 1, 0.1", "*BOUNDARY", "AXIS, 1", "MIDDLE, 2"]
    lines += ["*STEP, NLGEOM, INC=5000", "*STATIC", f"0.001, 1, 1e-6, {1 / INCREMENTS}", "*BOUNDARY", f"END, 2, 2, {pull}"]
    lines += ["*NODE PRINT, NSET=NECK, TIME POINTS=TENTHS", "U", "*NODE PRINT, NSET=END, TOTALS=ONLY", "RF", "*END STEP"]
    return "\n".join(lines) + "\n"


code, across, along, pull, *kept = sys.argv[1:]
text = deck(code, int(across), int(along), float(pull))
for name in kept:
    Path(name).write_text(text)
with tempfile.TemporaryDirectory() as folder:
    Path(folder, "bar.inp").write_text(text)
    subprocess.run(["ccx", "bar"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    printed = Path(folder, "bar.dat").read_text()
rows = lambda title: [line.split() for line in re.findall(title + r".*\n\s*\n(.*)", printed)]
# CalculiX gives the force on a wedge of 2°.
share = 180 if code == "CAX8R" else 1
print("contraction", [float(f"{-float(row[1]):.5g}") for row in rows("displacements")])
print("force", [float(f"{share * float(row[1]):.5g}") for row in rows("total force")])
