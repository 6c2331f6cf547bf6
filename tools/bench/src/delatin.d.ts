declare module 'delatin' {
  export default class Delatin {
    constructor(values: ArrayLike<number>, width: number, height: number);
    triangles: number[];
    run(maxError: number): void;
  }
}
