export * from '../../projects/display/plots.ts';
