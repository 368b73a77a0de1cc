export * from '../../projects/display/colour-scale.ts';
