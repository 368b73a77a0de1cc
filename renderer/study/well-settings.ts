export * from '../../projects/display/well-settings.ts';
