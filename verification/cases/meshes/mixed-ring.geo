// A quarter of Aly's tube: quadrilaterals with triangles left among them, inside a regular rim. As a solid it is one
// layer of bricks and wedges.
DefineConstant[solid = 0];

Point(1) = {0, 0, 0};
radii[] = {7, 11, 18.625};
For k In {0:2}
  Point(2 + 2 * k) = {radii[k], 0, 0, 0.9};
  Point(3 + 2 * k) = {0, radii[k], 0, 0.9};
  Circle(1 + k) = {2 + 2 * k, 1, 3 + 2 * k};
EndFor
For k In {0:1}
  Line(4 + k) = {2 + 2 * k, 4 + 2 * k};
  Line(6 + k) = {3 + 2 * k, 5 + 2 * k};
  Curve Loop(1 + k) = {4 + k, 2 + k, -(6 + k), -(1 + k)};
  Plane Surface(1 + k) = {1 + k};
EndFor
Transfinite Curve{2, 3} = 17; Transfinite Curve{5, 7} = 6; Transfinite Surface{2};
Mesh.RecombinationAlgorithm = 0;
Recombine Surface{1, 2};

If (solid)
  made[] = Extrude {0, 0, 2} { Surface{1, 2}; Layers{1}; Recombine; };
  Physical Surface("bore") = {made[5]};
  Physical Volume("rubber") = {made[1], made[7]};
Else
  Physical Curve("bore") = {1};
  Physical Surface("rubber") = {1, 2};
EndIf
