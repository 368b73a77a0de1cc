export * from '../../../projects/display/run-facts.ts';
