/** HTML and SVG that are built and never pasted together, so that a string can only ever be text. */

export interface Markup {
  readonly html: string;
}

export type Content = Markup | string | false | undefined | readonly Content[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const EMPTY_ELEMENTS = new Set(['meta']);
/** A parser would drop or mend these, and those that set a direction would turn a number around. */
const UNPRINTABLE =
  /(?![\n\t])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u202A-\u202E\u2066-\u2069]/gu;

function escapeText(text: string): string {
  return text
    .replace(UNPRINTABLE, '\uFFFD')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function isEmpty(content: Content): boolean {
  return !content || (Array.isArray(content) && content.every(isEmpty));
}

function serialise(content: Content): string {
  if (!content) return '';
  if (typeof content === 'string') return escapeText(content);
  return 'html' in content ? content.html : content.map(serialise).join('');
}

/** Tags and the names of attributes are the code's own. A number is a length on a drawing. */
export function h(tag: string, attributes: Attributes, ...content: Content[]): Markup {
  const given = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined) return '';
    return ` ${name}="${typeof value === 'number' ? rounded(value) : escapeText(value)}"`;
  });
  const start = `<${tag}${given.join('')}>`;
  return { html: EMPTY_ELEMENTS.has(tag) ? start : `${start}${serialise(content)}</${tag}>` };
}

export type Point = readonly [x: number, y: number];

function rounded(length: number): number {
  return Math.round(10 * length) / 10;
}

/** An SVG path. Through one point alone it is a dot, as the style sheet rounds the ends of lines. */
export function pathThrough(points: readonly Point[]): string {
  if (points.length === 0) return '';
  const places = points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`);
  return `M${places.join(' ')}${points.length === 1 ? 'h0' : ''}`;
}
