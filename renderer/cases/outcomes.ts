export * from '../../projects/display/outcomes.ts';
