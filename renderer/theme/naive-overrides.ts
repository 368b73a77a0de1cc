import type { GlobalThemeOverrides } from 'naive-ui';
import { FONT, type Palette } from '../../projects/display/palette.ts';

export function naiveOverrides(palette: Palette): GlobalThemeOverrides {
  return {
    common: {
      fontFamily: FONT,
      fontSize: '13px',
      fontSizeSmall: '13px',
      fontSizeMedium: '13px',
      heightMedium: '32px',
      borderRadius: '6px',
      primaryColor: palette.accent,
      primaryColorHover: palette.accentHover,
      primaryColorPressed: palette.accent,
      primaryColorSuppl: palette.accent,
      errorColor: palette.danger,
      warningColor: palette.warning,
      successColor: palette.success,
      bodyColor: palette.backdrop,
      cardColor: palette.panel,
      modalColor: palette.panel,
      popoverColor: palette.raised,
      borderColor: palette.border,
      dividerColor: palette.border,
      textColor1: palette.text,
      textColor2: palette.text,
      textColor3: palette.muted,
      placeholderColor: palette.muted,
    },
    Alert: {
      padding: '10px 14px',
      iconSize: '20px',
      iconMargin: '10px 8px 0 12px',
      closeMargin: '11px 13px 0 0',
    },
    Slider: { handleSize: '14px' },
    Tree: {
      nodeColorActive: palette.selected,
      nodeColorHover: palette.hover,
      nodeHeight: '28px',
      nodeBorderRadius: '6px',
      nodeWrapperPadding: '0',
    },
  };
}
