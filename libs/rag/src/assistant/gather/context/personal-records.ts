import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { ConfirmationRepository } from '#care';
import { DiaryRepository, HarvestBatchRepository } from '#plants';
import { ConsentService } from '../../consent/consent.service.js';
import type { PersonalContext } from './context.dto.js';

/** More are fetched than used, since some may be by authors who have not consented. */
const FETCHED = 30;
const USED = 5;

@Injectable()
export class PersonalRecords {
  constructor(
    private readonly diary: DiaryRepository,
    private readonly confirmations: ConfirmationRepository,
    private readonly harvests: HarvestBatchRepository,
    private readonly consents: ConsentService,
  ) {}

  /** Null when neither the caller nor any author has consented. */
  async of({ caller, tenant }: Scope, plantKeys: string[]): Promise<PersonalContext | null> {
    const where = { plant_key: { in: plantKeys } };
    const [diary, confirmations, harvests] = await Promise.all([
      this.diary.of(tenant.key).find({ where, order: ['-occurred_at'], limit: FETCHED }),
      this.confirmations
        .of(tenant.key)
        .find({ where: { ...where, action: 'confirmed' }, order: ['-confirmed_at'], limit: FETCHED }),
      this.harvests.of(tenant.key).find({ where, order: ['-harvest_date'], limit: FETCHED }),
    ]);
    const authors = [...diary, ...confirmations, ...harvests].map(({ created_by }) => created_by);
    const consenting = await this.consents.consenting([caller.key, ...authors]);
    if (consenting.size === 0) return null;
    const permitted = <T extends { created_by: string }>(records: T[]) =>
      records.filter(({ created_by }) => consenting.has(created_by)).slice(0, USED);
    return { diary: permitted(diary), confirmations: permitted(confirmations), harvests: permitted(harvests) };
  }
}
