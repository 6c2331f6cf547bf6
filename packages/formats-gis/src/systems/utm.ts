export const UTM = {
  zoneCount: 60,
  /** In degrees. */
  zoneWidth: 6,
  scale: 0.9996,
  /** In metres. */
  falseEasting: 500_000,
  southernFalseNorthing: 10_000_000,
} as const;

/** The longitude of the middle of a zone. Zones count from 1, eastward from the antimeridian. */
export function meridianOf(zone: number): number {
  return (zone - 0.5) * UTM.zoneWidth - 180;
}
