export * from '../../projects/display/differences.ts';
