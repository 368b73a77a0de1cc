export * from '../../projects/display/chart-data.ts';
