export * from '../../detect/exports';
