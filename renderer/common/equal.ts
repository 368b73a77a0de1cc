export * from '../../projects/display/equal.ts';
