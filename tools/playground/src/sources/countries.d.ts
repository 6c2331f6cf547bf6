declare module 'virtual:countries' {
  type Ring = [x: number, y: number][];
  const countries: {
    iceland: Ring[];
    greece: Ring[];
    alps: Ring[][];
    /** As the text of GeoJSON files. */
    centralEurope: Record<'outline' | 'zones' | 'rivers', string>;
  };
  export default countries;
}
