export * from '../../projects/display/well-colours.ts';
