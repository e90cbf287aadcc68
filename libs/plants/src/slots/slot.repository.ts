import { tenantCollection } from '#storage';
import { locations } from '../locations/location.repository.js';
import type { SlotInput } from './slot.dto.js';

export type SlotRecord = SlotInput;

export const slots = tenantCollection<SlotRecord>('slots', {
  noun: 'slot',
  prefix: 'slot',
  indexes: [{ fields: ['slot_id'], unique: true }, { fields: ['location_key'] }],
  references: { location_key: { to: () => locations } },
});
