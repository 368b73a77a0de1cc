export * from '../../projects/display/tracer-plots.ts';
