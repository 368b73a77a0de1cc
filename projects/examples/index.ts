import { type Study, type StudyInput, studySchema } from '../../engine/study/study.ts';
import { InputError } from '../input-error.ts';
import { channels } from './channels.ts';
import { fiveSpot } from './five-spot.ts';
import { tracerTest } from './tracer-test.ts';
import { twoWell } from './two-well.ts';
import { underrun } from './underrun.ts';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly description: string;
}

const CATALOGUE: readonly (Example & { readonly build: () => StudyInput })[] = [
  {
    name: 'two-well',
    title: 'Two-well waterflood',
    description:
      "Terekhov and Vassilevski's benchmark: water fingers through viscous oil in anisotropic rock. " +
      'The saturation curves, porosity and initial state are stand-ins, as the paper gives no numbers for them.',
    build: twoWell,
  },
  {
    name: 'five-spot',
    title: 'Layered five-spot',
    description:
      'One injector amid four producers in six layers. Water races through a thief zone and leaves the tight layers behind.',
    build: fiveSpot,
  },
  {
    name: 'channels',
    title: 'Channelled field',
    description:
      'Meandering sands across a dipping, arched reservoir. Three injectors push water up the channels to four producers.',
    build: channels,
  },
  {
    name: 'underrun',
    title: 'Gravity underrun on an octree',
    description:
      'Water sinks and runs along the base of a thick sand. The grid refines around the front in all three directions, and coarsens behind it.',
    build: underrun,
  },
  {
    name: 'tracer-test',
    title: 'Inter-well tracer test',
    description:
      'A slug in each of two injectors shows that a streak takes water to the far producer first, while seawater displaces the brine.',
    build: tracerTest,
  },
];

export const EXAMPLES: readonly Example[] = CATALOGUE.map(({ name, title, description }) => ({
  name,
  title,
  description,
}));

export function exampleStudy(name: string): Study {
  const example = CATALOGUE.find((entry) => entry.name === name);
  if (!example) {
    const names = CATALOGUE.map((entry) => entry.name).join(', ');
    throw new InputError(`There is no example named "${name}". The examples are ${names}.`);
  }
  return studySchema.parse({ title: example.title, ...example.build() });
}
