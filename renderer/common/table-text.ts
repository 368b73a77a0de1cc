export * from '../../projects/display/table-text.ts';
