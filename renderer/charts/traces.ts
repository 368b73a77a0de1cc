export * from '../../projects/display/traces.ts';
