export { convertAsync, type AsyncOptions } from '../../codec/async';
