export const FONT = "'Inter Variable', system-ui, sans-serif";

/** Each colour is also a CSS variable of the same name. */
const light = {
  backdrop: '#f5f6f8',
  panel: '#ffffff',
  raised: '#ffffff',
  stage: '#eef1f5',
  border: '#dfe3e9',
  hover: '#eceff3',
  text: '#1b2430',
  muted: '#5b6675',
  accent: '#1f62c9',
  accentHover: '#3574d6',
  selected: '#e4edfb',
  success: '#187a45',
  warning: '#946200',
  danger: '#c22f3a',
  oil: '#1e8e4e',
  water: '#2a72d8',
  injection: '#8a55c9',
  producer: '#c8372d',
  injector: '#173f8f',
};

export type Palette = typeof light;

const dark: Palette = {
  backdrop: '#14181e',
  panel: '#1a1f27',
  raised: '#242b35',
  stage: '#0f1217',
  border: '#2c343f',
  hover: '#252c36',
  text: '#e3e8ef',
  muted: '#98a3b3',
  accent: '#6ba6f8',
  accentHover: '#8abafa',
  selected: '#213350',
  success: '#57c78a',
  warning: '#e3b341',
  danger: '#f47b83',
  oil: '#4cc483',
  water: '#5ea2f7',
  injection: '#b792ec',
  producer: '#ff7a6b',
  injector: '#a8d0ff',
};

export const PALETTES = { light, dark };

/** For curves that differ only in whose they are. They read on either theme. */
export const SERIES_COLOURS: readonly `#${string}`[] = [
  '#3f83e0',
  '#e8862e',
  '#2ea876',
  '#dd5568',
  '#9a6fd8',
  '#25a9c0',
  '#bd9b1f',
  '#d470b8',
  '#7f9a35',
  '#8792a3',
  '#a9714b',
  '#6a6fe6',
];
