// Cases that the long run found, as it shrank them.

import { faultsOfCase } from '@meshwright/test-support';
import { faultsOfRegions } from '@meshwright/test-support/trials/regions';
import { fifoQueue } from 'meshwright';
import { expect, test } from 'vitest';

test('oneStepApart: unreported-circumcenter', () => {
  const input = {
    points: [
      [-0, 0],
      [-5e-324, 0],
      [-0, 0],
      [-0, 0],
      [-0, 0],
      [-7.989036278036591, 0.41868764994355046],
      [-8.407723927980141, -7.57034862809304],
      [-0.41868764994355046, -7.989036278036591],
    ],
    segments: [4, 5, 5, 6, 6, 7, 7, 4],
  };
  const options = { conforming: true, maxSteinerPoints: 0 };
  expect(faultsOfCase({ input, options })).toEqual([]);
});

test('tangledPolygons: dropped-point', () => {
  const input = {
    polygons: [
      [
        [
          [-996.063183875466, 40.22492699083002],
          [-997.9410584609378, 41.79557619392739],
          [-1000.5259456242895, 40.94175472544752],
          [-1000.924465869789, 38.21410824486905],
          [-999.5940715705842, 36.72405996790659],
          [-996.8038772659863, 36.3868862760369],
          [-995.2424889307333, 37.402988361834744],
        ],
        [
          [-1000.5067366430758, 34.213545457642596],
          [-995.0254638972202, 36.6539653160974],
          [-997.465883755675, 42.135238061953004],
          [-1002.9471565015306, 39.6948182034982],
          [-1000.5067366430758, 34.213545457642596],
          [-996.2456738264476, 39.3946016890252],
        ],
      ],
    ],
  };
  const options = { minAngle: 18, maxSteinerPoints: 1 };
  expect(faultsOfCase({ input, options })).toEqual([]);
});

test('a region point exactly on a bent segment', () => {
  const input = {
    polygons: [
      [
        [
          [-995.9663447235924, 35.00672026291007],
          [-989.9286680818103, 29.75824803098601],
          [-984.6801958498862, 35.79592467276819],
          [-990.7178724916683, 41.04439690469224],
        ],
      ],
      [
        [
          [-996.622403752583, 34.2520106826873],
          [-992.0941462712464, 30.315656508744254],
          [-988.1577920973033, 34.843913990080885],
          [-992.6860495786399, 38.78026816402393],
        ],
      ],
    ],
    regions: [{ point: [-993.3421086076304, 38.02555858380116], label: 7 }],
  };
  expect(faultsOfCase({ input, options: {} })).toEqual([]);
});

test('smoothing alone keeps to the budget', () => {
  const input = { points: [0, 0, 8, 0, 8, 8, 0, 8, 0.0005, 0.001, 0, 2], segments: [0, 4, 0, 1, 1, 2, 2, 3, 3, 0] };
  expect(faultsOfCase({ input, options: { smooth: true, maxSteinerPoints: 0 } })).toEqual([]);
});

test('a blunt needle whose short edge underflows', () => {
  const input = { points: [0, 0.001, 0, 0, -5e-324, -5e-324] };
  expect(faultsOfCase({ input, options: { maxAngle: 100, maxSteinerPoints: 0 } })).toEqual([]);
});

test('a fine zone that the budget hides from the search', () => {
  const input = { points: [7, 4, 4, 7, 1, 4, 3.9999999999999996, 1], segments: [0, 3, 0, 2, 3, 2] };
  const size = (x, y) => (Math.hypot(x - 6.208, y - 5.296) < 1.8 ? 0.9 : 12);
  expect(faultsOfCase({ input, options: { minAngle: 0, maxSteinerPoints: 8, size } })).toEqual([]);
});

test('no size grows from a feature below precision', () => {
  const input = {
    points: [
      0, 4, -1e-323, 4.000000000000002, 5e-324, 4.000000000000001, 1e-323, 3.9999999999999982, -2, -2, 10, -2, 10, 10,
      -2, 10,
    ],
    segments: [0, 1, 2, 3],
  };
  const options = { convexHull: true, minAngle: 5, placement: 'frontal', maxSteinerPoints: 9 };
  expect(faultsOfCase({ input, options })).toEqual([]);
});

test('sizes from a channel along an axis do not depend on the scale', () => {
  const points = [0.12, 0, 0, 0, 0.112, 0, 0.012, 0, 0.02, 0, 2, 2, 2, 4, 0, 0, 8, 0, 8, 8, 0, 8];
  const input = { points, segments: [5, 6, 7, 8, 8, 9, 9, 10, 10, 7] };
  const options = { maxEdgeLength: 7, queue: fifoQueue, maxSteinerPoints: 36, growth: 0.3 };
  expect(faultsOfCase({ input, options })).toEqual([]);
});

