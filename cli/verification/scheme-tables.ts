/** The tables at the end of docs/schemes.md, from the catalogues. */
import { MESH_FAMILIES, SCHEMES } from '../../engine/schemes/catalogue.ts';
import { table } from './markdown.ts';

const MARK = '<!-- `node scripts/document-schemes.ts` writes all that follows. -->';

const code = (name: string): string => `\`${name}\``;

export function withSchemeTables(page: string): string {
  const kinds = SCHEMES.map(({ name, title, paper }) => [code(name), title, paper]);
  const abilities = SCHEMES.map((scheme) => [
    code(scheme.name),
    `${scheme.dimension === 'both' ? '2D, 3D' : `${scheme.dimension}D`}: ${scheme.cells}`,
    scheme.unknowns,
    scheme.linear ? 'yes' : 'no',
    scheme.promises.join(', '),
    scheme.supports.map(code).join(' '),
  ]);
  const families = MESH_FAMILIES.map((f) => [code(f.name), `${f.dimension}D`, f.title]);
  const parts = [
    page.slice(0, page.indexOf(MARK)) + MARK,
    '## The schemes',
    table([['Scheme', 'What it is', 'Paper'], ...kinds], false),
    'Every scheme takes steady diffusion with sources and Dirichlet boundaries. The last column has what else it takes.',
    table([['Scheme', 'Cells', 'Unknowns', 'Linear', 'Promises', 'Takes'], ...abilities], false),
    '## The families of meshes',
    table([['Family', 'In', 'Cells'], ...families], false),
  ];
  return `${parts.join('\n\n')}\n`;
}
