// All that the package's root exports.
export * from './root/converting';
export * from './root/parts/async';
export * from './root/parts/catalogue';
export * from './root/parts/detection';
export * from './root/parts/fields';
export * from './root/parts/repair';
export * from './root/parts/streams';
