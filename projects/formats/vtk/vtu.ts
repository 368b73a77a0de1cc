/** VTK's XML format for unstructured grids, with its arrays compressed and appended. */
import { endianness } from 'node:os';
import { deflateSync } from 'node:zlib';

type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

/** An array that is ready to be written, as often as it is needed. */
export interface PackedArray {
  readonly attributes: string;
  readonly bytes: Buffer;
}

export interface Hexahedra {
  readonly pointCount: number;
  readonly cellCount: number;
  readonly points: PackedArray;
  readonly cells: readonly PackedArray[];
}

const HEXAHEDRON = 12;
const BLOCK = 2 ** 20;

/** The sizes of the blocks come first: their number, a whole one's, the last's, then each as compressed. */
export function attribute(text: string): string {
  // XML has no way to write the other control characters.
  const escaped = text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
  return escaped.replace(/\p{Cc}/gu, ' ');
}

export function pack(name: string, values: Numbers, components = 1): PackedArray {
  const raw = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  const blocks = Array.from({ length: Math.ceil(raw.length / BLOCK) }, (_, n) =>
    deflateSync(raw.subarray(n * BLOCK, (n + 1) * BLOCK), { level: 1 }),
  );
  const sizes = [blocks.length, BLOCK, raw.length % BLOCK, ...blocks.map(({ length }) => length)];
  const type = values.constructor.name.replace('Array', '').replace('Uint', 'UInt');
  return {
    attributes: `type="${type}" Name="${attribute(name)}" NumberOfComponents="${components}"`,
    bytes: Buffer.concat([Buffer.from(Uint32Array.from(sizes).buffer), ...blocks]),
  };
}

/** `corners` has eight points for each cell, in VTK's order. */
export function packHexahedra(points: Float64Array, corners: Int32Array): Hexahedra {
  const cellCount = corners.length / 8;
  return {
    pointCount: points.length / 3,
    cellCount,
    points: pack('Points', points, 3),
    cells: [
      pack('connectivity', corners),
      pack(
        'offsets',
        new Int32Array(cellCount).map((_, cell) => 8 * (cell + 1)),
      ),
      pack('types', new Uint8Array(cellCount).fill(HEXAHEDRON)),
    ],
  };
}

/** Text is stored as its bytes, so no character of it can be taken for markup. */
function textArray(name: string, text: string): string {
  const bytes = [...Buffer.from(text.replaceAll('\0', '')), 0].join(' ');
  return `<Array type="String" Name="${name}" NumberOfTuples="1" format="ascii">${bytes}</Array>`;
}

/** The parts of a file, in order. */
export function vtuFile(
  { pointCount, cellCount, points, cells }: Hexahedra,
  fields: readonly PackedArray[],
  time: number,
  texts: Record<string, string>,
): (string | Buffer)[] {
  const data: Buffer[] = [];
  let offset = 0;
  const declare = ({ attributes, bytes }: PackedArray): string => {
    data.push(bytes);
    offset += bytes.length;
    return `<DataArray ${attributes} format="appended" offset="${offset - bytes.length}"/>`;
  };
  const order = endianness() === 'LE' ? 'LittleEndian' : 'BigEndian';
  const head = [
    '<?xml version="1.0"?>',
    `<VTKFile type="UnstructuredGrid" version="1.0" byte_order="${order}" header_type="UInt32" compressor="vtkZLibDataCompressor">`,
    '<UnstructuredGrid>',
    '<FieldData>',
    `<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>`,
    ...Object.entries(texts).map(([name, text]) => textArray(name, text)),
    '</FieldData>',
    `<Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">`,
    ...['<Points>', declare(points), '</Points>'],
    ...['<Cells>', ...cells.map(declare), '</Cells>'],
    ...['<CellData>', ...fields.map(declare), '</CellData>'],
    '</Piece>',
    '</UnstructuredGrid>',
    '<AppendedData encoding="raw">_',
  ];
  return [head.join('\n'), ...data, '\n</AppendedData>\n</VTKFile>\n'];
}
