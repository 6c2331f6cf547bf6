import { OffCenterPlacer } from './off-center.js';

export class OptimalPlacer extends OffCenterPlacer {}
