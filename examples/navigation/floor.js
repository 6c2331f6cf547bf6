import {
  carve,
  delaunay,
  insertPoint,
  insertSegments,
  locate,
  movePoint,
  setLabel,
  toGraph,
  watchChanges,
} from 'meshwright';

const BLOCKED = 1;

/** A navigation mesh. Obstacles are labelled, not cut out, so that they can move. */
export class Floor {
  /** The ids of the triangles that can be walked on. Only those that an edit changed are looked at again. */
  walkable = new Set();

  constructor(walls) {
    const graph = toGraph({ rings: walls });
    this.triangulation = delaunay(graph);
    insertSegments(this.triangulation, graph);
    carve(this.triangulation, graph.domain);
    this.watcher = watchChanges(this.triangulation);
    this.#add(this.triangulation.triangles());
  }

  /** Takes the corners of a convex obstacle, and returns their ids. */
  addObstacle(corners) {
    const { triangulation } = this;
    const ids = corners.map(([x, y]) => insertPoint(triangulation, x, y));
    insertSegments(
      triangulation,
      ids.map((id, k) => [id, ids[(k + 1) % ids.length]]),
    );
    setLabel(triangulation, triangulation.face(locate(triangulation, ...meanOf(corners))), BLOCKED);
    return ids;
  }

  /** The sides follow their corners, and the label follows the sides. A step must be smaller than the obstacle. */
  moveObstacle(ids, dx, dy) {
    for (const id of ids) {
      const [x, y] = this.triangulation.position(id);
      movePoint(this.triangulation, id, x + dx, y + dy);
    }
  }

  /** Brings `walkable` up to date, and returns how many triangles that took. */
  update() {
    const { removed, added } = this.watcher.take();
    for (const id of removed) this.walkable.delete(id);
    this.#add(added);
    return added.length;
  }

  #add(edges) {
    const { triangulation } = this;
    for (const edge of edges) {
      if (triangulation.label(edge) !== BLOCKED) this.walkable.add(triangulation.triangleId(edge));
    }
  }
}

function meanOf(positions) {
  return [0, 1].map((axis) => positions.reduce((sum, position) => sum + position[axis], 0) / positions.length);
}
