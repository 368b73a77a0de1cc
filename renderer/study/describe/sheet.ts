export * from '../../../projects/display/sheet.ts';
