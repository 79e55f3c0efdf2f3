export * from '../../files/plan';
