export { print, warn } from '../report/print';
