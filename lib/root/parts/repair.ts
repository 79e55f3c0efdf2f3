export * from '../../repair/exports';
