/** The full set's results as a page of Markdown, with a picture for each scheme. */
import type { Scheme } from '../../engine/schemes/scheme.ts';
import type { TestResult } from '../../engine/schemes/verification/run.ts';
import { RULES } from '../../engine/schemes/verification/verdicts.ts';
import { escaped, table } from './markdown.ts';
import { convergencePlots } from './plots.ts';
import { countOf, resultNotes, resultRows, VERDICT_WORDS } from './tables.ts';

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

function overview(all: readonly SchemeResults[]): string {
  const rows = all.map(({ scheme, results }) => [
    `[\`${scheme.name}\`](#${scheme.name})`,
    ...(['pass', 'deviation', 'miss'] as const).map((v) => String(countOf(results, v))),
    scheme.paper,
  ]);
  return table([['Scheme', 'Tests passed', 'Stated deviations', 'Missed', 'Paper'], ...rows]);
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
      escaped(`${scheme.title}. ${scheme.paper}.`),
      ...(plots ? [`![The convergence of ${scheme.name}](${path})`] : []),
      ...results.flatMap(testSection),
    ];
  });
  return { page: `${[INTRODUCTION, overview(all), ...sections].join('\n\n')}\n`, pictures };
}
