export { shown } from '../../files/paths';