test('a point lies on a segment although another, a little farther off, hides it', () => {
  // prettier-ignore
  const points = [
    -1.1938039141524937, 4.788085977263284, -0.48384379119935983, 1.940591452551884, -1.4515313735980064, 5.821774357655979,
    -0.48360056523179706, 1.9416827092260687, -1.1925136640426288, 4.782911066723145, -0.48408701716687386, 1.9395001958779172,
    0, 0, 7.762365810207972, 1.9353751647973418, 5.82699064541063, 9.697740975005313, -1.9353751647973418, 7.762365810207972,
  ];
  expect(
    faultsOfCase({ input: { points, segments: [0, 1, 2, 3, 4, 5, 6, 7, 7, 8, 8, 9, 9, 6] }, options: {} }),
  ).toEqual([]);
});

test('a length is read inside a triangle that is one rounding step high', () => {
  const input = { points: [0, 2.825, 5e-324, 2.825, 0, 2.8249999999999997] };
  const maxEdgeLength = (x, y) => (Math.hypot(x, y - 2.825) < 2.2e-17 ? 6.7e-17 : 8.9e-16);
  expect(faultsOfCase({ input, options: { placement: 'frontal', maxSteinerPoints: 0, maxEdgeLength } })).toEqual([]);
});

test('smoothing beyond a segment can make a triangle conform', () => {
  const input = {
    polygons: [
      [
        [
          [-6, 6],
          [0, 2],
          [-2, 0],
          [-4, 6],
          [0, 0],
          [0, 4],
        ],
      ],
      [
        [
          [-2, 1],
          [-4, 1],
          [-4, 3],
          [-2, 3],
          [-2, 1],
          [0, 6],
        ],
        [
          [-6.4514522925981375, 4.383556102388615],
          [-5.64759682681929, 5.968125177774523],
          [-4.497957337970344, 6.9553726856043525],
          [-2.7005649484218637, 5.890473371699394],
          [-1.1216765325792668, 4.218762048262562],
          [-1.302638669220404, 2.1080253699599165],
          [-2.7503029630489166, 1.2205660551728856],
          [-4.7901815849415375, 0.36004445889155434],
          [-7.226229792594487, 2.2807138172447745],
        ],
      ],
    ],
  };
  const options = {
    convexHull: true,
    minAngle: 0,
    queue: fifoQueue,
    conforming: true,
    maxSteinerPoints: 27,
    growth: 0.3,
  };
  expect(faultsOfCase({ input, options })).toEqual([]);
});

test('segments that cross at a vertex, to within rounding, make no twin of it', () => {
  const input = {
    polygons: [
      [
        [
          [2.7569573867494195, 3.0658091864380292, 2.7569573867494195],
          [4.415032531859503, 4.184194993379522, 4.415032531859503],
          [3.296646724918009, 5.8422701384896065, 3.296646724918009],
          [1.638571579807926, 4.7238843315481125, 1.638571579807926],
        ],
      ],
      [
        [
          [-0.5591929034707469, 0.8290375725550416, -0.5591929034707469],
          [1.0988822416393362, 1.9474233794965354, 1.0988822416393362],
          [-0.019503565302157355, 3.6054985246066185, -0.019503565302157355],
          [-1.6775787104122406, 2.487112717665125, -1.6775787104122406],
        ],
      ],
      [
        [
          [-0.5591929034707469, 0.8290375725550416, -0.5591929034707469],
          [1.0988822416393362, 1.9474233794965354, 1.0988822416393362],
          [-0.019503565302157355, 3.6054985246066185, -0.019503565302157355],
          [-1.6775787104122406, 2.487112717665125, -1.6775787104122406],
        ],
      ],
    ],
    regions: [
      {
        polygon: [
          [
            [3.3161502902201665, 2.2367716138829876],
            [4.97422543533025, 3.355157420824481],
            [3.8558396283887557, 5.0132325659345645],
            [2.1977644832786725, 3.894846758993071],
            [3.3161502902201665, 2.2367716138829876],
            [0, 0],
          ],
        ],
        label: 7,
      },
      {
        polygon: [
          [
            [2.7569573867494195, 3.0658091864380292],
            [6.073107676969586, 5.302580800321017],
            [3.8363360630865984, 8.618731090541182],
            [0.5201857728664319, 6.381959476658196],
          ],
        ],
        label: 7,
      },
    ],
    polygonLabels: [20, 19, 18],
  };
  const options = { maxSteinerPoints: 100 };
  expect(faultsOfRegions({ input, options })).toEqual([]);
});
