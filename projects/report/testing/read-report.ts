import { simulate } from '../../../engine/flow/simulate.ts';
import { RunRecorder } from '../run-recorder.ts';

export function reportOfRun(study, name = 'Base') {
  const recorder = new RunRecorder({ name, study, warnings: [] });
  Array.from(recorder.follow(simulate(study, { threads: 1 })));
  return recorder.report();
}

/** What a reader sees, with a bar wherever there are tags. */
export function textOf(html) {
  return html
    .replace(/<style>.*?<\/style>/s, '')
    .replace(/(<[^>]*>)+/g, '|')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replaceAll('\u00A0', ' ');
}

export function chapterOf(html, id) {
  return textOf(new RegExp(`<section id="${id}">.*?</section>`, 's').exec(html)[0]);
}

/** The names of all tags and attributes. */
export function vocabularyOf(html) {
  const tags = [...html.matchAll(/<([^\s>/!]+)([^>]*)>/g)];
  const attributes = (text) => text.replace(/="[^"]*"/g, '').split(' ');
  return new Set(tags.flatMap(([, tag, rest]) => [tag, ...attributes(rest)]));
}
