// A step of three unit cubes: wedges, with bricks beside them at x > 1 and tetrahedra above them at z > 1.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0};
Point(4) = {2, 1, 0}; Point(5) = {1, 1, 0}; Point(6) = {0, 1, 0};
For k In {1:6}
  Line(k) = {k, k % 6 + 1};
EndFor
Line(7) = {2, 5};
Transfinite Curve{1:7} = 3;
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 3, 4, -7}; Plane Surface(2) = {2};
Transfinite Surface{1, 2}; Recombine Surface{2};

wedges[] = Extrude {0, 0, 1} { Surface{1}; Layers{2}; Recombine; };
bricks[] = Extrude {0, 0, 1} { Surface{2}; Layers{2}; Recombine; };
tetrahedra[] = Extrude {0, 0, 1} { Surface{wedges[0]}; Layers{1}; };
Physical Volume("rubber") = {wedges[1], bricks[1], tetrahedra[1]};
