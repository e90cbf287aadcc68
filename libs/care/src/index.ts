export { CareModule } from './care.module.js';
export { ConfirmationRepository } from './confirmations/confirmation.repository.js';
export { Finding, type TargetBand } from './status/finding.dto.js';
export { PlantStatusService } from './status/plant-status.service.js';
export { targetFindings } from './status/rules/target-findings.js';
export { spanOf, targetsOf } from './status/rules/targets.js';
export { Measurement, PlantStatus } from './status/status.dto.js';
