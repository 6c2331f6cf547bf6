import type { Feature, Layer, RasterLayer } from '@meshwright/formats-gis';
import {
  type Box,
  boxOf,
  type CoordinateSystem,
  extentOf,
  geographicBoxOf,
  systemName,
  widened,
} from '@meshwright/formats-gis/internal';
import { MeshError } from '@meshwright/mesh-data';
import { warn } from '@meshwright/mesh-data/internal';
import { crop } from './crop.js';
import { warnOfDegrees } from './degrees.js';
import { outlineOf, positionsOf } from './features.js';
import {
  assignment,
  type Candidate,
  type Footprint,
  guessSystem,
  statedSystem,
  systemOfOption,
} from './find-systems.js';
import { boxInLayer, convertFeatures, type Link, linkSystems, type Log } from './links.js';
import type { Job, MapOptions } from './options.js';
import { reportSystem, targetSystem } from './project.js';

/** A raster's sides curve in another projection. With so many pieces, the chords stay within a cell or so. */
const CURVED_SIDE_PIECES = 32;
/** How far beyond the domain's box a layer is kept, as a share of its extent. */
const MARGIN = 0.05;

/** The mesh's coordinate system, with the domain in it. It brings the other layers there. */
export class MapFrame {
  /** Undefined if no layer states one, and none is needed. */
  system?: CoordinateSystem;
  domain: readonly Feature[];
  box: Box;
  private given?: CoordinateSystem;
  /** The systems that a layer may be in if it states none. */
  private readonly candidates: Candidate[] = [];
  private readonly links = new Map<object, Link>();

  constructor(
    domain: readonly Feature[],
    readonly log: Log,
  ) {
    this.domain = domain;
    this.box = boxOf(positionsOf(domain));
  }

  /** Settles the system, and moves the domain into it. */
  async settle(job: Job, options: MapOptions): Promise<void> {
    await this.place(job, options);
    if (this.system ? !this.system.isGeographic : job.domain.kind === 'input') return;
    const rings = this.domain.flatMap(({ polygons }) => polygons.flat());
    this.log.warnings.push(...warnOfDegrees(this.box, rings, this.system !== undefined, options));
  }

  private async place(job: Job, { crs, project }: MapOptions): Promise<void> {
    const { domain } = job;
    this.given = crs === undefined ? undefined : await systemOfOption('crs', crs);
    const footprint =
      domain.kind === 'input'
        ? { name: 'The input', crs: systemName(domain.crs), isGeoJson: false, box: this.box }
        : footprintOf(domain);
    const own = await this.systemOfDomain(footprint, job, project !== undefined);
    if (!own) return;
    this.candidates.push({ system: own, box: this.box });
    this.system = project === undefined ? own : await targetSystem(footprint.name, this.domain, own, project);
    const link = await linkSystems(footprint.name, own, this.system, this.box, this.log);
    this.links.set(domain, link);
    if (link.transform) {
      const features = domain.kind === 'raster' ? [outlineOf(domain, CURVED_SIDE_PIECES)] : this.domain;
      this.domain = convertFeatures(features, link);
      if (this.system.isGeographic) {
        this.domain = convertFeatures(features, link, geographicBoxOf(positionsOf(this.domain)));
      }
      this.box = boxOf(positionsOf(this.domain));
      this.candidates.push({ system: this.system, box: this.box });
    }
    await reportSystem(this.system, positionsOf(this.domain), project !== undefined, this.log);
  }

  /** The features of a layer that lie within `reach` of the domain's box, in the mesh's coordinates. */
  async bring(layer: Layer, reach: number): Promise<readonly Feature[]> {
    const link = await this.linkOf(layer);
    const box = widened(this.box, MARGIN * extentOf(this.box) + reach);
    const near = crop(layer.features, boxInLayer(box, link), link.system?.isGeographic ?? false);
    const features = convertFeatures(near, link, this.system?.isGeographic ? this.box : undefined);
    if (features.length === 0) {
      const cause =
        layer.features.length === 0 ? 'has no features' : 'lies outside the domain; check its coordinate system';
      warn(this.log.warnings, 'layer-outside', `${layer.name} ${cause}. It was left out.`);
    }
    return features;
  }

  async linkOf(layer: Layer | RasterLayer): Promise<Link> {
    const link = this.links.get(layer) ?? (await this.newLink(footprintOf(layer)));
    this.links.set(layer, link);
    return link;
  }

  private async newLink(layer: Footprint): Promise<Link> {
    if (!this.system || !(layer.box[0] <= layer.box[2])) return { name: layer.name };
    const system = (await statedSystem(layer, this.given)) ?? guessSystem(layer, this.candidates, this.log.warnings);
    if (system) return linkSystems(layer.name, system, this.system, layer.box, this.log);
    const cause = `${layer.name} states no coordinate system, and does not lie on the domain in ${this.system.name}`;
    throw new MeshError('invalid-input', `${cause}. ${assignment(layer)}`);
  }

  private async systemOfDomain(
    domain: Footprint,
    job: Job,
    isProjected: boolean,
  ): Promise<CoordinateSystem | undefined> {
    const stated = await statedSystem(domain, this.given);
    if (stated) return stated;
    const candidates: Candidate[] = [];
    for (const layer of [...job.zones, ...job.lines, ...job.sizeNear.map(({ layer }) => layer), job.raster]) {
      if (layer?.crs === undefined) continue;
      const footprint = footprintOf(layer);
      candidates.push({ system: (await statedSystem(footprint, undefined)) as CoordinateSystem, box: footprint.box });
    }
    if (candidates.length === 0 && !isProjected) return undefined;
    const guess = guessSystem(domain, candidates, this.log.warnings);
    if (guess) return guess;
    const need = isProjected ? 'so it cannot be projected' : 'so the other layers cannot be brought into it';
    throw new MeshError('invalid-input', `${domain.name} states no coordinate system, ${need}. ${assignment(domain)}`);
  }
}

function footprintOf(layer: Layer | RasterLayer): Footprint {
  const features = layer.kind === 'raster' ? [outlineOf(layer, 1)] : layer.features;
  const isGeoJson = layer.kind === 'layer' && layer.format === 'geojson';
  return { name: layer.name, crs: layer.crs, isGeoJson, box: boxOf(positionsOf(features)) };
}
