import { type EChartsCoreOption, zrUtil } from 'echarts/core';
import { formatTick } from '../../projects/display/format.ts';
import { FONT, type Palette } from '../../projects/display/palette.ts';

/** In pixels. */
export const PLOT_MARGINS = { top: 32, bottom: 40 };

type Part = Readonly<Record<string, unknown>>;

/** The look of each part of a chart. An axis is of numbers unless it says otherwise. */
function looksOf(palette: Palette): Record<string, (own: Part) => Part> {
  const text = { color: palette.muted, fontSize: 11 };
  const axis = ({ type }: Part): Part => ({
    type: 'value',
    axisLabel: {
      ...text,
      hideOverlap: true,
      ...(type !== 'category' && { formatter: formatTick }),
    },
    axisTick: { show: false },
  });
  return {
    grid: () => ({ left: 8, right: 16, ...PLOT_MARGINS, outerBoundsContain: 'axisLabel' }),
    legend: () => ({
      type: 'scroll',
      top: 0,
      right: 12,
      width: '80%',
      padding: 2,
      itemWidth: 14,
      itemHeight: 10,
      itemGap: 8,
      textStyle: { ...text, color: palette.text },
      inactiveColor: palette.border,
      pageIconSize: 9,
      pageIconColor: palette.muted,
      pageIconInactiveColor: palette.border,
      pageTextStyle: text,
    }),
    tooltip: () => ({
      appendTo: 'body',
      className: 'chart-tooltip',
      transitionDuration: 0,
      backgroundColor: palette.raised,
      borderColor: palette.border,
      textStyle: { color: palette.text, fontSize: 12, fontFamily: FONT },
    }),
    xAxis: (own) => ({
      ...axis(own),
      nameLocation: 'middle',
      nameGap: 24,
      nameTextStyle: text,
      axisLine: { onZero: false, lineStyle: { color: palette.border } },
      splitLine: { show: false },
    }),
    yAxis: (own) => ({
      ...axis(own),
      nameGap: 14,
      splitNumber: 4,
      nameTextStyle: { ...text, align: 'center' },
      axisLine: { show: false },
      splitLine: { lineStyle: { color: palette.border, opacity: 0.7 } },
    }),
  };
}

/** Gives the parts that an option has the app's look, wherever the option is silent. */
export function themed(option: EChartsCoreOption, palette: Palette): EChartsCoreOption {
  const whole: EChartsCoreOption = {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: {},
    ...option,
  };
  for (const [name, look] of Object.entries(looksOf(palette))) {
    const dress = (own: Part): Part => zrUtil.merge(zrUtil.clone(look(own)), own, true);
    const parts = whole[name] as Part | Part[] | undefined;
    if (parts) whole[name] = Array.isArray(parts) ? parts.map(dress) : dress(parts);
  }
  return whole;
}
