export * from '../../projects/display/spread.ts';
