declare module 'cdt2d' {
  export default function cdt2d(points: number[][], edges: number[][], options: { exterior: boolean }): number[][];
}

declare module '@meshwright/examples/tiles' {
  import type { Mesh } from 'meshwright';
  import type { Piscina } from 'piscina';

  export function createPool(threads: number): Piscina;
  export function meshTiles(pool: Piscina, plate: { tilesPerSide: number; edgesPerSide: number }): Promise<Mesh[]>;
}
