#!/bin/sh
# Makes the meshes of mixed cells from their .geo files. Last run with Gmsh 4.8.4.
set -eu
cd "$(dirname "$0")"

save() { name=$1; shift; gmsh -3 -v 1 -format msh22 "$@" -o "$name.msh"; }
serendipity="-order 2 -setnumber Mesh.SecondOrderIncomplete 1"

save ring-quad4-tri3 mixed-ring.geo
save ring-quad8-tri6 mixed-ring.geo $serendipity
save ring-hex8-wedge6 mixed-ring.geo -setnumber solid 1
save ring-hex20-wedge15 mixed-ring.geo -setnumber solid 1 $serendipity
save step-linear mixed-step.geo
save step-serendipity mixed-step.geo $serendipity
