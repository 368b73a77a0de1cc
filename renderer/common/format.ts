export * from '../../projects/display/format.ts';
