export * from '../../projects/display/run-status.ts';
