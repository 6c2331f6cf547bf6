// Leads edges through the vertices near them, adds vertices where edges cross, and repeats until nothing changes.
//
// A vertex is only added at SPACING or more from all others, so there is room for finitely many, and for finitely many
// edges. Each of those may take one detour. Otherwise it is only led through a vertex in its lune, and so gives way to
// strictly shorter edges. Hence the process ends. The README shows why nothing is then left too near.

import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { MOST_MOVE } from '../distances.js';
import { PointTree } from '../point-tree.js';
import { addCrossings } from './crossings.js';
import { chooseDetour } from './detours.js';
import type { Network } from './network.js';
import type { Vertices } from './vertices.js';
import { Waypoints } from './waypoints.js';

export class Snapper {
  private readonly vertices: Vertices;
  private readonly network: Network;
  private readonly waypoints: Waypoints;
  private readonly hasDetoured = new Set<number>();
  /** An edge at one of these vertices is only split if it must be, or it would undo the detour. */
  private readonly onDetours = new Set<number>();
  /** The edges that have not been tested for crossings. */
  private untested: number[] = [];

  constructor(vertices: Vertices, network: Network, graph: PlanarGraph) {
    this.vertices = vertices;
    this.network = network;
    this.waypoints = new Waypoints(vertices, network, graph);
  }

  run(): void {
    const { vertices, network } = this;
    for (;;) {
      const known = vertices.list.length;
      while (network.unsettled.length > 0) this.settle(network.unsettled.pop() as number);
      this.untested = addCrossings(vertices, network, this.untested);
      if (vertices.list.length === known) return;
      this.waypoints.takeInAddedVertices();
      this.unsettleEdgesNear(vertices.list.slice(known));
    }
  }

  private settle(edge: number): void {
    const { vertices, network, waypoints } = this;
    if (network.firstUse(edge) === NONE) return;
    const isOnDetour = this.onDetours.has(network.low(edge)) || this.onDetours.has(network.high(edge));
    let via = waypoints.choose(edge, isOnDetour);
    if (via === NONE) {
      this.untested.push(edge);
      return;
    }
    if (waypoints.moveTo(via, edge) > MOST_MOVE * vertices.tolerance && !this.hasDetoured.has(edge)) {
      this.hasDetoured.add(edge);
      via = chooseDetour(edge, via, waypoints);
      this.onDetours.add(via);
    }
    network.split(edge, via);
  }

  private unsettleEdgesNear(newVertices: number[]): void {
    const { network } = this;
    const { xy, tolerance } = this.vertices;
    const tree = new PointTree(xy, newVertices);
    const near: number[] = [];
    for (let edge = 0; edge < network.edgeCount; edge++) {
      if (network.firstUse(edge) === NONE) continue;
      tree.search(xy, network.low(edge), network.high(edge), tolerance, near);
      if (near.length === 0) continue;
      network.unsettled.push(edge);
      near.length = 0;
    }
  }
}
