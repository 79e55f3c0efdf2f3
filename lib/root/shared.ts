// The modules that exist once, in dist/index.js, because they hold state or a class that callers test for. The parts and
// the other entries take them from there, and bundle their own copy of anything else. They get each value once, so a
// variable that changes is not listed here, and is read through a function.
export * from '../backend/binding';
export * from '../backend/index';
export * from '../backend/report';
export * from '../charsets/names';
export * from '../codec/channel';
export * from '../codec/conversion-error';
export * from '../codec/options';
export * from '../codec/whole';
export * from '../compat/lite';
export { hasCustomEncodings, lookUpCustom } from '../compat/lite-registry';
export { hasOwnReplacements, withReplacements } from '../compat/lite-settings';
