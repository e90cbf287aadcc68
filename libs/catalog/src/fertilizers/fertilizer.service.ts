import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { foldName, invalid, Page } from '#http';
import { tenantResource } from '#resources';
import { BUILT_IN, type Doc, given, type Write } from '#storage';
import { DistinctNamesService } from '../distinct-names.js';
import { sortedByName } from '../names.js';
import { nutrientPlans, planEntries } from '../nutrient-plans/nutrient-plan.repository.js';
import { Fertilizer, FertilizerInput, FertilizerQuery, type FertilizerRecord } from './fertilizer.dto.js';
import { fertilizers } from './fertilizer.repository.js';

const NAMED_PLANS = 3;

export const fertilizerResource = tenantResource(fertilizers, {
  plural: 'built-in and own fertilizers',
  input: FertilizerInput,
  output: Fertilizer,
  update: 'partial',
  filter: FertilizerQuery,
});

@Injectable()
export class FertilizerService extends DistinctNamesService(fertilizerResource) {
  /** Names are matched and ordered here, as the databases would each treat case and accents differently. */
  override async list(scope: Scope, { offset, limit, brand, ...filter }: FertilizerQuery): Promise<Page<Fertilizer>> {
    const wanted = foldName(brand ?? '');
    const found = (await this.records(scope).find({ where: given(filter) })).filter((product) =>
      foldName(product.brand).includes(wanted),
    );
    return Page.of(
      this.present(
        scope,
        sortedByName(found, (product) => product.product_name),
      ),
      { offset, limit },
    );
  }

  override present(_scope: Scope, docs: Doc<FertilizerRecord>[]): Fertilizer[] {
    return docs.map((doc) => ({ ...doc, is_system: doc.tenant_key === BUILT_IN }));
  }

  /** The general refusal would name plan entries, which people know only by their plan. */
  protected override async alongRemoval({ tenant }: Scope, { key }: Doc): Promise<Write[]> {
    const entries = (await this.store.tenant(tenant.key, planEntries).find()).filter(({ delivery_channels }) =>
      delivery_channels.some((channel) => channel.fertilizer_dosages.some((dosage) => dosage.fertilizer_key === key)),
    );
    const plans = await this.store.tenant(tenant.key, nutrientPlans).getMany(entries.map(({ plan_key }) => plan_key));
    if (plans.size === 0) return [];
    const names = [...plans.values()].map(({ name }) => `the nutrient plan "${name}"`);
    throw invalid(
      `This fertilizer cannot be deleted: it is used by ${names.slice(0, NAMED_PLANS).join(' and ')}${names.length > NAMED_PLANS ? ' and others' : ''}.`,
    );
  }
}
