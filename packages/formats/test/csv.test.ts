import { readCsv } from '@meshwright/formats';
import { expect, test } from 'vitest';
import { failure } from './support.js';

const points = Float64Array.of(1.5, -2, 3000.25, 4);
const heights = Float64Array.of(10, 20.5);

test.each([
  ['no header', '1.5,-2,10\n3000.25,4,20.5'],
  ['spaces after commas', '1.5, -2, 10\n3000.25, 4, 20.5'],
  ['a header', 'x,y,z\n1.5,-2,10\n3000.25,4,20.5'],
  ['any order and case', 'Elevation,LAT,Lon\n10,-2,1.5\n20.5,4,3000.25'],
  ['units and prefixes', 'POINT_X,yCoord,Height (m)\n1.5,-2,10\n3000.25,4,20.5'],
  ['units among spaces', 'Easting (m)  Northing (m)  Z [m]\n 1.5  -2  10\n3000.25 4 20.5'],
  ['row numbers and names', 'id,name,x,y,z\n1,A,1.5,-2,10\n2,B,3000.25,4,20.5'],
  ['an unnamed index', ',y,x,z\n0,-2,1.5,10\n1,4,3000.25,20.5'],
  ['a column named #', '#,y,x,z\n0,-2,1.5,10\n1,4,3000.25,20.5'],
  ['names and no header', 'A,1.5,-2,10\nWell #2,3000.25,4,20.5'],
  ['a title', 'Survey of 3 May 2024, sheet 2\n\nx,y,z\n1.5,-2,10\n3000.25,4,20.5'],
  ['a title of numbers', 'Survey,2024,7\ny,x,z\n-2,1.5,10\n4,3000.25,20.5'],
  ['a title that mentions x and y', 'Points as y and x\n1.5 -2 10\n3000.25 4 20.5'],
  ['a title and no header', 'Survey 2024\n1.5,-2,10\n3000.25,4,20.5'],
  ['a count', '2\n1.5 -2 10\n3000.25 4 20.5'],
  ['a header in a comment', '# y x z\n-2 1.5 10\n4 3000.25 20.5'],
  ['a header after slashes', '//Y,X,Z\n-2,1.5,10\n4,3000.25,20.5'],
  ['a repeated header', 'x,y,z\n1.5,-2,10\n\uFEFFx,y,z\n3000.25,4,20.5'],
  ['quotes', '"x", "y","z","note"\n"1.5" ,"-2", "10","a, ""b""\n\n7,8"\n3000.25,4,20.5,6" pipe'],
  ['empty rows and cells', ',,\nx,y,z,,\n,,,\n1.5,-2,10,,\n"",""\n3000.25,4,20.5,\n'],
  ['semicolons and decimal commas', 'x;y;z\n1,5;-2;10\n3000,25;4;20,5'],
  ['the same with no header', '1,5;-2;10\n3000,25;4;20,5'],
  ['spaces and decimal commas', '1,5 -2 10\n3000,25 4 20,5'],
  ['quoted decimal commas', '"1,5",-2,10\n"3000,25",4,"20,5"'],
  ['grouped thousands', 'x;y;z\n1,5;-2;10\n3.000,25;4;20,5'],
  ['thousands with commas', 'x,y,z\n1.5,-2,10\n"3,000.25",4,20.5'],
  ['a declared delimiter', 'sep=|\nx|y|z\n1.5|-2|10\n3000.25|4|20.5'],
  ['ragged tabs', 'x\ty\tz\n1.5\t\t-2\t10\n3000.25\t4\t\t20.5'],
  ['empty cells among tabs', 'note\tx\ty\tz\na\t1.5\t-2\t10\n\t3000.25\t4\t20.5'],
  ['inch marks', 'x,y,z,note\n1.5,-2,10,pipe 6 "dia\n3000.25,4,20.5,pipe 8 "dia'],
  ['inch marks among spaces', '1.5 -2 10 six "dia\n3000.25 4 20.5 eight "dia'],
  ['a # in a second column', 'id,name,x,y,z\n1,#A,1.5,-2,10\n2,#B,3000.25,4,20.5'],
  ["R's write.table", '"y" "x" "z"\n"1" -2 1.5 10\n"7" 4 3000.25 20.5'],
  ['the same with commas', '"x","y","z"\n"a",1.5,-2,10\n"b",3000.25,4,20.5'],
  ['a row of units', 'x,y,z\nm,m,ft\n1.5,-2,10\n3000.25,4,20.5'],
  [
    'units of a data server',
    'station,latitude,longitude,altitude\n,degrees_north,degrees_east,m\nA,-2,1.5,10\nB,4,3000.25,20.5',
  ],
  ['units in brackets', 'X Y Z\n[m] [m] [m]\n1.5 -2 10\n3000.25 4 20.5'],
  ["a surveyor's letters", 'P,N,E,Z,D\n1,-2,1.5,10,100\n2,4,3000.25,20.5,200'],
  ['Fortran numbers', '.15D1 -2. 1D1\n3.00025E+03 +4 20.5'],
])('reads %s', (_, text) => {
  expect(readCsv(text)).toMatchObject({ input: { points, attributes: heights }, warnings: [] });
});

