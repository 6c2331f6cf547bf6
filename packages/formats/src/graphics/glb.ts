import { MeshError, type Mesh, type MeshLike } from '@meshwright/mesh-data';
import { dropUnusedPoints } from '@meshwright/analysis';
import { membersByValue, nameOf } from '../groups.js';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { heightOf } from '../point-attributes.js';
import { LABEL_FILLS } from '../svg/coloring.js';
import { utf8 } from '../text/encode.js';
import { avoidableError, originOf, type OriginOptions } from './origin.js';

type Bytes = Uint8Array<ArrayBuffer>;

// The numbers of the glTF 2.0 specification.
const MAGIC = 0x46546c67;
const VERSION = 2;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const FLOAT = 5126;
const UNSIGNED_INT = 5125;
const VERTEX_BUFFER = 34962;
const INDEX_BUFFER = 34963;
const WORD_BYTES = 4;
const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const MAX_FILE_BYTES = 2 ** 32 - 1;
const DISPLAY_GAMMA = 2.2;

/**
 * Binary glTF 2.0, with a material for each label. In glTF y is up: the mesh lies in the plane of x and -z, and the
 * first attribute is y.
 */
export function writeGlb(mesh: Mesh | MeshLike, options: OriginOptions = {}): Iterable<Bytes> {
  checkOptionNames(options, WRITE_OPTIONS.glb);
  const used = dropUnusedPoints(meshToWrite(mesh));
  const asked = originOf(used, options);
  const asset = { version: '2.0', generator: 'Meshwright', ...(options.origin && { extras: { origin: asked } }) };
  if (used.triangles.length === 0) return container({ asset }, []);

  // Positions are 32-bit floats, but a node's translation is not, so a far mesh is stored near zero and moved back.
  const [x, y] = avoidableError(used, asked) > 0 ? originOf(used, { origin: 'auto' }) : asked;
  const positions = positionsOf(used, x, y);
  const parts = [...membersByValue(used.labels)];
  const indices = new Uint32Array(used.triangles.length);
  let filled = 0;
  const indexAccessors = parts.map(([, triangles]) => {
    const byteOffset = filled * indices.BYTES_PER_ELEMENT;
    for (const triangle of triangles) {
      for (let corner = 0; corner < 3; corner++) indices[filled++] = used.triangles[3 * triangle + corner];
    }
    return { bufferView: 1, byteOffset, componentType: UNSIGNED_INT, type: 'SCALAR', count: 3 * triangles.length };
  });
  const document = {
    asset,
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, translation: [x - asked[0], 0, asked[1] - y] }],
    meshes: [
      { primitives: parts.map((_, part) => ({ attributes: { POSITION: 0 }, indices: part + 1, material: part })) },
    ],
    materials: parts.map(([label], part) => material(label, nameOf(label, used.labelNames, 'label'), part)),
    accessors: [
      { bufferView: 0, componentType: FLOAT, type: 'VEC3', count: positions.length / 3, ...rangeOf(positions) },
      ...indexAccessors,
    ],
    bufferViews: [
      { buffer: 0, byteLength: positions.byteLength, target: VERTEX_BUFFER },
      { buffer: 0, byteOffset: positions.byteLength, byteLength: indices.byteLength, target: INDEX_BUFFER },
    ],
    buffers: [{ byteLength: positions.byteLength + indices.byteLength }],
  };
  return container(document, [bytesOf(positions), bytesOf(indices)]);
}

function positionsOf(mesh: Mesh, x: number, y: number): Float32Array<ArrayBuffer> {
  const { points } = mesh;
  const positions = new Float32Array((3 * points.length) / 2);
  for (let point = 0; 2 * point < points.length; point++) {
    positions[3 * point] = points[2 * point] - x;
    positions[3 * point + 1] = heightOf(mesh, point);
    positions[3 * point + 2] = y - points[2 * point + 1];
  }
  if (positions.every(Number.isFinite)) return positions;
  throw new MeshError(
    'unsupported-scale',
    'glTF holds 32-bit floats, and a coordinate or height is too large for one.',
  );
}

function rangeOf(positions: Float32Array): { min: number[]; max: number[] } {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  positions.forEach((value, i) => {
    min[i % 3] = Math.min(min[i % 3], value);
    max[i % 3] = Math.max(max[i % 3], value);
  });
  return { min, max };
}

function material(label: number, name: string, rank: number): object {
  const channels = LABEL_FILLS[rank % LABEL_FILLS.length].match(/\w\w/g) ?? [];
  const color = channels.map((hex) => Number(((parseInt(hex, 16) / 0xff) ** DISPLAY_GAMMA).toFixed(3)));
  const pbrMetallicRoughness = { baseColorFactor: [...color, 1], metallicFactor: 0 };
  return { name, pbrMetallicRoughness, doubleSided: true, extras: { label } };
}

function container(document: object, data: Bytes[]): Bytes[] {
  const text = utf8(JSON.stringify(document));
  // Each chunk fills whole words.
  const padding = utf8(' '.repeat((WORD_BYTES - (text.length % WORD_BYTES)) % WORD_BYTES));
  const jsonBytes = text.length + padding.length;
  const dataBytes = data.reduce((sum, { length }) => sum + length, 0);
  const binary = dataBytes > 0 ? [bytesOf(Uint32Array.of(dataBytes, BINARY_CHUNK)), ...data] : [];
  const total = binary.reduce((sum, { length }) => sum + length, HEADER_BYTES + CHUNK_HEADER_BYTES + jsonBytes);
  if (total > MAX_FILE_BYTES) throw new MeshError('too-large', 'A .glb file holds at most 4 GiB.');
  return [bytesOf(Uint32Array.of(MAGIC, VERSION, total, jsonBytes, JSON_CHUNK)), text, padding, ...binary];
}

/** Little-endian, as glTF asks, whatever the machine is. */
function bytesOf(words: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>): Bytes {
  const view = new DataView(words.buffer);
  new Uint32Array(words.buffer).forEach((word, index) => view.setUint32(WORD_BYTES * index, word, true));
  return new Uint8Array(words.buffer);
}
