export const HELP = `Usage: meshwright-triangle [-switches] <file>

A drop-in for Triangle 1.6. From name.poly it writes name.1.node, name.1.ele and
name.1.poly; from name.3, name.4.*. The extension may be left out. Switches run
together, with their numbers attached: -pq28.5a.01Ae

Input:
  -p         read a .poly file instead of a .node file
  -r         refine the mesh in .node and .ele; with -p, keep the .poly's segments
  -O         ignore the holes

Meshing:
  -q[angle]  minimum angle in degrees (20 if none is given)
  -a<area>   maximum area
  -a         the area limits of the .poly's regions or, with -r, of the .area file
  -c         keep the convex hull and put segments on it
  -D, -s     split segments until every triangle is Delaunay
  -Y, -YY    do not split boundary segments; do not split any segment
  -S[count]  add at most this many points (0 if none is given)

Output:
  -A         write each triangle's region attribute
  -e, -n     also write .edge; also write .neigh
  -v, -g     also write .v.node and .v.edge; also write .off
  -o2        six-node triangles
  -j         leave out vertices that no triangle uses
  -B         no marker columns
  -P -N -E   do not write .poly, .node, .ele
  -I         no iteration number, and no file that would replace an input
  -z         number from 0, unless the input's first vertex is numbered 1

Other:
  -C         validate the result
  -Q, -V     print only errors and guesses; print statistics and an angle histogram
  -h         this help
  --version  the version
  -i -F -l -X  accepted and ignored: they choose among Triangle's algorithms
`;
