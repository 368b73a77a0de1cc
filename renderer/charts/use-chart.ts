import { useResizeObserver } from '@vueuse/core';
import { BarChart, CustomChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  DataZoomInsideComponent,
  GridComponent,
  LegendScrollComponent,
  MarkLineComponent,
  MarkPointComponent,
  TitleComponent,
  TooltipComponent,
} from 'echarts/components';
import { type EChartsType, init, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';
import { onBeforeUnmount, onMounted, type Ref } from 'vue';

use([
  LineChart,
  BarChart,
  ScatterChart,
  CustomChart,
  GridComponent,
  LegendScrollComponent,
  TooltipComponent,
  MarkLineComponent,
  MarkPointComponent,
  TitleComponent,
  DataZoomInsideComponent,
  LabelLayout,
  CanvasRenderer,
]);

/** A fast run reports more often than a chart is worth redrawing. */
const REDRAW_MILLISECONDS = 150;

interface Hooks {
  readonly listen: (chart: EChartsType) => void;
  readonly draw: (chart: EChartsType) => void;
  /** After each drawing, and each change of size. */
  readonly laidOut?: () => void;
}

export interface Charting {
  /** Nothing until it has been drawn. */
  readonly drawn: () => EChartsType | undefined;
  /** In a task of its own, so that several charts do not add up to one long pause. */
  readonly redrawSoon: () => void;
}

/** A chart that fills an element for as long as the component lives. */
export function useChart(element: Readonly<Ref<HTMLElement | null>>, hooks: Hooks): Charting {
  let chart: EChartsType | undefined;
  let pending: ReturnType<typeof setTimeout> | undefined;
  let drawnAt = -Infinity;

  function redraw(): void {
    [pending, drawnAt] = [undefined, performance.now()];
    if (chart) hooks.draw(chart);
    hooks.laidOut?.();
  }

  function redrawSoon(): void {
    pending ??= setTimeout(redraw, Math.max(0, drawnAt + REDRAW_MILLISECONDS - performance.now()));
  }

  onMounted(() => {
    chart = init(element.value);
    hooks.listen(chart);
    redrawSoon();
  });
  onBeforeUnmount(() => {
    clearTimeout(pending);
    chart?.dispose();
    chart = undefined;
  });
  useResizeObserver(element, () => {
    chart?.resize();
    hooks.laidOut?.();
  });

  return { drawn: () => (drawnAt < 0 ? undefined : chart), redrawSoon };
}
