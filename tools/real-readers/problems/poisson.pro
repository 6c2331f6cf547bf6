// -Δu = 1 on surfaces 1 and 2, with u = 0 on line 3. Prints the area of surface 1, and the integral of u.
Group { Left = Region[1]; Domain = Region[{1, 2}]; Wall = Region[3]; }
Constraint { { Name Zero; Case { { Region Wall; Value 0; } } } }
Jacobian { { Name Plane; Case { { Region All; Jacobian Vol; } } } }
Integration { { Name Gauss4; Case { { Type Gauss; Case { { GeoElement Triangle; NumberOfPoints 4; } } } } } }
FunctionSpace {
  { Name Linear; Type Form0;
    BasisFunction { { Name hat; NameOfCoef value; Function BF_Node; Support Domain; Entity NodesOf[All]; } }
    Constraint { { NameOfCoef value; EntityType NodesOf; NameOfConstraint Zero; } } }
}
Formulation {
  { Name Poisson; Type FemEquation;
    Quantity { { Name u; Type Local; NameOfSpace Linear; } }
    Equation {
      Integral { [ Dof{d u}, {d u} ]; In Domain; Jacobian Plane; Integration Gauss4; }
      Integral { [ -1, {u} ]; In Domain; Jacobian Plane; Integration Gauss4; }
    } }
}
Resolution {
  { Name Solve; System { { Name A; NameOfFormulation Poisson; } } Operation { Generate[A]; Solve[A]; } }
}
PostProcessing {
  { Name Sums; NameOfFormulation Poisson;
    Quantity {
      { Name area; Value { Integral { [ 1 ]; In Domain; Jacobian Plane; Integration Gauss4; } } }
      { Name total; Value { Integral { [ {u} ]; In Domain; Jacobian Plane; Integration Gauss4; } } }
    } }
}
PostOperation {
  { Name Report; NameOfPostProcessing Sums;
    Operation {
      Print[ area[Left], OnGlobal, Format ValueOnly, File "result.txt" ];
      Print[ total[Domain], OnGlobal, Format ValueOnly, File > "result.txt" ];
    } }
}
