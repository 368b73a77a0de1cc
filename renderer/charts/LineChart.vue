<script setup lang="ts">
import { shallowRef, useTemplateRef, watch } from 'vue';
import type { ChartData, Curve } from '../../projects/display/chart-data.ts';
import { nearestIndex } from '../common/nearest.ts';
import { useThemeStore } from '../theme/theme-store.ts';
import { chartOption } from './chart-option.ts';
import { chartPicture } from './chart-picture.ts';
import { PLOT_MARGINS } from './themed.ts';
import { useChart } from './use-chart.ts';

/** `cursor` and `pick` are indices of the data's points. */
const { data, cursor } = defineProps<{ data: ChartData; cursor: number | undefined }>();
const emit = defineEmits<{ pick: [index: number] }>();
const theme = useThemeStore();
/** The names that have been switched off in the legend are false. */
let legend: Partial<Record<string, boolean>> = {};
/** In per cent of the whole axis. */
const zoom = shallowRef({ start: 0, end: 100 });

const isShown = ({ name, origin = name, scattered }: Curve): boolean =>
  legend[name] !== false && !(scattered && legend[origin] === false);
/** The cursor is a line over the canvas, so that moving it redraws no curve. In pixels. */
const cursorLeft = shallowRef<number>();

const { drawn, redrawSoon } = useChart(useTemplateRef('element'), {
  listen(chart) {
    chart.getZr().on('click', ({ offsetX, offsetY }) => {
      pickAt([offsetX, offsetY]);
    });
    chart.getZr().on('dblclick', resetZoom);
    chart.on('datazoom', (event) => {
      type Range = typeof zoom.value;
      const { start, end } = (event as { batch?: Range[] }).batch?.[0] ?? (event as Range);
      zoom.value = { start, end };
      placeCursor();
    });
    chart.on('legendselectchanged', (event) => {
      legend = (event as { selected: typeof legend }).selected;
      redrawSoon();
    });
  },
  draw(chart) {
    chart.setOption(chartOption(data, theme.palette, isShown), { replaceMerge: ['series'] });
  },
  laidOut: placeCursor,
});

function placeCursor(): void {
  const [chart, x] = [drawn(), cursor === undefined ? undefined : data.x.at(cursor)];
  if (!chart || x === undefined) {
    cursorLeft.value = undefined;
    return;
  }
  const left = chart.convertToPixel({ xAxisIndex: 0 }, x);
  const middle = chart.getHeight() / 2;
  const isInView = [left - 1, left + 1].some((near) => chart.containPixel('grid', [near, middle]));
  cursorLeft.value = isInView ? Math.round(left) : undefined;
}

function pickAt(pixel: number[]): void {
  const chart = drawn();
  if (!chart?.containPixel('grid', pixel) || data.x.length === 0) return;
  const [x] = chart.convertFromPixel('grid', pixel);
  emit('pick', nearestIndex(data.x, x));
}

function resetZoom(): void {
  drawn()?.dispatchAction({ type: 'dataZoom', start: 0, end: 100 });
}

function picture(): HTMLCanvasElement {
  const curves = data.curves.filter(isShown);
  return chartPicture({ ...data, curves }, zoom.value, theme.palette);
}

watch([() => data, () => theme.palette], redrawSoon);
watch(() => cursor, placeCursor);

defineExpose({ zoom, resetZoom, picture });
</script>

<template>
  <div
    ref="element"
    class="line-chart"
    :class="{ 'has-cursor': cursorLeft !== undefined }"
    :style="{
      '--cursor-left': `${cursorLeft ?? 0}px`,
      '--cursor-top': `${PLOT_MARGINS.top}px`,
      '--cursor-bottom': `${PLOT_MARGINS.bottom}px`,
    }"
    role="img"
    :aria-label="`${data.yLabel} against ${data.xLabel}`"
  />
</template>

<style scoped>
.line-chart {
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  position: relative;
}

.has-cursor::after {
  content: '';
  position: absolute;
  inset: var(--cursor-top) auto var(--cursor-bottom) var(--cursor-left);
  width: 1px;
  background: var(--muted);
  pointer-events: none;
}
</style>
