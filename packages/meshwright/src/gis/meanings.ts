import type { Feature, Layer } from '@meshwright/formats-gis';
import type { Mesh, MeshWarning } from '@meshwright/mesh-data';
import { warn } from '@meshwright/mesh-data/internal';
import type { Job, MapOptions } from './options.js';
import { Numbering, Property } from './properties.js';

/** Label 0 is "none". */
const FIRST_LABEL = 1;
const OUTLINE_MARKER = 1;
const FIRST_MARKER = 2;

/** What each feature means to the mesh, by the options that name properties: its label, marker, size and height. */
export class Meanings {
  private readonly label?: Property;
  private readonly marker?: Property;
  private readonly size?: Property;
  private readonly height?: Property;
  private readonly labels: Numbering;
  private readonly markers: Numbering;
  /** Without `labelBy`, the domain's features count from 0, and the zones' follow on. */
  private readonly ordinals = new Map<Layer, Map<Feature['properties'], number>>();
  private readonly unlabelled = new Map<Layer, number>();
  private readonly markedAsOutline = new Set<Layer>();

  constructor(
    private readonly job: Job,
    { labelBy, markerBy, sizeBy, heightBy }: MapOptions,
  ) {
    const { domain, zones, lines } = job;
    // Numbers that another reader has given names keep their meaning.
    const { labelNames = {}, markerNames = {} } = domain.kind === 'input' ? domain.input : {};
    const own = domain.kind === 'layer' ? [domain] : [];
    if (labelBy) this.label = new Property('labelBy', labelBy, [...own, ...zones]);
    if (markerBy) this.marker = new Property('markerBy', markerBy, [...own, ...lines]);
    if (sizeBy) this.size = new Property('sizeBy', sizeBy, [...own, ...zones, ...lines]);
    if (heightBy) this.height = new Property('heightBy', heightBy, [...own, ...lines]);
    const wholeLayers = zones.filter((layer) => !this.label?.isIn(layer)).map(titleOf);
    this.labels = new Numbering(
      [...(this.label?.values() ?? []), ...wholeLayers, ...numbersIn(labelNames)],
      FIRST_LABEL,
    );
    this.markers = new Numbering([...(this.marker?.values() ?? []), ...numbersIn(markerNames)], FIRST_MARKER);
    let count =
      own.length > 0 ? 0 : Math.max(FIRST_LABEL, ...numbersIn(labelNames).map((label) => Math.floor(label) + 1));
    for (const layer of this.label ? [] : new Set([...own, ...zones])) {
      this.ordinals.set(layer, new Map(layer.features.map(({ properties }) => [properties, count++])));
    }
  }

  /** The mesh with the names of those labels and markers that it has. */
  named(mesh: Mesh): Mesh {
    const labelNames = this.labels.namesOf(new Set(mesh.labels));
    const markerNames = this.markers.namesOf(new Set([...mesh.pointMarkers, ...mesh.segmentMarkers]));
    return {
      ...mesh,
      ...(labelNames && { labelNames: { ...mesh.labelNames, ...labelNames } }),
      ...(markerNames && { markerNames: { ...mesh.markerNames, ...markerNames } }),
    };
  }

  /** A layer of zones that lacks the property is one zone, named after its file. */
  labelOf(layer: Layer, feature: Feature): number {
    if (!this.label) return this.ordinals.get(layer)?.get(feature.properties) ?? 0;
    if (!this.label.isIn(layer)) return layer === this.job.domain ? 0 : this.labels.numberOf(titleOf(layer));
    const value = this.label.valueOf(layer, feature);
    if (value === undefined) this.unlabelled.set(layer, (this.unlabelled.get(layer) ?? 0) + 1);
    return this.labels.numberOf(value ?? 0);
  }

  markerOf(layer: Layer, feature: Feature): number {
    const marker = this.markers.numberOf(this.marker?.valueOf(layer, feature) ?? 0);
    if (this.marker && (marker | 0) !== marker) throw this.marker.refusal(layer, marker, 'text or a 32-bit integer');
    if (marker === OUTLINE_MARKER) this.markedAsOutline.add(layer);
    return marker;
  }

  /** A table cannot always hold a blank, so 0 too asks for no size. */
  sizeOf(layer: Layer, feature: Feature): number | undefined {
    return this.size?.numberOf(layer, feature, (size) => size >= 0, 'a number above 0') || undefined;
  }

  heightOf(layer: Layer, feature: Feature): number | undefined {
    return this.height?.numberOf(layer, feature, () => true, 'a number');
  }

  warnOfBlanks(warnings: MeshWarning[]): void {
    for (const [{ name }, count] of this.unlabelled) {
      const cause = `${count === 1 ? 'one feature has' : `${count} features have`} no ${JSON.stringify(this.label?.name)}`;
      warn(warnings, 'blank-property', `${name}: ${cause}, and got label 0.`);
    }
  }

  /** Lines are often numbered from 1, and a solver would then take the first for the boundary. */
  warnOfSharedMarker(warnings: MeshWarning[]): void {
    const { domain } = this.job;
    if (domain.kind === 'layer' && this.marker?.isIn(domain)) return;
    for (const { name } of this.markedAsOutline) {
      const cause = `${JSON.stringify(this.marker?.name)} gives a feature marker 1, which the outline has too`;
      warn(warnings, 'shared-marker', `${name}: ${cause}. To tell them apart, number from 2, or use names.`);
    }
  }
}

function titleOf({ name }: Layer): string {
  return name.replace(/^.*[/\\]|\.\w+$/g, '');
}

function numbersIn(names: object): number[] {
  return Object.keys(names).map(Number);
}
