export { emptyReport } from './mesh.js';
