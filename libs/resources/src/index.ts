export { keysAt } from './key-paths.js';
export { References } from './references.js';
export { catalogResource, type CatalogScope, tenantResource } from './resource.js';
export { ResourceController } from './resource.controller.js';
export { type Draft, ResourceService } from './resource.service.js';
export { ResourcesModule } from './resources.module.js';