test('decimal commas between spaces are not taken for cells with grouped thousands', () => {
  expect([...readCsv('1,5 200,5\n2,5 300,5').input.points]).toEqual([1.5, 200.5, 2.5, 300.5]);
});

test('the height comes first among the attributes', () => {
  expect([...readCsv('temp,x,y,z\n7,0,0,1\n8,1,1,2').input.attributes]).toEqual([1, 7, 2, 8]);
});

test('a later row settles what a comma before three digits means', () => {
  const rows = '1,250\t2\n'.repeat(200);
  expect(readCsv(`${rows}0,5\t2`).input.points[0]).toBe(1.25);
  expect(readCsv(`${rows}0.5\t2`).input.points[0]).toBe(1250);
  expect(readCsv(rows, { decimalMark: ',' }).input.points[0]).toBe(1.25);
  expect(readCsv(rows, { decimalMark: '.' }).input.points[0]).toBe(1250);
  expect(readCsv('1,250;2').input.points[0]).toBe(1.25);
});

test('the caller can choose the columns', () => {
  const text = 'x,y,lon,lat,t\n0,0,1.5,-2,10\n0,0,3000.25,4,20.5';
  expect(readCsv(text, { columns: ['LON', 'lat', 5] }).input).toEqual({ points, attributes: heights });
  expect(failure(() => readCsv(text, { columns: ['lon', 'q'] })).message).toMatch(/line 1: there is no column "q"/);
  expect(failure(() => readCsv(text, { columns: ['lon'] })).code).toBe('invalid-option');
  expect(failure(() => readCsv(text, { decimalMark: ';' })).code).toBe('invalid-option');
});

test.each([
  ['u,v\n1.5,-2\n3000.25,4', 'guessed-columns', /line 1: .*"u" was taken as x/],
  ['x,y,t\n1.5,-2,\n3000.25,4,7', 'ignored-column', /line 2: column "t"/],
  ['x,y,z\n1.5,-2,\n3000.25,4,', 'ignored-column', /line 2: column "z"/],
  ['name,x,y\na,1.5,-2\n#2,3000.25,4', 'guessed-row', /line 3: "#2" was read as a name/],
  ['name,x,y\n#1,1.5,-2\nb,3000.25,4', 'guessed-row', /line 2: "#1"/],
  ['name,x,y\n#1,1.5,-2\n#2,3000.25,4', 'guessed-row', /line 2: "#1"/],
  ['#1 1.5 -2\n#2 3000.25 4', 'guessed-row', /line 1: "#1"/],
  ['x,y\n1.5,-2\n#7,7\n# 8,8\n3000.25,4', 'ignored-row', /line 3: left out a point that stands in a comment/],
  ['x,y,note\n1.5,-2,"\n7,7,"\n3000.25,4,', 'ignored-row', /line 2: a quote opens here and takes in rows/],
  ['"V1" "V2"\n"1" 1.5 -2\n"2" 3000.25 4', 'guessed-columns', /"V1" was taken as x/],
  ['name,x,y\na,1.5,-2\nb,3000.25,4\nTotal,3001.75,2', 'ignored-row', /line 4: .*totals/],
])('warns of %j', (text, code, message) => {
  const { input, warnings } = readCsv(text);
  expect(input).toEqual({ points });
  expect(warnings).toEqual([{ code, message: expect.stringMatching(message) }]);
});

