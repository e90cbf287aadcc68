import { Injectable } from '@nestjs/common';
import { OF_PLANT } from '#plants';
import { tenantCollection, TenantRepository } from '#storage';
import type { Wording } from '../notifications/wording.js';
import type { Finding } from '../status/finding.dto.js';

/** A finding that people have been told of, and that has not cleared. */
export interface OpenFinding {
  plant_key: string;
  finding_id: string;
  plant_name: string;
  /** As it was when it started. */
  finding: Finding;
}

export const summaryOf = ({ plant_name, finding }: OpenFinding, zone: string, words: Wording): string =>
  `${plant_name}: ${words.finding(finding, zone)}`;

export const openFindings = tenantCollection<OpenFinding>('open_findings', {
  noun: 'open finding',
  prefix: 'finding',
  indexes: [{ fields: ['plant_key', 'finding_id'], unique: true }],
  references: { plant_key: OF_PLANT },
});

@Injectable()
export class OpenFindingRepository extends TenantRepository(openFindings) {}
