export * from '../../projects/display/study-terms.ts';
