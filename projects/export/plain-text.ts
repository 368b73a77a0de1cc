import { studyToJson } from '../formats/study-json.ts';
import { summaryHeader, summaryRow } from '../formats/summary-csv.ts';
import type { StartWriter } from './writer.ts';

export const startCsv: StartWriter = (study, { files, name }) => {
  const lines = [summaryHeader(study)];
  return {
    add({ step, summary }) {
      if (step > 0) lines.push(summaryRow(summary, study.units));
    },
    finish() {
      const text = lines.join('');
      // Without the mark, Excel takes the letters of a name for those of its own code page.
      files.append(name, /\P{ASCII}/u.test(lines[0]) ? '\uFEFF' : '', text);
    },
  };
};

export const startJson: StartWriter = (study, { files, name }) => {
  files.append(name, studyToJson(study));
  return {};
};
