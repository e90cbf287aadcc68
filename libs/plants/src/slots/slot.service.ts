import { Inject, Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { invalid, type Page } from '#http';
import { ResourceService, tenantResource } from '#resources';
import type { Doc, Write } from '#storage';
import { PlantRepository } from '../plants/plant.repository.js';
import { Relocation } from '../plants/relocation.js';
import { Slot, SlotFilter, SlotInput } from './slot.dto.js';
import { type SlotRecord, slots } from './slot.repository.js';

export const slotResource = tenantResource(slots, {
  plural: 'slots',
  input: SlotInput,
  output: Slot,
  filter: SlotFilter,
});

@Injectable()
export class SlotService extends ResourceService(slotResource) {
  @Inject() private readonly plants: PlantRepository;
  @Inject() private readonly relocation: Relocation;

  override list(scope: Scope, query: SlotFilter): Promise<Page<Slot>> {
    return super.list(scope, query, { location_key: query.location_key });
  }

  override async present({ tenant }: Scope, docs: Doc<SlotRecord>[]): Promise<Slot[]> {
    const where = { slot_key: { in: docs.map(({ key }) => key) }, removed_on: null };
    const occupied = new Set((await this.plants.of(tenant.key).find({ where })).map((plant) => plant.slot_key));
    return docs.map((slot) => ({ ...slot, currently_occupied: occupied.has(slot.key) }));
  }

  protected override async along(
    scope: Scope,
    slot: Doc<SlotRecord>,
    current: Doc<SlotRecord> | null,
  ): Promise<Write[]> {
    if (!current) return [];
    const standing = await this.plants.of(scope.tenant.key).count({ slot_key: slot.key, removed_on: null });
    if (standing > slot.capacity_plants) {
      throw invalid(`This slot holds ${standing} plants. Move or remove some first.`, 'body.capacity_plants');
    }
    if (slot.location_key === current.location_key) return [];
    return this.relocation.writes(
      scope,
      { slot_key: slot.key },
      await this.relocation.placeOf(scope, slot.location_key),
    );
  }
}
