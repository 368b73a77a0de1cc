/** A study report: one HTML file that needs no other, and has no script. */
import type { Chapter } from './html/blocks.ts';
import { h, type Markup } from './html/markup.ts';
import { STYLE } from './html/style.ts';
import { caseChapter } from './sections/case.ts';
import { comparisonChapter } from './sections/comparison.ts';
import { ensembleChapter } from './sections/ensemble.ts';
import { summaryChapter } from './sections/summary.ts';
import { caveatsOf } from './standing.ts';
import type { Subject } from './subject.ts';

export interface StudyReport {
  readonly html: string;
  /** What it says of results that are missing, partial or out of date. */
  readonly notes: readonly string[];
}

/** Has the browser refuse whatever the file does not hold itself. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const UNIT_NAMES = { metric: 'metric', field: 'field', lab: 'laboratory', si: 'SI' };
const moment = new Intl.DateTimeFormat('en-GB', {
  dateStyle: 'long',
  timeStyle: 'short',
  timeZone: 'UTC',
});

function heading({ title, writtenAt, units }: Subject, chapters: readonly Chapter[]): Markup {
  const links = chapters.map(({ id, title }) => h('li', {}, h('a', { href: `#${id}` }, title)));
  return h(
    'header',
    {},
    h('p', {}, 'Waterflood study'),
    h('h1', {}, title),
    h(
      'p',
      {},
      `Written by Octoflood on ${moment.format(writtenAt)} UTC, in ${UNIT_NAMES[units]} units.`,
    ),
    h('nav', { 'aria-label': 'Contents' }, h('ol', {}, links)),
  );
}

export function studyReport(given: Subject): StudyReport {
  const subject = { ...given, title: given.title.trim() || 'Untitled study' };
  const chapters = [
    summaryChapter(subject),
    comparisonChapter(subject) ?? [],
    subject.ensembles.map((ensemble, place) => ensembleChapter(subject, ensemble, place)),
    subject.cases.map((entry) => caseChapter(subject, entry)),
  ].flat();
  const head = [
    h('meta', { charset: 'utf-8' }),
    h('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('title', {}, subject.title),
    h('style', {}, { html: STYLE }),
  ];
  const sections = chapters.map(({ id, title, content }) =>
    h('section', { id }, h('h2', {}, title), content),
  );
  const page = h(
    'html',
    { lang: 'en' },
    h('head', {}, head),
    h('body', {}, heading(subject, chapters), h('main', {}, sections)),
  );
  return {
    html: `<!doctype html>\n${page.html}\n`,
    notes: caveatsOf(subject),
  };
}
