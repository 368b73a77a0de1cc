import { type EChartsCoreOption, init } from 'echarts/core';
import type { ChartData } from '../../projects/display/chart-data.ts';
import { withUnit } from '../../projects/display/format.ts';
import type { Palette } from '../../projects/display/palette.ts';
import { chartOption, keysOf, legendEntries } from './chart-option.ts';
import { themed } from './themed.ts';

const SIZE = { width: 800, height: 480 };
const LEGEND_ROW = { entries: 6, height: 22 };

/** Each option is merged into those before it. */
function rendered(
  options: EChartsCoreOption[],
  height: number,
  palette: Palette,
): HTMLCanvasElement {
  const chart = init(document.createElement('canvas'), null, { ...SIZE, height });
  try {
    for (const option of options) chart.setOption(option);
    return chart.renderToCanvas({ backgroundColor: palette.panel, pixelRatio: 2 });
  } finally {
    chart.dispose();
  }
}

/** A chart that can stand alone: of one size, with its title, and with a legend for everything. */
export function chartPicture(
  data: ChartData,
  zoom: { start: number; end: number },
  palette: Palette,
): HTMLCanvasElement {
  const curves = [...data.curves, ...keysOf(data.curves, palette)];
  const entries = legendEntries(curves, data.stacked);
  const legendHeight = LEGEND_ROW.height * Math.ceil(entries.length / LEGEND_ROW.entries);
  const option = chartOption({ ...data, curves }, palette);
  const legend = {
    bottom: 12,
    itemWidth: 22,
    itemHeight: 12,
    textStyle: { color: palette.text },
    data: entries,
  };
  const layout = {
    grid: { left: 64, right: 28, top: 52, bottom: 56 + legendHeight },
    dataZoom: [{ id: 'zoom', ...zoom }],
    yAxis: {
      name: withUnit(data.yLabel, data.unit),
      nameGap: 20,
      nameTextStyle: { align: 'left', color: palette.text, fontSize: 14, fontWeight: 600 },
    },
  };
  const options = [{ ...option, tooltip: undefined, legend }, layout];
  return rendered(options, SIZE.height + legendHeight, palette);
}

/** Any chart at the same size, under its title. */
export function optionPicture(
  option: EChartsCoreOption,
  title: string,
  palette: Palette,
): HTMLCanvasElement {
  const layout = {
    title: { text: title, left: 20, top: 10, textStyle: { color: palette.text, fontSize: 14 } },
    grid: { left: 64, right: 48, top: 72, bottom: 56 },
    ...(option.legend !== undefined && { legend: { top: 40 } }),
  };
  const options = [themed({ ...option, tooltip: undefined }, palette), layout];
  return rendered(options, SIZE.height, palette);
}
