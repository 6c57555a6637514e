export { register as allowTypeScript } from 'tsx/esm/api';
