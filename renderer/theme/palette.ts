export * from '../../projects/display/palette.ts';