test('warns of a last column that has few numbers', () => {
  expect(readCsv('0,0,5\n1,0,\n0,1,').warnings[0].message).toMatch(/line 2: column 3 has no number/);
});

test('warns if x looks like row numbers', () => {
  expect(readCsv('1,5,6\n2,7,1\n3,2,2\n4,0,9').warnings[0].code).toBe('guessed-columns');
});

test.each([
  ['', /line 1: the file is empty/],
  ['x,y\n', /line 1: found no points/],
  ['1\n2\n3', /line 1: found no points/],
  ['x,y\n1,2\n3', /line 3: column "y" has no value/],
  ['x,y,z\n1,2,3\n4,5,\n', /line 3: column "z" has no value/],
  ['x,y\n#N/A,2\n1,2', /line 2: column "x" must be a finite number, not "#N\/A"/],
  ['x,y\n1,1e999', /line 2: column "y" must be a finite/],
  ['NaN,2,3\n4,5,6\n7,8,9', /line 1: column 1 must be a finite number, not "NaN"/],
  [',2,3\n4,5,6\n7,8,9', /line 1: column 1 has no value/],
  ['oops,2\n4,5', /line 1: the row is neither a header nor a point/],
  [',2\n4,5', /line 1: the row is neither/],
  ['1 2 3\n4 5', /line 2: column 3 has no value/],
  ['1 2\n4 5 6\n7 8', /line 2: the row has 3 cells, but line 1 has 2/],
  ['x y t\n1 2 3\n4 5\n', /line 3: the row has 2 cells/],
  ['id\tx\ty\tt\n1\t2\t3\t4\n2\t\t5\t6', /line 3: column "x" has no value/],
  ['x,y\n1,5,2,5', /line 2: .*Decimal commas need quotes/],
  ['x;y\n1,5;2\n2.5;3', /line 3: "2.5" has another decimal mark than "1,5" on line 2/],
  ['x,y\n"1,234",2', /line 2: the comma in "1,234" may mark decimals or thousands/],
  ['x,y,lon,lat\n1,2,3,4', /line 1: both "x" and "lon" could be x/],
  ['lat,other\n1,2', /line 1: no column is named x/],
  ['x,y,n\n1,2,"open\n3,4,b', /line 2: a quote opens here/],
  ['NCOLS 2\nNROWS 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4', /line 1: this is an ESRI ASCII grid/],
  ['north: 2\nsouth: 0\neast: 2\nwest: 0\nrows: 2\ncols: 2\n1 2\n3 4', /line 1: this is a GRASS ASCII grid/],
  ['DSAA\n2 2\n0 1\n0 1\n1 4\n1 2\n3 4', /line 1: this is a Surfer grid/],
  ['"x","y"\n"1","2","3"', /line 2: the row has 3 cells/],
  ['3\n1 2\n3 4', /line 1: .*it is 3 and 2 follow/],
])('refuses %j', (text, message) => {
  expect(failure(() => readCsv(text, { fileName: 'a.csv' })).message).toMatch(
    new RegExp(`^a\\.csv, ${message.source}`),
  );
});
