/** The full set's results as a page of Markdown, with a picture for each scheme. */
import { FEATURES, type Scheme } from '../../engine/schemes/scheme.ts';
import type { TestResult } from '../../engine/schemes/verification/run.ts';
import { RULES } from '../../engine/schemes/verification/verdicts.ts';
import { convergencePlots } from './plots.ts';
import { aligned, countOf, resultNotes, resultRows, VERDICT_WORDS } from './tables.ts';

export const PLOT_FOLDER = 'verification';

export interface SchemeResults {
  readonly scheme: Scheme;
  readonly results: readonly TestResult[];
}

const INTRODUCTION = `# Verification

Every scheme of [the library](schemes.md) beside the figures of its paper. \`octoflood verify --full\` writes this page.

${RULES.map((rule) => `- ${rule}`).join('\n')}

Orders are least-squares fits over the levels shown. In the plots, solid lines are ours and dashed ones the paper's; the
horizontal axis is the logarithm of the mesh size, labelled with the number of cells.`;

function escaped(text: string): string {
  return text.replace(/[*|]|<(?=[a-z/])/gi, '\\$&');
}

function table(rows: readonly string[][]): string {
  const trimmed = rows.map((row) => row.map((cell) => escaped(cell.trim())));
  const [heading, ...body] = aligned(trimmed);
  const rule = heading.map(({ length }, n) =>
    (n > 0 && n < heading.length - 1 ? ':' : '-').padStart(length, '-'),
  );
  return [heading, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function overview(all: readonly SchemeResults[]): string {
  const rows = all.map(({ scheme, results }) => [
    `[\`${scheme.name}\`](#${scheme.name})`,
    ...(['pass', 'deviation', 'miss'] as const).map((v) => String(countOf(results, v))),
    scheme.paper,
  ]);
  return table([['Scheme', 'Tests passed', 'Stated deviations', 'Missed', 'Paper'], ...rows]);
}

function describe(scheme: Scheme): string {
  const takes = ['Dirichlet boundaries', ...scheme.supports.map((feature) => FEATURES[feature])];
  return [
    `${scheme.title.replace(/\.$/, '')} (${scheme.paper}).`,
    `${scheme.linear ? 'Linear' : 'Nonlinear'}, in ${scheme.dimension === 'both' ? '2D and 3D' : `${scheme.dimension}D`} on ${scheme.cells},`,
    `with unknowns at the ${scheme.unknowns}.`,
    `It promises ${scheme.promises.join(', ')}. It takes ${takes.join(', ')}.`,
  ].join(' ');
}

function testSection(result: TestResult): string[] {
  const { test, verdict, measurements } = result;
  return [
    `### ${escaped(test.title)}`,
    `${escaped(test.source)}: **${VERDICT_WORDS[verdict]}**.`,
    ...(measurements.length > 0 ? [table(resultRows(result))] : []),
    ...resultNotes(result).map(escaped),
  ];
}

/** The page, and its pictures by their paths from it. */
export function verificationReport(all: readonly SchemeResults[]): {
  page: string;
  pictures: Map<string, string>;
} {
  const pictures = new Map<string, string>();
  const sections = all.flatMap(({ scheme, results }) => {
    const [path, plots] = [`${PLOT_FOLDER}/${scheme.name}.svg`, convergencePlots(results)];
    if (plots) pictures.set(path, plots);
    return [
      `## ${scheme.name}`,
      escaped(describe(scheme)),
      ...(plots ? [`![The convergence of ${scheme.name}](${path})`] : []),
      ...results.flatMap(testSection),
    ];
  });
  return { page: `${[INTRODUCTION, overview(all), ...sections].join('\n\n')}\n`, pictures };
}
