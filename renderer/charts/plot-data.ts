export * from '../../projects/display/plot-data.ts';
